package org.dmftools.cli;

import java.util.List;
import org.dmftools.catalog.RefusalException;
import org.dmftools.catalog.UsageText;

record HelpCommand(Terminal terminal, Invocation given) {
  private static final Option COMMAND =
      Option.of("command", OptionKind.COMMAND, UsageText.optionCommand());

  static final Syntax SYNTAX = Syntax.of(UsageText.commandHelp(), "check", List.of(), COMMAND);

  int call() {
    String word = given.text(COMMAND);
    Verb verb = word == null ? null : Verb.named(word);
    if (word != null && verb == null) {
      throw new RefusalException(UsageFaults.unknownCommand(word));
    }
    new HelpPage(terminal.out(), given.language()).write(verb);
    return ExitCode.CLEAN;
  }
}
