package org.dmftools.engine;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dmftools.catalog.HouseRuleText;
import org.dmftools.catalog.Rule;
import org.dmftools.catalog.Severity;
import org.dmftools.check.Finding;
import org.dmftools.edit.Edit;

/**
 * Drops the findings that only follow from another, such as the absence of an element whose name is
 * misspelt. No check has to foresee them: the causes are mended in a copy of the text, and what is
 * gone from that copy was a consequence.
 */
final class Cascades {
  private static final int GONE = -1;

  /** An edit, and how far the text before it has moved. */
  private record Step(Edit edit, int shift) {}

  private record Mark(int offset, Object what) {}

  private final TreeMap<Integer, Step> steps = new TreeMap<>();

  private Cascades(List<Edit> edits) {
    int shift = 0;
    for (Edit edit : edits) {
      steps.put(edit.span().start(), new Step(edit, shift));
      shift += edit.growth();
    }
  }

  /** {@code recheck} gives the findings in another text of the same document. */
  static List<Finding> drop(
      String text,
      List<Finding> findings,
      List<Finding> causes,
      Function<String, List<Finding>> recheck) {
    FixRound round = new FixRound(causes, cause -> cause.fixes().stream().findFirst());
    Set<Finding> kept = Collections.newSetFromMap(new IdentityHashMap<>());
    kept.addAll(round.fixed());
    if (kept.isEmpty()) {
      return findings;
    }
    findings.stream().filter(finding -> isOfHouse(finding.rule())).forEach(kept::add);
    if (findings.stream()
        .allMatch(each -> kept.contains(each) || !each.severity().isAtLeast(Severity.WARNING))) {
      return findings;
    }
    Cascades cascades = new Cascades(round.edits());
    List<Finding> later = recheck.apply(Edit.apply(text, round.edits()));
    // A message may quote a line number or a name that the mending has changed.
    later = cascades.keepMatching(findings, later, Finding::message, kept);
    cascades.keepMatching(findings, later, Finding::code, kept);
    Set<Finding> rejected = causesOfRejections(findings, kept, round.fixed());
    return findings.stream()
        .filter(kept::contains)
        .map(each -> rejected.contains(each) ? each.asRejected() : each)
        .toList();
  }

  /** The validator sees the consequence that we drop, so the nearest cause answers for it. */
  private static Set<Finding> causesOfRejections(
      List<Finding> findings, Set<Finding> kept, List<Finding> causes) {
    TreeMap<Integer, Finding> byStart = new TreeMap<>();
    causes.forEach(cause -> byStart.putIfAbsent(cause.span().start(), cause));
    Set<Finding> rejected = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Finding dropped : findings) {
      if (dropped.isRejected() && !kept.contains(dropped)) {
        int start = dropped.span().start();
        Stream.of(byStart.ceilingEntry(start), byStart.floorEntry(start))
            .filter(Objects::nonNull)
            .min(Comparator.comparingInt(entry -> Math.abs(entry.getKey() - start)))
            .ifPresent(entry -> rejected.add(entry.getValue()));
      }
    }
    return rejected;
  }

  /** Keeps each finding that has a like one at its place; returns the later ones left over. */
  @CanIgnoreReturnValue
  private List<Finding> keepMatching(
      List<Finding> findings,
      List<Finding> later,
      Function<Finding, Object> what,
      Set<Finding> kept) {
    Function<Finding, Mark> mark = each -> new Mark(each.span().start(), what.apply(each));
    Multiset<Mark> open = HashMultiset.create(later.stream().map(mark).toList());
    for (Finding finding : findings) {
      if (!kept.contains(finding)
          && open.remove(new Mark(moved(finding.span().start()), what.apply(finding)))) {
        kept.add(finding);
      }
    }
    return later.stream().filter(each -> open.remove(mark.apply(each))).toList();
  }

  /** House rules are too slow to run again on the mended text. */
  private static boolean isOfHouse(Rule rule) {
    return rule.group().equals(HouseRuleText.rule().group());
  }

  private int moved(int offset) {
    Map.Entry<Integer, Step> entry = steps.floorEntry(offset);
    if (entry == null) {
      return offset;
    }
    Edit edit = entry.getValue().edit();
    int shifted = offset + entry.getValue().shift();
    if (offset >= edit.span().end()) {
      return shifted + edit.growth();
    }
    return offset == edit.span().start() && !edit.replacement().isEmpty() ? shifted : GONE;
  }
}
