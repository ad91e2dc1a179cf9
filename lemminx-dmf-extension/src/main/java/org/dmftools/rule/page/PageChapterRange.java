package org.dmftools.rule.page;

import com.google.common.base.Suppliers;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.collect.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.PageChapterRangeText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fixes;
import org.dmftools.check.Hints;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Page;
import org.dmftools.rule.support.Alike;
import org.dmftools.rule.support.mets.LogicalMap;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.rule.support.mets.PartPages;
import org.dmftools.standard.Level;
import org.dmftools.standard.Spelling;
import org.dmftools.standard.WholeNumbers;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;

/** Both ranges of a chapter name the pages that it is linked to, in reading order. */
public final class PageChapterRange implements MainMetsCheck {
  private static final String PRINTED = "pageNumber";
  private static final String SCANNED = "pageIndex";
  private static final String NUMBER = "\\[?(?:\\p{N}+|[IVXLCDM]+)[a-z]{0,2}]?";
  private static final Pattern RANGE =
      Pattern.compile("(" + NUMBER + ")(?: ?\\p{Pd} ?(" + NUMBER + "))?");

  /** One end of a range, and the element that states it. */
  private record Bound(String label, XmlElement element) {}

  /** An end of a chapter's range that is not the {@code linked} page. */
  private record Departure(XmlElement div, XmlElement part, Bound bound, Page linked) {}

  /** A {@code number} that gives another range than the {@code extent} beside it. */
  private record Rival(XmlElement part, XmlElement number, String ofExtent) {}

  @Override
  public Scope scope() {
    return MainMetsCheck.super.scope().alsoReading(Input.PARTS, Input.PHYSICAL_DESCRIPTIONS);
  }

  @Override
  public void run(CheckContext context, Mets mets) {
    List<Page> pages = mets.pages();
    if (pages.isEmpty()) {
      return;
    }
    Supplier<LabelPlaces> places =
        Suppliers.memoize(() -> new LabelPlaces(pages, LabelReview.of(context).derived()));
    List<Rival> rivals = new ArrayList<>();
    for (ModsRecord record : context.document().records()) {
      if (record.level().statesRange()) {
        List<XmlElement> parts = record.mods().children("part");
        keepTypesApart(context, parts);
        List<XmlElement> printed = ofType(parts, PRINTED);
        List<XmlElement> scanned = ofType(parts, SCANNED);
        printed.forEach(part -> judge(context, part, places.get()));
        scanned.forEach(part -> judgeScans(context, part, pages.size()));
        if (printed.size() == 1 && scanned.size() == 1) {
          compare(context, printed.get(0), scanned.get(0), pages, places.get());
        }
        Stream.concat(printed.stream(), scanned.stream())
            .flatMap(part -> rivalIn(part).stream())
            .findFirst()
            .ifPresent(rivals::add);
      }
    }
    compareWithLinks(context, mets, places);
    Alike.report(context, rivals, rival -> besides(rival.part()), PageChapterRange::reportRival);
  }

  /** The findings on any range of the record that has this part. */
  private static Prior besides(XmlElement part, Span... others) {
    Stream<Span> parts =
        Objects.requireNonNull(part.parent()).children("part").stream().map(XmlElement::span);
    return Prior.in(Stream.concat(parts, Stream.of(others)).toList());
  }

  private static void compareWithLinks(
      CheckContext context, Mets mets, Supplier<LabelPlaces> places) {
    List<XmlElement> divs =
        mets.logicalDivs().stream()
            .filter(div -> LogicalMap.of(context.facts()).is(div, Level::statesRange))
            .toList();
    if (divs.isEmpty()) {
      return;
    }
    PartPages linked = PartPages.of(context.facts());
    // The pages of a record that several divs name are those of them all.
    Multiset<String> named = HashMultiset.create(Lists.transform(divs, div -> div.get("DMDID")));
    List<Departure> departures =
        divs.stream()
            .filter(div -> named.count(div.get("DMDID")) == 1)
            .flatMap(div -> departureOf(div, linked, mets.pages(), places).stream())
            .toList();
    Alike.report(
            context,
            departures,
            each -> besides(each.part(), each.div().span()),
            PageChapterRange::reportDeparture)
        .unless(linked.faults());
  }

  /** Positions are exact, so the printed range is compared only where a record has no other. */
  private static Optional<Departure> departureOf(
      XmlElement div, PartPages linked, List<Page> pages, Supplier<LabelPlaces> places) {
    ModsRecord record = linked.recordOf(div);
    Range<Integer> own = linked.range(div).orElse(null);
    if (record == null || own == null || !record.level().statesRange()) {
      return Optional.empty();
    }
    List<XmlElement> scanned = ofType(record.mods().children("part"), SCANNED);
    List<XmlElement> parts =
        scanned.isEmpty() ? ofType(record.mods().children("part"), PRINTED) : scanned;
    if (parts.size() != 1) {
      return Optional.empty();
    }
    Range<Integer> whole = linked.rangeWithInner(div).orElse(own);
    for (Bound bound : extentOf(parts.get(0))) {
      Function<Range<Integer>, Integer> end =
          bound.element().name().equals("start") ? Range::lowerEndpoint : Range::upperEndpoint;
      if (Stream.of(own, whole)
          .map(end)
          .allMatch(
              place ->
                  scanned.isEmpty()
                      ? places.get().isElsewhere(bound.label(), place)
                      : WholeNumbers.count(bound.label()).orElse(place + 1) != place + 1)) {
        return Optional.of(new Departure(div, parts.get(0), bound, pages.get(end.apply(own))));
      }
    }
    return Optional.empty();
  }

  private static void reportDeparture(CheckContext context, Departure each, Object others) {
    String written = each.bound().label();
    int scan = each.linked().index() + 1;
    context
        .report(
            each.bound().element().mark(),
            each.bound().element().name().equals("start")
                ? PageChapterRangeText.linkedStart(written, scan, each.linked().label(), others)
                : PageChapterRangeText.linkedEnd(written, scan, each.linked().label(), others))
        .clause("DMF 7.3.1.7, 7.7.1");
  }

  private static Optional<Rival> rivalIn(XmlElement part) {
    List<Bound> extent = extentOf(part);
    List<Bound> detail = detailOf(part);
    if (extent.size() < 2 || detail.isEmpty() || part.all("detail", "number").size() > 1) {
      return Optional.empty();
    }
    String start = extent.get(0).label();
    String end = extent.get(1).label();
    // A lone number may name just the page that the chapter starts on.
    boolean lone = detail.get(0).equals(detail.get(1));
    return LabelPlaces.differ(start, detail.get(0).label())
            || (!lone && LabelPlaces.differ(end, detail.get(1).label()))
        ? Optional.of(
            new Rival(part, detail.get(0).element(), start.equals(end) ? start : start + "-" + end))
        : Optional.empty();
  }

  private static void reportRival(CheckContext context, Rival rival, Object others) {
    XmlElement number = rival.number();
    context
        .report(
            number.mark(), PageChapterRangeText.number(number.value(), rival.ofExtent(), others))
        .fix(Fixes.changeValue(context, number, rival.ofExtent(), false));
  }

  /** Earlier versions state the type on the detail. */
  private static List<XmlElement> ofType(List<XmlElement> parts, String type) {
    return parts.stream()
        .filter(
            part ->
                part.attribute("type") == null
                    ? part.children("detail").stream()
                        .anyMatch(detail -> detail.get("type").equals(type))
                    : part.get("type").equals(type))
        .toList();
  }

  private static void judgeScans(CheckContext context, XmlElement part, int scans) {
    for (List<Bound> range : List.of(extentOf(part), detailOf(part))) {
      int before = 1;
      for (Bound bound : range) {
        int scan = WholeNumbers.count(bound.label()).orElse(before);
        if (scan < before || scan > scans) {
          Complaint complaint =
              scan < 1 || scan > scans
                  ? PageChapterRangeText.beyond(scan, scans)
                  : PageChapterRangeText.backwards(before, scan);
          context
              .report(bound.element().mark(), complaint)
              .unless(Prior.in(bound.element().mark()));
          return;
        }
        before = scan;
      }
    }
  }

  private static void compare(
      CheckContext context,
      XmlElement printed,
      XmlElement scanned,
      List<Page> pages,
      LabelPlaces places) {
    for (String end : List.of("start", "end")) {
      String label = printed.valueAt("extent", end);
      XmlElement index = scanned.first("extent", end);
      int scan = index == null ? 0 : WholeNumbers.count(index.value()).orElse(0);
      if (index != null
          && scan >= 1
          && scan <= pages.size()
          && places.isElsewhere(label, scan - 1)) {
        context
            .report(
                index.mark(),
                PageChapterRangeText.otherPage(scan, pages.get(scan - 1).label(), label))
            .unless(Prior.in(List.of(printed.span(), scanned.span())));
        return;
      }
    }
  }

  /** Beside the printed range, a part without a sound type holds the scans' numbers. */
  private static void keepTypesApart(CheckContext context, List<XmlElement> parts) {
    List<String> types = parts.stream().map(part -> part.get("type")).toList();
    if (types.contains(PRINTED) && !types.contains(SCANNED)) {
      parts.stream()
          .filter(part -> !Spelling.fold(part.get("type")).equals(Spelling.fold(PRINTED)))
          .forEach(part -> Hints.notValues(context, part, "type", Set.of(PRINTED)));
    }
  }

  /** The range is written twice, and one finding is enough. */
  private static void judge(CheckContext context, XmlElement part, LabelPlaces places) {
    for (List<Bound> range : List.of(extentOf(part), detailOf(part))) {
      for (Bound bound : range) {
        if (places.lacks(bound.label())) {
          Span mark = bound.element().mark();
          context.report(mark, PageChapterRangeText.unknown(bound.label())).unless(Prior.in(mark));
          return;
        }
      }
      if (range.size() == 2 && places.runsBackwards(range.get(0).label(), range.get(1).label())) {
        Bound end = range.get(1);
        context.report(
            end.element().mark(),
            PageChapterRangeText.backwards(range.get(0).label(), end.label()));
        return;
      }
    }
  }

  private static List<Bound> extentOf(XmlElement part) {
    return Stream.of("start", "end")
        .flatMap(name -> Stream.ofNullable(part.first("extent", name)))
        .map(element -> new Bound(element.value(), element))
        .toList();
  }

  private static List<Bound> detailOf(XmlElement part) {
    XmlElement number = part.first("detail", "number");
    Matcher range = RANGE.matcher(number == null ? "" : number.value());
    if (number == null || !range.matches()) {
      return List.of();
    }
    String last = Objects.requireNonNullElse(range.group(2), range.group(1));
    return List.of(new Bound(range.group(1), number), new Bound(last, number));
  }
}
