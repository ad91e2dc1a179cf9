package org.dmftools.settings;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dmftools.disk.AtomicFile;
import org.dmftools.disk.SourceFiles;
import org.dmftools.workshop.Workshop;
import org.dmftools.xml.SourceFile;
import org.dmftools.xml.Span;
import org.jspecify.annotations.Nullable;

/** Keeps a workshop's details in a settings file, and every other byte of it as it is. */
public final class WorkshopFile {
  private static final Pattern TOKEN = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|[{}\\[\\]:]");
  private static final Pattern INDENT = Pattern.compile("(?m)^[ \\t]+(?=\")");

  private WorkshopFile() {}

  /**
   * Sets some details, in a new file if there is none. An empty value takes one away.
   *
   * @throws RefusalException when a value or the file is faulty
   */
  public static void save(Path file, JsonObject changes) throws IOException {
    Optional<SourceFile> old = read(file);
    Workshop before =
        old.isEmpty()
            ? Workshop.UNKNOWN
            : new SettingsLookup(Settings.DEFAULTS, new JsonObject())
                .only(file)
                .withoutFile()
                .workshop();
    Workshop after = before.with(changes);
    if (!after.equals(before)) {
      SourceFile source = old.orElseGet(() -> SourceFile.ofText("{}\n"));
      Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
      AtomicFile.write(
          file, source.encode(textWith(source.text(), after)), () -> read(file).equals(old));
    }
  }

  private static Optional<SourceFile> read(Path file) throws IOException {
    return Files.exists(file) ? Optional.of(SourceFiles.read(file)) : Optional.empty();
  }

  /** The text is known to be a JSON object. */
  private static String textWith(String text, Workshop workshop) {
    String lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
    Matcher found = INDENT.matcher(text);
    String indent = found.find() ? found.group() : "  ";
    String object =
        new TreeMap<>(workshop.values())
            .entrySet().stream()
                .map(
                    each ->
                        lineEnd
                            + indent
                            + indent
                            + member(each.getKey().key(), new JsonPrimitive(each.getValue())))
                .collect(Collectors.joining(",", "{", lineEnd + indent + "}"));
    Span old = objectIn(text);
    if (old != null) {
      return text.substring(0, old.start()) + object + text.substring(old.end());
    }
    int close = text.lastIndexOf('}');
    String head = text.substring(0, close).stripTrailing();
    return head
        + (head.endsWith("{") ? "" : ",")
        + lineEnd
        + indent
        + member(Workshop.KEY, object)
        + lineEnd
        + text.substring(close);
  }

  private static String member(String key, Object value) {
    return '"' + key + "\": " + value;
  }

  /** Of a key that is written twice, the last counts. */
  private static @Nullable Span objectIn(String text) {
    Span object = null;
    String lastString = "";
    boolean wanted = false;
    int start = 0;
    int depth = 0;
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      switch (token.group()) {
        case ":" ->
            wanted =
                depth == 1
                    ? JsonParser.parseString(lastString).getAsString().equals(Workshop.KEY)
                    : wanted;
        case "{", "[" -> start = ++depth == 2 ? token.start() : start;
        case "}", "]" -> object = --depth == 1 && wanted ? new Span(start, token.end()) : object;
        default -> lastString = token.group();
      }
    }
    return object;
  }
}
