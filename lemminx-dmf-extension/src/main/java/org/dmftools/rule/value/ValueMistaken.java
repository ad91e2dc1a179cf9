package org.dmftools.rule.value;

import com.google.common.base.CharMatcher;
import org.dmftools.catalog.ValueMistakenText;
import org.dmftools.check.CheckContext;
import org.dmftools.standard.Row;
import org.dmftools.standard.Term;
import org.dmftools.standard.Vocabulary;
import org.dmftools.xml.XmlValue;

/** A code is not one that the list has, but that looks like the code of something else. */
public final class ValueMistaken {
  private ValueMistaken() {}

  public static void check(CheckContext context, XmlValue node, Row row, Vocabulary vocabulary) {
    // MARC pads its two-letter codes.
    String code = CharMatcher.is('-').trimTrailingFrom(node.value());
    Term term = vocabulary.find(code).orElse(null);
    String other = term == null ? null : term.mistakenFor();
    if (term != null && other != null) {
      Term meant = vocabulary.find(other).orElseThrow();
      context
          .report(node.valueSpan(), ValueMistakenText.code(code, term.name(), other, meant.name()))
          .under(row)
          .fix(Schemes.respell(context, node, row, other, false));
    }
  }
}
