package org.dmftools.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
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
    System.exit(run(Terminal.system(), CommandLine.ofProcess(arguments)));
  }

  /** Runs a command line and returns its exit code. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    return run(new Terminal(out, err, out), CommandLine.exactly(arguments));
  }

  private static int run(Terminal terminal, CommandLine line) {
    String[] arguments = line.words().toArray(String[]::new);
    try {
      requireNameable(arguments);
      int exitCode =
          commandLine(terminal, arguments)
              .registerConverter(Path.class, line.paths()::read)
              .setParameterExceptionHandler(
                  (fault, words) ->
                      fault.getCause() instanceof RefusalException refusal
                          ? fail(refusal, terminal, line.words())
                          : usage(fault, terminal))
              .execute(arguments);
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
  private static picocli.CommandLine commandLine(Terminal terminal, String[] arguments) {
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
    picocli.CommandLine commandLine = new picocli.CommandLine(new Main());
    (isCheck(arguments) ? commands.subList(0, 1) : commands).forEach(commandLine::addSubcommand);
    return commandLine
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setOut(terminal.out())
        .setErr(terminal.err())
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> fail(failure, terminal, parsed.originalArgs()));
  }

  private static int usage(picocli.CommandLine.ParameterException fault, Terminal terminal) {
    terminal.err().println(fault.getMessage());
    fault.getCommandLine().usage(terminal.err());
    return ExitCode.COULD_NOT_CHECK;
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

  static final class Version implements picocli.CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"dmf " + Product.version()};
    }
  }
}
