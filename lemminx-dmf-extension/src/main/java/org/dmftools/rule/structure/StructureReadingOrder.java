package org.dmftools.rule.structure;

import com.google.common.collect.Range;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.dmftools.catalog.StructureReadingOrderText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Hints;
import org.dmftools.check.Prior;
import org.dmftools.document.Mets;
import org.dmftools.rule.support.mets.LogicalMap;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.rule.support.mets.PartPages;
import org.dmftools.standard.Level;
import org.dmftools.standard.WholeNumbers;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** No two like parts of one div in the logical map have the same ORDER, and chapters count up. */
public final class StructureReadingOrder implements MainMetsCheck {
  /** Each hint reads all the siblings. */
  private static final int MOST_HINTED = 50;

  private record Position(String type, int order) {}

  @Override
  public void run(CheckContext context, Mets mets) {
    for (XmlElement parent : mets.logicalDivs()) {
      checkChildren(context, parent);
      checkSequence(context, parent);
    }
  }

  /**
   * ORDER exists to give another order than the map's, and chapters may be bound out of order. So
   * it is wrong only against the map and the pages at once.
   */
  private static void checkSequence(CheckContext context, XmlElement parent) {
    List<XmlElement> parts =
        parent.children("div").stream()
            .filter(div -> LogicalMap.of(context.facts()).is(div, Level::statesRange))
            .filter(div -> orderOf(div) >= 0)
            .toList();
    for (int i = 1; i < parts.size(); i++) {
      XmlElement before = parts.get(i - 1);
      XmlAttribute order = parts.get(i).attribute("ORDER");
      if (order != null
          && orderOf(parts.get(i)) < orderOf(before)
          && startsEarlier(PartPages.of(context.facts()), before, parts.get(i))) {
        context
            .report(
                order.valueSpan(),
                StructureReadingOrderText.backwards(
                    order.value(), before.get("ID"), before.get("ORDER")))
            .unless(Prior.in(parts.stream().map(XmlElement::startTagSpan).toList()))
            .unless(PartPages.of(context.facts()).faults());
        return;
      }
    }
  }

  private static boolean startsEarlier(PartPages linked, XmlElement one, XmlElement other) {
    return linked.rangeWithInner(one).map(Range::lowerEndpoint).orElse(Integer.MAX_VALUE)
        < linked.rangeWithInner(other).map(Range::lowerEndpoint).orElse(-1);
  }

  private static int orderOf(XmlElement div) {
    return WholeNumbers.count(div.get("ORDER")).orElse(-1);
  }

  /** The lowest ORDER that is free, and not below that of the like div before it. */
  private static int nextOrder(XmlElement parent, XmlElement div) {
    List<XmlElement> alike =
        parent.children("div").stream()
            .filter(other -> other.get("TYPE").equals(div.get("TYPE")))
            .toList();
    Set<Integer> taken =
        alike.stream().map(StructureReadingOrder::orderOf).collect(Collectors.toSet());
    int place = alike.indexOf(div);
    int order = place == 0 ? 1 : Math.max(1, orderOf(alike.get(place - 1)));
    while (taken.contains(order)) {
      order++;
    }
    return order;
  }

  private static void checkChildren(CheckContext context, XmlElement parent) {
    parent.children("div").stream()
        .filter(div -> div.get("ORDER").isEmpty())
        .limit(MOST_HINTED)
        .forEach(
            div ->
                Hints.value(
                    context, div, "ORDER", Integer.toString(nextOrder(parent, div)), false));
    Set<Position> taken = new HashSet<>();
    for (XmlElement div : parent.children("div")) {
      XmlAttribute order = div.attribute("ORDER");
      OptionalInt number = WholeNumbers.count(div.get("ORDER"));
      if (order != null
          && number.isPresent()
          && !taken.add(new Position(div.get("TYPE"), number.getAsInt()))) {
        context
            .report(
                order.valueSpan(),
                StructureReadingOrderText.repeated(order.value(), div.get("TYPE")))
            .unless(Prior.in(div.startTagSpan()));
        return;
      }
    }
  }
}
