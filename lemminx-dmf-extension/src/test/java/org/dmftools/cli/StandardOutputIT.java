package org.dmftools.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Path;
import org.dmftools.testing.Samples;
import org.junit.jupiter.api.Test;

class StandardOutputIT {
  private static ProcessBuilder check() {
    return new ProcessBuilder(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:TieredStopAtLevel=1",
        "-jar",
        "target/dmf-server.jar",
        "--lang",
        "en",
        "check",
        "--format",
        "json",
        Samples.WORKSPACE.resolve("faulty/errors").toString());
  }

  @Test
  void aClosedPipeEndsQuietlyWithTheVerdict() throws Exception {
    Process process = check().start();
    process.getInputStream().close();

    assertThat(process.errorReader(UTF_8).lines()).isEmpty();
    assertThat(process.waitFor()).isEqualTo(1);
  }

  @Test
  void aFullDiskIsAnError() throws Exception {
    File full = new File("/dev/full");
    assumeTrue(full.exists());

    Process process = check().redirectOutput(full).start();

    assertThat(process.errorReader(UTF_8).lines())
        .singleElement()
        .asString()
        .contains("disk is full");
    assertThat(process.waitFor()).isEqualTo(2);
  }
}
