package org.dmftools.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.UpgradeText;
import org.dmftools.delivery.Failures;
import org.dmftools.rewrite.EditableFiles;
import org.dmftools.standard.Families;
import org.dmftools.standard.FamilyVersion;
import org.dmftools.upgrade.Upgrade;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "upgrade", description = "Bring files and packages to a later DMF version.")
final class UpgradeCommand implements Callable<Integer> {
  private final Terminal terminal;
  @Mixin private final SettingOptions options = new SettingOptions();

  @Option(
      names = "--to",
      paramLabel = "V",
      required = true,
      description = "The target version: of monographs, or as in periodical:2.2.")
  private String target = "";

  @Option(names = "--diff", description = "Show the changes as a unified diff, and write nothing.")
  private boolean diff;

  @Parameters(paramLabel = "PATH", arity = "1..*", description = "Files and folders.")
  private List<Path> paths = List.of();

  UpgradeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    FamilyVersion version = FamilyVersion.parse(target, Families.primary());
    Upgrade.requireKnown(version);
    Language language = options.language(paths.get(0));
    Failures failures = new Failures(language);
    Rewrites rewrites = new Rewrites(terminal, language, diff);
    UpgradeVisitor visitor = new UpgradeVisitor(version, rewrites, failures);
    int files = EditableFiles.visit(paths, options.lookup(), failures, rewrites, visitor);
    visitor.notices().forEach(rewrites::say);
    rewrites.sum(
        diff
            ? UpgradeText.totalProposed(
                version.version(), files, visitor.changes(), visitor.errors())
            : UpgradeText.totalDone(version.version(), files, visitor.changes(), visitor.errors()));
    return rewrites.finish(failures.all(), visitor.errors());
  }
}
