package org.dmftools.pagination;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.dmftools.pagination.LabelProblem.Kind;
import org.dmftools.pagination.NamedPage.Role;
import org.dmftools.pagination.NamedPage.Side;
import org.dmftools.pagination.PaginationPolicy.Choice;
import org.dmftools.pagination.PaginationPolicy.Note;
import org.dmftools.pagination.Position.Shift;
import org.dmftools.pagination.Step.Verdict;
import org.jspecify.annotations.Nullable;

/** Turns the account of a run into problems, at most one for a label. */
final class Judge {
  private final List<String> labels;
  private final PaginationPolicy policy;
  private final Run run;
  private final List<Step> steps;
  private final BitSet needlessBrackets = new BitSet();
  private final Set<Kind> reportedOnce = EnumSet.noneOf(Kind.class);

  Judge(List<String> labels, PaginationPolicy policy) {
    this.labels = List.copyOf(labels);
    this.policy = policy;
    this.run = new Run(labels);
    this.steps = SequenceReader.read(run, policy);
  }

  List<LabelProblem> problems() {
    if (policy.adviseAgainstBrackets()) {
      findNeedlessBrackets();
    }
    List<LabelProblem> problems = new ArrayList<>();
    for (int index = 0; index < steps.size(); index++) {
      LabelProblem problem =
          switch (steps.get(index).verdict()) {
            case KEPT -> ofKept(index);
            case WRONG -> ofWrong(index);
            case CARRIED_ON -> null;
          };
      if (problem != null) {
        problems.add(problem);
      }
    }
    return List.copyOf(problems);
  }

  /** Marks derived numbers that exactly fill a gap between printed ones, with no lettered page. */
  private void findNeedlessBrackets() {
    int gapStart = -1;
    for (int index = 0; index < steps.size(); index++) {
      Label label = steps.get(index).label();
      if (label == null || index == 0 || !steps.get(index - 1).to().continuesWith(label)) {
        gapStart = -1;
      }
      if (label == null) {
        continue;
      }
      if (gapStart >= 0 && !label.first().unprinted()) {
        needlessBrackets.set(gapStart, index);
      }
      if (!label.last().unprinted()) {
        gapStart = index + 1;
      } else if (label.isPair() || label.first().lettered()) {
        gapStart = -1;
      }
    }
  }

  private @Nullable LabelProblem ofKept(int index) {
    Step step = steps.get(index);
    Reading reading = Objects.requireNonNull(step.reading());
    Label label = reading.label();
    if (!reading.faults().isEmpty()) {
      return problem(index, reading.faults().get(0), mended(index), true);
    }
    if (step.shift() != Shift.NONE
        && !policy.explainsGap(step.shift())
        && !policy.keepsPrintedNumbers()) {
      boolean forbidden = policy.forbids(Choice.INCONSISTENT_SERIES);
      return problem(
          index, forbidden ? Kind.SHIFT_FORBIDDEN : Kind.SHIFT_WITHOUT_NOTE, null, false);
    }
    if (label.misprinted() && policy.forbids(Choice.MISPRINT_FORM)) {
      Label plain = new Label(label.pages().stream().map(p -> p.bracketed(p.unprinted())).toList());
      return problem(index, Kind.MISPRINT_FORBIDDEN, plain.text(), false);
    }
    for (Kind kind : volumeFaults(label)) {
      if (reportedOnce.add(kind)) {
        return problem(index, kind, null, false);
      }
    }
    if (needlessBrackets.get(index)) {
      Kind kind = Kind.BRACKETS_MID_VOLUME;
      String clause = label.first().side() == Side.NONE ? kind.clause() : "1.1.8";
      return new LabelProblem(index, kind, clause, mended(index), true, List.of());
    }
    return null;
  }

  /** Faults of the volume as a whole that this label shows. */
  private List<Kind> volumeFaults(Label label) {
    List<Kind> kinds = new ArrayList<>();
    if (label.misprinted() && !policy.has(Note.MISPRINT)) {
      kinds.add(Kind.MISPRINT_WITHOUT_NOTE);
    }
    if (label.last().side() != Side.NONE && policy.forbids(Choice.RECTO_VERSO)) {
      kinds.add(Kind.RECTO_VERSO_FORBIDDEN);
    }
    if (label.isPair() && policy.forbids(Choice.PAIRS)) {
      kinds.add(Kind.PAIR_FORBIDDEN);
    }
    return kinds;
  }

  private LabelProblem ofWrong(int index) {
    List<String> following = new ArrayList<>();
    for (int i = index + 1; i < steps.size() && steps.get(i).verdict() == Verdict.CARRIED_ON; i++) {
      following.add(Objects.requireNonNull(mended(i)));
    }
    Kind kind = whatIsWrong(index);
    return new LabelProblem(index, kind, kind.clause(), mended(index), false, following);
  }

  private Kind whatIsWrong(int index) {
    if (run.readings(index).isEmpty()) {
      return LabelParser.whyUnreadable(labels.get(index));
    }
    Reading reading = run.readings(index).get(0);
    Label right = steps.get(index).label();
    if (reading.faults().contains(Kind.ROMAN_NUMERAL)) {
      boolean roman = right != null && right.first().numerals() == Numerals.ROMAN;
      return roman ? Kind.ROMAN_NUMERAL : Kind.UNREADABLE;
    }
    if (right != null
        && right.equals(run.likeliest(index + 1))
        && reading.label().equals(steps.get(index + 1).label())) {
      return Kind.SWAPPED;
    }
    Kind kind = right == null ? Kind.OUT_OF_SEQUENCE : difference(reading.label(), right);
    boolean asPrinted =
        reading.faults().isEmpty() && reading.label().first().role() == Role.PRINTED;
    return kind == Kind.OUT_OF_SEQUENCE && asPrinted && policy.keepsPrintedNumbers()
        ? Kind.POSSIBLY_KEPT_MISPRINT
        : kind;
  }

  private static Kind difference(Label written, Label right) {
    boolean firstHalf = !written.first().equals(right.first());
    NamedPage page = firstHalf ? written.first() : written.last();
    NamedPage rightPage = firstHalf ? right.first() : right.last();
    if (page.letters().equals(Letters.CH)) {
      return Kind.LETTER_CH;
    }
    if (rightPage.lettered() && page.unprinted() && (page.lettered() || page.side() != Side.NONE)) {
      return page.sameNumber(rightPage) ? Kind.WRONG_LETTER : Kind.WRONG_BASE;
    }
    boolean onlySide = page.sameNumber(rightPage) && !page.lettered() && !rightPage.lettered();
    return onlySide && page.side() != rightPage.side() ? Kind.WRONG_SIDE : Kind.OUT_OF_SEQUENCE;
  }

  /** The label as it should stand, so that no advice is left once it is written. */
  private @Nullable String mended(int index) {
    Label label = steps.get(index).label();
    if (label == null) {
      return null;
    }
    return needlessBrackets.get(index)
        ? label.first().bracketed(false).text()
        : label.textLike(labels.get(index));
  }

  private static LabelProblem problem(
      int index, Kind kind, @Nullable String suggestion, boolean certain) {
    return new LabelProblem(index, kind, kind.clause(), suggestion, certain, List.of());
  }
}
