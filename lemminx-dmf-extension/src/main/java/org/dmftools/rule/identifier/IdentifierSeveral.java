package org.dmftools.rule.identifier;

import java.util.List;
import org.dmftools.catalog.IdentifierSeveralText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fixes;
import org.dmftools.check.Prior;
import org.dmftools.check.RecordCheck;
import org.dmftools.document.ModsRecord;
import org.dmftools.standard.Uuids;
import org.dmftools.xml.XmlElement;

/** An entity has one valid UUID, URN:NBN and number of the national bibliography. */
public final class IdentifierSeveral implements RecordCheck {
  @Override
  public void run(CheckContext context, ModsRecord record) {
    judge(context, record.identifiers("uuid"), "UUID", Severity.WARNING);
    judge(context, record.identifiers("urnnbn"), "URN:NBN", Severity.WARNING);
    // These come from the catalogue, which may not have cancelled the older one.
    judge(context, record.identifiers("ccnb"), "čČNB", Severity.INFO);
  }

  private static void judge(
      CheckContext context, List<XmlElement> valid, String label, Severity atMost) {
    if (valid.size() > 1) {
      context.withUnreported(
          valid,
          each -> Prior.in(each.span()),
          (later, sound) -> report(later, sound, label, atMost));
    }
  }

  private static void report(
      CheckContext context, List<XmlElement> valid, String label, Severity atMost) {
    String first = valid.get(0).value();
    for (XmlElement other : valid) {
      if (!Uuids.key(other.value()).equals(Uuids.key(first))) {
        context
            .report(other.mark(), IdentifierSeveralText.valid(label, first, other.value()))
            .atMost(atMost)
            .fix(Fixes.cancel(context, other))
            .fix(Fixes.cancel(context, valid.get(0)));
      }
    }
  }
}
