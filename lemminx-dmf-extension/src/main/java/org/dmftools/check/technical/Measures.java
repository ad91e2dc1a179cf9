package org.dmftools.check.technical;

import java.util.Set;
import org.dmftools.catalog.AltoMeasureText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.CheckContext;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** Reads ALTO's coordinates, and reports those that its schema takes but no page can have. */
final class Measures {
  private static final Set<String> NAMES =
      Set.of("HPOS", "VPOS", "WIDTH", "HEIGHT", "PHYSICAL_IMG_NR");
  private static final Set<String> NOT_NUMBERS = Set.of("NaN", "INF", "-INF");

  /** As for counts: twenty kilometres in the finest of ALTO's units. */
  private static final double LARGEST = 999_999_999;

  private Measures() {}

  /** NaN when the attribute is no usable number, so that every comparison with it fails. */
  static double of(XmlElement element, String attribute) {
    double number = parse(element.get(attribute));
    return Math.abs(number) <= LARGEST ? number : Double.NaN;
  }

  /** What is no number at all is left to the grammar. */
  static void check(CheckContext context, XmlElement element) {
    for (XmlAttribute attribute : element.attributes()) {
      if (!NAMES.contains(attribute.name())) {
        continue;
      }
      String written = attribute.value();
      double number = parse(written);
      if (NOT_NUMBERS.contains(written) || Math.abs(number) > LARGEST) {
        context.report(
            attribute.valueSpan(), AltoMeasureText.impossible(written, attribute.name()));
      } else if (number < 0) {
        context
            .report(attribute.valueSpan(), AltoMeasureText.negative(written, attribute.name()))
            .atMost(Severity.WARNING);
      }
    }
  }

  private static double parse(String written) {
    try {
      return Double.parseDouble(written);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
