package org.dmftools.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.PackageText;
import org.dmftools.catalog.Product;
import org.dmftools.catalog.RefusalException;
import org.dmftools.catalog.ReportText;
import org.dmftools.delivery.Failures;
import org.dmftools.delivery.WarmUp;
import org.dmftools.xml.SourceFile;

/** The {@code dmf} command. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    // Before anything is parsed, since it is the longest part of a small check.
    if (Arrays.asList(arguments).contains("check")) {
      WarmUp.start();
    }
    System.exit(run(Terminal.system(), CommandLine.ofProcess(arguments)));
  }

  /** Runs a command line and returns its exit code. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    return run(new Terminal(out, err), CommandLine.exactly(arguments));
  }

  /** The one place that tells of whatever ends a command early. */
  private static int run(Terminal terminal, CommandLine line) {
    Invocation given = InvocationParser.parse(line);
    try {
      if (given.verb() != Verb.LSP) {
        requireNameable(line.words());
      }
      int exitCode = carryOut(given, terminal);
      if (terminal.out().checkError()) {
        throw new RefusalException(ReportText.notWritten());
      }
      return exitCode;
    } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
      Message cause = Failures.explain(e);
      terminal.out().flush();
      terminal.complain(
          e instanceof RefusalException ? cause : ReportText.failed(cause), given.language());
      return ExitCode.COULD_NOT_CHECK;
    } finally {
      terminal.flush();
    }
  }

  private static int carryOut(Invocation given, Terminal terminal) throws IOException {
    Verb verb = given.verb();
    Message fault = given.fault();
    if (given.has(Syntax.HELP) && (verb != null || fault == null)) {
      new HelpPage(terminal.out(), given.language()).write(verb);
      return ExitCode.CLEAN;
    }
    if (given.has(Syntax.VERSION) && (verb != null || fault == null)) {
      terminal.out().println("dmf " + Product.version());
      return ExitCode.CLEAN;
    }
    if (fault != null) {
      terminal.complain(fault, given.language());
      new HelpPage(terminal.err(), given.language()).remind(verb);
      return ExitCode.COULD_NOT_CHECK;
    }
    if (verb == null) {
      new HelpPage(terminal.err(), given.language()).write(null);
      return ExitCode.COULD_NOT_CHECK;
    }
    return verb.run(terminal, given);
  }

  /** Java has by now replaced the letters that the locale lacks, in the working folder too. */
  private static void requireNameable(List<String> words) {
    String names = String.join("", words) + System.getProperty("user.dir");
    if (names.indexOf(SourceFile.REPLACEMENT) >= 0 && Failures.hasNarrowFileNames()) {
      throw new RefusalException(PackageText.causeLocale());
    }
  }
}
