package org.dmftools.settings;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmftools.catalog.ConfigText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.disk.FileKind;
import org.dmftools.disk.SourceFiles;
import org.dmftools.xml.SourceFile;
import org.jspecify.annotations.Nullable;

/**
 * The content of a {@code .dmf.json}: settings, and the house rules, which only such a file may
 * name.
 */
record ConfigFile(JsonObject settings, List<HouseRuleFile> houseRules) {
  private static final Pattern POSITION = Pattern.compile("line (\\d+) column (\\d+)");
  private static final String SCHEMATRON = "schematron";
  private static final int MOST_KILOBYTES = 256;
  private static final int MOST_LEVELS = 20;

  /** {@code archived} is its text where it lies in an archive, and not on the disk. */
  static ConfigFile read(Path file, @Nullable SourceFile archived) {
    JsonObject settings = parse(file, archived);
    settings.remove("$schema");
    if (settings.has(Settings.TRUSTED)) {
      throw new RefusalException(ConfigText.faultEditorOnly(Settings.TRUSTED));
    }
    JsonElement names = settings.remove(SCHEMATRON);
    if (archived != null && names != null && !names.equals(new JsonArray())) {
      throw new RefusalException(ConfigText.faultArchivedRules());
    }
    return new ConfigFile(
        settings, names == null ? List.of() : houseRules(names, file.resolveSibling("")));
  }

  private static JsonObject parse(Path file, @Nullable SourceFile archived) {
    try {
      if ((archived == null ? Files.size(file) : archived.text().length())
          > MOST_KILOBYTES * 1024L) {
        throw new RefusalException(ConfigText.faultSize(MOST_KILOBYTES));
      }
      SourceFile source = archived == null ? SourceFiles.read(file) : archived;
      if (source.undecodable() >= 0) {
        throw new RefusalException(ConfigText.faultEncoding());
      }
      // Unlike JsonParser, a bare reader does not forgive faulty JSON.
      JsonReader reader = new JsonReader(new StringReader(source.text()));
      if (new Gson().getAdapter(JsonElement.class).read(reader) instanceof JsonObject object
          && reader.peek() == JsonToken.END_DOCUMENT) {
        requireShallow(object, 1);
        return object;
      }
      throw new RefusalException(ConfigText.faultObject(SettingsLookup.FILE_NAME));
    } catch (IOException | JsonParseException e) {
      Matcher position = POSITION.matcher(String.valueOf(e.getMessage()));
      throw position.find()
          ? new RefusalException(ConfigText.faultSyntax(position.group(1), position.group(2)))
          : new RefusalException(ConfigText.faultUnreadable());
    }
  }

  /** Gson reads any depth, but copies and prints by recursion. */
  private static void requireShallow(JsonElement element, int depth) {
    if (depth > MOST_LEVELS) {
      throw new RefusalException(ConfigText.faultDepth(MOST_LEVELS));
    }
    if (element instanceof JsonObject object) {
      object.asMap().values().forEach(member -> requireShallow(member, depth + 1));
    } else if (element instanceof JsonArray array) {
      array.forEach(item -> requireShallow(item, depth + 1));
    }
  }

  private static List<HouseRuleFile> houseRules(JsonElement names, Path workspace) {
    if (!(names instanceof JsonArray array)
        || !array.asList().stream().allMatch(JsonElement::isJsonPrimitive)) {
      throw new RefusalException(ConfigText.faultPaths(SCHEMATRON));
    }
    return array.asList().stream()
        .map(name -> houseRule(name.getAsString(), workspace))
        .distinct()
        .toList();
  }

  private static HouseRuleFile houseRule(String name, Path workspace) {
    try {
      Path file = workspace.resolve(name.replace('\\', '/')).normalize();
      if (!file.startsWith(workspace)
          || (Files.exists(file) && !file.toRealPath().startsWith(workspace.toRealPath()))) {
        throw new RefusalException(ConfigText.faultOutside(name));
      }
      if (!FileKind.leadsToFile(file)) {
        throw new RefusalException(ConfigText.faultNoFile(name));
      }
      return new HouseRuleFile(file.toRealPath(), workspace.toRealPath());
    } catch (IOException | InvalidPathException e) {
      throw new RefusalException(ConfigText.faultNoFile(name));
    }
  }
}
