package org.dmftools.book;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.build.PageRecords;
import org.dmftools.catalog.BookText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.RefusalException;
import org.dmftools.crosswalk.Following;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Page;
import org.dmftools.document.PageFiles;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.standard.Standard;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** Renames or retypes a part, or gives it other pages, everywhere that these are stated. */
public final class PartEdit {
  private final Steps steps;
  private final List<Message> notes = new ArrayList<>();

  private PartEdit(Book book) {
    steps = new Steps(book);
  }

  /**
   * Changes what is given, and leaves what is null.
   *
   * @param path the indexes that lead to its div from the top of the logical map
   */
  public static BookChange edit(
      Analysis analysis,
      List<Integer> path,
      @Nullable String title,
      @Nullable String type,
      @Nullable List<Integer> indexes) {
    Book book = new Book(analysis);
    BookPart part = BookPart.at(book, path);
    PartEdit work = new PartEdit(book);
    if (title != null) {
      work.describe(part, renamed(part, Typed.title(title)));
    }
    if (type != null) {
      work.steps.take(retyped(BookPart.at(work.steps.book(), path), type));
    }
    if (indexes != null) {
      work.setPages(path, new TreeSet<>(book.select(indexes).stream().map(Page::index).toList()));
    }
    return book.watchingVersion(
        new BookChange(
            BookText.titleEditPart(part.level.divLabel()),
            work.steps.edits(),
            List.of(),
            work.notes));
  }

  private static List<Edit> renamed(BookPart part, String title) {
    if (title.isEmpty()) {
      throw new RefusalException(BookText.refusalNoTitle());
    }
    List<Edit> edits = new ArrayList<>();
    if (part.record != null && !new PartTitle(part.record).text().equals(title)) {
      edits.addAll(new PartTitle(part.record).set(title, part.book.analysis.standard()));
    }
    // A label may add to the title, as a chapter's number does, so an unchanged title leaves it.
    if (!title.equals(part.title())) {
      Stream.concat(Stream.of(part.div), part.namesakes().stream())
          .filter(div -> !div.get("LABEL").equals(title))
          .forEach(div -> edits.add(Edits.setAttribute(div, "LABEL", title)));
    }
    return edits;
  }

  private static List<Edit> retyped(BookPart part, String type) {
    Standard standard = part.book.analysis.standard();
    String types = part.level.types();
    ModsRecord record = part.record;
    if (types == null || record == null) {
      throw part.book.refusal(BookText.refusalUntyped());
    }
    XmlElement genre = part.genre().orElse(null);
    if (genre != null && genre.get("type").equals(type)) {
      return List.of();
    }
    part.book.requireTerm(standard.vocabulary(types), type);
    return List.of(
        genre != null
            ? Edits.setAttribute(genre, "type", type)
            : Edits.insertInOrder(
                record.mods(),
                record.table(standard).root(),
                PageRecords.genre(record.kind().genre(), type)));
  }

  /** Takes a step that edits the part's MODS, and has its Dublin Core follow. */
  private void describe(BookPart part, List<Edit> edits) {
    XmlElement div = steps.take(edits, part.div);
    ModsRecord now = steps.book().recordOf(div);
    if (part.record != null && now != null) {
      steps.take(Following.edits(part.record, now, part.book.analysis.standard()));
    }
  }

  private void setPages(List<Integer> path, NavigableSet<Integer> pages) {
    BookPart part = BookPart.at(steps.book(), path);
    Book book = part.book;
    String id = part.id();
    Set<Integer> old = book.pagesOf(part.div);
    List<Edit> edits = new ArrayList<>(PartLinks.set(book, part.div, pages));
    if (part.level.isAnnex()) {
      edits.addAll(PartLinks.ofOwner(book, part.level, part.div, pages));
    }
    if (part.record != null && part.level.statesRange()) {
      NavigableSet<Integer> all = new TreeSet<>(pages);
      part.namesakes().forEach(other -> all.addAll(book.pagesOf(other)));
      edits.addAll(
          PartRange.set(part.record, book.pages.get(all.first()), book.pages.get(all.last())));
    }
    describe(part, edits);
    if (old.equals(pages)) {
      return;
    }
    if (!part.pointers().isEmpty() && !old.containsAll(pages)) {
      notes.add(BookText.noteNoBlocks());
    }
    Set<Integer> lost = new TreeSet<>(old);
    lost.removeAll(pages);
    dropPointers(BookPart.at(steps.book(), path), lost);
    BookPart changed = BookPart.at(steps.book(), path);
    List<XmlElement> leaving =
        changed.members().stream()
            .filter(member -> !Collections.disjoint(PartPlaces.pagesOf(changed.book, member), lost))
            .toList();
    PartPlaces.lift(steps, changed, leaving, false, List.of());
    PartPlaces.settle(steps, id);
  }

  /** Drops its pointers into pages that it has lost, with the divs that held nothing else. */
  private void dropPointers(BookPart part, Set<Integer> lost) {
    Map<String, Page> byFile = PageFiles.pagesByFileId(part.book.mets);
    Set<XmlElement> doomed = new LinkedHashSet<>();
    int count = 0;
    for (XmlElement pointer : part.pointers()) {
      Page page = byFile.get(pointer.get("FILEID"));
      if (page != null && lost.contains(page.index())) {
        count++;
        doomed.add(pointer);
        for (XmlElement outer = pointer.parent();
            outer != null
                && !outer.equals(part.div)
                && doomed.containsAll(outer.children())
                && part.book.ids.referencesTo(outer.get("ID")).isEmpty();
            outer = outer.parent()) {
          doomed.add(outer);
        }
      }
    }
    List<XmlElement> outermost =
        doomed.stream()
            .filter(
                element ->
                    doomed.stream()
                        .noneMatch(
                            other ->
                                !other.equals(element) && other.span().contains(element.span())))
            .toList();
    steps.regroup(
        outermost.stream().map(Edits::remove).toList(),
        outermost.stream().flatMap(element -> Stream.ofNullable(element.parent())).toList());
    if (count > 0) {
      notes.add(BookText.noteBlocksDropped(count));
    }
  }
}
