package org.dmftools.report;

import java.io.PrintWriter;
import org.dmftools.catalog.Citation;
import org.dmftools.catalog.ExplainText;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Rule;
import org.dmftools.catalog.example.ExamplePassage;
import org.dmftools.catalog.example.ExampleSide;
import org.dmftools.catalog.example.RuleExample;
import org.dmftools.standard.Families;

/** A rule's entry for a terminal. */
public final class TextRule {
  private TextRule() {}

  public static void write(Rule rule, PrintWriter out, Language language) {
    out.println(rule.code() + ": " + rule.title().in(language));
    out.println();
    out.println(rule.about().in(language));
    out.println();
    out.println(ExplainText.severity(SeverityNames.of(rule.severity())).in(language));
    if (!Families.primary().clause(rule).isEmpty()) {
      out.println(ExplainText.clause(Citation.of(Families.primary().clause(rule))).in(language));
    }
    out.println(ExplainText.setting(rule.code()).in(language));
    out.println();
    write(RuleExample.of(rule), out, language);
  }

  private static void write(RuleExample example, PrintWriter out, Language language) {
    example.note(language).ifPresent(note -> out.printf("%s%n%n", note));
    for (ExampleSide side : ExampleSide.values()) {
      out.println(side.heading().in(language) + ":");
      String marker = side == ExampleSide.FAULTY ? "  - " : "  + ";
      for (ExamplePassage passage : example.passages()) {
        out.println("  (" + passage.place().caption().in(language) + ")");
        passage
            .linesOn(side)
            .forEach(line -> out.println((line.differs() ? marker : "    ") + line.text()));
      }
      out.println();
    }
    example.remarks().forEach(remark -> out.println(remark.in(language)));
  }
}
