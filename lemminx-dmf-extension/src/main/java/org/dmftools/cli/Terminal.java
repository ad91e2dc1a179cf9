package org.dmftools.cli;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Message;
import org.dmftools.disk.FolderLock;
import org.dmftools.report.RunReport;
import org.jspecify.annotations.Nullable;

/**
 * Where a command writes: results to {@code out}, everything else to {@code err}.
 *
 * @param data the same stream as {@code out}, always in UTF-8, for JSON, SARIF, HTML and XML
 * @param keyboard gives the next line typed, or none at the end; null where nobody can be asked
 */
record Terminal(
    PrintWriter out,
    PrintWriter err,
    PrintWriter data,
    @Nullable Supplier<Optional<String>> keyboard) {
  Terminal(PrintWriter out, PrintWriter err, PrintWriter data) {
    this(out, err, data, null);
  }

  /** The streams of this process. */
  static Terminal system() {
    boolean interactive = isInteractive();
    return new Terminal(
        writer(System.out, ConsoleWriter.charsetOf("stdout", System::getProperty, interactive)),
        writer(System.err, ConsoleWriter.charsetOf("stderr", System::getProperty, interactive)),
        writer(System.out, StandardCharsets.UTF_8),
        interactive ? () -> Optional.ofNullable(System.console()).map(Console::readLine) : null);
  }

  /** Comes after the report, where it is not scrolled away. */
  void complain(List<RunReport.Failure> failures) {
    data.flush();
    out.flush();
    failures.forEach(failure -> err.println("dmf: " + failure.reason()));
  }

  void complain(Message message, Language language) {
    err.println("dmf: " + message.in(language));
  }

  /** Takes a folder's lock, and says why if that means waiting. */
  FolderLock lock(Path folder, Language language) throws IOException {
    return FolderLock.take(
        folder,
        reason -> {
          complain(reason, language);
          flush();
        },
        () -> {});
  }

  void flush() {
    data.flush();
    out.flush();
    err.flush();
  }

  private static PrintWriter writer(PrintStream stream, Charset charset) {
    return new PrintWriter(
        new BufferedWriter(
            charset.equals(StandardCharsets.UTF_8)
                ? new OutputStreamWriter(stream, charset)
                : new ConsoleWriter(stream, charset))) {
      @Override
      public boolean checkError() {
        // A PrintStream keeps its failures to itself.
        return super.checkError() || stream.checkError();
      }
    };
  }

  // Java 22 to 24 have a console even when redirected, and Console.isTerminal is newer than 17.
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isInteractive() {
    Console console = System.console();
    try {
      return console != null
          && (Runtime.version().feature() < 22
              || Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console)));
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }
}
