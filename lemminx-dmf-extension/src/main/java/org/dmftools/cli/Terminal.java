package org.dmftools.cli;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Message;
import org.dmftools.disk.FolderLock;
import org.dmftools.report.RunReport;
import org.jspecify.annotations.Nullable;

/**
 * Where a command writes: results to {@code out}, everything else to {@code err}.
 *
 * @param charset that of {@code out}: a console's own, else UTF-8
 * @param keyboard gives the next line typed, or none at the end; null where nobody can be asked
 */
record Terminal(
    PrintWriter out,
    PrintWriter err,
    Charset charset,
    @Nullable Supplier<Optional<String>> keyboard) {
  Terminal(PrintWriter out, PrintWriter err) {
    this(out, err, StandardCharsets.UTF_8, null);
  }

  /** The streams of this process. */
  static Terminal system() {
    boolean interactive = isInteractive();
    UnaryOperator<@Nullable String> properties = System::getProperty;
    Charset charset = ConsoleWriter.charsetOf("stdout", properties, interactive);
    return new Terminal(
        writer(new StandardOutput(new FileOutputStream(FileDescriptor.out)), charset),
        writer(System.err, ConsoleWriter.charsetOf("stderr", properties, interactive)),
        charset,
        interactive ? () -> Optional.ofNullable(System.console()).map(Console::readLine) : null);
  }

  /** {@code out} for JSON, which means the same in any console. */
  PrintWriter json() {
    return charset.equals(StandardCharsets.UTF_8)
        ? out
        : new PrintWriter(new EscapingWriter(out, charset, EscapingWriter::inJson));
  }

  /** {@code out} for HTML and XML, likewise. */
  PrintWriter markup() {
    return charset.equals(StandardCharsets.UTF_8)
        ? out
        : new PrintWriter(new EscapingWriter(out, charset, EscapingWriter::inMarkup));
  }

  /** Comes after the report, where it is not scrolled away. */
  void complain(List<RunReport.Failure> failures) {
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
    out.flush();
    err.flush();
  }

  static PrintWriter writer(OutputStream stream, Charset charset) {
    return new PrintWriter(
        new BufferedWriter(
            charset.equals(StandardCharsets.UTF_8)
                ? new OutputStreamWriter(stream, charset)
                : new ConsoleWriter(stream, charset)));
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
