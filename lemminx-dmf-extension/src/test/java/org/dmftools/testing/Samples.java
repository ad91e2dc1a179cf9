package org.dmftools.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dmftools.xml.Namespaces;

/** The invented books in test-workspace/. */
public final class Samples {
  public static final Path WORKSPACE = Path.of("../test-workspace").toAbsolutePath().normalize();

  /** The whole package of {@link #issue}. */
  public static final String ISSUE = "periodical/package/tst001-000202";

  private Samples() {}

  /** The main METS in a folder such as {@code clean/map}. */
  public static Path path(String folder) {
    try (Stream<Path> files = Files.list(WORKSPACE.resolve(folder))) {
      return files
          .filter(file -> file.getFileName().toString().startsWith("mets"))
          .findFirst()
          .orElseThrow();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Copies the content of a sample folder, for a test that changes it. */
  public static Path copy(String folder, Path target) throws IOException {
    Path source = WORKSPACE.resolve(folder);
    Files.createDirectories(target);
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, target.resolve(source.relativize(file).toString()));
      }
    }
    return target;
  }

  public static Doc load(String folder) {
    try {
      return Doc.of(Files.readString(path(folder)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A file of the complete sample package, such as {@link Pack#AMD}. */
  public static Doc packaged(String path) {
    try {
      return Doc.of(Files.readString(WORKSPACE.resolve("clean/package/" + Pack.ID).resolve(path)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The text of a clean main METS, stand-alone MODS, info.xml, page METS and ALTO. */
  public static List<String> ofEachKind() throws IOException {
    String book = book().text();
    String end = "</mods:mods>";
    String mods =
        book.substring(book.indexOf("<mods:mods "), book.indexOf(end) + end.length())
            .replace("<mods:mods ", "<mods:mods xmlns:mods=\"" + Namespaces.MODS + "\" ");
    List<String> samples = new ArrayList<>(List.of(set().text(), mods));
    for (String file : List.of(Pack.INFO, Pack.AMD, Pack.ALTO)) {
      samples.add(packaged(file).text());
    }
    return samples;
  }

  /** A clean issue of a periodical in the newest version, with two articles and a supplement. */
  public static Doc issue() {
    return load(ISSUE);
  }

  /** A clean single volume under RDA. */
  public static Doc book() {
    return load("clean/single-volume-rda");
  }

  /** A clean volume of a set under AACR2, with chapters, a picture and a supplement. */
  public static Doc set() {
    return load("clean/set-aacr");
  }
}
