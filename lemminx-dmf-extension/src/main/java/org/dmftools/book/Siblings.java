package org.dmftools.book;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.standard.Level;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** The divs in one div of the logical map, and how their ORDER counts them. */
record Siblings(Book book, XmlElement holder) {
  /**
   * The div for a part on these pages: an annex's fellows', else the smallest that may hold all.
   */
  static Siblings forPart(Book book, Level level, Set<Integer> pages) {
    Optional<XmlElement> holder =
        level.isAnnex()
            ? book.divs(level).stream().flatMap(div -> Stream.ofNullable(div.parent())).findFirst()
            : book.mets.levels().parts().stream()
                .filter(level::mayStandIn)
                .flatMap(other -> book.divs(other).stream())
                .filter(div -> book.pagesOf(div).containsAll(pages))
                .min(Comparator.comparingInt(div -> book.pagesOf(div).size()));
    return new Siblings(book, holder.orElseGet(book::owner));
  }

  /** The div for a part whose type says what it belongs to; no type means the first. */
  static Optional<Siblings> forType(Book book, PartKind kind, @Nullable String type) {
    return kind.typesIn(book.analysis.standard()).stream()
        .filter(term -> type == null || term.value().equals(type))
        .limit(1)
        .flatMap(
            term ->
                book.mets.levels().all().stream()
                    .filter(holder -> kind.level().belongsIn(holder, term.value())))
        .flatMap(level -> book.divs(level).stream())
        .findFirst()
        .map(div -> new Siblings(book, div));
  }

  /** The first part that starts after that page. */
  @Nullable XmlElement after(int page) {
    return parts().filter(div -> firstPage(div) > page).findFirst().orElse(null);
  }

  /** Whether a div among them stands in the order of the first pages. */
  boolean hasInPlace(XmlElement div) {
    int own = firstPage(div);
    return parts()
        .filter(other -> firstPage(other) >= 0)
        .allMatch(
            other ->
                other.span().start() < div.span().start()
                    ? firstPage(other) <= own
                    : firstPage(other) >= own);
  }

  /**
   * Those that are counted with a div of some sort. Some books count all together, others each
   * type.
   */
  List<XmlElement> countedWith(Predicate<XmlElement> alike) {
    return countsByType() ? ordered().stream().filter(alike).toList() : ordered();
  }

  static List<String> orders(List<XmlElement> divs) {
    return divs.stream().map(div -> div.get("ORDER")).toList();
  }

  /** Edits that make the same holder, after a change, count as this one does. */
  List<Edit> recount(Siblings changed) {
    Function<XmlElement, String> count = countsByType() ? Siblings::type : div -> "";
    Map<String, List<XmlElement>> before = ordered().stream().collect(Collectors.groupingBy(count));
    List<Edit> edits = new ArrayList<>();
    changed.ordered().stream()
        .collect(Collectors.groupingBy(count))
        .forEach(
            (key, divs) -> {
              List<String> old = orders(before.getOrDefault(key, List.of()));
              Counter counter = Counter.likeliest(old);
              for (int i = 0; i < divs.size() && !old.equals(orders(divs)); i++) {
                if (!divs.get(i).get("ORDER").equals(counter.at(i))) {
                  edits.add(Edits.setAttribute(divs.get(i), "ORDER", counter.at(i)));
                }
              }
            });
    return edits;
  }

  /** With nothing to go by, a volume counts each type, and a part all that it holds. */
  private boolean countsByType() {
    List<XmlElement> ordered = ordered();
    return ordered.stream().map(Siblings::type).distinct().count() > 1
        ? Counter.exact(orders(ordered)).isEmpty()
        : Book.isOf(holder, book.mets.levels().pageOwner());
  }

  private static String type(XmlElement div) {
    return div.get("TYPE").replaceFirst("_\\d+$", "");
  }

  private List<XmlElement> ordered() {
    return parts().filter(div -> div.attribute("ORDER") != null).toList();
  }

  private Stream<XmlElement> parts() {
    return holder.children("div").stream().filter(div -> !book.logicalPages().containsKey(div));
  }

  private int firstPage(XmlElement div) {
    return book.pagesOf(div).stream().findFirst().orElse(-1);
  }
}
