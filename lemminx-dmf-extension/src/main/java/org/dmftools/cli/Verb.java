package org.dmftools.cli;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The commands. The switches load no class of a command that was not asked for. */
enum Verb {
  CHECK,
  NEW,
  SET_URNNBN,
  PREPARE,
  SEAL,
  FIX,
  PAGINATE,
  UPGRADE,
  EXPLAIN,
  EXPORT,
  IMPORT,
  LSP,
  COMPLETION,
  HELP;

  static @Nullable Verb named(String word) {
    for (Verb verb : values()) {
      if (verb.word().equals(word)) {
        return verb;
      }
    }
    return null;
  }

  static List<String> words() {
    return Stream.of(values()).map(Verb::word).toList();
  }

  String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  Syntax syntax() {
    return switch (this) {
      case CHECK -> CheckCommand.SYNTAX;
      case NEW -> NewCommand.SYNTAX;
      case SET_URNNBN -> SetUrnNbnCommand.SYNTAX;
      case PREPARE -> PrepareCommand.SYNTAX;
      case SEAL -> SealCommand.SYNTAX;
      case FIX -> FixCommand.SYNTAX;
      case PAGINATE -> PaginateCommand.SYNTAX;
      case UPGRADE -> UpgradeCommand.SYNTAX;
      case EXPLAIN -> ExplainCommand.SYNTAX;
      case EXPORT -> ExportCommand.SYNTAX;
      case IMPORT -> ImportCommand.SYNTAX;
      case LSP -> LspCommand.SYNTAX;
      case COMPLETION -> CompletionCommand.SYNTAX;
      case HELP -> HelpCommand.SYNTAX;
    };
  }

  /** Returns the exit code. */
  int run(Terminal terminal, Invocation given) throws IOException {
    return switch (this) {
      case CHECK -> new CheckCommand(terminal, given).call();
      case NEW -> new NewCommand(terminal, given).call();
      case SET_URNNBN -> new SetUrnNbnCommand(terminal, given).call();
      case PREPARE -> new PrepareCommand(terminal, given).call();
      case SEAL -> Redirection.ofDiff(terminal, given, own -> new SealCommand(own, given).call());
      case FIX -> Redirection.ofDiff(terminal, given, own -> new FixCommand(own, given).call());
      case PAGINATE ->
          Redirection.ofDiff(terminal, given, own -> new PaginateCommand(own, given).call());
      case UPGRADE ->
          Redirection.ofDiff(terminal, given, own -> new UpgradeCommand(own, given).call());
      case EXPLAIN ->
          Redirection.to(
              Redirection.OUTPUT, terminal, given, own -> new ExplainCommand(own, given).call());
      case EXPORT ->
          Redirection.to(
              ExportCommand.ONE_FILE, terminal, given, own -> new ExportCommand(own, given).call());
      case IMPORT -> new ImportCommand(terminal, given).call();
      case LSP -> LspCommand.call();
      case COMPLETION ->
          Redirection.to(
              Redirection.OUTPUT, terminal, given, own -> new CompletionCommand(own, given).call());
      case HELP -> new HelpCommand(terminal, given).call();
    };
  }
}
