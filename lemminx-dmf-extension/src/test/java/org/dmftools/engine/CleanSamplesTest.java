package org.dmftools.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dmftools.testing.Cli;
import org.dmftools.testing.Samples;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CleanSamplesTest {
  static List<String> folders() throws IOException {
    try (Stream<Path> folders = Files.list(Samples.WORKSPACE.resolve("clean"))) {
      return folders
          .filter(Files::isDirectory)
          .map(folder -> "clean/" + folder.getFileName())
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("folders")
  void isSilent(String folder) {
    assertThat(Cli.run("check", Samples.WORKSPACE.resolve(folder)).out())
        .contains("chyby: 0, varování: 0, upozornění: 0");
  }
}
