package org.dmftools.check.technical;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dmftools.catalog.AltoGraphicsText;
import org.dmftools.catalog.AltoMarginsText;
import org.dmftools.catalog.AltoText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Fixes;
import org.dmftools.document.DocumentKind;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.xml.XmlElement;

/** The rules of DMF 7.8 on an ALTO file's styles, margins and blocks. */
public final class AltoLayoutCheck implements Check {
  private static final List<String> BOX = List.of("HPOS", "VPOS", "WIDTH", "HEIGHT");

  @Override
  public void run(CheckContext context) {
    XmlElement root = context.document().tree().root();
    if (root == null || context.document().kind() != DocumentKind.ALTO) {
      return;
    }
    AltoStyles.check(context, root);
    root.walk(
        element -> {
          checkPlace(context, element);
          Measures.check(context, element);
        });
    root.all("Layout", "Page").forEach(page -> checkMargins(context, page));
  }

  private static void checkPlace(CheckContext context, XmlElement element) {
    XmlElement parent = element.parent();
    if (parent == null) {
      return;
    }
    String name = element.name();
    boolean composed = parent.name().equals("ComposedBlock");
    if (parent.name().equals("PrintSpace")
        && (name.equals("Illustration") || name.equals("GraphicalElement"))) {
      Draft draft = context.report(element.nameSpan(), AltoGraphicsText.loose(name));
      String innerId = element.get("ID") + "_GE";
      if (element.children().isEmpty()
          && element.attribute("ID") != null
          && context.document().ids().element(innerId) == null) {
        draft.fix(Fix.manual(AltoText.fixCompose(), () -> compose(element, innerId)));
      }
    } else if (composed && (name.equals("Illustration") || name.equals("ComposedBlock"))) {
      context.report(element.nameSpan(), AltoGraphicsText.nested(name)).atMost(Severity.WARNING);
    } else if (composed && (name.equals("TextBlock") || name.equals("GraphicalElement"))) {
      for (XmlElement shape : element.children("Shape")) {
        context
            .report(shape.nameSpan(), AltoGraphicsText.shape(name))
            .atMost(Severity.WARNING)
            .fix(Fixes.remove(shape, false));
      }
    }
  }

  /** The block takes over the ID, since the logical map must point to the ComposedBlock. */
  private static List<Edit> compose(XmlElement graphic, String innerId) {
    NewElement area =
        new NewElement(graphic.namespace(), "GraphicalElement").attribute("ID", innerId);
    BOX.forEach(name -> area.attribute(name, graphic.get(name)));
    List<Edit> edits = new ArrayList<>();
    if (graphic.get("TYPE").isEmpty()) {
      edits.add(Edits.setAttribute(graphic, "TYPE", "Illustration"));
    }
    edits.addAll(Edits.renameAndAppend(graphic, "ComposedBlock", List.of(area)));
    return edits;
  }

  /** A margin exists only where the print space leaves room for it. */
  private static void checkMargins(CheckContext context, XmlElement page) {
    XmlElement space = page.first("PrintSpace");
    if (space == null) {
      return;
    }
    double left = Measures.of(space, "HPOS");
    double top = Measures.of(space, "VPOS");
    Map<String, Double> room = new LinkedHashMap<>();
    room.put("TopMargin", top);
    room.put("LeftMargin", left);
    room.put("RightMargin", Measures.of(page, "WIDTH") - left - Measures.of(space, "WIDTH"));
    room.put("BottomMargin", Measures.of(page, "HEIGHT") - top - Measures.of(space, "HEIGHT"));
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
