package org.dmftools.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dmftools.catalog.AltoText;
import org.dmftools.check.Finding;
import org.dmftools.check.Fix;
import org.dmftools.edit.Edit;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;

/** Folds a fault that a program made throughout a file into one finding, with one fix for all. */
final class Repeats {
  private static final int MOST_SHOWN_SINGLY = 3;

  private Repeats() {}

  static List<Finding> fold(List<Finding> findings, XmlElement root) {
    Map<List<Object>, List<Finding>> alike = new LinkedHashMap<>();
    for (Finding finding : findings) {
      alike.computeIfAbsent(sortOf(finding, root), unused -> new ArrayList<>()).add(finding);
    }
    return alike.values().stream()
        .flatMap(
            group -> group.size() <= MOST_SHOWN_SINGLY ? group.stream() : Stream.of(merged(group)))
        .sorted(Comparator.comparingInt(finding -> finding.span().start()))
        .toList();
  }

  /** What a finding says, apart from quoting the marked value. */
  private static List<Object> sortOf(Finding finding, XmlElement root) {
    Span span = finding.span();
    boolean marksName = span.start() > 0 && root.source().charAt(span.start() - 1) == '<';
    List<Object> sort = new ArrayList<>(finding.message().arguments());
    if (!marksName) {
      sort.remove(root.valueOf(span));
    }
    sort.add(finding.message().key());
    sort.add(finding.severity());
    sort.add(finding.validator());
    return sort;
  }

  private static Finding merged(List<Finding> group) {
    Finding first = group.get(0);
    return new Finding(
        first.rule(),
        first.severity(),
        first.span(),
        new Tally(first.message(), group.size()).message(),
        first.clause(),
        group.stream()
                .allMatch(
                    finding ->
                        finding.fixes().size() == 1
                            && finding
                                .fixes()
                                .get(0)
                                .fillIns()
                                .equals(first.fixes().get(0).fillIns()))
            ? List.of(fixAll(group))
            : first.fixes(),
        first.validator());
  }

  private static Fix fixAll(List<Finding> group) {
    List<Fix> fixes = group.stream().map(finding -> finding.fixes().get(0)).toList();
    return new Fix(
        AltoText.fixEverywhere(fixes.get(0).title(), fixes.size()),
        fixes.stream().allMatch(Fix::safe),
        () -> withoutOverlaps(fixes),
        fixes.get(0).fillIns());
  }

  /** Nested elements may share a fault; the inner one is left for the next round. */
  private static List<Edit> withoutOverlaps(List<Fix> fixes) {
    List<Edit> edits = new ArrayList<>();
    int done = 0;
    for (Fix fix : fixes) {
      List<Edit> own = fix.edits().get();
      int from = done;
      if (own.stream().allMatch(edit -> edit.span().start() >= from)) {
        edits.addAll(own);
        done = own.stream().mapToInt(edit -> edit.span().end()).max().orElse(done);
      }
    }
    return edits;
  }
}
