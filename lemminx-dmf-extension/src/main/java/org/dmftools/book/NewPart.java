package org.dmftools.book;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.build.Divs;
import org.dmftools.build.NewRecord;
import org.dmftools.build.PartRecords;
import org.dmftools.build.StructLinks;
import org.dmftools.catalog.BookText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.document.Page;
import org.dmftools.document.Section;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.standard.Level;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** Adds a part, such as a chapter: its records, its logical div and its links. */
public final class NewPart {
  private static final int LONGEST_TITLE = 2000;

  private final Book book;
  private final PartKind kind;
  private final Level level;
  private final List<Page> pages;
  private final Set<Integer> indexes;
  private final XmlElement owner;
  private final Rewrite rewrite;

  private NewPart(Book book, PartKind kind, List<Integer> indexes) {
    this.book = book;
    this.kind = kind;
    level = kind.level();
    this.indexes = Set.copyOf(indexes);
    pages = book.select(indexes);
    owner =
        book.divs(book.mets.levels().pageOwner()).stream()
            .filter(div -> !book.pagesOf(div).isEmpty())
            .findFirst()
            .orElseThrow(() -> new RefusalException(BookText.refusalNoVolume()));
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
    if (title.length() > LONGEST_TITLE || !title.codePoints().allMatch(NewPart::isText)) {
      throw new RefusalException(BookText.refusalTitle(LONGEST_TITLE));
    }
    Book book = new Book(analysis);
    return book.watchingVersion(new NewPart(book, kind, indexes).write(title.strip(), type));
  }

  private static boolean isText(int character) {
    return !Character.isISOControl(character)
        && Character.getType(character) != Character.SURROGATE
        && character != 0xFFFE
        && character != 0xFFFF;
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
      takeFromOwner();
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
        .orElseThrow(() -> new RefusalException(BookText.refusalNoVolume()));
  }

  /** Puts the div among its siblings by its first page, and keeps their ORDER counting. */
  private void place(String id, String title, String sectionId) {
    XmlElement parent = parent();
    XmlElement next =
        parent.children("div").stream()
            .filter(other -> !book.logicalPages().containsKey(other))
            .filter(
                other -> book.pagesOf(other).stream().findFirst().orElse(-1) > pages.get(0).index())
            .findFirst()
            .orElse(null);
    NewElement div =
        Divs.logical(
            level, id, title, sectionId, level.isInnerPart() ? makeRoom(parent, next) : null);
    if (next != null) {
      rewrite.paste(next, false, Rewrite.written(next, List.of(div)));
    } else {
      rewrite.addAll(List.of(Edits.append(parent, List.of(div))));
    }
  }

  /** Returns the new div's ORDER. Some books count all siblings together, others each type. */
  private String makeRoom(XmlElement parent, @Nullable XmlElement next) {
    List<XmlElement> ordered =
        parent.children("div").stream()
            .filter(div -> div.attribute("ORDER") != null && !book.logicalPages().containsKey(div))
            .toList();
    List<XmlElement> counted =
        parent.equals(owner) && !countsTogether(ordered)
            ? ordered.stream().filter(div -> Book.isOf(div, level)).toList()
            : ordered;
    Counter counter = Counter.likeliest(orders(counted));
    int end = next == null ? Integer.MAX_VALUE : next.span().start();
    int rank = (int) counted.stream().filter(div -> div.span().start() < end).count();
    for (int i = rank; i < counted.size(); i++) {
      rewrite.set(Objects.requireNonNull(counted.get(i).attribute("ORDER")), counter.at(i + 1));
    }
    return counter.at(rank);
  }

  private static boolean countsTogether(List<XmlElement> divs) {
    return divs.stream().map(div -> div.get("TYPE")).distinct().count() > 1
        && Counter.exact(orders(divs)).isPresent();
  }

  private static List<String> orders(List<XmlElement> divs) {
    return divs.stream().map(div -> div.get("ORDER")).toList();
  }

  /** An annex goes beside the others, an inner part into the smallest part that may hold it all. */
  private XmlElement parent() {
    if (level.isAnnex()) {
      return book.divs(level).stream()
          .flatMap(div -> Stream.ofNullable(div.parent()))
          .findFirst()
          .orElse(owner);
    }
    return book.mets.levels().parts().stream()
        .filter(level::mayStandIn)
        .flatMap(other -> book.divs(other).stream())
        .filter(div -> book.pagesOf(div).containsAll(indexes))
        .min(Comparator.comparingInt(div -> book.pagesOf(div).size()))
        .orElse(owner);
  }

  /** An annex's pages leave the owner's list, unless the book lists others in both. */
  private void takeFromOwner() {
    Set<Integer> ofOwner = book.pagesOf(owner);
    boolean listedInBoth = false;
    for (XmlElement other : book.divs(level)) {
      if (book.pagesOf(other).stream().anyMatch(indexes::contains)) {
        throw new RefusalException(BookText.refusalInSupplement(other.get("ID")));
      }
      listedInBoth |= book.pagesOf(other).stream().anyMatch(ofOwner::contains);
    }
    if (indexes.containsAll(ofOwner)) {
      throw new RefusalException(BookText.refusalWholeVolume());
    }
    if (!listedInBoth) {
      Map<Integer, List<XmlElement>> links =
          Objects.requireNonNull(book.links().get(owner.get("ID")));
      pages.forEach(page -> links.getOrDefault(page.index(), List.of()).forEach(rewrite::remove));
    }
  }
}
