package org.dmftools.rule.support.mets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.dmftools.catalog.Severity;
import org.dmftools.catalog.StructureText;
import org.dmftools.catalog.ValueText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fix;
import org.dmftools.check.Hints;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.standard.WholeNumbers;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;

/** ORDER and SEQ count up by one, from 0 or 1. A shifted run is one fault. */
public final class Numbering {
  private final List<XmlElement> elements;
  private final String attribute;
  private final int[] values;
  private final int base;
  private final int width;

  /** An element whose number is {@code written} where its position calls for {@code expected}. */
  public record Wrong(XmlElement element, int written, int expected) {}

  /**
   * Wrong numbers that are one fault, with the first as it is {@code written} and {@code expected}.
   */
  public record Run(Span span, String written, String expected, List<Wrong> members) {}

  public Numbering(List<XmlElement> elements, String attribute) {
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

  /** Tells the findings on values that are no numbers which number belongs there. */
  public void hintUnreadable(CheckContext context) {
    for (int i = 0; i < values.length; i++) {
      if (values[i] == NumberedId.NONE) {
        XmlElement element = elements.get(i);
        Hints.value(context, element, attribute, spell(i + base), element.get(attribute).isEmpty());
      }
    }
  }

  /** Elements that are only listed out of order still say where each belongs. */
  public Severity severity() {
    boolean shuffled =
        Arrays.equals(
            Arrays.stream(values).sorted().toArray(),
            IntStream.range(base, base + values.length).toArray());
    return shuffled ? Severity.WARNING : Severity.ERROR;
  }

  /** {@code lost} elements are known to be missing, and explain a gap. */
  public List<Run> wrongRuns(int lost) {
    return runs().stream()
        .filter(run -> shift(run.get(0)) < 0 || shift(run.get(0)) > lost)
        .map(this::describe)
        .toList();
  }

  /** Sets the numbers of a run, each with the edits that keep its copies {@code inStep}. */
  public Fix renumber(Run run, Function<Wrong, List<Edit>> inStep) {
    return Fix.manual(
        run.members().size() == 1
            ? ValueText.fixChange(run.expected())
            : StructureText.fixRenumber(run.expected()),
        () -> {
          List<Edit> edits = new ArrayList<>();
          for (Wrong wrong : run.members()) {
            edits.add(Edits.setAttribute(wrong.element(), attribute, spell(wrong.expected())));
            edits.addAll(inStep.apply(wrong));
          }
          return edits;
        });
  }

  private Run describe(List<Integer> positions) {
    XmlElement first = elements.get(positions.get(0));
    return new Run(
        Pointer.of(first, attribute).span(),
        first.get(attribute),
        spell(positions.get(0) + base),
        positions.stream().map(i -> new Wrong(elements.get(i), values[i], i + base)).toList());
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

  private String spell(int number) {
    return NumberedId.padded(number, width);
  }
}
