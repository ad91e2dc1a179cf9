package org.dmftools.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.Catalog;
import org.dmftools.catalog.ConfigText;
import org.dmftools.catalog.FixText;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.RefusalException;
import org.dmftools.catalog.UsageText;
import org.dmftools.delivery.Failures;
import org.dmftools.engine.FixAll;
import org.dmftools.rewrite.EditableFiles;
import org.dmftools.rewrite.FixVisitor;

final class FixCommand {
  private static final Option RULE =
      Option.of("--rule", OptionKind.RULE, UsageText.optionFixRule()).repeatable();
  private static final Option PATHS =
      Option.of("paths", OptionKind.PATH, UsageText.optionPaths()).required().repeatable();

  static final Syntax SYNTAX =
      Syntax.of(
          UsageText.commandFix(),
          "--diff tst001-000008",
          SettingOptions.ALL,
          PATHS,
          Redirection.DIFF,
          Redirection.DIFF_OUTPUT,
          RULE);

  private final Terminal terminal;
  private final Invocation given;
  private final boolean diff;
  private final List<String> rules;
  private final List<Path> paths;
  private int fixedCount;
  private long errorsLeft;

  FixCommand(Terminal terminal, Invocation given) {
    this.terminal = terminal;
    this.given = given;
    diff = given.has(Redirection.DIFF);
    rules = given.texts(RULE);
    paths = given.paths(PATHS);
  }

  int call() {
    for (String code : rules) {
      if (Catalog.findRule(code).isEmpty()) {
        throw new RefusalException(ConfigText.faultRule(code));
      }
    }
    Language language = given.language();
    Failures failures = new Failures(language);
    Rewrites rewrites = new Rewrites(terminal, language, diff);
    int files =
        EditableFiles.visit(
            paths,
            SettingOptions.lookup(given),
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
