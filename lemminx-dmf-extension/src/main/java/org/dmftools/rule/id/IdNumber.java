package org.dmftools.rule.id;

import org.dmftools.catalog.IdNumberText;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Scope;
import org.dmftools.rule.support.mets.RecordIds;
import org.dmftools.rule.support.mets.RecordIds.Misnumbered;
import org.dmftools.rule.support.mets.RecordIds.WrongId;
import org.dmftools.xml.XmlAttribute;

/** The IDs of a record all carry its number (DMF 7.3.1). */
public final class IdNumber implements Check {
  @Override
  public Scope scope() {
    return RecordIds.SCOPE;
  }

  @Override
  public void run(CheckContext context) {
    for (Misnumbered record : RecordIds.of(context.facts()).misnumbered()) {
      // An ID that another element has is the graver fault, a duplicate.
      if (record.keeper() == null) {
        WrongId wrong = record.shown();
        XmlAttribute id = wrong.id();
        Draft draft =
            context.report(
                id.valueSpan(),
                RecordIds.isSingle(wrong.record())
                    ? IdNumberText.first(id.value(), wrong.meant())
                    : IdNumberText.differs(id.value(), wrong.meant()));
        IdFixes.renumber(context.document().ids(), record).ifPresent(draft::fix);
      }
    }
  }
}
