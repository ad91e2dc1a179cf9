package org.dmftools.rule.structure;

import java.util.HashSet;
import java.util.OptionalInt;
import java.util.Set;
import org.dmftools.build.Divs;
import org.dmftools.catalog.StructureReadingOrderText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Hints;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Mets;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.standard.WholeNumbers;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** No two like parts of one div in the logical map have the same ORDER. */
public final class StructureReadingOrder implements MainMetsCheck {
  /** Each hint reads all the siblings. */
  private static final int MOST_HINTED = 50;

  private record Position(String type, int order) {}

  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS).reading(Input.MAPS);
  }

  @Override
  public void run(CheckContext context, Mets mets) {
    mets.logicalDivs().forEach(parent -> checkChildren(context, parent));
  }

  private static void checkChildren(CheckContext context, XmlElement parent) {
    parent.children("div").stream()
        .filter(div -> div.get("ORDER").isEmpty())
        .limit(MOST_HINTED)
        .forEach(
            div ->
                Hints.value(
                    context,
                    div,
                    "ORDER",
                    Integer.toString(Divs.freeOrder(parent, div.get("TYPE"))),
                    false));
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
