package org.dmftools.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.dmftools.startup.ScriptedEditor;

/**
 * An editor that runs on the bundled Java, so that under Wine the server has Windows pipes.
 * Arguments: a METS, then the server's command. Prints the diagnostics, and ends as the server did.
 */
public final class ServerProbe {
  private ServerProbe() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(List.of(arguments).subList(1, arguments.length))
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("_JAVA_OPTIONS", System.getenv("SERVER_OPTIONS"));
    Process server = builder.start();
    try {
      System.out.write(new ScriptedEditor(server).edit(Path.of(arguments[0])).getBytes(UTF_8));
      System.out.flush();
      System.exit(server.waitFor());
    } finally {
      server.destroyForcibly();
    }
  }
}
