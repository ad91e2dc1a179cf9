package org.dmftools.book;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.dmftools.analysis.Analysis;
import org.dmftools.build.PageRecords;
import org.dmftools.catalog.BookText;
import org.dmftools.catalog.EditorText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.RefusalException;
import org.dmftools.document.IdIndex;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Page;
import org.dmftools.document.PageLinks;
import org.dmftools.edit.Edit;
import org.dmftools.standard.Level;
import org.dmftools.standard.Vocabulary;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** A main METS that is fit to be edited as a whole. */
final class Book {
  final Analysis analysis;
  final Mets mets;
  final List<Page> pages;
  final IdIndex ids;

  final PageLinks linked;

  private final Map<XmlElement, Page> logicalPages = new LinkedHashMap<>();

  Book(Analysis analysis) {
    Mets main = analysis.document().mainMets();
    if (main == null) {
      throw new RefusalException(EditorText.documentNotMainMets());
    }
    if (analysis.document().tree().syntaxFault().isPresent()) {
      throw new RefusalException(BookText.refusalMalformed());
    }
    if (main.pages().isEmpty()) {
      throw new RefusalException(BookText.refusalNoPages());
    }
    this.analysis = analysis;
    mets = main;
    pages = main.pages();
    ids = analysis.document().ids();
    linked = new PageLinks(analysis.document(), main);
    divs(main.levels().page())
        .forEach(div -> pageBehind(div).ifPresent(page -> logicalPages.put(div, page)));
  }

  private Optional<Page> pageBehind(XmlElement logicalDiv) {
    Set<Integer> linked = pagesOf(logicalDiv);
    return Optional.ofNullable(recordOf(logicalDiv))
        .map(record -> mets.pageOf(record.mods()))
        .or(() -> linked.stream().filter(only -> linked.size() == 1).findAny().map(pages::get));
  }

  /** The pages at these indexes, each once and in the book's order. */
  List<Page> select(Collection<Integer> indexes) {
    if (indexes.isEmpty()) {
      throw new RefusalException(BookText.refusalNoSelection());
    }
    for (int index : indexes) {
      requirePlace(index, pages.size() - 1);
    }
    return new TreeSet<>(indexes).stream().map(pages::get).toList();
  }

  void requirePlace(int index, int last) {
    if (index < 0 || index > last) {
      throw refusal(BookText.refusalRange(index + 1L, pages.size()));
    }
  }

  /** A refusal that names levels, in the words of the book's family. */
  RefusalException refusal(Message reason) {
    return new RefusalException(mets.family().word(reason));
  }

  /** Refuses a value that the DMF version does not have in a vocabulary. */
  void requireTerm(Vocabulary vocabulary, String value) {
    if (vocabulary.current().stream().noneMatch(term -> term.value().equals(value))) {
      throw new RefusalException(BookText.refusalType(value, analysis.standard().version()));
    }
  }

  /** A page type as this book writes it: the oldest ones capitalise them all. */
  String pageType(String type) {
    Vocabulary types = PageRecords.typesIn(analysis.standard());
    requireTerm(types, type);
    String capitalised = Character.toUpperCase(type.charAt(0)) + type.substring(1);
    return pages.stream().allMatch(page -> page.type().matches("\\p{Lu}.*"))
            && types.find(capitalised).isPresent()
        ? capitalised
        : type;
  }

  /** Adds a note to a change after which the content suggests another DMF version. */
  BookChange watchingVersion(BookChange change) {
    if (analysis.version().isStated() || change.edits().isEmpty()) {
      return change;
    }
    String before = analysis.standard().version();
    String after =
        analysis
            .withText(Edit.apply(analysis.document().text(), change.edits()))
            .standard()
            .version();
    List<Message> notes = new ArrayList<>(change.notes());
    if (!after.equals(before)) {
      notes.add(BookText.noteVersion(before, after));
    }
    return new BookChange(change.title(), change.edits(), change.pages(), notes);
  }

  /** The div of the volume, which lists its pages. */
  XmlElement owner() {
    return divs(mets.levels().pageOwner()).stream()
        .filter(div -> !pagesOf(div).isEmpty())
        .findFirst()
        .orElseThrow(() -> refusal(BookText.refusalNoVolume()));
  }

  /** The level of a logical div that is a chapter, a picture, a supplement or the like. */
  Optional<Level> partLevel(XmlElement div) {
    return BookPart.levelOf(mets, div);
  }

  List<String> labels() {
    return pages.stream().map(Page::label).toList();
  }

  /** The logical divs of a level, whose type may be written with a number after it. */
  List<XmlElement> divs(Level level) {
    return mets.logicalDivs().stream().filter(div -> isOf(div, level)).toList();
  }

  static boolean isOf(XmlElement div, Level level) {
    return div.get("TYPE").replaceFirst("_\\d+$", "").equalsIgnoreCase(level.divType());
  }

  /** The logical divs that each stand for one page. */
  Map<XmlElement, Page> logicalPages() {
    return logicalPages;
  }

  Map<String, Map<Integer, List<XmlElement>>> links() {
    return linked.bySource();
  }

  /** The indexes of the pages that a logical div is linked to, in order. */
  Set<Integer> pagesOf(XmlElement logicalDiv) {
    return linked.of(logicalDiv).keySet();
  }

  @Nullable ModsRecord recordOf(XmlElement div) {
    return linked.recordOf(div);
  }
}
