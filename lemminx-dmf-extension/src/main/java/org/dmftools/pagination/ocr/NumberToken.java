package org.dmftools.pagination.ocr;

import java.util.List;
import java.util.Optional;
import org.dmftools.pagination.Numerals;

/**
 * A short text near an edge of the scan, which may be its number.
 *
 * @param text without the dashes, dots and brackets round it
 * @param detached whether it stands by itself, or after a word such as "Strana"
 * @param readings the numbers that it may stand for
 */
record NumberToken(String text, PageArea area, boolean detached, List<Value> readings) {
  /** A number; not {@code exact} if a character had to be taken for one that looks like it. */
  record Value(Numerals numerals, int number, boolean exact) {}

  static NumberToken of(String text, PageArea area, boolean detached) {
    return new NumberToken(text, area, detached, Lookalikes.readings(text));
  }

  Optional<Value> exact() {
    return readings.stream().filter(Value::exact).findFirst();
  }

  boolean isLeft() {
    return area.middleX() < 0.5;
  }
}
