package org.dmftools.pagination.ocr;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.dmftools.pagination.Numerals;
import org.dmftools.pagination.ocr.NumberToken.Value;

/** Reads numbers through the mistakes that OCR makes in them. */
final class Lookalikes {
  static final int MOST_DIGITS = 4;
  static final int LONGEST_ROMAN = 9;

  /** A higher Roman numeral is a year, or the letter that marks a sheet. */
  private static final int HIGHEST_ROMAN = 399;

  /** For each digit, what it is read as. Some are Cyrillic, and z is the 3 of black letter. */
  private static final List<String> DIGITS =
      List.of(
          "0OoDQОо°", "1lIiíÍJjІ|!", "2Zz", "3ZzЗз", "4AЧ", "5SsšŠб", "6bGб", "7T", "8BВS", "9gq");

  private static final Map<Character, String> ROMAN =
      Map.of(
          '1', "I", 'l', "I", 'Í', "I", 'í', "I", 'H', "II", 'П', "II", 'Ш', "III", 'Y', "V", 'Х',
          "X", 'х', "X");

  private static final Pattern ARABIC_FORM = Pattern.compile("\\d{1," + MOST_DIGITS + "}");
  private static final Pattern ROMAN_FORM = Pattern.compile("[IVXLC]{1," + LONGEST_ROMAN + "}");

  private Lookalikes() {}

  static List<Value> readings(String text) {
    List<Value> values = new ArrayList<>();
    if (text.length() <= MOST_DIGITS) {
      boolean exact = ARABIC_FORM.matcher(text).matches();
      for (int number : asDigits(text)) {
        if (number > 0) {
          values.add(new Value(Numerals.ARABIC, number, exact));
        }
      }
    }
    String capitals = text.toUpperCase(Locale.ROOT);
    String mended = asRoman(text);
    // A small l is more often a 1 or an I than fifty.
    boolean oneCase = text.equals(capitals) || text.equals(text.toLowerCase(Locale.ROOT));
    addRoman(values, capitals, oneCase && !text.contains("l"));
    if (!mended.equals(capitals)) {
      addRoman(values, mended, false);
    }
    return List.copyOf(values);
  }

  /** Whether the text is the number with one character wrong, lost or added. */
  static boolean resembles(String text, Numerals numerals, int number) {
    String right = numerals.write(number);
    String read = numerals == Numerals.ROMAN ? asRoman(text) : text;
    int shorter = Math.min(read.length(), right.length());
    int front = 0;
    while (front < shorter && looksLike(read.charAt(front), right.charAt(front))) {
      front++;
    }
    int back = 0;
    while (front + back < shorter
        && looksLike(
            read.charAt(read.length() - 1 - back), right.charAt(right.length() - 1 - back))) {
      back++;
    }
    return front + back > 0 && front + back >= Math.max(read.length(), right.length()) - 1;
  }

  private static boolean looksLike(char read, char right) {
    return read == right
        || (right >= '0' && right <= '9' && DIGITS.get(right - '0').indexOf(read) >= 0);
  }

  private static List<Integer> asDigits(String text) {
    List<Integer> numbers = List.of(0);
    for (int i = 0; i < text.length(); i++) {
      List<Integer> longer = new ArrayList<>();
      for (int digit = 0; digit < DIGITS.size(); digit++) {
        if (DIGITS.get(digit).indexOf(text.charAt(i)) >= 0) {
          for (int number : numbers) {
            longer.add(10 * number + digit);
          }
        }
      }
      numbers = longer;
    }
    return numbers;
  }

  private static String asRoman(String text) {
    StringBuilder roman = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      roman.append(ROMAN.getOrDefault(text.charAt(i), text.substring(i, i + 1)));
    }
    return roman.toString().toUpperCase(Locale.ROOT);
  }

  private static void addRoman(List<Value> values, String capitals, boolean exact) {
    if (ROMAN_FORM.matcher(capitals).matches()) {
      int number = Numerals.romanValue(capitals);
      if (number > 0
          && number <= HIGHEST_ROMAN
          && Numerals.ROMAN.write(number).equals(capitals.replace("IIII", "IV"))) {
        values.add(new Value(Numerals.ROMAN, number, exact));
      }
    }
  }
}
