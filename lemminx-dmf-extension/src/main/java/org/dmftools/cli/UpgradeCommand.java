package org.dmftools.cli;

import java.nio.file.Path;
import java.util.List;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.UpgradeText;
import org.dmftools.catalog.UsageText;
import org.dmftools.delivery.Failures;
import org.dmftools.rewrite.EditableFiles;
import org.dmftools.standard.Families;
import org.dmftools.standard.FamilyVersion;
import org.dmftools.upgrade.Upgrade;

final class UpgradeCommand {
  private static final Option TARGET =
      Option.of("--to", OptionKind.VERSION, UsageText.optionUpgradeTo()).required();
  private static final Option PATHS =
      Option.of("paths", OptionKind.PATH, UsageText.optionPaths()).required().repeatable();

  static final Syntax SYNTAX =
      Syntax.of(
          UsageText.commandUpgrade(),
          "--to 2.1 --diff tst001-000008",
          SettingOptions.ALL,
          PATHS,
          TARGET,
          Redirection.DIFF,
          Redirection.DIFF_OUTPUT);

  private final Terminal terminal;
  private final Invocation given;
  private final boolean diff;
  private final List<Path> paths;

  UpgradeCommand(Terminal terminal, Invocation given) {
    this.terminal = terminal;
    this.given = given;
    diff = given.has(Redirection.DIFF);
    paths = given.paths(PATHS);
  }

  int call() {
    FamilyVersion version = FamilyVersion.parse(given.texts(TARGET).get(0), Families.primary());
    Upgrade.requireKnown(version);
    Language language = given.language();
    Failures failures = new Failures(language);
    Rewrites rewrites = new Rewrites(terminal, language, diff);
    UpgradeVisitor visitor = new UpgradeVisitor(version, rewrites, failures);
    int files =
        EditableFiles.visit(paths, SettingOptions.lookup(given), failures, rewrites, visitor);
    visitor.notices().forEach(rewrites::say);
    rewrites.sum(
        diff
            ? UpgradeText.totalProposed(
                version.version(), files, visitor.changes(), visitor.errors())
            : UpgradeText.totalDone(version.version(), files, visitor.changes(), visitor.errors()));
    return rewrites.finish(failures.all(), visitor.errors());
  }
}
