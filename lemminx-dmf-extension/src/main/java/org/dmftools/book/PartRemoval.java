package org.dmftools.book;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.BookText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.RefusalException;
import org.dmftools.document.Section;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.rule.id.IdNumber;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** Removes a part: its div, records and links. The parts and pages in it stay in the book. */
public final class PartRemoval {
  private final BookPart part;
  private final Book book;
  private final List<XmlElement> members;
  private final Set<XmlElement> doomed = new LinkedHashSet<>();

  private PartRemoval(BookPart part) {
    this.part = part;
    book = part.book;
    members = part.members();
  }

  /**
   * Removes one part.
   *
   * @param path the indexes that lead to its div from the top of the logical map
   */
  public static BookChange remove(Analysis analysis, List<Integer> path) {
    Book book = new Book(analysis);
    return book.watchingVersion(new PartRemoval(BookPart.at(book, path)).change());
  }

  private BookChange change() {
    String id = part.div.get("ID").isEmpty() ? "" : part.id();
    boolean recordGoes = gather();
    Rewrite rewrite = new Rewrite(book.analysis.document().text());
    doomed.forEach(rewrite::remove);
    List<Edit> edits = new ArrayList<>(rewrite.edits());
    if (part.level.isAnnex()) {
      edits.addAll(PartLinks.ofOwner(book, part.level, part.div, Set.of()));
    }
    Steps steps = new Steps(book);
    PartPlaces.lift(steps, part, members, true, edits);
    Book left = steps.book();
    List<Edit> renamings = new ArrayList<>(closeGap(left, id));
    if (recordGoes) {
      renamings.addAll(IdNumber.Gaps.recount(left.ids, left.mets, part.level));
    }
    steps.take(renamings);
    return new BookChange(
        BookText.titleRemovePart(part.level.divLabel()), steps.edits(), List.of(), notes());
  }

  /** Finds what goes, and tells whether the record does. */
  private boolean gather() {
    doomed.add(part.div);
    part.div.walk(
        inner -> {
          if (isDoomed(inner)) {
            referrers(inner)
                .filter(link -> link.get("xlink:from").equals(inner.get("ID")))
                .forEach(doomed::add);
          }
        });
    List<XmlElement> sections =
        part.record == null
            ? List.of()
            : part.record.sections().stream().map(Section::element).toList();
    boolean recordGoes =
        !sections.isEmpty() && sections.stream().allMatch(this::isOnlyNamedByDoomed);
    if (recordGoes) {
      doomed.addAll(sections);
    }
    for (String id :
        Splitter.on(CharMatcher.whitespace()).omitEmptyStrings().split(part.div.get("ADMID"))) {
      XmlElement named = book.ids.element(id);
      XmlElement section =
          named == null || named.name().equals("amdSec")
              ? named
              : named.ancestor(Namespaces.METS, "amdSec");
      if (section != null
          && isOnlyNamedByDoomed(section)
          && section.children().stream()
              .allMatch(
                  inner ->
                      isOnlyNamedByDoomed(inner)
                          && (section.equals(named) || inner.equals(named)))) {
        doomed.add(section);
      }
    }
    doomed.forEach(element -> element.walk(this::requireUnused));
    return recordGoes;
  }

  /** A reference left behind would come to name the part that takes over the ID. */
  private void requireUnused(XmlElement element) {
    if (isDoomed(element)) {
      XmlElement referrer =
          referrers(element).filter(each -> !isDoomed(each)).findFirst().orElse(null);
      if (referrer != null) {
        int line = book.analysis.document().tree().lines().line(referrer.span().start()) + 1;
        throw new RefusalException(BookText.refusalReferred(element.get("ID"), line));
      }
    }
  }

  private boolean isOnlyNamedByDoomed(XmlElement element) {
    return referrers(element).allMatch(this::isDoomed);
  }

  private Stream<XmlElement> referrers(XmlElement element) {
    String id = element.get("ID");
    return id.isEmpty()
        ? Stream.empty()
        : book.ids.referencesTo(id).stream().map(reference -> reference.attribute().owner());
  }

  private boolean isDoomed(@Nullable XmlElement element) {
    return element != null
        && !members.contains(element)
        && (doomed.contains(element) || isDoomed(element.parent()));
  }

  /** The divs whose IDs counted on from the removed one move up by one. */
  private List<Edit> closeGap(Book left, String removed) {
    Counter counter = Counter.exact(List.of(removed)).orElse(null);
    List<Edit> edits = new ArrayList<>();
    for (int place = 1; counter != null && removed.startsWith(part.level.divIdPrefix()); place++) {
      XmlElement next = left.ids.element(counter.at(place));
      XmlAttribute id = next == null ? null : next.attribute("ID");
      if (id == null) {
        break;
      }
      edits.addAll(Edits.renameId(left.ids, id, counter.at(place - 1)));
    }
    return edits;
  }

  private List<Message> notes() {
    List<Message> notes = new ArrayList<>();
    long kept = members.stream().filter(member -> !book.logicalPages().containsKey(member)).count();
    if (kept > 0) {
      notes.add(BookText.noteMembersStay(kept));
    }
    int pointers = part.pointers().size();
    if (pointers > 0) {
      notes.add(BookText.noteBlocksDropped(pointers));
    }
    return notes;
  }
}
