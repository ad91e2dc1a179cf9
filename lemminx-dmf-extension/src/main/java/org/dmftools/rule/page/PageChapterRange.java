package org.dmftools.rule.page;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.PageChapterRangeText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Hints;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Page;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.standard.Spelling;
import org.dmftools.standard.WholeNumbers;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;

/** Both ranges of a chapter name the same pages of the book, in reading order. */
public final class PageChapterRange implements MainMetsCheck {
  private static final String PRINTED = "pageNumber";
  private static final String SCANNED = "pageIndex";
  private static final String NUMBER = "\\[?(?:\\p{N}+|[IVXLCDM]+)[a-z]{0,2}]?";
  private static final Pattern RANGE =
      Pattern.compile("(" + NUMBER + ")(?: ?\\p{Pd} ?(" + NUMBER + "))?");

  /** One end of a range, and the element that states it. */
  private record Bound(String label, XmlElement element) {}

  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS).reading(Input.RECORDS, Input.MAPS, Input.LINKS);
  }

  @Override
  public void run(CheckContext context, Mets mets) {
    List<Page> pages = mets.pages();
    if (pages.isEmpty()) {
      return;
    }
    Supplier<LabelPlaces> places =
        Suppliers.memoize(() -> new LabelPlaces(pages, LabelReview.of(context).derived()));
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
      }
    }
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
