package org.dmftools.assist.snippet;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dmftools.analysis.Analysis;
import org.dmftools.assist.Pages;
import org.dmftools.assist.TabStops;
import org.dmftools.build.NewRecord;
import org.dmftools.build.PageFacts;
import org.dmftools.build.PageRecords;
import org.dmftools.build.RecordNumbers;
import org.dmftools.build.RecordPlacement;
import org.dmftools.build.Template;
import org.dmftools.catalog.PageRecordMissingText;
import org.dmftools.document.IdIndex;
import org.dmftools.document.Mets;
import org.dmftools.document.Page;
import org.dmftools.edit.Edit;
import org.dmftools.standard.Level;
import org.dmftools.standard.RecordKind;
import org.dmftools.standard.Term;

/** The sections of a new record, and the edits that give it its place in the rest of the file. */
record RecordSnippet(NewRecord record, List<Edit> elsewhere) {
  /** Empty where the DMF version or the file has no room for the offered kind. */
  static Optional<RecordSnippet> of(
      SnippetOffer offer, Analysis analysis, Mets mets, Set<Level> described, TabStops stops) {
    Template template = offer.template(stops);
    if (!fits(offer.kind(), described)
        || !template.admits(offer.source())
        || !NewRecord.isKnownTo(template)) {
      return Optional.empty();
    }
    Level level = offer.kind().level();
    if (level.isPage()) {
      return keepsTheVersion(analysis, mets)
          ? Optional.of(page(analysis, mets, stops))
          : Optional.empty();
    }
    IdIndex ids = analysis.document().ids();
    NewRecord record = NewRecord.of(template, RecordNumbers.free(ids, level, 1));
    return Optional.of(
        new RecordSnippet(record, new RecordPlacement(mets, ids).of(level, record.sectionId())));
  }

  private static boolean fits(RecordKind kind, Set<Level> described) {
    Level level = kind.level();
    return (level.repeats() || !described.contains(level))
        && (kind.hasOwnResource() || kind.equals(level.plainKind(described)));
  }

  /**
   * False where the version may be known only by the lack of page records: a first one would have
   * the book judged by a later version, which demands one for every page.
   */
  private static boolean keepsTheVersion(Analysis analysis, Mets mets) {
    return analysis.version().isStated()
        || analysis.standard().applies(PageRecordMissingText.rule())
        || mets.pages().isEmpty()
        || mets.pages().stream().anyMatch(page -> page.record() != null);
  }

  /** For the first page that has no record, or else for a new last page. */
  private static RecordSnippet page(Analysis analysis, Mets mets, TabStops stops) {
    IdIndex ids = analysis.document().ids();
    int index = (int) mets.pages().stream().takeWhile(page -> page.record() != null).count();
    int number = RecordNumbers.free(ids, mets.levels().page(), index + 1);
    PageRecords records = PageRecords.in(analysis, mets);
    if (index < mets.pages().size()) {
      Page bare = mets.pages().get(index);
      NewRecord record = records.record(number, PageFacts.of(bare));
      return new RecordSnippet(record, RecordPlacement.ofPage(bare, record.sectionId()));
    }
    Pages pages = new Pages(analysis);
    String order = pages.orderFor(index);
    List<String> labels = pages.labelsFor(index);
    List<String> types =
        PageRecords.typesIn(analysis.standard()).current().stream().map(Term::value).toList();
    NewRecord record =
        records.record(number, new PageFacts(order, stops.proposal(labels), stops.choice(types)));
    // Editors allow no tab stops elsewhere, so the div gets what they show at first.
    PageFacts likely = new PageFacts(order, labels.isEmpty() ? "" : labels.get(0), types.get(0));
    return new RecordSnippet(
        record, new RecordPlacement(mets, ids).ofLastPage(likely, record.sectionId()));
  }
}
