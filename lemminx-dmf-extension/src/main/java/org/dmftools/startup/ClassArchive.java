package org.dmftools.startup;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;

/**
 * Makes the class archive for the launchers of a checkout. It fits only this Java and this jar.
 *
 * <p>Arguments: {@code check} or {@code lsp}, the file of Java options, the sample books, and the
 * archive to write.
 */
public final class ClassArchive {
  private ClassArchive() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String jar = System.getProperty("java.class.path");
    String options = "@" + arguments[1];
    Path archive = Path.of(arguments[3]);
    // Two first runs may meet.
    Path dumped = Path.of(archive + "." + ProcessHandle.current().pid());
    Path list = Path.of(dumped + ".list");
    boolean made = false;
    try {
      Rehearsal.valueOf(arguments[0].toUpperCase(Locale.ROOT))
          .listClasses(List.of(java, options, "-jar", jar), Path.of(arguments[2]), list);
      ClassList.complete(list, Path.of(jar));
      made =
          new ProcessBuilder(
                      java,
                      options,
                      "-Xshare:dump",
                      "-XX:SharedClassListFile=" + list,
                      "-XX:SharedArchiveFile=" + dumped,
                      "-cp",
                      jar)
                  .redirectOutput(Redirect.DISCARD)
                  .redirectError(Redirect.DISCARD)
                  .start()
                  .waitFor()
              == 0;
    } finally {
      Files.deleteIfExists(list);
      // Java writes it read-only, and Windows would then refuse to replace it.
      dumped.toFile().setWritable(true);
      if (!made) {
        // An empty archive tells the launcher not to try at every start.
        Files.write(dumped, new byte[0]);
      }
      Files.move(dumped, archive, StandardCopyOption.ATOMIC_MOVE);
    }
  }
}
