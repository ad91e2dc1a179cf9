package org.dmftools.book;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.dmftools.build.Divs;
import org.dmftools.build.FileEntries;
import org.dmftools.build.NameCounting;
import org.dmftools.build.NewRecord;
import org.dmftools.build.PageFacts;
import org.dmftools.build.PageRecords;
import org.dmftools.build.RecordNumbers;
import org.dmftools.build.StructLinks;
import org.dmftools.catalog.Message;
import org.dmftools.document.Page;
import org.dmftools.edit.NewElement;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** Describes new pages in every place where the book describes their neighbour. */
final class NewPages {
  private final Book book;
  private final Plan plan;
  private final Columns columns;
  private final Positions positions;
  private final int before;
  private final int count;
  private final Page model;
  private final Set<String> given = new HashSet<>();
  private final Map<Column, List<NewElement>> added = new LinkedHashMap<>();

  NewPages(Book book, Plan plan, Columns columns, Positions positions, int before, int count) {
    this.book = book;
    this.plan = plan;
    this.columns = columns;
    this.positions = positions;
    this.before = before;
    this.count = count;
    model = plan.slots().get(before).page();
  }

  /** Returns what the person must be told. */
  List<Message> write(Rewrite rewrite, String type) {
    List<String> sections = addRecords(type);
    List<String> ids = ids(positions.divIds(), columns.divs);
    NewFiles files = new NewFiles(book);
    List<List<String>> fileIds = new ArrayList<>();
    columns.files.values().forEach(group -> fileIds.add(addFiles(group, files)));
    boolean namesRecord =
        !sections.isEmpty() && (!model.div().get("DMDID").isEmpty() || model.record() == null);
    for (int i = 0; i < count; i++) {
      int nth = i;
      add(
          columns.divs,
          List.of(
              Divs.page(
                  ids.get(i),
                  new PageFacts(positions.order(before + i), label(i), type),
                  namesRecord ? sections.get(i) : null,
                  fileIds.stream().map(group -> group.get(nth)).toList())));
    }
    addLogicalPages(ids, sections);
    owners()
        .forEach(
            from ->
                add(
                    Objects.requireNonNull(columns.links.get(from)),
                    StructLinks.between(from, ids)));
    added.forEach((column, elements) -> column.insert(rewrite, before, elements));
    return files.notes();
  }

  /** Returns the IDs of the MODS sections; none in a book without page records. */
  private List<String> addRecords(String type) {
    List<String> sectionIds = new ArrayList<>();
    if (columns.records.elements().isEmpty()) {
      return sectionIds;
    }
    Counter counter = positions.recordIds();
    Column ofDublinCore =
        columns.dublinCore.elements().isEmpty() ? columns.records : columns.dublinCore;
    PageRecords records = PageRecords.like(book.analysis, book.mets, model.record());
    int number = book.pages.size();
    for (int i = 0; i < count; i++) {
      number =
          counter == null
              ? RecordNumbers.free(book.ids, book.mets.levels().page(), number + 1)
              : counter.first() + before + i;
      NewRecord record =
          records.record(number, new PageFacts(positions.index(before + i), label(i), type));
      add(columns.records, List.of(record.modsSection()));
      add(ofDublinCore, List.of(record.dcSection()));
      sectionIds.add(record.sectionId());
    }
    return sectionIds;
  }

  /** Returns the IDs of the new files. */
  private List<String> addFiles(Column group, NewFiles files) {
    List<XmlElement> own = group.of(model.index());
    XmlElement like = own.isEmpty() ? group.elements().get(0) : own.get(0);
    List<String> ids = ids(null, group);
    Map<Integer, String> sequence = positions.sequence(group);
    for (int i = 0; i < count; i++) {
      add(
          group,
          List.of(
              FileEntries.like(
                  like, ids.get(i), sequence.getOrDefault(before + i, ""), files.next(like, i))));
    }
    return ids;
  }

  private void addLogicalPages(List<String> pageIds, List<String> sections) {
    Column column =
        columns.logicalPages.values().stream()
            .filter(candidate -> !candidate.of(model.index()).isEmpty())
            .findFirst()
            .orElse(null);
    if (column == null) {
      return;
    }
    XmlElement like = column.of(model.index()).get(0);
    List<String> ids = ids(positions.logicalIds(), column);
    Counter order = positions.logicalOrder();
    Column target = outsideOtherParts(like, column);
    for (int i = 0; i < count; i++) {
      add(
          target,
          List.of(
              Divs.logical(
                  book.mets.levels().page(),
                  ids.get(i),
                  logicalLabel(like, i),
                  sections.isEmpty() ? null : sections.get(i),
                  order == null ? null : order.at(before + i))));
      if (!book.pagesOf(like).isEmpty()) {
        add(columns.pageLinks, StructLinks.between(ids.get(i), List.of(pageIds.get(i))));
      }
    }
  }

  /** Pages at the edge of an inner part are not linked to it, so their divs stand beside it. */
  private Column outsideOtherParts(XmlElement like, Column column) {
    List<String> owners = owners();
    XmlElement anchor = like;
    for (XmlElement part = like.parent();
        part != null && isInnerPart(part) && !owners.contains(part.get("ID"));
        part = part.parent()) {
      anchor = part;
    }
    if (anchor.equals(like)) {
      return column;
    }
    Column beside = new Column();
    beside.add(model.index(), anchor);
    return beside;
  }

  private boolean isInnerPart(XmlElement div) {
    return book.mets.levels().parts().stream()
        .anyMatch(level -> level.isInnerPart() && Book.isOf(div, level));
  }

  /** The page's label where the neighbour's div has its page's, else whatever that div has. */
  private @Nullable String logicalLabel(XmlElement like, int nth) {
    if (like.attribute("LABEL") == null) {
      return null;
    }
    return like.get("LABEL").equals(model.label()) ? label(nth) : like.get("LABEL");
  }

  private String label(int nth) {
    return plan.slots().get(before + nth).label();
  }

  /** The part that holds the neighbour, and each inner part that has the pages on both sides. */
  private List<String> owners() {
    return columns.links.entrySet().stream()
        .filter(
            links -> {
              XmlElement div = book.ids.element(links.getKey());
              boolean inner = div != null && isInnerPart(div);
              Column column = links.getValue();
              return inner
                  ? !column.of(before - 1).isEmpty() && !column.of(before).isEmpty()
                  : div != null && !column.of(model.index()).isEmpty();
            })
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The IDs of the new places or, without a counter, unused ones after the highest. */
  private List<String> ids(@Nullable Counter counter, Column column) {
    if (counter != null) {
      return IntStream.range(before, before + count).mapToObj(counter::at).toList();
    }
    String id =
        column.elements().stream()
            .map(element -> element.get("ID"))
            .filter(written -> !written.isEmpty())
            .max(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
            .orElse("DIV_0000");
    List<String> ids = new ArrayList<>();
    while (ids.size() < count) {
      id = NameCounting.freeFrom(NameCounting.next(id), book.ids);
      if (given.add(id)) {
        ids.add(id);
      }
    }
    return ids;
  }

  private void add(Column column, List<NewElement> elements) {
    added.computeIfAbsent(column, unused -> new ArrayList<>()).addAll(elements);
  }
}
