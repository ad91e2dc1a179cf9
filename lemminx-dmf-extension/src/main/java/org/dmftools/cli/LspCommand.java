package org.dmftools.cli;

import java.util.List;
import org.dmftools.catalog.UsageText;
import org.dmftools.lsp.ServerLauncher;

final class LspCommand {
  static final Syntax SYNTAX =
      Syntax.of(
          UsageText.commandLsp(),
          "--stdio",
          List.of(),
          Option.flag("--stdio", UsageText.optionStdio()));

  private LspCommand() {}

  static int call() {
    ServerLauncher.serve();
    return ExitCode.CLEAN;
  }
}
