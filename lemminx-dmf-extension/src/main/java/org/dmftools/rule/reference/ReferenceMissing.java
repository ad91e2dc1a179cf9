package org.dmftools.rule.reference;

import java.util.List;
import org.dmftools.catalog.ReferenceMissingText;
import org.dmftools.catalog.ReferenceText;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Scope;
import org.dmftools.document.IdIndex;
import org.dmftools.edit.Edits;
import org.dmftools.rule.support.mets.MeantIds;
import org.dmftools.rule.support.mets.TargetKind;
import org.dmftools.rule.support.mets.TracedReferences;
import org.dmftools.rule.support.mets.TracedReferences.Slip;
import org.dmftools.xml.XmlElement;

/** Each reference of a METS names an ID that the file has. */
public final class ReferenceMissing implements Check {
  @Override
  public Scope scope() {
    return TracedReferences.SCOPE;
  }

  @Override
  public void run(CheckContext context) {
    TracedReferences references = TracedReferences.of(context.facts());
    MeantIds ids = references.ids();
    for (Slip slip : references.slips()) {
      if (ids.exists(slip.id())) {
        continue;
      }
      Draft draft = SlipReports.report(context, slip, ids, ReferenceMissingText::unknown);
      XmlElement meant = slip.meant();
      if (meant != null
          && !ids.of(meant).isEmpty()
          && MeantIds.isName(slip.id())
          && isFreelyNamed(meant, context.document().ids())) {
        draft.fix(
            Fix.manual(
                ReferenceText.fixRenameTarget(ids.of(meant), slip.id()),
                () -> List.of(Edits.setAttribute(meant, "ID", slip.id()))));
      }
    }
  }

  /**
   * Whether the slip may as well be in the element's ID, which has no set form and no other use.
   */
  private static boolean isFreelyNamed(XmlElement element, IdIndex index) {
    return (TargetKind.DIV.includes(element) || TargetKind.FILE.includes(element))
        && index.referencesTo(element.get("ID")).isEmpty();
  }
}
