package org.dmftools.pagination;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.dmftools.pagination.LabelProblem.Kind;
import org.jspecify.annotations.Nullable;

/** Derives the labels of unprinted pages from the printed numbers around them (PPM 1.1.4). */
final class UnprintedPages {
  /** One for each page, so two for a spread; null where the label says nothing. */
  private final List<@Nullable NamedPage> written = new ArrayList<>();

  private final List<NamedPage> derived = new ArrayList<>();
  private final Map<Numerals, NamedPage> lastPrinted = new EnumMap<>(Numerals.class);

  private UnprintedPages() {}

  static List<String> number(List<String> labels) {
    Run run = new Run(labels);
    List<Step> steps = SequenceReader.read(run, PaginationPolicy.DEFAULT);
    UnprintedPages pages = new UnprintedPages();
    for (int i = 0; i < run.size(); i++) {
      Step step = steps.get(i);
      Label label = step.verdict() == Step.Verdict.KEPT ? step.label() : run.likeliest(i);
      if (label == null) {
        pages.written.add(null);
      } else {
        pages.written.addAll(label.pages());
      }
    }
    pages.derive();
    List<String> result = new ArrayList<>();
    int from = 0;
    for (String text : labels) {
      int to = from + (run.isPair(result.size()) ? 2 : 1);
      result.add(pages.relabel(text, from, to));
      from = to;
    }
    return List.copyOf(result);
  }

  private String relabel(String text, int from, int to) {
    Label label = new Label(derived.subList(from, to));
    List<@Nullable NamedPage> old = written.subList(from, to);
    boolean words = old.get(0) == null && LabelParser.whyUnreadable(text) != Kind.EMPTY;
    if (old.stream().allMatch(UnprintedPages::isPrinted)
        || (words && !text.strip().startsWith("["))
        || !label.exists()) {
      return text;
    }
    if (!label.isPair()) {
      return label.text();
    }
    // The unprinted half of a spread keeps its brackets even mid-volume (PPM 1.1.6).
    NamedPage left = isPrinted(old.get(0)) ? label.first() : label.first().bracketed(true);
    NamedPage right = isPrinted(old.get(1)) ? label.last() : label.last().bracketed(true);
    return Label.of(left, right).text();
  }

  private static boolean isPrinted(@Nullable NamedPage page) {
    return page != null && !page.unprinted();
  }

  private void derive() {
    NamedPage before = null;
    for (int i = 0; i < written.size(); i++) {
      NamedPage page = written.get(i);
      if (page != null && isPrinted(page)) {
        int gap = i - derived.size();
        if (before == null) {
          fillStart(gap, page);
        } else {
          fillMiddle(before, gap, page);
        }
        derived.add(page);
        lastPrinted.put(page.numerals(), page);
        before = page;
      }
    }
    fillEnd(before, written.size() - derived.size());
  }

  private void fillStart(int gap, NamedPage first) {
    if (gap > 0 && first.number() > 1 && letteredOn(first)) {
      addLettered(first, gap);
      return;
    }
    int counted = Math.min(gap, first.ordinal() - 1);
    addLettered(NamedPage.first(Numerals.ARABIC), gap - counted);
    addCounted(first.plus(-counted), counted, true);
  }

  private void fillMiddle(NamedPage before, int gap, NamedPage after) {
    int missing = missingBefore(before, gap, after);
    boolean sameSeries = before.numerals() == after.numerals() && before.number() <= after.number();
    if (sameSeries && missing >= gap) {
      addCounted(before.plus(1), gap, false);
      return;
    }
    int counted = Math.min(gap, missing);
    addLettered(before, gap - counted);
    addCounted(after.plus(-counted), counted, true);
  }

  /** How many numbers of its series are absent before a printed page. */
  private int missingBefore(NamedPage before, int gap, NamedPage after) {
    NamedPage last = lastPrinted.get(after.numerals());
    if (last != null) {
      NamedPage comparable =
          last.side() == NamedPage.Side.NONE && after.side() != NamedPage.Side.NONE
              ? last.on(NamedPage.Side.VERSO)
              : last;
      int between =
          after.side() == NamedPage.Side.NONE
              ? after.number() - last.number()
              : after.ordinal() - comparable.ordinal();
      if (between > 0) {
        return between - 1;
      }
    }
    int fromOne = after.ordinal() - 1;
    boolean shiftedBack = before.numerals() == after.numerals() && fromOne > gap;
    return shiftedBack ? 0 : fromOne;
  }

  private void fillEnd(@Nullable NamedPage last, int gap) {
    if (last != null && gap > 0 && letteredOn(last)) {
      addLettered(last, gap);
    } else {
      addCounted(last == null ? NamedPage.first(Numerals.ARABIC) : last.plus(1), gap, true);
    }
  }

  /** Letters already begun at either end mark a volume of a continuously paged set (PPM 4.2). */
  private boolean letteredOn(NamedPage printed) {
    NamedPage page = written.get(derived.size());
    return page != null && page.lettered() && page.sameNumber(printed);
  }

  private void addLettered(NamedPage base, int count) {
    NamedPage page = base;
    for (int i = 0; i < count; i++) {
      page = page.nextLettered();
      derived.add(page);
    }
  }

  private void addCounted(NamedPage first, int count, boolean brackets) {
    for (int i = 0; i < count; i++) {
      derived.add(first.plus(i).bracketed(brackets));
    }
  }
}
