package org.dmftools.pagination;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dmftools.pagination.Position.Move;
import org.dmftools.pagination.Position.Shift;
import org.dmftools.pagination.RenumberException.Reason;

/** Continues a series of labels. */
final class Series {
  private static final int MOST_LABELS = 100_000;

  private Series() {}

  static List<String> from(String firstLabel, int count) {
    Label label = start(firstLabel);
    if (count < 0 || count > MOST_LABELS) {
      throw new RenumberException(
          Reason.OUT_OF_RANGE, "Can number 0 to " + MOST_LABELS + " pages, not " + count);
    }
    List<String> labels = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      if (!label.exists()) {
        throw new RenumberException(
            Reason.OUT_OF_RANGE, "No page number comes after " + labels.get(i - 1));
      }
      labels.add(label.textLike(firstLabel));
      NamedPage next = after(label.last());
      label = label.isPair() ? Label.of(next, after(next)) : Label.of(next);
    }
    return List.copyOf(labels);
  }

  private static Label start(String text) {
    for (Reading reading : LabelParser.read(text.strip())) {
      if (reading.faults().isEmpty() && Position.LOST.over(reading.label()) != null) {
        return reading.label();
      }
    }
    throw new RenumberException(
        Reason.NO_SCHEME,
        "\""
            + text
            + "\" starts no numbering scheme; write a label such as 1, [1], I, [1a], 1r or 1,2");
  }

  private static NamedPage after(NamedPage page) {
    return page.lettered() ? page.nextLettered() : page.plus(1);
  }

  static List<String> next(List<String> before) {
    if (before.isEmpty()) {
      return List.of("[1a]", "[1]", "1", "[I]", "I", "1r");
    }
    Run run = new Run(before);
    List<Step> steps = SequenceReader.read(run, PaginationPolicy.DEFAULT);
    int last = steps.size() - 1;
    Position end = steps.get(last).to();
    List<Label> labels = new ArrayList<>();
    NamedPage counted = end.nextCounted();
    if (run.isPair(last) && (last == 0 || run.isPair(last - 1))) {
      labels.add(Label.of(counted, counted.plus(1)));
    }
    NamedPage lettered = end.lettered();
    // Inserted pages come in leaves, so after an odd letter another is likelier than a number.
    if (lettered != null && (end.leading() || opensLeaf(lettered))) {
      labels.add(Label.of(end.nextLettered()));
    }
    Stream.of(counted, counted.bracketed(!counted.unprinted()), end.nextLettered())
        .forEach(page -> labels.add(Label.of(page)));
    labels.add(Label.of(counted, counted.plus(1)));
    for (NamedPage page : end.otherSeries()) {
      labels.add(Label.of(page));
      labels.add(Label.of(page.bracketed(true)));
    }
    labels.removeIf(label -> !lawful(end, label));
    Label written = run.likeliest(last);
    if (written != null && steps.get(last).verdict() != Step.Verdict.KEPT) {
      // What looks wrong at the end may be the start of a shifted series.
      labels.add(Math.min(1, labels.size()), Label.of(after(written.last())));
    }
    return labels.stream().filter(Label::exists).map(Label::text).distinct().toList();
  }

  private static boolean opensLeaf(NamedPage page) {
    char letter = page.letters().charAt(page.letters().length() - 1);
    return page.side() == NamedPage.Side.NONE
        ? (letter - 'a') % 2 == 0
        : page.side() == NamedPage.Side.RECTO;
  }

  private static boolean lawful(Position from, Label label) {
    Move move = from.over(label);
    return move != null && move.shift() == Shift.NONE;
  }
}
