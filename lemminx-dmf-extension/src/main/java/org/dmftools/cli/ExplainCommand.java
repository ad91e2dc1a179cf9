package org.dmftools.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.dmftools.catalog.Catalog;
import org.dmftools.catalog.ConfigInvalidText;
import org.dmftools.catalog.ExplainText;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.RefusalException;
import org.dmftools.catalog.Rule;
import org.dmftools.standard.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "explain", description = "Explain a rule, or list all rules.")
final class ExplainCommand implements Callable<Integer> {
  private final Terminal terminal;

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
    if (code == null) {
      list();
    } else {
      explain(find(code));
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
              severityOf(rule).in(language),
              rule.title().in(language));
    }
  }

  private void explain(Rule rule) {
    PrintWriter out = terminal.out();
    out.println(rule.code() + ": " + rule.title().in(language));
    out.println();
    out.println(rule.about().in(language));
    out.println();
    out.println(ExplainText.severity(severityOf(rule)).in(language));
    if (!rule.clause().isEmpty()) {
      out.println(ExplainText.clause(rule.clause()).in(language));
    }
    out.println(ExplainText.setting(rule.code()).in(language));
  }

  private static Message severityOf(Rule rule) {
    return Message.of("report.severity." + rule.severity().id());
  }

  private static Rule find(String code) {
    return Catalog.findRule(code)
        .orElseThrow(
            () ->
                Spelling.nearest(code, Catalog.rules().stream().map(Rule::code).toList())
                    .map(meant -> new RefusalException(ExplainText.misspelt(code, meant)))
                    .orElseGet(() -> new RefusalException(ConfigInvalidText.rule(code).message())));
  }
}
