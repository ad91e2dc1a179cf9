package org.dmftools.cli;

import java.util.List;
import org.dmftools.catalog.UsageText;

record CompletionCommand(Terminal terminal, Invocation given) {
  private static final Option SHELL =
      Option.choice("shell", CompletionScript.values(), UsageText.optionShell()).required();

  static final Syntax SYNTAX =
      Syntax.of(
          UsageText.commandCompletion(),
          "bash --output dmf.bash",
          List.of(),
          SHELL,
          Redirection.OUTPUT);

  int call() {
    terminal.out().print(given.choice(SHELL, CompletionScript.BASH).text());
    return ExitCode.CLEAN;
  }
}
