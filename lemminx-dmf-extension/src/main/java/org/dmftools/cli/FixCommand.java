package org.dmftools.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.Catalog;
import org.dmftools.catalog.ConfigText;
import org.dmftools.catalog.FixText;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.RefusalException;
import org.dmftools.delivery.Failures;
import org.dmftools.engine.FixAll;
import org.dmftools.rewrite.EditableFiles;
import org.dmftools.rewrite.FixVisitor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "fix", description = "Apply the fixes whose result is certain.")
final class FixCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private final SettingOptions options = new SettingOptions();

  @Option(names = "--diff", description = "Show the changes as a unified diff, and write nothing.")
  private boolean diff;

  @Option(
      names = "--rule",
      paramLabel = "RULE",
      description = "Fix this rule only; may be repeated.")
  private List<String> rules = new ArrayList<>();

  @Parameters(paramLabel = "PATH", arity = "1..*", description = "Files and folders.")
  private List<Path> paths = List.of();

  private int fixedCount;
  private long errorsLeft;

  FixCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    for (String code : rules) {
      if (Catalog.findRule(code).isEmpty()) {
        throw new RefusalException(ConfigText.faultRule(code));
      }
    }
    Language language = options.language(paths.get(0));
    Failures failures = new Failures(language);
    Rewrites rewrites = new Rewrites(terminal, language, diff);
    int files =
        EditableFiles.visit(
            paths,
            options.lookup(),
            failures,
            rewrites,
            new FixVisitor(
                finding -> rules.isEmpty() || rules.contains(finding.code()),
                () -> {},
                (file, analysis, result) -> take(file, analysis, result, rewrites)));
    rewrites.sum(
        diff
            ? FixText.totalProposed(files, fixedCount, errorsLeft)
            : FixText.totalDone(files, fixedCount, errorsLeft));
    return rewrites.finish(failures.all(), errorsLeft);
  }

  private void take(Path file, Analysis analysis, FixAll result, Rewrites rewrites)
      throws IOException {
    if (result.count() > 0) {
      rewrites.replace(file, analysis.document(), result.edits());
      rewrites.say(FixText.file(file));
      result
          .fixed()
          .forEach(
              (code, count) -> rewrites.say(FixText.rule(count, Catalog.rule(code).title(), code)));
    }
    rewrites.judged(analysis);
    fixedCount += result.count();
    errorsLeft +=
        result.remaining().stream()
            .filter(each -> analysis.settings().judge().fails(each.severity(), each.validator()))
            .count();
  }
}
