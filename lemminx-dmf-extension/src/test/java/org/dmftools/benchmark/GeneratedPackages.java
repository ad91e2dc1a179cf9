package org.dmftools.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.FileRole;
import org.dmftools.document.IdIndex;
import org.dmftools.document.ModsRecord;
import org.dmftools.testing.Books;
import org.dmftools.testing.Cli;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Jp2File;
import org.dmftools.testing.Samples;

/** Clean packages of any length: the sample package's first page, repeated and then sealed. */
final class GeneratedPackages {
  private static final String SAMPLE = "tst001-000008";
  private static final String NAME = "tst001-000001";
  private static final int MOST_USER_PADDING = 2_000_000;
  private static final Path SOURCE = Samples.WORKSPACE.resolve("clean/package/" + SAMPLE);

  private GeneratedPackages() {}

  static Path metsIn(Path parent) {
    return parent.resolve(NAME).resolve("mets_" + NAME + ".xml");
  }

  /** Writes a package into {@code parent}; its images grow by {@code padding} random bytes. */
  static Path write(Path parent, int pages, int padding) throws IOException {
    Path folder = Files.createDirectories(parent.resolve(NAME));
    String mets = Books.numbered(pages).text();
    Files.writeString(metsIn(parent), mets);
    Files.writeString(folder.resolve("md5_" + NAME + ".md5"), "");
    Files.writeString(folder.resolve("info_" + NAME + ".xml"), info(mets));
    Random random = new Random(pages);
    for (FileRole role : FileRole.values()) {
      Path target = Files.createDirectory(folder.resolve(role.folder()));
      byte[] template = Files.readAllBytes(SOURCE.resolve(Jp2File.pathOf(role, 1)));
      for (int page = 1; page <= pages; page++) {
        String stem = IdIndex.numbered(NAME + "_", page);
        byte[] bytes =
            switch (role) {
              case MC -> new Jp2File(template).padded(padding, random).bytes();
              // A large user copy would miss its compression ratio.
              case UC ->
                  new Jp2File(template)
                      .padded(Math.min(padding, MOST_USER_PADDING), random)
                      .bytes();
              case ALTO, TXT, AMD ->
                  new String(template, StandardCharsets.UTF_8)
                      .replace(SAMPLE + "_0001", stem)
                      .getBytes(StandardCharsets.UTF_8);
            };
        Files.write(target.resolve(role.prefix() + stem + role.extension()), bytes);
      }
    }
    Cli sealed = Cli.run("seal", "--accept-changed-images", folder);
    assertThat(sealed.exitCode()).as(sealed.err()).isZero();
    return folder;
  }

  /**
   * Leaves the main METS whole and every page file a placeholder, as in the validator's baseline.
   */
  static void emptyPageFiles(Path folder) throws IOException {
    for (FileRole role : FileRole.values()) {
      try (Stream<Path> files = Files.list(folder.resolve(role.folder()))) {
        for (Path file : files.toList()) {
          Files.writeString(file, "<placeholder/>");
        }
      }
    }
  }

  private static String info(String mets) throws IOException {
    ModsRecord volume = DmfDocument.parse(mets, null).pageOwner().orElseThrow();
    Doc info =
        Doc.of(Files.readString(SOURCE.resolve("info_" + SAMPLE + ".xml")).replace(SAMPLE, NAME));
    for (String type : List.of("ccnb", "isbn")) {
      info =
          info.replaceMatch(
              "(?<=type=\"" + type + "\">)[^<]*", volume.identifiers(type).get(0).value());
    }
    return info.text();
  }
}
