package org.dmftools.report;

import org.dmftools.catalog.Citation;
import org.dmftools.catalog.ExplainText;
import org.dmftools.catalog.Rule;
import org.dmftools.catalog.example.ExampleLine;
import org.dmftools.catalog.example.ExamplePassage;
import org.dmftools.catalog.example.ExampleSide;
import org.dmftools.catalog.example.RuleExample;
import org.dmftools.standard.Families;

/** A rule's entry in HTML, with the rule's code as its anchor. */
final class HtmlRule {
  private HtmlRule() {}

  /** The entry's heading has the given level, and those of its two sides the next. */
  static void write(Rule rule, int level, Html html) {
    RuleExample example = RuleExample.of(rule);
    html.element(
        "article",
        () -> {
          html.element("h" + level, () -> heading(rule, html));
          html.element("p", () -> facts(rule, html));
          html.element("p", html.say(rule.about()));
          example.note(html.language()).ifPresent(note -> html.element("p", note, "class", "note"));
          for (ExampleSide side : ExampleSide.values()) {
            html.element(
                "div",
                () -> {
                  html.element("h" + (level + 1), html.say(side.heading()));
                  example.passages().forEach(passage -> write(passage, side, html));
                },
                "class",
                side == ExampleSide.FAULTY ? "side error" : "side right");
          }
          example.remarks().forEach(remark -> html.element("p", html.say(remark)));
        },
        "id",
        rule.code(),
        "class",
        "entry");
    html.newLine();
  }

  private static void heading(Rule rule, Html html) {
    html.text(html.say(rule.title()) + " ");
    html.element("code", rule.code(), "class", "quiet");
  }

  private static void facts(Rule rule, Html html) {
    html.element(
        "span",
        html.say(ExplainText.severity(SeverityNames.of(rule.severity()))),
        "class",
        "badge " + rule.severity().id());
    if (!Families.primary().clause(rule).isEmpty()) {
      html.text(" · " + html.say(ExplainText.clause(Citation.of(Families.primary().clause(rule)))));
    }
  }

  private static void write(ExamplePassage passage, ExampleSide side, Html html) {
    html.element("p", html.say(passage.place().caption()), "class", "quiet");
    html.element(
        "pre",
        () -> {
          for (ExampleLine line : passage.linesOn(side)) {
            Excerpt shown = ExampleHighlight.of(line, passage);
            html.text(shown.before());
            if (!shown.marked().isEmpty()) {
              html.element("mark", shown.marked());
            }
            html.text(shown.after());
            html.newLine();
          }
        });
  }
}
