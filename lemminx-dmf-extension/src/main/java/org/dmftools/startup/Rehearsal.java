package org.dmftools.startup;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** A run on the sample books, which shows what classes such a run loads. */
public enum Rehearsal {
  CHECK,
  LSP;

  private static final int PATIENCE_SECONDS = 180;
  private static final List<String> CHECKED =
      List.of("clean/package", "faulty", "periodical/package", "versions/1.2");
  private static final String EDITED = "clean/package/tst001-000008/mets_tst001-000008.xml";

  /**
   * Runs it, and writes the classes in the form of {@code -XX:SharedClassListFile}.
   *
   * @param dmf the command that starts the program: Java, its options and the main class or jar
   */
  public void listClasses(List<String> dmf, Path samples, Path list)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(dmf);
    command.add(1, "-XX:DumpLoadedClassList=" + list);
    command.add(name().toLowerCase(Locale.ROOT));
    if (this == LSP) {
      run(new ProcessBuilder(command), samples);
      return;
    }
    try (SloppyPackage sloppy = new SloppyPackage(samples.resolve(CHECKED.get(0)))) {
      CHECKED.forEach(folder -> command.add(samples.resolve(folder).toString()));
      command.add(sloppy.folder().toString());
      run(new ProcessBuilder(command).redirectOutput(Redirect.DISCARD), samples);
    }
  }

  private void run(ProcessBuilder builder, Path samples) throws IOException, InterruptedException {
    Process process = builder.redirectError(Redirect.DISCARD).start();
    CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS)
        .execute(process::destroyForcibly);
    try {
      if (this == LSP) {
        new ScriptedEditor(process).edit(samples.resolve(EDITED));
      }
      // The faulty books make a check end with 1.
      if (process.waitFor() > 1) {
        throw new IOException(builder.command() + " ended with " + process.exitValue());
      }
    } finally {
      process.destroyForcibly();
    }
  }
}
