package org.dmftools.book;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.BookText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.standard.Level;
import org.dmftools.standard.Term;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** A chapter, picture or supplement: a div of the logical map, and the record that it names. */
public final class BookPart {
  /**
   * What prompts show of a logical div.
   *
   * @param kind the ID of its {@link PartKind}; empty if it is no part
   * @param type null if its record states none
   * @param types those to choose from; none where a type has no place
   * @param pages the indexes of those linked to it
   */
  public record Summary(
      boolean editable,
      String kind,
      String title,
      @Nullable String type,
      List<Term> types,
      List<Integer> pages) {}

  final Book book;
  final XmlElement div;
  final Level level;

  /** Null where the DMF lets a div stand alone, or where it names a record of another level. */
  final @Nullable ModsRecord record;

  BookPart(Book book, XmlElement div) {
    this.book = book;
    this.div = div;
    level = book.partLevel(div).orElseThrow(() -> book.refusal(BookText.refusalNotPart()));
    ModsRecord named = book.recordOf(div);
    record = named != null && named.level().equals(level) ? named : null;
  }

  /** Whether a div of the logical map can be renamed, given other pages and removed. */
  public static boolean isEditable(Mets mets, XmlElement logicalDiv) {
    return levelOf(mets, logicalDiv).isPresent();
  }

  static Optional<Level> levelOf(Mets mets, XmlElement div) {
    return mets.levels().parts().stream()
        .filter(level -> Book.isOf(div, level) && !mets.isOwningAnnex(div))
        .findFirst();
  }

  /** Of the div that a path of indexes leads to from the top of the logical map. */
  public static Summary summaryAt(Analysis analysis, List<Integer> path) {
    Book book = new Book(analysis);
    XmlElement div = divAt(book, path);
    List<Integer> pages = List.copyOf(book.pagesOf(div));
    if (!isEditable(book.mets, div)) {
      return new Summary(false, "", div.get("LABEL"), null, List.of(), pages);
    }
    BookPart part = new BookPart(book, div);
    PartKind kind = new PartKind(part.level.plainKind());
    List<Term> types = part.record == null ? List.of() : kind.typesIn(analysis.standard());
    String type =
        part.genre().map(genre -> genre.get("type")).filter(value -> !value.isEmpty()).orElse(null);
    return new Summary(true, kind.id(), part.title(), type, types, pages);
  }

  static BookPart at(Book book, List<Integer> path) {
    return new BookPart(book, divAt(book, path));
  }

  private static XmlElement divAt(Book book, List<Integer> path) {
    XmlElement div = path.isEmpty() ? null : book.mets.logicalMap();
    for (int index : path) {
      List<XmlElement> inner = div == null ? List.of() : div.children("div");
      div = index >= 0 && index < inner.size() ? inner.get(index) : null;
    }
    if (div == null) {
      throw new RefusalException(BookText.refusalNoPart());
    }
    return div;
  }

  String title() {
    String own = record == null ? "" : new PartTitle(record).text();
    return own.isEmpty() ? div.get("LABEL") : own;
  }

  Optional<XmlElement> genre() {
    ModsRecord own = record;
    return own == null
        ? Optional.empty()
        : own.mods().children("genre").stream()
            .filter(genre -> own.kind().hasGenre(genre.value()))
            .findFirst();
  }

  /** The other divs that name its record, as the pieces of a chapter that another interrupts. */
  List<XmlElement> namesakes() {
    return book.divs(level).stream()
        .filter(
            other -> record != null && !other.equals(div) && record.equals(book.recordOf(other)))
        .toList();
  }

  /** The ID by which links name it. */
  String id() {
    String id = div.get("ID");
    if (book.ids.definitions().getOrDefault(id, List.of()).size() != 1 || id.isEmpty()) {
      throw new RefusalException(BookText.refusalPartId());
    }
    return id;
  }

  /** The parts and pages in it, and whatever else has a record of its own; not what is in those. */
  List<XmlElement> members() {
    List<XmlElement> members = new ArrayList<>();
    addMembers(div, members);
    return members;
  }

  private void addMembers(XmlElement holder, List<XmlElement> members) {
    for (XmlElement inner : holder.children("div")) {
      ModsRecord named = book.recordOf(inner);
      if (isEditable(book.mets, inner)
          || Book.isOf(inner, book.mets.levels().page())
          || (named != null && !named.equals(record))) {
        members.add(inner);
      } else {
        addMembers(inner, members);
      }
    }
  }

  /** Its own pointers to files and to blocks of ALTO: not those of its members. */
  List<XmlElement> pointers() {
    List<XmlElement> members = members();
    List<XmlElement> pointers = new ArrayList<>();
    div.walk(
        element -> {
          if (!element.get("FILEID").isEmpty()
              && members.stream().noneMatch(member -> member.span().contains(element.span()))) {
            pointers.add(element);
          }
        });
    return pointers;
  }
}
