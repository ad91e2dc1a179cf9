package org.dmftools.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dmftools.check.Finding;
import org.dmftools.engine.Engine;
import org.dmftools.settings.Settings;
import org.dmftools.store.Documents;
import org.dmftools.store.PackageReader;
import org.dmftools.store.Packages;

/** A copy of the complete sample package, to damage, check and seal. */
public record Pack(Path folder) {
  public static final String ID = "tst001-000008";
  public static final String METS = "mets_" + ID + ".xml";
  public static final String INFO = "info_" + ID + ".xml";
  public static final String MD5 = "md5_" + ID + ".md5";
  public static final String ALTO = "alto/alto_" + ID + "_0003.xml";
  public static final String AMD = "amdsec/amd_mets_" + ID + "_0003.xml";
  public static final String TXT = "txt/txt_" + ID + "_0003.txt";
  public static final String IMAGE = "mastercopy/mc_" + ID + "_0003.jp2";

  public static Pack copyInto(Path parent) throws IOException {
    return copy(Samples.WORKSPACE.resolve("clean/package/" + ID), parent);
  }

  /** A copy of any package. */
  public static Pack copy(Path source, Path parent) throws IOException {
    Pack pack = new Pack(Files.createDirectories(parent).resolve(source.getFileName()));
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.toList()) {
        Files.copy(file, pack.folder.resolve(source.relativize(file)));
      }
    }
    return pack;
  }

  public Path file(String path) {
    return folder.resolve(path);
  }

  public String read(String path) throws IOException {
    return Files.readString(file(path));
  }

  public void write(String path, String text) throws IOException {
    Files.writeString(file(path), text);
  }

  /** Replaces the first match, which must exist. */
  public void edit(String path, String regex, String replacement) throws IOException {
    write(path, Doc.of(read(path)).replaceMatch(regex, replacement).text());
  }

  public void delete(String path) throws IOException {
    try (Stream<Path> files = Files.walk(file(path))) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  /** Renames a file, and with it every mention of its name. */
  public void rename(String path, String newPath) throws IOException {
    Files.move(file(path), file(newPath));
    for (String list : List.of(METS, INFO, MD5, AMD)) {
      if (Files.exists(file(list))) {
        write(list, read(list).replace(path, newPath));
      }
    }
  }

  public void seal() {
    Cli run = Cli.run("seal", folder);
    assertThat(run.exitCode()).as(run.err()).isZero();
  }

  /** Each finding of the whole package as "kind-of-file severity rule". */
  public List<String> findings() {
    Cli run = Cli.run("check", "--format", "json", folder);
    assertThat(run.err()).isEmpty();
    return brief(run);
  }

  public static List<String> brief(Cli run) {
    List<String> brief = new ArrayList<>();
    for (JsonElement file : run.json().getAsJsonArray("files")) {
      Path path = Path.of(file.getAsJsonObject().get("path").getAsString());
      String kind = path.getFileName().toString().replaceFirst("[_.].*", "");
      for (JsonElement element : file.getAsJsonObject().getAsJsonArray("findings")) {
        JsonObject finding = element.getAsJsonObject();
        brief.add(
            kind
                + " "
                + finding.get("severity").getAsString()
                + " "
                + finding.get("rule").getAsString());
      }
    }
    return brief;
  }

  /** The findings that the editor shows in one file. */
  public List<Finding> live(String path) throws IOException {
    PackageReader state = Packages.ON_DISK.live(Packages.ON_DISK.at(folder).orElseThrow());
    return Engine.check(state.surround(Documents.analyse(file(path), Settings.DEFAULTS), () -> {}));
  }

  /** The bytes of every file, as text that can be compared. */
  public Map<String, String> snapshot() throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(
            folder.relativize(file).toString().replace('\\', '/'),
            Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    return contents;
  }
}
