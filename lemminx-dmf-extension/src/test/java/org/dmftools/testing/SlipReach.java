package org.dmftools.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.dmftools.analysis.Analysis;
import org.dmftools.document.IdIndex;
import org.dmftools.xml.XmlValue;

/** How many faults one slip can be. It is read from the texts, never from the findings. */
public final class SlipReach {
  private SlipReach() {}

  /**
   * One, unless the slip takes away several parts that the rest still refers to, or writes a lawful
   * value that puts several elements under other rules, as {@code rda} does in place of {@code
   * aacr}.
   */
  public static long of(Doc clean, Slips.Slip slip) {
    Analysis before = clean.analysis();
    Analysis after = clean.edited(slip.edits()).analysis();
    return Math.max(1, Math.max(partsLost(before, after), underOtherRows(before, after, slip)));
  }

  private static long partsLost(Analysis before, Analysis after) {
    IdIndex left = after.document().ids();
    return before.document().ids().definitions().keySet().stream()
        .filter(id -> left.element(id) == null && !left.referencesTo(id).isEmpty())
        .count();
  }

  private static long underOtherRows(Analysis before, Analysis after, Slips.Slip slip) {
    List<XmlValue> old = nodes(before);
    List<XmlValue> now = nodes(after);
    boolean lawful =
        old.stream()
            .filter(node -> node.valueSpan().equals(slip.edits().get(0).span()))
            .map(before.bindings()::rowOf)
            .anyMatch(
                row ->
                    row != null
                        && row.vocabulary() != null
                        && row.vocabulary().find(slip.now()).isPresent());
    return !lawful
        ? 0
        : IntStream.range(0, old.size())
            .filter(
                i ->
                    !Objects.equals(
                        before.bindings().rowOf(old.get(i)), after.bindings().rowOf(now.get(i))))
            .count();
  }

  private static List<XmlValue> nodes(Analysis analysis) {
    List<XmlValue> nodes = new ArrayList<>();
    analysis
        .document()
        .tree()
        .root()
        .walk(
            element -> {
              nodes.add(element);
              nodes.addAll(element.attributes());
            });
    return nodes;
  }
}
