package org.dmftools.check.page;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmftools.catalog.PageChapterRangeText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Hints;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Page;
import org.dmftools.standard.Old;
import org.dmftools.standard.Spelling;
import org.dmftools.xml.XmlElement;

/** The printed range of a chapter names pages of the book, in reading order. */
final class ChapterRanges {
  private static final Pattern TOKEN = Pattern.compile("[\\p{L}\\p{N}]+");
  private static final String NUMBER = "\\[?(?:\\p{N}+|[IVXLCDM]+)[a-z]{0,2}]?";
  private static final Pattern RANGE =
      Pattern.compile("(" + NUMBER + ")(?: ?\\p{Pd} ?(" + NUMBER + "))?");
  private static final Pattern SIDE = Pattern.compile("(?<=\\d)[rv]$");

  private final CheckContext context;
  private final List<Page> pages;

  /** Several series may use one number. */
  private final Map<String, Integer> firstPlace = new HashMap<>();

  private final Map<String, Integer> lastPlace = new HashMap<>();

  ChapterRanges(CheckContext context, List<Page> pages) {
    this.context = context;
    this.pages = pages;
  }

  /** A chapter that names the right label of a wrongly labelled page is not at fault. */
  void allowSuggestions(BookLabels.Fault fault) {
    add(Objects.requireNonNullElse(fault.problem().suggestion(), ""), fault.pages().get(0));
    for (int i = 1; i < fault.pages().size(); i++) {
      add(fault.problem().following().get(i - 1), fault.pages().get(i));
    }
  }

  void check() {
    List<ModsRecord> chapters =
        context.document().records().stream().filter(record -> record.level() == Old.CHAP).toList();
    chapters.forEach(chapter -> keepTypesApart(chapter.mods().children("part")));
    List<XmlElement> parts =
        chapters.stream()
            .flatMap(record -> record.mods().children("part").stream())
            .filter(part -> part.get("type").equals("pageNumber"))
            .toList();
    if (parts.isEmpty()) {
      return;
    }
    for (Page page : pages) {
      add(page.label(), page);
      Stream.ofNullable(page.record())
          .flatMap(record -> record.pageNumbers().stream())
          .forEach(number -> add(number.value(), page));
    }
    parts.forEach(this::check);
  }

  /** Beside the printed range, a part without a sound type holds the scans' numbers. */
  private void keepTypesApart(List<XmlElement> parts) {
    List<String> types = parts.stream().map(part -> part.get("type")).toList();
    if (types.contains("pageNumber") && !types.contains("pageIndex")) {
      parts.stream()
          .filter(part -> !Spelling.fold(part.get("type")).equals(Spelling.fold("pageNumber")))
          .forEach(part -> Hints.notValues(context, part, "type", Set.of("pageNumber")));
    }
  }

  /** The range is written twice, and one finding is enough. */
  private void check(XmlElement part) {
    XmlElement start = part.first("extent", "start");
    XmlElement end = part.first("extent", "end");
    if ((start != null && reportUnknown(start.value(), start))
        || (end != null && reportUnknown(end.value(), end))
        || (start != null && end != null && reportBackwards(start.value(), end.value(), end))) {
      return;
    }
    XmlElement number = part.first("detail", "number");
    Matcher range = RANGE.matcher(number == null ? "" : number.value());
    if (number != null && range.matches()) {
      String last = Objects.requireNonNullElse(range.group(2), range.group(1));
      if (!reportUnknown(range.group(1), number) && !reportUnknown(last, number)) {
        reportBackwards(range.group(1), last, number);
      }
    }
  }

  private boolean reportUnknown(String label, XmlElement node) {
    List<String> keys = keys(label);
    boolean unknown = !keys.isEmpty() && keys.stream().noneMatch(firstPlace::containsKey);
    if (unknown && !context.isReported(node.mark())) {
      context.report(node.mark(), PageChapterRangeText.unknown(label));
    }
    return unknown;
  }

  private boolean reportBackwards(String start, String end, XmlElement node) {
    int from =
        keys(start).stream()
            .filter(firstPlace::containsKey)
            .mapToInt(firstPlace::get)
            .min()
            .orElse(0);
    int to =
        keys(end).stream()
            .filter(lastPlace::containsKey)
            .mapToInt(lastPlace::get)
            .max()
            .orElse(from);
    if (to < from) {
      context.report(node.mark(), PageChapterRangeText.backwards(start, end));
    }
    return to < from;
  }

  private void add(String label, Page page) {
    for (String key : keys(label)) {
      for (String form : List.of(key, SIDE.matcher(key).replaceFirst(""))) {
        firstPlace.merge(form, page.index(), Math::min);
        lastPlace.merge(form, page.index(), Math::max);
      }
    }
  }

  /** The numbers in a label, without brackets: a chapter may name one half of a spread. */
  private static List<String> keys(String label) {
    return TOKEN
        .matcher(label.toLowerCase(Locale.ROOT))
        .results()
        .map(found -> found.group())
        .toList();
  }
}
