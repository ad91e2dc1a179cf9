package org.dmftools.rule.page;

import java.util.List;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.PageLabelNoteText;
import org.dmftools.catalog.PageText;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fix;
import org.dmftools.check.Scope;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.edit.Skeletons;
import org.dmftools.pagination.LabelProblem;
import org.dmftools.pagination.PaginationPolicy;
import org.dmftools.standard.Row;
import org.dmftools.standard.Standard;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;

/** A shift in the numbering, and a label such as {@code 55 [58]}, need a note on the volume. */
public final class PageLabelNote implements Check {
  @Override
  public Scope scope() {
    return LabelReview.SCOPE;
  }

  @Override
  public void run(CheckContext context) {
    LabelReview review = LabelReview.of(context);
    Standard standard = context.standard();
    for (Objection objection : review.objections(LabelProblem.Group.NOTE)) {
      boolean misprint = objection.problem().kind() == LabelProblem.Kind.MISPRINT_WITHOUT_NOTE;
      Complaint complaint =
          misprint
              ? PageLabelNoteText.misprintWithoutNote(objection.label())
              : PageLabelNoteText.shiftWithoutNote(objection.label());
      String note =
          (misprint ? PaginationPolicy.Note.MISPRINT : PaginationPolicy.Note.INCONSISTENT).text();
      if (objection.remedy() != null) {
        // The page's record has a label that needs no note.
        objection.report(context, complaint);
      } else {
        review
            .intactVolume()
            .ifPresent(
                volume ->
                    objection
                        .report(context, complaint)
                        .fix(
                            Fix.manual(
                                PageText.fixNote(note),
                                () -> List.of(addNote(volume, standard, note)))));
      }
    }
  }

  private static Edit addNote(ModsRecord volume, Standard standard, String text) {
    NewElement note = new NewElement(Namespaces.MODS, "note").text(text);
    XmlElement description = volume.mods().first("physicalDescription");
    if (description != null) {
      return Edits.append(description, List.of(note));
    }
    Row root = volume.table(standard).root();
    NewElement created = Skeletons.of(root.children("physicalDescription").get(0), Namespaces.MODS);
    return Edits.insertInOrder(volume.mods(), root, created.add(note));
  }
}
