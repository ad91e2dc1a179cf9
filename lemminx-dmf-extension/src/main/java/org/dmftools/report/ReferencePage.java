package org.dmftools.report;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.dmftools.catalog.Catalog;
import org.dmftools.catalog.ExampleText;
import org.dmftools.catalog.ExplainText;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Rule;

/** The rule reference as one HTML file, with no scripts and nothing to load. */
public final class ReferencePage {
  private static final String CONTENTS = "contents";

  private ReferencePage() {}

  /** Every rule, each at the anchor of its code. */
  public static String ofAllRules(Language language) {
    Map<String, List<Rule>> families =
        Catalog.rules().stream()
            .collect(
                Collectors.groupingBy(
                    ReferencePage::family, LinkedHashMap::new, Collectors.toList()));
    return page(ExampleText.title().in(language), language, html -> write(families, html));
  }

  public static String of(Rule rule, Language language) {
    return page(
        rule.code() + ": " + rule.title().in(language),
        language,
        html -> {
          HtmlRule.write(rule, 1, html);
          html.element("p", html.say(ExplainText.setting(rule.code())), "class", "quiet");
          html.element("p", html.say(ExampleText.intro()), "class", "quiet");
        });
  }

  private static String page(String title, Language language, Consumer<Html> body) {
    StringWriter text = new StringWriter();
    Html html = new Html(new PrintWriter(text), language);
    html.page(title, () -> body.accept(html));
    return text.toString();
  }

  private static void write(Map<String, List<Rule>> families, Html html) {
    html.element("h1", html.say(ExampleText.title()));
    html.element("p", html.say(ExampleText.intro()));
    html.element("nav", () -> contents(families, html), "aria-labelledby", CONTENTS);
    families.forEach(
        (family, rules) -> {
          html.element("h2", family);
          rules.forEach(rule -> HtmlRule.write(rule, 3, html));
          html.element(
              "p",
              () -> html.element("a", html.say(ExampleText.toContents()), "href", "#" + CONTENTS));
        });
  }

  private static void contents(Map<String, List<Rule>> families, Html html) {
    html.element("h2", html.say(ExampleText.contents()), "id", CONTENTS);
    for (List<Rule> rules : families.values()) {
      html.element("ul", () -> rules.forEach(rule -> html.element("li", () -> link(rule, html))));
      html.newLine();
    }
  }

  private static void link(Rule rule, Html html) {
    html.element("a", () -> html.element("code", rule.code()), "href", "#" + rule.code());
    html.text(" " + html.say(rule.title()));
  }

  private static String family(Rule rule) {
    return rule.code().substring(0, rule.code().indexOf('.'));
  }
}
