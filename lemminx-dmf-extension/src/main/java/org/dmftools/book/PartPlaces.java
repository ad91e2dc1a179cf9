package org.dmftools.book;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.dmftools.document.Page;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.standard.Level;
import org.dmftools.xml.XmlElement;

/** Moves divs of the logical map to where their pages put them. */
final class PartPlaces {
  private PartPlaces() {}

  /**
   * Takes some members out of a part and puts them beside it, the earlier pages before it.
   *
   * @param others further edits of the same step, which leave the members alone
   */
  static void lift(
      Steps steps, BookPart part, List<XmlElement> members, boolean partGoes, List<Edit> others) {
    Book book = part.book;
    XmlElement holder = Objects.requireNonNull(part.div.parent());
    int first = book.pagesOf(part.div).stream().findFirst().orElse(0);
    Map<Boolean, List<NewElement>> byEarlier =
        members.stream()
            .collect(
                Collectors.partitioningBy(
                    member -> firstPage(book, member) < first,
                    Collectors.mapping(NewElement::moved, Collectors.toList())));
    List<Edit> edits = new ArrayList<>(others);
    List<XmlElement> holders = new ArrayList<>(List.of(holder));
    XmlElement owner = book.owner();
    if (!members.isEmpty() && !owner.span().contains(part.div.span())) {
      // A supplement may stand beside the volume, where its contents may not.
      edits.add(Edits.append(owner, members.stream().map(NewElement::moved).toList()));
      holders.add(owner);
    } else if (!members.isEmpty()) {
      edits.add(Edits.insertBefore(part.div, byEarlier.getOrDefault(true, List.of())));
      edits.add(Edits.insertAfter(part.div, byEarlier.getOrDefault(false, List.of())));
    }
    if (!partGoes) {
      members.forEach(member -> edits.add(Edits.discard(member)));
      members.forEach(member -> holders.add(Objects.requireNonNull(member.parent())));
    }
    steps.regroup(edits, holders);
    for (XmlElement member : members) {
      if (book.partLevel(member).isPresent()) {
        settle(steps, member.get("ID"));
      }
    }
  }

  /** Puts a part into the div that has its pages, in the order of the first pages. */
  static void settle(Steps steps, String id) {
    Book book = steps.book();
    XmlElement div = book.ids.element(id);
    Level level = div == null ? null : book.partLevel(div).orElse(null);
    if (div == null || level == null || book.pagesOf(div).isEmpty()) {
      return;
    }
    Set<Integer> pages = book.pagesOf(div);
    XmlElement holder = Objects.requireNonNull(div.parent());
    XmlElement around = holder;
    while (around != null && book.partLevel(around).isEmpty() && !around.equals(book.owner())) {
      around = around.parent();
    }
    Siblings target = Siblings.forPart(book, level, pages);
    boolean held =
        around != null
            && book.partLevel(around).isPresent()
            && book.pagesOf(around).containsAll(pages);
    if (level.isAnnex()
        || held
        || target.holder().equals(around)
        || div.span().contains(target.holder().span())) {
      target = new Siblings(book, holder);
      if (target.hasInPlace(div)) {
        return;
      }
    }
    XmlElement next = target.after(pages.iterator().next());
    List<NewElement> moved = List.of(NewElement.moved(div));
    steps.regroup(
        List.of(
            next == null ? Edits.append(target.holder(), moved) : Edits.insertBefore(next, moved),
            Edits.discard(div)),
        List.of(holder, target.holder()));
  }

  /** The pages that a member of a part lies on. */
  static Set<Integer> pagesOf(Book book, XmlElement member) {
    Page page = book.logicalPages().get(member);
    return page == null ? book.pagesOf(member) : Set.of(page.index());
  }

  private static int firstPage(Book book, XmlElement member) {
    return pagesOf(book, member).stream().findFirst().orElse(Integer.MAX_VALUE);
  }
}
