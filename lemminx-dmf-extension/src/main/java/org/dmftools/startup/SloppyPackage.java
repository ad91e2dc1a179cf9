package org.dmftools.startup;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dmftools.disk.FileKind;

/**
 * A temporary copy of a clean package with the faults that real ones have. Reporting them takes
 * classes, Jing's among them, that the samples never load.
 */
final class SloppyPackage implements AutoCloseable {
  /** Each replaces what an expression finds in the files whose names start so. */
  private record Slip(String files, String found, String written) {}

  private static final List<Slip> SLIPS =
      List.of(
          new Slip("alto", "<(String|TextLine) ID=\"\\w+\"", "<$1"),
          new Slip(
              "alto",
              "\\bCONTENT=\"\\w\\w\"(?![^>]*SUBS_TYPE)",
              "CONTENT=\"12\" SUBS_TYPE=\"HypPart1\""),
          new Slip("alto", "WC=\"0\\.98\"", "WC=\"98\""),
          new Slip("alto", "(<Page [^>]*) WIDTH=\"\\d+\"", "$1"),
          new Slip("amd", "(<premis:eventDateTime>)\\d", "$1"),
          new Slip("amd", "(<mix:imageWidth>)", "$1-"),
          new Slip("mets", "<dc:(title|language)>.*?</dc:\\1>", ""),
          new Slip("mets", "<mods:titleInfo", "<mods:other/>$0 other=\"\""),
          new Slip("mets", "(CREATEDATE=\"\\d+)-\\d+", "$1-13"),
          new Slip("mets", "href=\"[./]*txt", "href=\"..\\\\txt"),
          new Slip("md5", "\\w (.*\\.txt)", "  $1"),
          new Slip("info", "<item>.*\\.txt</item>", ""));

  private final Path parent = Files.createTempDirectory("dmf-rehearsal");

  SloppyPackage(Path clean) throws IOException {
    try (Stream<Path> files = Files.walk(clean)) {
      for (Path file : files.filter(FileKind::isFile).toList()) {
        Path copy = parent.resolve(clean.relativize(file));
        MoreFiles.createParentDirectories(copy);
        Files.write(copy, spoilt(file));
      }
    }
  }

  Path folder() {
    return parent;
  }

  private static byte[] spoilt(Path file) throws IOException {
    // This encoding keeps every byte, also those of an image.
    String text = Files.readString(file, StandardCharsets.ISO_8859_1);
    for (Slip slip : SLIPS) {
      if (String.valueOf(file.getFileName()).startsWith(slip.files())) {
        text = text.replaceAll(slip.found(), slip.written());
      }
    }
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  @Override
  public void close() throws IOException {
    MoreFiles.deleteRecursively(parent, RecursiveDeleteOption.ALLOW_INSECURE);
  }
}
