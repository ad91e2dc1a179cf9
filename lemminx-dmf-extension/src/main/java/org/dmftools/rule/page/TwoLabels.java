package org.dmftools.rule.page;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.PageText;
import org.dmftools.check.Fix;
import org.dmftools.document.Mets;
import org.dmftools.document.Page;
import org.dmftools.document.PageLinks;
import org.dmftools.edit.Edit;
import org.dmftools.edit.PageEdits;
import org.dmftools.edit.RangeKeeper;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/**
 * A page whose div and record give different labels, as after an edit of one of them by hand. Which
 * is meant only a person knows, so none of these fixes is safe.
 *
 * @param malformed those of the two labels that have no form of the PPM
 */
record TwoLabels(
    Analysis analysis,
    Mets mets,
    PageEdits edits,
    Page page,
    XmlElement number,
    Set<String> malformed) {
  /** The edited label first, then what the sequence calls for, then the other label. */
  List<Fix> fixes(@Nullable Relabelling remedy) {
    String edited = wasRecordEdited() ? number.value() : page.label();
    String other = edited.equals(page.label()) ? number.value() : page.label();
    String proposed = remedy != null && remedy.labels().size() == 1 ? remedy.first() : "";
    List<Fix> fixes = new ArrayList<>(List.of(carry(edited)));
    if (remedy != null && !proposed.equals(edited) && !proposed.equals(other)) {
      fixes.add(remedy.fix(false));
    }
    fixes.add(
        proposed.equals(other)
            ? Fix.manual(PageText.fixLabel(other), () -> settle(other))
            : carry(other));
    if (malformed.contains(edited)) {
      Collections.rotate(fixes, -1);
    }
    List<Span> places = List.of(page.div().startTagSpan(), number.span());
    return fixes.stream().map(fix -> fix.offeredAt(places)).toList();
  }

  /** A record repeats its label, so an edit there leaves copies that still agree with the div. */
  private boolean wasRecordEdited() {
    List<XmlElement> copies = edits.labelCopies(page);
    long withDiv = copies.stream().filter(copy -> copy.value().equals(page.label())).count();
    return withDiv > 0 && copies.size() - withDiv <= withDiv + 1;
  }

  private Fix carry(String label) {
    return Fix.manual(
        label.equals(page.label())
            ? PageText.fixLabelToRecords(label)
            : PageText.fixLabelToMap(label),
        () -> settle(label));
  }

  /** As renumbering does it, with the ranges of chapters that name the page by its other label. */
  private List<Edit> settle(String label) {
    List<String> before = labelsWith(label.equals(page.label()) ? number.value() : page.label());
    List<String> after = labelsWith(label);
    PageLinks links = new PageLinks(analysis.document(), mets);
    return Stream.of(
            edits.setLabel(page, label),
            new RangeKeeper(mets, links, before, after, index -> index).edits(),
            MisprintNotes.following(analysis, before, after))
        .flatMap(List::stream)
        .toList();
  }

  private List<String> labelsWith(String label) {
    return mets.pages().stream().map(each -> each.equals(page) ? label : each.label()).toList();
  }
}
