package org.dmftools.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Page;
import org.dmftools.standard.Spelling;
import org.dmftools.xml.XmlElement;

/**
 * Sets a page's label or type everywhere it is copied. Make one for a document and use it for all
 * its pages: it learns once how the book writes its copies.
 */
public final class PageEdits {
  /** The places that some producers fill with the label, and others with the scan's position. */
  private enum Copy {
    START,
    TITLE,
    DC_TITLE,
    DC_COVERAGE;

    List<XmlElement> in(ModsRecord record) {
      return switch (this) {
        case START ->
            partsOf(record, false).flatMap(part -> part.all("extent", "start").stream()).toList();
        case TITLE -> record.mods().all("titleInfo", "title");
        case DC_TITLE -> record.dc("title");
        case DC_COVERAGE -> record.dc("coverage");
      };
    }

    List<String> valuesIn(ModsRecord record) {
      XmlElement holder = this == START || this == TITLE ? record.mods() : record.dc();
      return holder == null
          ? List.of()
          : holder.remembered(this, unused -> in(record).stream().map(XmlElement::value).toList());
    }
  }

  private final List<Page> pages;
  private final Map<Copy, Boolean> holdsPositions = new ConcurrentHashMap<>();

  public PageEdits(Mets mets) {
    pages = mets.pages();
  }

  /** Sets {@code ORDERLABEL} and its copies. What already has the label is left alone. */
  public List<Edit> setLabel(Page page, String label) {
    return set(page.div(), "ORDERLABEL", labelCopies(page), label);
  }

  /** Sets the div's {@code TYPE} and its copies. What already has the type is left alone. */
  public static List<Edit> setType(Page page, String type) {
    ModsRecord record = page.record();
    List<Edit> edits = set(page.div(), "TYPE", List.of(), type);
    if (record != null) {
      typedElements(record).forEach(element -> edits.addAll(set(element, "type", List.of(), type)));
    }
    return edits;
  }

  /** Sets a {@code pageIndex}, and the Dublin Core coverage that repeats it and nothing else. */
  public static List<Edit> setIndex(ModsRecord record, XmlElement index, String value) {
    boolean alsoElsewhere =
        Stream.concat(record.pageNumbers().stream(), Copy.START.in(record).stream())
            .anyMatch(other -> other.value().equals(index.value()));
    return Stream.concat(
            Stream.of(index),
            record.dc("coverage").stream()
                .filter(copy -> !alsoElsewhere && copy.value().equals(index.value())))
        .map(copy -> Edits.setValue(copy, value))
        .toList();
  }

  /** The elements of a page record whose {@code type} is, or should be, the page's type. */
  public static List<XmlElement> typedElements(ModsRecord record) {
    return Stream.concat(
            record.mods().children("genre").stream()
                .filter(genre -> record.kind().hasGenre(genre.value())),
            partsOf(record, false)
                .filter(part -> part.attribute("type") != null || hasDetail(part, "pagenumber")))
        .toList();
  }

  /** The elements in the page's MODS and DC that hold its label. */
  public List<XmlElement> labelCopies(Page page) {
    ModsRecord record = page.record();
    if (record == null) {
      return List.of();
    }
    List<XmlElement> copies = new ArrayList<>(record.pageNumbers());
    for (Copy copy : Copy.values()) {
      for (XmlElement element : copy.in(record)) {
        String value = element.value();
        boolean blankTitle = value.isEmpty() && (copy == Copy.TITLE || copy == Copy.DC_TITLE);
        if (isLabel(value, page)
            && !blankTitle
            && !(isPosition(value, page)
                && holdsPositions.computeIfAbsent(copy, this::showsPositions))) {
          copies.add(element);
        }
      }
    }
    copies.removeIf(copy -> !copy.children().isEmpty());
    return copies;
  }

  /** The elements, other than {@code pageIndex}, that hold the scan's position. */
  public List<XmlElement> positionCopies(Page page) {
    ModsRecord record = page.record();
    if (record == null) {
      return List.of();
    }
    List<XmlElement> labels = labelCopies(page);
    return Stream.concat(
            Stream.of(Copy.values()).flatMap(copy -> copy.in(record).stream()),
            partsOf(record, true).flatMap(part -> part.all("extent", "start").stream()))
        .filter(element -> isPosition(element.value(), page) && !labels.contains(element))
        .toList();
  }

  /** Where label and position are equal, the pages on which they differ show which is meant. */
  private boolean showsPositions(Copy copy) {
    int lead = 0;
    for (Page page : pages) {
      ModsRecord record = page.record();
      for (String value : record == null ? List.<String>of() : copy.valuesIn(record)) {
        lead += (isPosition(value, page) ? 1 : 0) - (isLabel(value, page) ? 1 : 0);
      }
    }
    // With nothing to go by, coverage means what the start that it is made from means.
    return lead > 0
        || (lead == 0
            && copy == Copy.DC_COVERAGE
            && pages.stream().anyMatch(PageEdits::startsInIndex));
  }

  private static boolean startsInIndex(Page page) {
    ModsRecord record = page.record();
    return record != null
        && Copy.START.valuesIn(record).isEmpty()
        && partsOf(record, true).anyMatch(part -> part.first("extent", "start") != null);
  }

  private static boolean isLabel(String value, Page page) {
    return page.values().numbers().contains(value) || page.label().equals(value);
  }

  private static boolean isPosition(String value, Page page) {
    return !value.isEmpty()
        && (page.values().indexes().contains(value)
            || page.div().get("ORDER").equals(value)
            || Integer.toString(page.index() + 1).equals(value));
  }

  /** The parts that give only the scan's position, or all the others. */
  private static Stream<XmlElement> partsOf(ModsRecord record, boolean ofPosition) {
    return record.mods().children("part").stream()
        .filter(
            part -> ofPosition == (hasDetail(part, "pageindex") && !hasDetail(part, "pagenumber")));
  }

  private static boolean hasDetail(XmlElement part, String foldedType) {
    return part.children("detail").stream()
        .anyMatch(detail -> Spelling.fold(detail.get("type")).equals(foldedType));
  }

  private static List<Edit> set(
      XmlElement owner, String attribute, List<XmlElement> copies, String value) {
    List<Edit> edits = new ArrayList<>();
    if (!owner.get(attribute).equals(value)) {
      edits.add(Edits.setAttribute(owner, attribute, value));
    }
    copies.stream()
        .filter(copy -> !copy.value().equals(value))
        .forEach(copy -> edits.add(Edits.setValue(copy, value)));
    return edits;
  }
}
