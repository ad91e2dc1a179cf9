package org.dmftools.pagination;

/** The digits in which a series of pages is numbered. */
public enum Numerals {
  ARABIC(999_999),
  ROMAN(3_999);

  private static final int[] VALUES = {1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1};
  private static final String[] SYMBOLS = {
    "M", "CM", "D", "CD", "C", "XC", "L", "XL", "X", "IX", "V", "IV", "I"
  };

  private final int highest;

  Numerals(int highest) {
    this.highest = highest;
  }

  /** Whether a page can bear this number. */
  boolean holds(int number) {
    return number >= 1 && number <= highest;
  }

  /** The number as PPM writes it. */
  public String write(int number) {
    if (this == ARABIC) {
      return Integer.toString(number);
    }
    StringBuilder text = new StringBuilder();
    int rest = number;
    for (int i = 0; i < VALUES.length; i++) {
      text.append(SYMBOLS[i].repeat(rest / VALUES[i]));
      rest %= VALUES[i];
    }
    return text.toString();
  }

  /** The value of Roman capitals, also of those that PPM 1.1.5 rejects: IIII, IIX, VC. */
  public static int romanValue(String capitals) {
    int total = 0;
    int greatest = 0;
    for (int i = capitals.length() - 1; i >= 0; i--) {
      int digit = VALUES[2 * "MDCLXVI".indexOf(capitals.charAt(i))];
      total += digit < greatest ? -digit : digit;
      greatest = Math.max(greatest, digit);
    }
    return total;
  }
}
