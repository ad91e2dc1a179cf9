package org.dmftools.book;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.dmftools.build.StructLinks;
import org.dmftools.catalog.BookText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.standard.Level;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/**
 * Changes which pages the links give to a part, and to the volume that an annex takes them from.
 */
final class PartLinks {
  private PartLinks() {}

  /** Links a div to exactly these pages. A new link stands beside that of the nearest page. */
  static List<Edit> set(Book book, XmlElement div, Set<Integer> pages) {
    NavigableMap<Integer, List<XmlElement>> links = new TreeMap<>(book.linked.of(div));
    String from = div.get("ID");
    List<Edit> edits = new ArrayList<>();
    List<String> unplaced = new ArrayList<>();
    for (int index : new TreeSet<>(pages)) {
      List<String> to = List.of(book.pages.get(index).id());
      Map.Entry<Integer, List<XmlElement>> before = links.floorEntry(index);
      if (links.isEmpty()) {
        unplaced.addAll(to);
      } else if (before == null) {
        edits.add(
            Edits.insertBefore(
                links.firstEntry().getValue().get(0), StructLinks.between(from, to)));
      } else if (before.getKey() != index) {
        edits.add(Edits.insertAfter(before.getValue().get(0), StructLinks.between(from, to)));
      }
    }
    if (!unplaced.isEmpty()) {
      edits.add(StructLinks.append(book.mets, from, unplaced));
    }
    Rewrite rewrite = new Rewrite(book.analysis.document().text());
    links.keySet().removeAll(pages);
    links.values().forEach(lost -> lost.forEach(rewrite::remove));
    edits.addAll(rewrite.edits());
    return edits;
  }

  /**
   * An annex's pages leave the owner's list, unless the book lists annexes' pages in both, and
   * those that it gives up return there.
   *
   * @param annex null for a new one
   */
  static List<Edit> ofOwner(
      Book book, Level level, @Nullable XmlElement annex, Set<Integer> pages) {
    XmlElement owner = book.owner();
    Set<Integer> ofOwner = new TreeSet<>(book.pagesOf(owner));
    Set<Integer> givenUp = new TreeSet<>(annex == null ? Set.of() : book.pagesOf(annex));
    Set<Integer> ofOthers = new TreeSet<>();
    boolean listedInBoth = false;
    for (XmlElement other : book.divs(level)) {
      listedInBoth |= !Collections.disjoint(book.pagesOf(other), ofOwner);
      if (!other.equals(annex)) {
        ofOthers.addAll(book.pagesOf(other));
        if (!Collections.disjoint(book.pagesOf(other), pages)) {
          throw new RefusalException(BookText.refusalInSupplement(other.get("ID")));
        }
      }
    }
    givenUp.removeAll(pages);
    givenUp.removeAll(ofOthers);
    ofOwner.addAll(givenUp);
    if (pages.containsAll(ofOwner)) {
      throw book.refusal(BookText.refusalWholeVolume());
    }
    if (!listedInBoth) {
      ofOwner.removeAll(pages);
    }
    return set(book, owner, ofOwner);
  }
}
