package org.dmftools.rule.id;

import org.dmftools.catalog.IdFormText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.rule.support.mets.MeantIds;
import org.dmftools.rule.support.mets.NumberedId;
import org.dmftools.rule.support.mets.RecordIds;
import org.dmftools.rule.support.mets.RecordIds.Flaw;
import org.dmftools.rule.support.mets.RecordIds.WrongId;
import org.dmftools.rule.support.mets.TracedReferences;
import org.dmftools.xml.XmlAttribute;

/** The IDs of a record have the prescribed form (DMF 7.3.1), and any other is an XML name. */
public final class IdForm implements Check {
  @Override
  public Scope scope() {
    return MeantIds.scope(DocumentKind.MAIN_METS, DocumentKind.PAGE_METS, DocumentKind.MODS);
  }

  @Override
  public void run(CheckContext context) {
    RecordIds.of(context.facts()).with(Flaw.FORM).forEach(wrong -> reportPattern(context, wrong));
    MeantIds ids = TracedReferences.of(context.facts()).ids();
    ids.corrections()
        .forEach(
            (element, meant) -> {
              XmlAttribute id = element.attribute("ID");
              if (id != null && isInvalid(id, ids)) {
                context
                    .report(id.valueSpan(), IdFormText.name(id.value(), meant))
                    .clause("DMF 1.4, METS")
                    .fix(IdFixes.rename(context.document().ids(), id, meant, true));
              }
            });
  }

  private static boolean isInvalid(XmlAttribute id, MeantIds ids) {
    return !id.value().isEmpty() && !MeantIds.isName(id.value()) && !ids.isSettled(id.owner());
  }

  private static void reportPattern(CheckContext context, WrongId wrong) {
    XmlAttribute id = wrong.id();
    Draft draft = context.report(id.valueSpan(), IdFormText.pattern(id.value(), wrong.meant()));
    if (id.owner().name().equals("dmdSec")) {
      // The dmdSec table prints these IDs without the number that the rest of the DMF gives them.
      boolean unnumbered = NumberedId.prefix(wrong.meant()).equals(id.value() + "_");
      draft.clause("DMF 7.3").atMost(unnumbered ? Severity.WARNING : Severity.ERROR);
    }
    IdFixes.correct(context.document().ids(), wrong).ifPresent(draft::fix);
  }
}
