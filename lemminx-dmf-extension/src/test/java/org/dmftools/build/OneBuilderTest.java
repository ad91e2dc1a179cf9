package org.dmftools.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Reads the sources, since bytecode does not show which element a constructor is asked for. */
class OneBuilderTest {
  private static final Path SOURCES = Path.of("src/main/java/org/dmftools");

  /** Any element of METS, and the root of a MODS or Dublin Core record. */
  private static final Pattern BUILT =
      Pattern.compile(
          "new NewElement\\(\\s*(Namespaces\\.(METS|OAI_DC)\\b"
              + "|[^;,]*,\\s*\"(mods|dmdSec|structMap|div|fptr|fileGrp|file|smLink)\")");

  @Test
  void onlyTheBuilderWritesRecordsDivsFilesAndLinks() throws IOException {
    Set<String> packages = new TreeSet<>();
    try (Stream<Path> files = Files.walk(SOURCES)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (BUILT.matcher(Files.readString(file)).find()) {
          packages.add(SOURCES.relativize(file.getParent()).toString());
        }
      }
    }
    assertThat(packages).containsExactly("build");
  }
}
