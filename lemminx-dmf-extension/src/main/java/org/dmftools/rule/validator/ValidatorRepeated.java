package org.dmftools.rule.validator;

import org.dmftools.catalog.ValidatorRepeatedText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fixes;
import org.dmftools.check.Prior;
import org.dmftools.standard.Demand;
import org.dmftools.xml.XmlElement;

/** What the validator takes only once does not come twice. */
public final class ValidatorRepeated {
  private ValidatorRepeated() {}

  static void report(CheckContext context, XmlElement parent, XmlElement surplus, Demand demand) {
    context
        .report(surplus.nameSpan(), ValidatorRepeatedText.again(parent.name(), Wanted.name(demand)))
        .confirming(Prior.at(surplus.nameSpan()))
        .fix(Fixes.remove(context, surplus, false));
  }
}
