package org.dmftools.startup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dmftools.cli.Main;
import org.dmftools.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RehearsalTest {
  @TempDir Path folder;

  @Test
  void theSloppyPackageBreaksGrammarsAndChecksumsAndLeavesNothingBehind() throws IOException {
    Path copy;
    try (SloppyPackage sloppy = new SloppyPackage(Samples.WORKSPACE.resolve("clean/package"))) {
      copy = sloppy.folder();
      StringWriter out = new StringWriter();
      Main.run(new PrintWriter(out), new PrintWriter(out), "check", copy.toString());
      assertThat(out.toString())
          .contains("[schema.", "[checksum.", "[attribute.missing]")
          .doesNotContain("[xml.", "[internal.");
    }
    assertThat(copy).doesNotExist();
  }

  @Test
  void aListGetsTheRestOfEachPackageOfOursThatItNames() throws IOException {
    Path jar = folder.resolve("a.jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (String name :
          List.of(
              "org/dmftools/a/One.class",
              "org/dmftools/a/Two.class",
              "org/dmftools/a/page.css",
              "org/dmftools/b/Three.class",
              "other/Four.class",
              "other/Five.class")) {
        zip.putNextEntry(new ZipEntry(name));
      }
    }
    Path list =
        Files.write(folder.resolve("list"), List.of("org/dmftools/a/One id: 1", "other/Four"));
    ClassList.complete(list, jar);
    assertThat(Files.readAllLines(list))
        .containsExactly("org/dmftools/a/One id: 1", "other/Four", "org/dmftools/a/Two");
  }
}
