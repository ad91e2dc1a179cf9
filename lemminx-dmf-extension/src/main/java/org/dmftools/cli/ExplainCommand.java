package org.dmftools.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.dmftools.catalog.Catalog;
import org.dmftools.catalog.ConfigText;
import org.dmftools.catalog.ExplainText;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.RefusalException;
import org.dmftools.catalog.Rule;
import org.dmftools.report.ReferencePage;
import org.dmftools.report.SeverityNames;
import org.dmftools.report.TextRule;
import org.dmftools.standard.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "explain", description = "Explain a rule with examples, or list all rules.")
final class ExplainCommand implements Callable<Integer> {
  enum Medium {
    TEXT,
    HTML
  }

  private final Terminal terminal;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (default), or html for the reference page.")
  private Medium format = Medium.TEXT;

  @Option(names = "--lang", paramLabel = "cs|en", description = "The language; Czech by default.")
  private Language language = Language.CS;

  @Parameters(
      paramLabel = "RULE",
      arity = "0..1",
      description = "A rule's code, such as page.label-sequence.")
  private @Nullable String code;

  ExplainCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (format == Medium.HTML) {
      terminal
          .data()
          .print(
              code == null
                  ? ReferencePage.ofAllRules(language)
                  : ReferencePage.of(find(code), language));
    } else if (code == null) {
      list();
    } else {
      TextRule.write(find(code), terminal.out(), language);
    }
    return ExitCode.CLEAN;
  }

  private void list() {
    List<Rule> rules = Catalog.rules();
    int width = rules.stream().mapToInt(rule -> rule.code().length()).max().orElse(0);
    for (Rule rule : rules) {
      terminal
          .out()
          .printf(
              "%-" + width + "s  %-10s  %s%n",
              rule.code(),
              SeverityNames.of(rule.severity()).in(language),
              rule.title().in(language));
    }
  }

  private static Rule find(String code) {
    return Catalog.findRule(code)
        .orElseThrow(
            () ->
                Spelling.nearest(code, Catalog.rules().stream().map(Rule::code).toList())
                    .map(meant -> new RefusalException(ExplainText.misspelt(code, meant)))
                    .orElseGet(() -> new RefusalException(ConfigText.faultRule(code))));
  }
}
