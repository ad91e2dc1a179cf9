package org.dmftools.rule.alto;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dmftools.catalog.AltoMarginsText;
import org.dmftools.check.CheckContext;
import org.dmftools.xml.XmlElement;

/** A page describes its margins. */
public final class AltoMargins implements AltoCheck {

  @Override
  public void run(CheckContext context, XmlElement root) {
    root.all("Layout", "Page").forEach(page -> checkMargins(context, page));
  }

  /** A margin exists only where the print space leaves room for it. */
  private static void checkMargins(CheckContext context, XmlElement page) {
    XmlElement space = page.first("PrintSpace");
    if (space == null) {
      return;
    }
    double left = Coordinates.of(space, "HPOS");
    double top = Coordinates.of(space, "VPOS");
    Map<String, Double> room = new LinkedHashMap<>();
    room.put("TopMargin", top);
    room.put("LeftMargin", left);
    room.put("RightMargin", Coordinates.of(page, "WIDTH") - left - Coordinates.of(space, "WIDTH"));
    room.put(
        "BottomMargin", Coordinates.of(page, "HEIGHT") - top - Coordinates.of(space, "HEIGHT"));
    List<String> missing =
        room.entrySet().stream()
            .filter(margin -> margin.getValue() > 1 && page.first(margin.getKey()) == null)
            .map(margin -> "<" + margin.getKey() + ">")
            .toList();
    if (!missing.isEmpty()) {
      context.report(page.nameSpan(), AltoMarginsText.missing(missing));
    }
  }
}
