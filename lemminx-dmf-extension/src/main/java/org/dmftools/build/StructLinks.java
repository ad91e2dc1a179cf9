package org.dmftools.build;

import java.util.List;
import java.util.Optional;
import org.dmftools.document.IdIndex;
import org.dmftools.document.Mets;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;

/** New links from a div of the logical map to its pages (DMF 7.7). */
public final class StructLinks {
  private StructLinks() {}

  /** One {@code smLink} for each page. */
  public static List<NewElement> between(String from, List<String> pageIds) {
    return pageIds.stream()
        .map(
            to ->
                new NewElement(Namespaces.METS, "smLink")
                    .attribute("xlink:from", from)
                    .attribute("xlink:to", to))
        .toList();
  }

  static NewElement section(String from, List<String> pageIds) {
    return new NewElement(Namespaces.METS, "structLink").addAll(between(from, pageIds));
  }

  /** Adds links after all others. A METS without a {@code structLink} gets one after its maps. */
  public static Edit append(Mets mets, String from, List<String> pageIds) {
    XmlElement section = mets.root().first("structLink");
    List<XmlElement> maps = mets.root().children("structMap");
    return section != null
        ? Edits.append(section, between(from, pageIds))
        : Edits.insertAfter(maps.get(maps.size() - 1), List.of(section(from, pageIds)));
  }

  /**
   * Adds the links to a run of pages beside the div's link to a neighbouring page, else at the end.
   *
   * @param first the index of the run's first page
   */
  public static Edit insert(Mets mets, IdIndex ids, String from, int first, List<String> pageIds) {
    return linkTo(mets, ids, from, first - 1)
        .map(before -> Edits.insertAfter(before, between(from, pageIds)))
        .or(
            () ->
                linkTo(mets, ids, from, first + pageIds.size())
                    .map(after -> Edits.insertBefore(after, between(from, pageIds))))
        .orElseGet(() -> append(mets, from, pageIds));
  }

  private static Optional<XmlElement> linkTo(Mets mets, IdIndex ids, String from, int index) {
    if (index < 0 || index >= mets.pages().size()) {
      return Optional.empty();
    }
    return ids.referencesTo(mets.pages().get(index).id()).stream()
        .map(reference -> reference.attribute().owner())
        .filter(link -> link.get("xlink:from").equals(from))
        .findFirst();
  }
}
