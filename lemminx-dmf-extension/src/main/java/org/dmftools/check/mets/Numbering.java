package org.dmftools.check.mets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmftools.catalog.Severity;
import org.dmftools.catalog.StructureText;
import org.dmftools.catalog.ValueText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fix;
import org.dmftools.check.Hints;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Page;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.edit.PageEdits;
import org.dmftools.standard.WholeNumbers;
import org.dmftools.xml.XmlElement;

/** ORDER and SEQ count up by one, from 0 or 1. A shifted run is one fault. */
final class Numbering {
  private final CheckContext context;
  private final List<XmlElement> elements;
  private final String attribute;
  private final int[] values;
  private final int base;
  private final int width;

  private Numbering(CheckContext context, List<XmlElement> elements, String attribute) {
    this.context = context;
    this.elements = elements;
    this.attribute = attribute;
    List<String> written = elements.stream().map(element -> element.get(attribute)).toList();
    values =
        written.stream()
            .mapToInt(value -> WholeNumbers.count(value).orElse(NumberedId.NONE))
            .toArray();
    base = base();
    width =
        written.stream()
            .filter(
                value ->
                    value.length() > 1 && value.startsWith("0") && WholeNumbers.isDigits(value))
            .findFirst()
            .map(String::length)
            .orElse(1);
  }

  /** {@code lost} pages are known to be missing, and explain a gap. */
  static void ofPages(CheckContext context, Mets mets, int lost) {
    new Numbering(context, mets.pageDivs(), "ORDER").check("structure.order", lost);
  }

  static void ofFiles(CheckContext context, List<XmlElement> files, int lost) {
    new Numbering(context, files, "SEQ").check("file.sequence", lost);
  }

  /** The start that two values agree on first. */
  private int base() {
    int[] votes = new int[2];
    for (int i = 0; i < values.length; i++) {
      int offset = values[i] - i;
      if (values[i] != NumberedId.NONE && (offset == 0 || offset == 1) && ++votes[offset] == 2) {
        return offset;
      }
    }
    return votes[0] > votes[1] ? 0 : 1;
  }

  private void check(String rule, int lost) {
    for (int i = 0; i < values.length; i++) {
      if (values[i] == NumberedId.NONE) {
        XmlElement element = elements.get(i);
        Hints.value(context, element, attribute, expected(i), element.get(attribute).isEmpty());
      }
    }
    // Elements that are only listed out of order still say where each belongs.
    boolean shuffled =
        Arrays.equals(
            Arrays.stream(values).sorted().toArray(),
            IntStream.range(base, base + values.length).toArray());
    for (List<Integer> run : runs()) {
      int first = run.get(0);
      if (shift(first) > 0 && shift(first) <= lost) {
        continue;
      }
      context
          .report(
              rule + (run.size() == 1 ? ".one" : ".run"),
              Pointer.of(elements.get(first), attribute).span(),
              elements.get(first).get(attribute),
              expected(first),
              run.size())
          .atMost(shuffled ? Severity.WARNING : Severity.ERROR)
          .fix(
              Fix.manual(
                  run.size() == 1
                      ? ValueText.fixChange(expected(first))
                      : StructureText.fixRenumber(expected(first)),
                  () -> run.stream().flatMap(this::renumber).toList()));
    }
  }

  /** The wrong positions: those shifted alike together, and a swapped pair too. */
  private List<List<Integer>> runs() {
    List<List<Integer>> runs = new ArrayList<>();
    Map<Integer, List<Integer>> open = new HashMap<>();
    int previous = -1;
    for (int i = 0; i < values.length; i++) {
      if (values[i] == NumberedId.NONE) {
        continue;
      }
      if (shift(i) == 0) {
        open.clear();
      } else if (previous >= 0 && values[i] == previous + base && values[previous] == i + base) {
        runs.get(runs.size() - 1).add(i);
      } else {
        List<Integer> run = open.computeIfAbsent(shift(i), unused -> new ArrayList<>());
        if (run.isEmpty()) {
          runs.add(run);
        }
        run.add(i);
      }
      previous = i;
    }
    return runs;
  }

  private int shift(int position) {
    return values[position] - position - base;
  }

  private String expected(int position) {
    return NumberedId.padded(position + base, width);
  }

  /** A page's record repeats its ORDER, and keeps in step with it. */
  private Stream<Edit> renumber(int position) {
    XmlElement element = elements.get(position);
    Page page = Objects.requireNonNull(context.document().mets()).pageOf(element);
    ModsRecord record = page == null ? null : page.record();
    Stream<Edit> own = Stream.of(Edits.setAttribute(element, attribute, expected(position)));
    return record == null
        ? own
        : Stream.concat(
            own,
            record.pageIndexes().stream()
                .filter(copy -> NumberedId.number(copy.value()) == values[position])
                .flatMap(
                    copy ->
                        PageEdits.setIndex(record, copy, Integer.toString(position + base))
                            .stream())
                .distinct());
  }
}
