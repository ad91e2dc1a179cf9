package org.dmftools.pagination.ocr;

import com.google.common.collect.Iterables;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.dmftools.pagination.ocr.PageLayout.Line;
import org.jspecify.annotations.Nullable;

/**
 * What a page's wording says of its type.
 *
 * @param heading the type that a line at its top names
 * @param references the share of its lines that end in a number, as entries of a list do
 * @param imprint whether it is a sparse page with a publisher or a year in its lower half
 */
record TypeSigns(@Nullable PageSort heading, double references, boolean imprint) {
  static final TypeSigns NONE = new TypeSigns(null, 0, false);

  private static final int HEADING_LINES = 4;
  private static final int LONGEST_HEADING = 40;
  private static final int FEWEST_REFERENCES = 3;
  private static final int MOST_WORDS_OF_A_TITLE = 100;

  /** These match a line's letters without accents and spaces, since headings are spaced out. */
  private static final Pattern CONTENTS =
      Pattern.compile(
          "obsah(knihy|svazku|dilu)?|inhalt(sverzeichnis+|sanzeige|subersicht)?|(tableof)?contents|tabledesmatieres|sommaire|spis(tresci|rzeczy)");

  private static final Pattern INDEX =
      Pattern.compile(
          ".*(rejstrik|ukazatel|ukazovatel).*|(sach|namen|personen|orts|menny|vecny)?(register|index)(nominum|rerum)?");
  private static final Pattern PUBLISHER =
      Pattern.compile(
          "naklad|vydal|vydava|tiskem|verlag|publish|editio|(?<!\\d)(1[5-9]|20)\\d\\d(?!\\d)|mdc[clxvi]+$");
  private static final Pattern BACK_OF_TITLE =
      Pattern.compile("©|isbn|copyright|vyhrazen|vorbehalten|reserved");
  private static final Pattern NO_SIGN = Pattern.compile("[^a-z\\d©]");
  private static final Pattern DIGITS = Pattern.compile("\\d");
  private static final Pattern REFERENCE = Pattern.compile("\\d[.,;]?$");

  static TypeSigns of(List<Line> fromTop, int words) {
    long references =
        fromTop.stream()
            .filter(line -> REFERENCE.matcher(line.words().get(line.words().size() - 1)).find())
            .count();
    // The numbers of a list of contents often make lines of their own.
    long entries =
        fromTop.stream()
            .filter(
                line -> line.words().size() > 1 || !REFERENCE.matcher(line.words().get(0)).find())
            .count();
    boolean isList = references >= FEWEST_REFERENCES;
    return new TypeSigns(
        isList ? headingOf(fromTop) : null,
        isList ? (double) references / Math.max(references, entries) : 0,
        words <= MOST_WORDS_OF_A_TITLE && hasImprint(fromTop));
  }

  private static @Nullable PageSort headingOf(List<Line> fromTop) {
    for (Line line : Iterables.limit(fromTop, HEADING_LINES)) {
      String letters = DIGITS.matcher(folded(line)).replaceAll("");
      if (CONTENTS.matcher(letters).matches()) {
        return PageSort.CONTENTS;
      }
      if (letters.length() <= LONGEST_HEADING && INDEX.matcher(letters).matches()) {
        return PageSort.INDEX;
      }
    }
    return null;
  }

  private static boolean hasImprint(List<Line> lines) {
    return lines.stream()
            .anyMatch(line -> line.area().y() > 0.6 && PUBLISHER.matcher(folded(line)).find())
        && lines.stream().noneMatch(line -> BACK_OF_TITLE.matcher(folded(line)).find());
  }

  private static String folded(Line line) {
    String text = Normalizer.normalize(String.join("", line.words()), Normalizer.Form.NFD);
    return NO_SIGN.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("");
  }
}
