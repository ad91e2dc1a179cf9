package org.dmftools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dmftools.disk.FolderLock;
import org.dmftools.testing.Pack;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real processes that write beside a person and beside each other. */
class WritersIT {
  @TempDir Path folder;
  private Pack pack;

  @BeforeEach
  void copyWithSlips() throws IOException {
    pack = Pack.copyInto(folder);
    pack.edit(Pack.METS, "TYPE=\"PHYSICAL\"", "TYPE=\"physical\"");
    pack.edit(Pack.AMD, "TYPE=\"PHYSICAL\"", "TYPE=\"physical\"");
  }

  private Process start(String command, Path path) throws IOException {
    List<String> line =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-jar",
                "target/dmf-server.jar"));
    line.addAll(List.of((command + " --lang en").split(" ")));
    line.add(path.toString());
    return new ProcessBuilder(line).redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
  }

  @ParameterizedTest
  @CsvSource({"fix, ''", "fix, " + Pack.AMD, "upgrade --to 2.2, ''", "seal, ''"})
  void aSecondCommandSaysWhyItWaitsAndThenWorksOnWhatTheFirstLeft(String command, String path)
      throws Exception {
    Process second;
    try (FolderLock unused = FolderLock.take(pack.folder(), reason -> {}, () -> {})) {
      second = start(command, pack.file(path));
      assertThat(second.errorReader(StandardCharsets.UTF_8).readLine())
          .contains("Another dmf command");
      assertThat(pack.read(Pack.AMD)).contains("physical");
      pack.edit(Pack.AMD, "\\z", "<!-- first -->");
    }
    assertThat(second.waitFor()).isZero();
    assertThat(pack.read(Pack.AMD)).endsWith("<!-- first -->");
    assertThat(pack.snapshot()).hasSize(23);
  }

  @Test
  void commandsStartedTogetherAllFinishAndLeaveASoundPackage() throws Exception {
    List<Process> all = new ArrayList<>();
    for (String command : List.of("fix", "seal", "fix")) {
      all.add(start(command, pack.folder()));
    }
    for (Process process : all) {
      assertThat(process.waitFor()).isZero();
    }
    pack.seal();
    assertThat(pack.findings()).isEmpty();
  }
}
