package org.dmftools.rule.alto;

import java.util.Set;
import org.dmftools.catalog.AltoMeasureText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.CheckContext;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** No position or size is one that ALTO's schema takes but no page can have. */
public final class AltoMeasure implements AltoCheck {
  private static final Set<String> NAMES =
      Set.of("HPOS", "VPOS", "WIDTH", "HEIGHT", "PHYSICAL_IMG_NR");

  @Override
  public void run(CheckContext context, XmlElement root) {
    root.walk(element -> check(context, element));
  }

  /** What is no number at all is left to the grammar. */
  private static void check(CheckContext context, XmlElement element) {
    for (XmlAttribute attribute : element.attributes()) {
      if (!NAMES.contains(attribute.name())) {
        continue;
      }
      String written = attribute.value();
      double number = Coordinates.parse(written);
      if (Coordinates.NOT_NUMBERS.contains(written) || Math.abs(number) > Coordinates.LARGEST) {
        context.report(
            attribute.valueSpan(), AltoMeasureText.impossible(written, attribute.name()));
      } else if (number < 0) {
        context
            .report(attribute.valueSpan(), AltoMeasureText.negative(written, attribute.name()))
            .atMost(Severity.WARNING);
      }
    }
  }
}
