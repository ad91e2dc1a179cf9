package org.dmftools.book;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.dmftools.assist.NameCounting;
import org.dmftools.assist.snippet.NewRecord;
import org.dmftools.assist.snippet.OldPageWays;
import org.dmftools.catalog.Message;
import org.dmftools.document.CataloguingRules;
import org.dmftools.document.IdIndex;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Page;
import org.dmftools.edit.NewElement;
import org.dmftools.standard.Old;
import org.dmftools.xml.Namespaces;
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
    List<NewElement> divs = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      NewElement div =
          new NewElement(Namespaces.METS, "div")
              .attribute("ID", ids.get(i))
              .attribute("ORDER", positions.order(before + i))
              .attribute("ORDERLABEL", plan.slots().get(before + i).label())
              .attribute("TYPE", type);
      if (!sections.isEmpty() && (!model.div().get("DMDID").isEmpty() || model.record() == null)) {
        div.attribute("DMDID", sections.get(i));
      }
      divs.add(div);
      add(columns.divs, div);
    }
    NewFiles files = new NewFiles(book);
    columns.files.values().forEach(group -> addFiles(group, files, divs));
    addLogicalPages(ids, sections);
    for (String from : owners()) {
      ids.forEach(id -> add(Objects.requireNonNull(columns.links.get(from)), Book.link(from, id)));
    }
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
    Map<String, String> variables = new HashMap<>(Map.of("pageType", type, "pageGenre", "page"));
    ModsRecord like = model.record();
    if (like != null) {
      variables.putAll(new OldPageWays(book.analysis).variablesLike(like));
    }
    int number = book.pages.size();
    for (int place = before; place < before + count; place++) {
      number = counter == null ? book.freeNumber(Old.PAGE, number + 1) : counter.first() + place;
      variables.put("number", IdIndex.numbered("", number));
      variables.put("label", plan.slots().get(place).label());
      variables.put("order", positions.index(place));
      List<NewElement> sections =
          NewRecord.sections(book.analysis, Old.kind("page"), CataloguingRules.AACR, variables);
      add(columns.records, sections.get(0));
      add(ofDublinCore, sections.get(1));
      sectionIds.add(sections.get(0).attributes().getOrDefault("ID", ""));
    }
    return sectionIds;
  }

  private void addFiles(Column group, NewFiles files, List<NewElement> divs) {
    List<XmlElement> own = group.of(model.index());
    XmlElement like = own.isEmpty() ? group.elements().get(0) : own.get(0);
    List<String> ids = ids(null, group);
    Map<Integer, String> sequence = positions.sequence(group);
    for (int i = 0; i < count; i++) {
      add(group, files.entry(like, i, ids.get(i), sequence.getOrDefault(before + i, "")));
      divs.get(i).add(new NewElement(Namespaces.METS, "fptr").attribute("FILEID", ids.get(i)));
    }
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
    for (int i = 0; i < count; i++) {
      NewElement div = new NewElement(Namespaces.METS, "div").attribute("ID", ids.get(i));
      if (like.attribute("LABEL") != null) {
        boolean ofPage = like.get("LABEL").equals(model.label());
        div.attribute("LABEL", ofPage ? plan.slots().get(before + i).label() : like.get("LABEL"));
      }
      div.attribute("TYPE", "PAGE");
      if (!sections.isEmpty()) {
        div.attribute("DMDID", sections.get(i));
      }
      if (order != null) {
        div.attribute("ORDER", order.at(before + i));
      }
      add(column, div);
      if (!book.pagesOf(like).isEmpty()) {
        add(columns.pageLinks, Book.link(ids.get(i), pageIds.get(i)));
      }
    }
  }

  /** The neighbour's volume or supplement, and each inner part that has the pages on both sides. */
  private List<String> owners() {
    return columns.links.entrySet().stream()
        .filter(
            links -> {
              XmlElement div = book.ids.element(links.getKey());
              boolean inner =
                  div != null && (Book.hasType(div, "CHAPTER") || Book.hasType(div, "PICTURE"));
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

  private void add(Column column, NewElement element) {
    added.computeIfAbsent(column, unused -> new ArrayList<>()).add(element);
  }
}
