package org.dmftools.book;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.dmftools.analysis.Analysis;
import org.dmftools.build.Divs;
import org.dmftools.build.NewRecord;
import org.dmftools.build.PartRecords;
import org.dmftools.build.StructLinks;
import org.dmftools.catalog.BookText;
import org.dmftools.document.Page;
import org.dmftools.document.Section;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.standard.Level;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** Adds a part, such as a chapter: its records, its logical div and its links. */
public final class NewPart {

  private final Book book;
  private final PartKind kind;
  private final Level level;
  private final List<Page> pages;
  private final Set<Integer> indexes;
  private final Siblings siblings;
  private final Rewrite rewrite;

  private NewPart(Book book, PartKind kind, List<Integer> indexes, @Nullable String type) {
    this.book = book;
    this.kind = kind;
    level = kind.level();
    this.indexes = Set.copyOf(indexes);
    pages = book.select(indexes);
    siblings =
        Siblings.forType(book, kind, type).orElse(Siblings.forPart(book, level, this.indexes));
    rewrite = new Rewrite(book.analysis.document().text());
  }

  /**
   * Adds the part over the pages at some indexes.
   *
   * @param title empty leaves it for a person to supply
   * @param type where its level has types; null for an unspecified one
   */
  public static BookChange add(
      Analysis analysis,
      PartKind kind,
      List<Integer> indexes,
      String title,
      @Nullable String type) {
    Book book = new Book(analysis);
    return book.watchingVersion(
        new NewPart(book, kind, indexes, type).write(Typed.title(title), type));
  }

  private BookChange write(String title, @Nullable String type) {
    String types = level.types();
    if (type != null && types != null) {
      book.requireTerm(book.analysis.standard().vocabulary(types), type);
    }
    NewRecord record = PartRecords.of(book.analysis, kind.record(), pages, title, type);
    pasteAfter(lastSectionBefore(), record.sections());
    String id = book.ids.free(level.divIdPrefix(), 1);
    place(id, title, record.sectionId());

    List<XmlElement> links = book.mets.links();
    pasteAfter(
        links.get(links.size() - 1),
        StructLinks.between(id, pages.stream().map(Page::id).toList()));
    if (level.isAnnex()) {
      rewrite.addAll(PartLinks.ofOwner(book, level, null, indexes));
    }
    return new BookChange(
        BookText.titlePart(kind.label()),
        rewrite.edits(),
        List.of(),
        List.of(BookText.noteRecord(record.sectionId())));
  }

  private void pasteAfter(XmlElement anchor, List<NewElement> elements) {
    rewrite.paste(anchor, true, Rewrite.written(anchor, elements));
  }

  /** The last section of this level or of one that the DMF lists before it. */
  private XmlElement lastSectionBefore() {
    return book.mets.records().stream()
        .filter(record -> record.level().compareTo(level) <= 0)
        .flatMap(record -> record.sections().stream())
        .map(Section::element)
        .max(Comparator.comparingInt(element -> element.span().start()))
        .orElseThrow(() -> book.refusal(BookText.refusalNoVolume()));
  }

  /** Puts the div among its siblings by its first page, and keeps their ORDER counting. */
  private void place(String id, String title, String sectionId) {
    XmlElement next = siblings.after(pages.get(0).index());
    NewElement div =
        Divs.logical(level, id, title, sectionId, level.isInnerPart() ? makeRoom(next) : null);
    if (next != null) {
      rewrite.paste(next, false, Rewrite.written(next, List.of(div)));
    } else {
      rewrite.addAll(List.of(Edits.append(siblings.holder(), List.of(div))));
    }
  }

  /** Returns the new div's ORDER. */
  private String makeRoom(@Nullable XmlElement next) {
    List<XmlElement> counted = siblings.countedWith(div -> Book.isOf(div, level));
    Counter counter = Counter.likeliest(Siblings.orders(counted));
    int end = next == null ? Integer.MAX_VALUE : next.span().start();
    int rank = (int) counted.stream().filter(div -> div.span().start() < end).count();
    for (int i = rank; i < counted.size(); i++) {
      rewrite.set(Objects.requireNonNull(counted.get(i).attribute("ORDER")), counter.at(i + 1));
    }
    return counter.at(rank);
  }
}
