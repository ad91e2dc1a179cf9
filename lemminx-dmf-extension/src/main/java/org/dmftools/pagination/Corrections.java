package org.dmftools.pagination;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.dmftools.pagination.NamedPage.Side;
import org.dmftools.pagination.Position.Move;
import org.dmftools.pagination.Position.Shift;
import org.jspecify.annotations.Nullable;

/** Proposes the labels that could stand in place of a wrong one. */
final class Corrections {
  /** A label that is lawful where it is proposed, with the cost of preferring it. */
  record Correction(Label label, Position to, int cost) {}

  private final Run run;
  private final int index;
  private final Position from;
  private final @Nullable Label written;
  private final List<Correction> found = new ArrayList<>();

  private Corrections(Run run, int index, Position from) {
    this.run = run;
    this.index = index;
    this.from = from;
    this.written = run.likeliest(index);
  }

  static List<Correction> at(Run run, int index, Position from) {
    Corrections corrections = new Corrections(run, index, from);
    int rank = 0;
    for (NamedPage page : corrections.firstPages()) {
      corrections.beginWith(page, Cost.SECOND_CHOICE * rank++);
    }
    return corrections.found;
  }

  /** Counts on from the page before, and back from the next readable label. */
  private Set<NamedPage> firstPages() {
    int distance = run.nextReadable(index) - index;
    Label ahead = run.likeliest(index + distance);
    NamedPage counted = from.nextCounted();
    Set<NamedPage> pages = new LinkedHashSet<>();
    if (ahead != null && written == null && overshoots(counted, ahead.first(), distance)) {
      pages.add(from.nextLettered());
    }
    if (from.last() != null) {
      pages.add(counted);
      pages.add(from.nextLettered());
      pages.add(from.nextLettered().on(Side.RECTO));
    }
    for (Reading reading : run.readings(index + distance)) {
      NamedPage target = reading.label().first();
      int back = target.lettered() ? distance - 1 : distance;
      pages.add(target.plus(-back));
      pages.add(target.plus(-back - 1));
      pages.add(target);
      pages.add(target.withLetters("a"));
      pages.add(target.withLetters("a").on(Side.RECTO));
    }
    if (written != null && written.first().lettered()) {
      pages.add(written.first().withLetters("a"));
    }
    pages.addAll(from.otherSeries());
    return pages;
  }

  private static boolean overshoots(NamedPage page, NamedPage target, int distance) {
    return page.numerals() == target.numerals() && page.ordinal() + distance > target.ordinal();
  }

  private void beginWith(NamedPage page, int cost) {
    Move move = page.exists() ? from.over(page) : null;
    if (move == null || move.shift() != Shift.NONE) {
      return;
    }
    boolean wasPair = written != null && written.isPair();
    boolean amongPairs = run.isPair(index - 1) || run.isPair(index + 1);
    NamedPage first = dress(page, written == null ? null : written.first());
    offer(Label.of(first), cost + (wasPair ? Cost.OTHER_SORT : 0));
    int pairCost = wasPair ? 0 : amongPairs ? Cost.OTHER_SORT : Cost.HIDDEN_PAIR;
    for (NamedPage second : List.of(move.to().nextCounted(), move.to().nextLettered())) {
      offer(
          Label.of(first, dress(second, written == null ? null : written.last())), cost + pairCost);
    }
  }

  private void offer(Label label, int cost) {
    Move move = label.exists() ? from.over(label) : null;
    if (move == null || label.equals(written)) {
      return;
    }
    boolean otherSort =
        written != null
            && (written.first().lettered() != label.first().lettered()
                || written.last().lettered() != label.last().lettered());
    // [1a] at the start is more likely a derived number than the wrong prefix.
    boolean losesFront =
        index == 0 && written != null && written.text().equals("[1a]") && label.first().lettered();
    int dislike = (otherSort ? Cost.OTHER_SORT : 0) + (losesFront ? 2 * Cost.OTHER_SORT : 0);
    found.add(new Correction(label, move.to(), cost + move.cost() + dislike));
  }

  /** Gives a counted page the brackets or the misprint that suit its place. */
  private NamedPage dress(NamedPage page, @Nullable NamedPage old) {
    if (page.lettered()) {
      return page;
    }
    if (old != null && old.role() == NamedPage.Role.MISPRINTED) {
      NamedPage plain = page.bracketed(false);
      return plain.text().equals(old.misprint()) ? plain : page.misprintedAs(old.misprint());
    }
    if (old == null) {
      return page.bracketed(!run.betweenPrinted(index));
    }
    return page.bracketed(old.unprinted() || run.amongDerived(index));
  }
}
