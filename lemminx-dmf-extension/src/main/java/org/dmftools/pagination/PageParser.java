package org.dmftools.pagination;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmftools.pagination.LabelProblem.Kind;
import org.dmftools.pagination.NamedPage.Role;
import org.dmftools.pagination.NamedPage.Side;

/** Reads the text of a single page: brackets, a number, letters and a side. */
final class PageParser {
  private static final int LONGEST_SUFFIX = 4;
  private static final Pattern BRACKET = Pattern.compile("[\\[\\](){}<>]");
  private static final Pattern BRACKETED = Pattern.compile("\\[[^\\[\\](){}<>]*]");
  private static final Pattern SPLIT_NUMBER = Pattern.compile("\\d[ \\[\\](){}<>]+\\d");
  private static final Pattern ARABIC = Pattern.compile("(0*)([1-9]\\d{0,5})(\\D*)");
  private static final Pattern SUFFIX = Pattern.compile("[a-z]{1," + LONGEST_SUFFIX + "}");
  private static final Pattern MARKS = Pattern.compile("\\p{M}");

  private final List<Reading> readings = new ArrayList<>();
  private final boolean bracketed;

  private PageParser(boolean bracketed) {
    this.bracketed = bracketed;
  }

  /** Every way to read the text; none if it is no page. */
  static List<Reading> read(String text) {
    if (SPLIT_NUMBER.matcher(text).find()) {
      return List.of();
    }
    String bare = BRACKET.matcher(text).replaceAll("");
    String core = bare.replace(" ", "");
    PageParser parser = new PageParser(!bare.equals(text));
    List<Kind> faults = new ArrayList<>();
    if (parser.bracketed && !BRACKETED.matcher(text).matches()) {
      faults.add(Kind.WRONG_BRACKETS);
    }
    if (!core.equals(bare)) {
      faults.add(Kind.WHITESPACE);
    }
    parser.arabic(core);
    parser.roman(core);
    return parser.readings.stream().map(reading -> reading.withFaults(faults)).toList();
  }

  private void arabic(String core) {
    Matcher parts = ARABIC.matcher(core);
    if (parts.matches()) {
      List<Kind> faults = parts.group(1).isEmpty() ? List.of() : List.of(Kind.LEADING_ZERO);
      suffix(Numerals.ARABIC, Integer.parseInt(parts.group(2)), parts.group(3), faults);
    }
  }

  /** Letters can be Roman digits too, so every place where the numeral may end is tried. */
  private void roman(String core) {
    for (int end = 1; end <= core.length(); end++) {
      if ("IVXLCDMivxlcdm".indexOf(core.charAt(end - 1)) < 0) {
        return;
      }
      // Without brackets, a longer ending makes a word, such as "mapa" or "List".
      if (core.length() - end > (bracketed ? LONGEST_SUFFIX : 1)) {
        continue;
      }
      String numeral = core.substring(0, end);
      String capitals = numeral.toUpperCase(Locale.ROOT);
      int value = Numerals.romanValue(capitals);
      if (!Numerals.ROMAN.holds(value)) {
        continue;
      }
      List<Kind> faults = new ArrayList<>();
      if (!Numerals.ROMAN.write(value).equals(capitals)) {
        faults.add(Kind.ROMAN_NUMERAL);
      }
      if (!numeral.equals(capitals)) {
        faults.add(Kind.ROMAN_CASE);
      }
      suffix(Numerals.ROMAN, value, core.substring(end), faults);
    }
  }

  private void suffix(Numerals numerals, int number, String written, List<Kind> numberFaults) {
    NamedPage page =
        new NamedPage(bracketed ? Role.DERIVED : Role.PRINTED, numerals, number, "", Side.NONE, "");
    if (written.isEmpty()) {
      add(page, numberFaults);
      return;
    }
    String plain = MARKS.matcher(Normalizer.normalize(written, Normalizer.Form.NFD)).replaceAll("");
    String suffix = plain.toLowerCase(Locale.ROOT);
    if (!SUFFIX.matcher(suffix).matches()) {
      return;
    }
    List<Kind> faults = new ArrayList<>(numberFaults);
    if (!plain.equals(written)) {
      faults.add(Kind.LETTER_DIACRITICS);
    }
    if (!suffix.equals(plain)) {
      faults.add(Kind.LETTER_CASE);
    }
    add(page.withLetters(suffix), faults);
    if (suffix.endsWith("r") || suffix.endsWith("v")) {
      String letters = suffix.substring(0, suffix.length() - 1);
      NamedPage leaf = letters.isEmpty() ? page : page.withLetters(letters);
      faults.replaceAll(f -> f == Kind.LETTER_CASE && letters.isEmpty() ? Kind.SIDE_CASE : f);
      add(leaf.on(suffix.endsWith("r") ? Side.RECTO : Side.VERSO), faults);
    }
  }

  private void add(NamedPage page, List<Kind> faults) {
    List<Kind> brackets =
        page.lettered() && !bracketed ? List.of(Kind.MISSING_BRACKETS) : List.of();
    readings.add(new Reading(Label.of(page), brackets).withFaults(faults));
  }
}
