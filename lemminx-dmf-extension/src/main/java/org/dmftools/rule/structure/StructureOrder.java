package org.dmftools.rule.structure;

import java.util.List;
import java.util.Objects;
import org.dmftools.catalog.Severity;
import org.dmftools.catalog.StructureOrderText;
import org.dmftools.check.CheckContext;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edit;
import org.dmftools.edit.PageEdits;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.rule.support.mets.NumberedId;
import org.dmftools.rule.support.mets.Numbering;
import org.dmftools.rule.support.mets.TracedLinks;

/** The ORDER of the pages counts up with their place in the physical map (DMF 7.6.1). */
public final class StructureOrder implements MainMetsCheck {
  @Override
  public void run(CheckContext context, Mets mets) {
    Numbering numbering = new Numbering(mets.pageDivs(), "ORDER");
    numbering.hintUnreadable(context);
    Severity severity = numbering.severity();
    for (Numbering.Run run :
        numbering.wrongRuns(TracedLinks.of(context.facts()).lostPages().size())) {
      int size = run.members().size();
      context
          .report(
              run.span(),
              size == 1
                  ? StructureOrderText.one(run.written(), run.expected())
                  : StructureOrderText.run(run.written(), run.expected(), size))
          .atMost(severity)
          .fix(numbering.renumber(run, div -> inRecord(mets, div)));
    }
  }

  /** A page's record repeats its ORDER, and keeps in step with it. */
  private static List<Edit> inRecord(Mets mets, Numbering.Wrong div) {
    ModsRecord record = Objects.requireNonNull(mets.pageOf(div.element())).record();
    if (record == null) {
      return List.of();
    }
    return record.pageIndexes().stream()
        .filter(copy -> NumberedId.number(copy.value()) == div.written())
        .flatMap(
            copy -> PageEdits.setIndex(record, copy, Integer.toString(div.expected())).stream())
        .distinct()
        .toList();
  }
}
