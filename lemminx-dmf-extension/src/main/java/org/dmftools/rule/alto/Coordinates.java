package org.dmftools.rule.alto;

import com.google.common.primitives.Ints;
import java.util.Set;
import org.dmftools.xml.XmlElement;

/** Reads ALTO's positions and sizes. */
final class Coordinates {
  /** As for counts: twenty kilometres in the finest of ALTO's units. */
  static final double LARGEST = 999_999_999;

  /** The schema takes these as floating-point numbers. */
  static final Set<String> NOT_NUMBERS = Set.of("NaN", "INF", "-INF");

  private Coordinates() {}

  /** NaN when the attribute is no usable number, so that every comparison with it fails. */
  static double of(XmlElement element, String attribute) {
    double number = parse(element.get(attribute));
    return Math.abs(number) <= LARGEST ? number : Double.NaN;
  }

  static double parse(String written) {
    // Nearly all are whole, and Java reads those much faster.
    Integer whole = Ints.tryParse(written);
    if (whole != null && whole != 0) {
      return whole;
    }
    try {
      return Double.parseDouble(written);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
