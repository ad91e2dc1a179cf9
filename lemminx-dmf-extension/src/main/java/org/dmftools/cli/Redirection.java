package org.dmftools.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.function.ToIntFunction;
import org.dmftools.catalog.RefusalException;
import org.dmftools.catalog.UsageText;

/** Does what {@code >} does, which in Windows PowerShell would spoil the encoding. */
final class Redirection {
  static final Option OUTPUT = Option.of("--output", OptionKind.FILE, UsageText.optionOutput());
  static final Option DIFF = Option.flag("--diff", UsageText.optionDiff());
  static final Option DIFF_OUTPUT = OUTPUT.describedAs(UsageText.optionDiffOutput());

  private Redirection() {}

  /** Runs a command whose output, if {@code option} is given, goes to that file. */
  static int to(
      Option option, Terminal terminal, Invocation given, ToIntFunction<Terminal> command) {
    OutputFile file = OutputFile.of(option, given);
    if (file == null) {
      return command.applyAsInt(terminal);
    }
    StringWriter text = new StringWriter();
    int exitCode = command.applyAsInt(new Terminal(new PrintWriter(text), terminal.err()));
    // A command that could do nothing leaves an earlier result alone.
    if (exitCode != ExitCode.COULD_NOT_CHECK || !text.getBuffer().isEmpty()) {
      terminal.err().flush();
      terminal.out().println(file.write(out -> out.append(text.getBuffer())).in(given.language()));
    }
    return exitCode;
  }

  /** Without --diff, a user could take --output for the place of the changed files. */
  static int ofDiff(Terminal terminal, Invocation given, ToIntFunction<Terminal> command) {
    if (given.has(DIFF_OUTPUT) && !given.has(DIFF)) {
      throw new RefusalException(UsageText.faultOnlyWith(DIFF_OUTPUT.name(), DIFF.name()));
    }
    return to(DIFF_OUTPUT, terminal, given, command);
  }
}
