package org.dmftools.cli;

import java.util.List;
import java.util.Objects;
import org.dmftools.catalog.Catalog;
import org.dmftools.catalog.ConfigText;
import org.dmftools.catalog.ExplainText;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.RefusalException;
import org.dmftools.catalog.Rule;
import org.dmftools.catalog.UsageText;
import org.dmftools.report.ReferencePage;
import org.dmftools.report.SeverityNames;
import org.dmftools.report.TextRule;
import org.dmftools.standard.Spelling;

final class ExplainCommand {
  enum Medium {
    TEXT,
    HTML
  }

  private static final Option FORMAT =
      Option.choice("--format", Medium.values(), UsageText.optionExplainFormat());
  private static final Option RULE =
      Option.of("rule", OptionKind.RULE, UsageText.optionExplainRule());

  static final Syntax SYNTAX =
      Syntax.of(
          UsageText.commandExplain(),
          "page.label-sequence",
          List.of(),
          RULE,
          FORMAT,
          Redirection.OUTPUT);

  private final Terminal terminal;
  private final Invocation given;
  private final Language language;

  ExplainCommand(Terminal terminal, Invocation given) {
    this.terminal = terminal;
    this.given = given;
    language = given.language();
  }

  int call() {
    String code = given.text(RULE);
    boolean intoPage =
        Objects.requireNonNullElse(given.text(Redirection.OUTPUT), "").matches("(?is).*\\.html?");
    if (given.choice(FORMAT, intoPage ? Medium.HTML : Medium.TEXT) == Medium.HTML) {
      terminal
          .markup()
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
