package org.dmftools.pagination.ocr;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.dmftools.pagination.ocr.PageLayout.Line;

/** All that is kept of a scan's OCR: about a kilobyte, whatever the page holds. */
public final class PageClues {
  /** A page whose OCR is missing or unreadable. */
  public static final PageClues UNKNOWN = new PageClues();

  /** A smaller picture is a stain or a stamp. */
  private static final double SMALLEST_PICTURE = 0.02;

  private static final double LARGE_PICTURE = 0.2;
  private static final int MOST_WORDS_OF_A_CAPTION = 40;
  private static final int MOST_SPECKS = 3;

  /** What a page holds, from the likeliest to stand outside the count to the least likely. */
  enum Filling {
    PICTURE,
    NOTHING,
    LITTLE,
    TEXT
  }

  final List<NumberToken> tokens;
  final double width;
  final double height;
  final int words;
  final boolean hasPicture;
  final Filling filling;

  /** Where its first full line stands; 1 if it has none. */
  final double textTop;

  /** The heights of its middling line, and of its highest that holds a word. */
  final double usualType;

  final double largestType;
  final TypeSigns signs;
  final TextSketch sketch;

  private PageClues() {
    tokens = List.of();
    width = 0;
    height = 0;
    words = 0;
    hasPicture = false;
    filling = Filling.LITTLE;
    textTop = 1;
    usualType = 0;
    largestType = 0;
    signs = TypeSigns.NONE;
    sketch = TextSketch.EMPTY;
  }

  public PageClues(PageLayout layout) {
    List<Line> lines =
        layout.lines().stream()
            .sorted(Comparator.comparingDouble(line -> line.area().middleY()))
            .toList();
    List<String> all = lines.stream().flatMap(line -> line.words().stream()).toList();
    tokens = TokenFinder.in(layout, lines);
    width = layout.width();
    height = layout.height();
    words = all.size();
    hasPicture = layout.pictures() >= SMALLEST_PICTURE;
    filling = fillingOf(all, layout.pictures());
    textTop =
        lines.stream()
            .filter(TokenFinder::isFull)
            .mapToDouble(line -> line.area().y())
            .findFirst()
            .orElse(1);
    usualType = median(lines.stream().mapToDouble(line -> line.area().height()));
    largestType =
        lines.stream()
            .filter(
                line ->
                    line.words().size() > 2 || line.words().stream().anyMatch(PageClues::isWord))
            .mapToDouble(line -> line.area().height())
            .max()
            .orElse(0);
    signs = TypeSigns.of(lines, words);
    sketch = TextSketch.of(all);
  }

  public boolean isKnown() {
    return width > 0;
  }

  /** Whether a number that stands by itself on the page reads exactly so. */
  public boolean shows(String number) {
    return tokens.stream()
        .filter(NumberToken::detached)
        .flatMap(token -> token.exact().stream())
        .anyMatch(value -> value.numerals().write(value.number()).equals(number));
  }

  private static Filling fillingOf(List<String> words, double pictures) {
    if (words.size() > MOST_WORDS_OF_A_CAPTION) {
      return Filling.TEXT;
    }
    if (pictures >= LARGE_PICTURE) {
      return Filling.PICTURE;
    }
    return pictures < SMALLEST_PICTURE
            && words.size() <= MOST_SPECKS
            && words.stream().noneMatch(PageClues::isWord)
        ? Filling.NOTHING
        : Filling.LITTLE;
  }

  private static boolean isWord(String text) {
    return text.length() > 2 && text.chars().filter(Character::isLetterOrDigit).count() > 2;
  }

  /** 0 of no values. */
  static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
  }
}
