package org.dmftools.rule.serial;

import org.dmftools.catalog.SerialDateOutsideText;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.DocumentKind;
import org.dmftools.serial.Customs;
import org.dmftools.serial.Designation;
import org.dmftools.serial.Issue;
import org.dmftools.xml.XmlElement;

/** An issue's date lies in its volume. One main METS has both, so the editor shows this too. */
public final class SerialDateOutside implements Check {
  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS).reading(Input.NON_PAGE_RECORDS).evenInBrokenXml();
  }

  @Override
  public void run(CheckContext context) {
    DmfDocument document = context.document();
    // A supplement, such as the index, often comes out after its volume.
    Designation issue =
        Issue.recordIn(document)
            .filter(record -> record.level().isNumbered())
            .map(Designation::new)
            .orElse(null);
    Designation volume = Issue.sharedIn(document, true).map(Designation::new).orElse(null);
    if (issue == null
        || volume == null
        || !issue.liesOutside(volume)
        || Customs.of(document.family()).excuses(issue.notes())) {
      return;
    }
    XmlElement date = issue.dateElement().orElseThrow();
    context
        .report(date.valueSpan(), SerialDateOutsideText.outside(issue.date(), volume.date()))
        .unless(Prior.in(date.span()));
  }
}
