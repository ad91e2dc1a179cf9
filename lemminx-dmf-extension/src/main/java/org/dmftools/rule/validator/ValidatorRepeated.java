package org.dmftools.rule.validator;

import org.dmftools.catalog.ModsLanguageText;
import org.dmftools.catalog.ValidatorRepeatedText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fixes;
import org.dmftools.check.Prior;
import org.dmftools.standard.Demand;
import org.dmftools.xml.XmlElement;

/** What the validator takes only once does not come twice. */
public final class ValidatorRepeated {
  private ValidatorRepeated() {}

  /** For a genre that calls for another profile than an earlier one does. */
  static void secondKind(CheckContext context, XmlElement genre, String first) {
    context
        .report(genre.mark(), ValidatorRepeatedText.kind(first, genre.value()))
        .confirming(SameFault.on(genre))
        .fix(Fixes.remove(context, genre, false));
  }

  static void report(CheckContext context, XmlElement parent, XmlElement surplus, Demand demand) {
    context
        .report(surplus.nameSpan(), ValidatorRepeatedText.again(parent.name(), Wanted.name(demand)))
        .confirming(Prior.at(surplus.nameSpan()))
        .confirming(Prior.in(surplus.span()).of(ModsLanguageText.rule()))
        .fix(Fixes.remove(context, surplus, false));
  }
}
