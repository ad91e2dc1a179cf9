package org.dmftools.book;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Page;
import org.dmftools.document.Section;
import org.dmftools.edit.Edits;
import org.dmftools.edit.PageEdits;
import org.dmftools.standard.WholeNumbers;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** The numbers and IDs that say where a page stands, as the book writes them. */
final class Positions {
  private final Book book;
  private final Plan plan;
  private final Columns columns;
  private final Counter order;
  private final Counter index;
  private final Map<Integer, XmlElement> logicalDivs = new HashMap<>();
  private final List<IdSeries> series = new ArrayList<>();
  private final @Nullable Counter divIds;
  private final @Nullable Counter logicalIds;
  private final @Nullable Counter logicalOrder;
  private final @Nullable Counter recordIds;

  /** One element for each page, whose IDs count with the pages. */
  private record IdSeries(List<XmlElement> elements, Counter counter) {}

  Positions(Book book, Plan plan, Columns columns) {
    this.book = book;
    this.plan = plan;
    this.columns = columns;
    order = Counter.likeliest(book.pages.stream().map(page -> page.div().get("ORDER")).toList());
    index =
        Counter.likeliest(
            book.pages.stream()
                .map(page -> indexesOf(page).stream().findFirst().map(XmlElement::value).orElse(""))
                .toList());
    book.logicalPages().forEach((div, page) -> logicalDivs.put(page.index(), div));
    List<XmlElement> logical = each(page -> logicalDivs.get(page.index()));
    divIds = adopt(List.of(each(Page::div)));
    logicalIds = adopt(List.of(logical));
    logicalOrder =
        logical.size() == book.pages.size()
            ? Counter.exact(values(logical, "ORDER")).orElse(null)
            : null;
    recordIds =
        adopt(
            List.of(
                ofRecords(record -> elementOf(record.section())),
                ofRecords(ModsRecord::mods),
                ofRecords(record -> elementOf(record.dcSection())),
                ofRecords(ModsRecord::dc)));
  }

  /** IDs that go together are renumbered only if all of them count with the pages. */
  private @Nullable Counter adopt(List<List<XmlElement>> group) {
    List<IdSeries> found = new ArrayList<>();
    for (List<XmlElement> elements : group) {
      List<String> ids = values(elements, "ID");
      if (ids.stream().allMatch(String::isEmpty)) {
        continue;
      }
      Counter counter = Counter.exact(ids).orElse(null);
      if (counter == null || ids.size() != book.pages.size() || !isFree(counter, ids)) {
        return null;
      }
      found.add(new IdSeries(elements, counter));
    }
    series.addAll(found);
    return found.isEmpty() ? null : found.get(0).counter();
  }

  /** Whether no other element has or names an ID that the series has or will need. */
  private boolean isFree(Counter counter, List<String> ids) {
    return ids.stream()
            .allMatch(id -> book.ids.definitions().getOrDefault(id, List.of()).size() == 1)
        && IntStream.range(ids.size(), plan.slots().size())
            .mapToObj(counter::at)
            .allMatch(id -> book.ids.element(id) == null && book.ids.referencesTo(id).isEmpty());
  }

  /** Brings the pages that stay into step with their new places. */
  void renumber(Rewrite rewrite, PageEdits pageEdits) {
    for (Page page : book.pages) {
      int place = plan.placeOf(page.index());
      if (place == Plan.REMOVED) {
        continue;
      }
      set(rewrite, page.div().attribute("ORDER"), order.at(place));
      indexesOf(page).forEach(number -> rewrite.set(number, index.at(place)));
      if (place != page.index()) {
        followPosition(rewrite, page, place - page.index(), pageEdits);
        series.forEach(
            ids -> rename(rewrite, ids.elements().get(page.index()), ids.counter().at(place)));
      }
      XmlElement logical = logicalDivs.get(page.index());
      if (logical != null && logicalOrder != null) {
        set(rewrite, logical.attribute("ORDER"), logicalOrder.at(place));
      }
    }
    for (Column files : columns.files.values()) {
      Map<Integer, String> sequence = sequence(files);
      sequence.forEach(
          (place, value) -> {
            Slot slot = plan.slots().get(place);
            if (!slot.isNew()) {
              set(rewrite, files.of(slot.page().index()).get(0).attribute("SEQ"), value);
            }
          });
    }
  }

  /** The {@code SEQ} of a group's file, for each place that has one. */
  Map<Integer, String> sequence(Column files) {
    Counter counter = Counter.likeliest(values(files.elements(), "SEQ"));
    Map<Integer, String> sequence = new HashMap<>();
    for (int place = 0; place < plan.slots().size(); place++) {
      Slot slot = plan.slots().get(place);
      if (slot.isNew() || !files.of(slot.page().index()).isEmpty()) {
        sequence.put(place, counter.at(sequence.size()));
      }
    }
    return sequence;
  }

  private static void followPosition(Rewrite rewrite, Page page, int shift, PageEdits pageEdits) {
    for (XmlElement copy : pageEdits.positionCopies(page)) {
      String written = copy.value();
      OptionalInt position = WholeNumbers.count(written);
      if (position.isPresent() && position.getAsInt() + shift >= 0) {
        rewrite.set(copy, WholeNumbers.paddedLike(written, position.getAsInt() + shift));
      }
    }
  }

  private void rename(Rewrite rewrite, XmlElement element, String id) {
    rewrite.addAll(Edits.renameId(book.ids, Objects.requireNonNull(element.attribute("ID")), id));
  }

  String order(int place) {
    return order.at(place);
  }

  String index(int place) {
    return index.at(place);
  }

  /** Null where the IDs do not count with the pages; so too for those below. */
  @Nullable Counter divIds() {
    return divIds;
  }

  @Nullable Counter logicalIds() {
    return logicalIds;
  }

  @Nullable Counter logicalOrder() {
    return logicalOrder;
  }

  @Nullable Counter recordIds() {
    return recordIds;
  }

  private List<XmlElement> each(Function<Page, @Nullable XmlElement> element) {
    return book.pages.stream().flatMap(page -> Stream.ofNullable(element.apply(page))).toList();
  }

  private List<XmlElement> ofRecords(Function<ModsRecord, @Nullable XmlElement> element) {
    return each(page -> page.record() == null ? null : element.apply(page.record()));
  }

  private static @Nullable XmlElement elementOf(@Nullable Section section) {
    return section == null ? null : section.element();
  }

  private static List<XmlElement> indexesOf(Page page) {
    return page.record() == null ? List.of() : page.record().pageIndexes();
  }

  private static List<String> values(List<XmlElement> elements, String attribute) {
    return elements.stream().map(element -> element.get(attribute)).toList();
  }

  private static void set(Rewrite rewrite, @Nullable XmlAttribute attribute, String value) {
    if (attribute != null) {
      rewrite.set(attribute, value);
    }
  }
}
