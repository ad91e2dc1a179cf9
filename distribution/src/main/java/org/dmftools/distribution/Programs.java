package org.dmftools.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;

/** Runs the JDK's tools and other programs, and shows their output only when they fail. */
final class Programs {
  private Programs() {}

  static String tool(String name, List<String> arguments) throws IOException {
    ToolProvider tool =
        ToolProvider.findFirst(name)
            .orElseThrow(() -> new BuildException("This Java has no " + name + "."));
    StringWriter output = new StringWriter();
    PrintWriter writer = new PrintWriter(output, true);
    if (tool.run(writer, writer, arguments.toArray(String[]::new)) != 0) {
      throw new BuildException(name + " failed:\n" + output);
    }
    return output.toString();
  }

  /** Since Java 24, a JDK may be built to link from its own image. */
  static boolean jlinkNeedsNoJmods() throws IOException {
    return tool("jlink", List.of("--help")).contains("run-time image enabled");
  }

  static void run(Path folder, List<String> command) throws IOException, InterruptedException {
    // Wine's services would keep a pipe open.
    Path log = Files.createTempFile("dmf-distribution", ".log");
    try {
      ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
      // A class archive would be tied to it.
      builder.environment().remove("CLASSPATH");
      if (builder.redirectErrorStream(true).redirectOutput(log.toFile()).start().waitFor() != 0) {
        throw new BuildException(
            String.join(" ", command) + " failed:\n" + new String(Files.readAllBytes(log), UTF_8));
      }
    } finally {
      Files.delete(log);
    }
  }
}
