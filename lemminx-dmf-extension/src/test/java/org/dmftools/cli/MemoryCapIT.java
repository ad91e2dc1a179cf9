package org.dmftools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.dmftools.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Large bad files get their own finding, not the message that memory ran out. */
class MemoryCapIT {
  @TempDir Path folder;

  private String check(byte[] content) throws Exception {
    Path file = Files.write(folder.resolve("mets.xml"), content);
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-Xmx160m",
                "-jar",
                "target/dmf-server.jar",
                "check",
                "--lang",
                "en",
                file.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isEqualTo(1);
    assertThat(output).contains("errors: 1,");
    return output;
  }

  @Test
  void anImageIsCalledBinary() throws Exception {
    byte[] image = new byte[60 << 20];
    new Random(1).nextBytes(image);
    assertThat(check(image)).contains("xml.syntax", "binary");
  }

  @Test
  void tooManyElementsAreRefusedBeforeTheyAreKept() throws Exception {
    String flood = "<a b='' c=''/>".repeat(1_100_000);
    String book = Samples.book().replace("<mods:titleInfo>", "<mods:titleInfo>" + flood).text();
    assertThat(check(book.getBytes(StandardCharsets.UTF_8))).contains("xml.limit");
  }
}
