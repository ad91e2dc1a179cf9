package org.dmftools.book;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.BookText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.document.Page;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** Adds a chapter, picture or supplement: its records, its logical div and its links. */
public final class NewPart {
  private static final int LONGEST_TITLE = 2000;

  private final Book book;
  private final PartKind kind;
  private final List<Page> pages;
  private final Set<Integer> indexes;
  private final XmlElement volume;
  private final Rewrite rewrite;

  private NewPart(Book book, PartKind kind, List<Integer> indexes) {
    this.book = book;
    this.kind = kind;
    this.indexes = Set.copyOf(indexes);
    pages = book.select(indexes);
    volume =
        book.divs("VOLUME").stream()
            .filter(div -> !book.pagesOf(div).isEmpty())
            .findFirst()
            .orElseThrow(() -> new RefusalException(BookText.refusalNoVolume()));
    rewrite = new Rewrite(book.analysis.document().text());
  }

  /**
   * Adds the part over the pages at some indexes.
   *
   * @param title empty leaves it for a person to supply
   * @param type of a chapter or picture; null for an unspecified one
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
    PartRecord record = new PartRecord(book, kind);
    record.write(rewrite, pages, title, type);
    String id = book.ids.free(kind.idPrefix, 1);
    place(
        new NewElement(Namespaces.METS, "div")
            .attribute("ID", id)
            .attribute("LABEL", title)
            .attribute("TYPE", kind.name())
            .attribute("DMDID", record.sectionId()));
    XmlElement lastLink = book.mets.links().get(book.mets.links().size() - 1);
    List<NewElement> links = pages.stream().map(page -> Book.link(id, page.id())).toList();
    rewrite.paste(lastLink, true, Rewrite.written(lastLink, links));
    if (kind == PartKind.SUPPLEMENT) {
      takeFromVolume();
    }
    return new BookChange(
        BookText.titlePart(kind.record.label()),
        rewrite.edits(),
        List.of(),
        List.of(BookText.noteRecord(record.sectionId())));
  }

  /** Puts the div among its siblings by its first page, and keeps their ORDER counting. */
  private void place(NewElement div) {
    XmlElement parent = parent();
    XmlElement next =
        parent.children("div").stream()
            .filter(other -> !book.logicalPages().containsKey(other))
            .filter(
                other -> book.pagesOf(other).stream().findFirst().orElse(-1) > pages.get(0).index())
            .findFirst()
            .orElse(null);
    if (kind != PartKind.SUPPLEMENT) {
      div.attribute("ORDER", makeRoom(parent, next));
    }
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
        parent.equals(volume) && !countsTogether(ordered)
            ? ordered.stream().filter(div -> Book.hasType(div, kind.name())).toList()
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

  /** A picture goes into the chapter that has all its pages, and either into such a supplement. */
  private XmlElement parent() {
    if (kind == PartKind.SUPPLEMENT) {
      return book.divs("SUPPLEMENT").stream()
          .flatMap(div -> Stream.ofNullable(div.parent()))
          .findFirst()
          .orElse(volume);
    }
    return Stream.concat(
            kind == PartKind.PICTURE ? book.divs("CHAPTER").stream() : Stream.empty(),
            book.divs("SUPPLEMENT").stream())
        .filter(div -> book.pagesOf(div).containsAll(indexes))
        .min(Comparator.comparingInt(div -> book.pagesOf(div).size()))
        .orElse(volume);
  }

  /** A supplement's pages leave the volume's list, unless the book lists others in both. */
  private void takeFromVolume() {
    Set<Integer> ofVolume = book.pagesOf(volume);
    boolean listedInBoth = false;
    for (XmlElement other : book.divs("SUPPLEMENT")) {
      if (book.pagesOf(other).stream().anyMatch(indexes::contains)) {
        throw new RefusalException(BookText.refusalInSupplement(other.get("ID")));
      }
      listedInBoth |= book.pagesOf(other).stream().anyMatch(ofVolume::contains);
    }
    if (indexes.containsAll(ofVolume)) {
      throw new RefusalException(BookText.refusalWholeVolume());
    }
    if (!listedInBoth) {
      Map<Integer, List<XmlElement>> links =
          Objects.requireNonNull(book.links().get(volume.get("ID")));
      pages.forEach(page -> links.getOrDefault(page.index(), List.of()).forEach(rewrite::remove));
    }
  }
}
