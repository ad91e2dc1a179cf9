package org.dmftools.rule.alto;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dmftools.catalog.AltoMarginsText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Prior;
import org.dmftools.xml.XmlElement;

/** A page describes its margins, which lie outside its print space. */
public final class AltoMargins implements AltoCheck {
  /** The share of the print space's width or height by which a rounded edge may be off. */
  private static final double SLACK = 0.01;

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
    checkOverlap(
        context,
        space,
        room.keySet().stream().flatMap(name -> page.children(name).stream()).toList());
  }

  private static void checkOverlap(
      CheckContext context, XmlElement space, List<XmlElement> margins) {
    List<XmlElement> inside =
        margins.stream()
            .filter(
                margin ->
                    overlap(margin, space, "HPOS", "WIDTH")
                        && overlap(margin, space, "VPOS", "HEIGHT"))
            .toList();
    if (!inside.isEmpty()) {
      context
          .report(
              inside.get(0).nameSpan(),
              AltoMarginsText.overlap(
                  inside.stream().map(margin -> "<" + margin.name() + ">").toList()))
          .atMost(Severity.INFO)
          .unless(Prior.in(space.startTagSpan()))
          .unless(Prior.in(inside.stream().map(XmlElement::startTagSpan).toList()));
    }
  }

  private static boolean overlap(
      XmlElement margin, XmlElement space, String position, String size) {
    double marginStart = Coordinates.of(margin, position);
    double spaceStart = Coordinates.of(space, position);
    double spaceSize = Coordinates.of(space, size);
    double end = Math.min(marginStart + Coordinates.of(margin, size), spaceStart + spaceSize);
    return end - Math.max(marginStart, spaceStart) > Math.max(1, SLACK * spaceSize);
  }
}
