package org.dmftools.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** How a program ended. */
record Run(int exitCode, String out, String err) {
  /** Makes Java refuse to start without its class archive, and list where each class came from. */
  static final Map<String, String> LOGGING_CLASSES =
      Map.of("_JAVA_OPTIONS", "-Xshare:on -Xlog:class+load:file=classes.log");

  /** Output goes to files, since Wine's services would keep a pipe open. */
  static Run of(ProcessBuilder builder) throws IOException, InterruptedException {
    Path out = Files.createTempFile("dmf", ".out");
    Path err = Files.createTempFile("dmf", ".err");
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("%s ends", builder.command()).isTrue();
      return new Run(
          process.exitValue(),
          new String(Files.readAllBytes(out), UTF_8),
          new String(Files.readAllBytes(err), UTF_8));
    } finally {
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }

  /** Holds the exit code, and gives the standard output. */
  String endingWith(int expected) {
    assertThat(exitCode).as("the exit code of %s", this).isEqualTo(expected);
    return out;
  }

  /** Holds that a run with {@link #LOGGING_CLASSES} took these classes from the archive. */
  static void assertArchived(Path folder, String... classes) throws IOException {
    Path log = folder.resolve("classes.log");
    List<String> lines = Files.readAllLines(log);
    Files.delete(log);
    for (String name : classes) {
      assertThat(lines.stream().filter(line -> line.contains(" " + name + " source")))
          .singleElement()
          .asString()
          .contains("shared objects file");
    }
  }
}
