package org.dmftools.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.PackageText;
import org.dmftools.catalog.Product;
import org.dmftools.catalog.RefusalException;
import org.dmftools.catalog.ReportText;
import org.dmftools.delivery.Failures;
import org.dmftools.delivery.WarmUp;
import org.dmftools.xml.SourceFile;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code dmf} command. */
@Command(
    name = "dmf",
    description =
        "Checks and edits digitisation packages under the Czech DMF for monographs and periodicals.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT)
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    if (isCheck(arguments)) {
      WarmUp.start();
    }
    System.exit(run(Terminal.system(), arguments));
  }

  /** Runs a command line and returns its exit code. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    return run(new Terminal(out, err, out), arguments);
  }

  private static int run(Terminal terminal, String[] arguments) {
    try {
      requireNameable(arguments);
      int exitCode = commandLine(terminal, arguments).execute(arguments);
      if (terminal.data().checkError() || terminal.out().checkError()) {
        throw new RefusalException(ReportText.notWritten());
      }
      return exitCode;
    } catch (RefusalException | OutOfMemoryError | StackOverflowError e) {
      return fail(e, terminal, List.of(arguments));
    } finally {
      terminal.flush();
    }
  }

  /**
   * Reading a command's annotations takes long enough to leave out those that were not asked for.
   */
  private static CommandLine commandLine(Terminal terminal, String[] arguments) {
    List<Object> commands =
        List.of(
            new CheckCommand(terminal),
            new NewCommand(terminal),
            new SetUrnNbnCommand(terminal),
            new PrepareCommand(terminal),
            new SealCommand(terminal),
            new FixCommand(terminal),
            new PaginateCommand(terminal),
            new UpgradeCommand(terminal),
            new ExplainCommand(terminal),
            new ExportCommand(terminal),
            new ImportCommand(terminal),
            new LspCommand());
    CommandLine commandLine = new CommandLine(new Main());
    (isCheck(arguments) ? commands.subList(0, 1) : commands).forEach(commandLine::addSubcommand);
    return commandLine
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setOut(terminal.out())
        .setErr(terminal.err())
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> fail(failure, terminal, parsed.originalArgs()));
  }

  private static boolean isCheck(String[] arguments) {
    return arguments.length > 0 && arguments[0].equals("check");
  }

  /** Java has by now replaced the letters that the locale lacks, in the working folder too. */
  private static void requireNameable(String[] arguments) {
    String names = String.join("", arguments) + System.getProperty("user.dir");
    if (!List.of(arguments).contains("lsp")
        && names.indexOf(SourceFile.REPLACEMENT) >= 0
        && Failures.hasNarrowFileNames()) {
      throw new RefusalException(PackageText.causeLocale());
    }
  }

  private static int fail(Throwable failure, Terminal terminal, List<String> arguments) {
    Message cause = Failures.explain(failure);
    terminal.complain(
        failure instanceof RefusalException ? cause : ReportText.failed(cause),
        languageIn(arguments));
    return ExitCode.COULD_NOT_CHECK;
  }

  /** Read by hand, because a failure may come before the arguments are parsed. */
  private static Language languageIn(List<String> arguments) {
    Matcher flag = Pattern.compile("--lang[ =](\\S+)").matcher(String.join(" ", arguments));
    return Language.parse(flag.find() ? flag.group(1) : "").orElse(Language.CS);
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"dmf " + Product.version()};
    }
  }
}
