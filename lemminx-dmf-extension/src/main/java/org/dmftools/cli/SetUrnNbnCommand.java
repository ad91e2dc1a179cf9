package org.dmftools.cli;

import org.dmftools.assembly.UrnNbnChange;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.UsageText;
import org.dmftools.pack.PackageRoot;

final class SetUrnNbnCommand {
  private static final Option PACKAGE =
      Option.of("package", OptionKind.PACKAGE, UsageText.optionPackage()).required();
  private static final Option URN =
      Option.of("urn", OptionKind.URN, UsageText.optionUrn()).required();

  static final Syntax SYNTAX =
      Syntax.of(
          UsageText.commandSetUrnnbn(),
          "tst001-000008 urn:nbn:cz:tst001-000009",
          SettingOptions.ALL,
          PACKAGE,
          URN);

  private final Terminal terminal;
  private final Invocation given;

  SetUrnNbnCommand(Terminal terminal, Invocation given) {
    this.terminal = terminal;
    this.given = given;
  }

  int call() {

    Language language = given.language();

    PackageRoot root = NamedPackage.at(given.requiredPath(PACKAGE));
    UrnNbnChange change =
        Interruption.during(
            terminal,
            language,
            progress ->
                UrnNbnChange.make(
                    root,
                    given.texts(URN).get(0),
                    SettingOptions.lookup(given),
                    locked -> terminal.lock(locked, language),
                    progress));
    terminal.out().println(change.summary().in(language));
    return ExitCode.CLEAN;
  }
}
