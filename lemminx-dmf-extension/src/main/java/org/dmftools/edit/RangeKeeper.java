package org.dmftools.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmftools.catalog.BookText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Page;
import org.dmftools.document.PageLinks;
import org.dmftools.standard.Spelling;
import org.dmftools.standard.WholeNumbers;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** Keeps the ranges in chapter records on the pages that they name. */
public final class RangeKeeper {
  /** The place of a page that goes. */
  public static final int REMOVED = -1;

  private static final Pattern RANGE = Pattern.compile("([^\\p{Pd}]+?)(?:( ?\\p{Pd} ?)(.+))?");
  private static final Pattern TOKEN = Pattern.compile("[\\p{L}\\d]+");

  /** A value before and after. */
  private record Shift(String from, String to) {}

  private final Mets mets;
  private final List<String> oldLabels;
  private final List<String> newLabels;
  private final IntUnaryOperator placeOf;
  private final Map<String, TreeSet<Integer>> byLabel = new HashMap<>();
  private final Map<String, TreeSet<Integer>> byNumber = new HashMap<>();
  private final Map<XmlElement, TreeSet<Integer>> linkedByMods = new HashMap<>();
  private final List<Edit> edits = new ArrayList<>();

  /**
   * Follows one change of the pages.
   *
   * @param oldLabels the labels by which the ranges name the pages now
   * @param placeOf from a page's index to its place in {@code newLabels}, or to {@link #REMOVED}
   */
  public RangeKeeper(
      Mets mets,
      PageLinks links,
      List<String> oldLabels,
      List<String> newLabels,
      IntUnaryOperator placeOf) {
    this.mets = mets;
    this.oldLabels = oldLabels;
    this.newLabels = newLabels;
    this.placeOf = placeOf;
    for (Page page : mets.pages()) {
      String label = oldLabels.get(page.index());
      byLabel.computeIfAbsent(label, key -> new TreeSet<>()).add(page.index());
      // A range may leave out brackets, or name one half of a spread.
      TOKEN
          .matcher(label)
          .results()
          .forEach(
              token ->
                  byNumber
                      .computeIfAbsent(token.group(), key -> new TreeSet<>())
                      .add(page.index()));
    }
    for (XmlElement div : mets.logicalDivs()) {
      ModsRecord record = links.recordOf(div);
      if (record != null && record.level().statesRange()) {
        linkedByMods
            .computeIfAbsent(record.mods(), mods -> new TreeSet<>())
            .addAll(links.of(div).keySet());
      }
    }
  }

  public List<Edit> edits() {
    for (ModsRecord record : mets.records()) {
      if (record.level().statesRange()) {
        List<Shift> shifts = new ArrayList<>();
        NavigableSet<Integer> linked = linkedByMods.getOrDefault(record.mods(), new TreeSet<>());
        record.mods().children("part").forEach(part -> follow(part, linked, shifts));
        followInDublinCore(record.dc("coverage"), shifts);
        followInDublinCore(record.dc("format"), shifts);
      }
    }
    return edits;
  }

  private void follow(XmlElement part, NavigableSet<Integer> linked, List<Shift> shifts) {
    String type = Spelling.fold(part.get("type"));
    if (!type.equals("pageindex") && !type.equals("pagenumber")) {
      return;
    }
    boolean ofIndex = type.equals("pageindex");
    for (XmlElement extent : part.children("extent")) {
      String start = extent.valueAt("start");
      String end = extent.valueAt("end");
      List<String> ends = moved(start, end.isEmpty() ? start : end, ofIndex, linked);
      set(extent.first("start"), ends.get(0));
      set(extent.first("end"), ends.get(1));
      shifts.add(new Shift(start, ends.get(0)));
      shifts.add(new Shift(end, ends.get(1)));
      shifts.add(new Shift(start + "-" + end, ends.get(0) + "-" + ends.get(1)));
    }
    for (XmlElement number : part.all("detail", "number")) {
      Matcher range = RANGE.matcher(number.value());
      if (range.matches()) {
        String start = range.group(1);
        String dash = range.group(2);
        List<String> ends = moved(start, dash == null ? start : range.group(3), ofIndex, linked);
        set(number, dash == null ? ends.get(0) : String.join(dash, ends));
      }
    }
  }

  /** The two ends of a range, as they will be. One that names no pages stays. */
  private List<String> moved(
      String start, String end, boolean ofIndex, NavigableSet<Integer> linked) {
    int first = ofIndex ? scan(start) : labelled(start, linked.isEmpty() ? 0 : linked.first());
    int last = ofIndex ? scan(end) : labelled(end, linked.isEmpty() ? first : linked.last());
    if (first < 0 || last < first) {
      return List.of(start, end);
    }
    IntSummaryStatistics places =
        IntStream.rangeClosed(first, last)
            .filter(i -> i == first || i == last || linked.isEmpty() || linked.contains(i))
            .map(placeOf)
            .filter(place -> place != REMOVED)
            .summaryStatistics();
    if (places.getCount() == 0) {
      linked.stream().mapToInt(placeOf::applyAsInt).filter(place -> place >= 0).forEach(places);
    }
    if (places.getCount() == 0) {
      throw new RefusalException(BookText.refusalEmptied(start + "–" + end));
    }
    IntFunction<String> before =
        index -> ofIndex ? Integer.toString(index + 1) : oldLabels.get(index);
    IntFunction<String> after =
        place -> ofIndex ? Integer.toString(place + 1) : newLabels.get(place);
    String newStart = after.apply(places.getMin());
    String newEnd = after.apply(places.getMax());
    return List.of(
        newStart.equals(before.apply(first)) ? start : newStart,
        newEnd.equals(before.apply(last)) ? end : newEnd);
  }

  private int scan(String number) {
    int index = WholeNumbers.count(number).orElse(0) - 1;
    return index < oldLabels.size() ? index : -1;
  }

  /** Several series may use one label, so the page nearest to where it is expected is taken. */
  private int labelled(String label, int expected) {
    TreeSet<Integer> numbered = byNumber.getOrDefault(label, new TreeSet<>());
    TreeSet<Integer> found =
        numbered.contains(expected) ? numbered : byLabel.getOrDefault(label, numbered);
    return Stream.of(found.ceiling(expected), found.floor(expected))
        .filter(index -> index != null && !label.isEmpty())
        .min(Comparator.comparingInt(index -> Math.abs(index - expected)))
        .orElse(-1);
  }

  /** Dublin Core does not say which end a value is, but lists them in the order of the MODS. */
  private void followInDublinCore(List<XmlElement> elements, List<Shift> shifts) {
    for (XmlElement element : elements) {
      List<Shift> own =
          shifts.stream().filter(shift -> shift.from().equals(element.value())).toList();
      List<XmlElement> alike =
          elements.stream().filter(other -> other.value().equals(element.value())).toList();
      if (own.isEmpty() || element.isEmpty()) {
        continue;
      }
      int rank = Math.min(alike.indexOf(element), own.size() - 1);
      set(element, own.get(rank).to());
      if (element.equals(alike.get(alike.size() - 1))) {
        addParted(element, own, rank + 1);
      }
    }
  }

  /** One value may have stood for two ends that now differ. */
  private void addParted(XmlElement element, List<Shift> shifts, int written) {
    Set<String> values = new LinkedHashSet<>();
    shifts.forEach(shift -> values.add(shift.to()));
    shifts.subList(0, written).forEach(shift -> values.remove(shift.to()));
    if (!values.isEmpty()) {
      edits.add(
          Edits.insertAfter(
              element,
              values.stream()
                  .map(value -> new NewElement(Namespaces.DC, element.name()).text(value))
                  .toList()));
    }
  }

  private void set(@Nullable XmlElement element, String value) {
    if (element != null && !element.isEmpty() && !element.value().equals(value)) {
      edits.add(Edits.setValue(element, value));
    }
  }
}
