package org.dmftools.rule.alto;

import java.util.ArrayList;
import java.util.List;
import org.dmftools.catalog.AltoGraphicsText;
import org.dmftools.catalog.AltoText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Fixes;
import org.dmftools.check.Prior;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.xml.XmlElement;

/** A graphic is a ComposedBlock, which holds graphical elements and text blocks. */
public final class AltoGraphics implements AltoCheck {
  private static final List<String> BOX = List.of("HPOS", "VPOS", "WIDTH", "HEIGHT");

  @Override
  public void run(CheckContext context, XmlElement root) {
    root.walk(
        element -> {
          checkPlace(context, element);
          if (element.name().equals("ComposedBlock")) {
            checkContent(context, element);
          }
        });
  }

  private static void checkContent(CheckContext context, XmlElement block) {
    List<String> parts =
        block.children().stream()
            .map(XmlElement::name)
            .filter(name -> !name.equals("Shape"))
            .toList();
    if (parts.isEmpty()
        || (block.get("TYPE").equalsIgnoreCase("Illustration")
            && parts.stream().allMatch("TextBlock"::equals))) {
      context
          .report(
              block.nameSpan(),
              parts.isEmpty() ? AltoGraphicsText.empty() : AltoGraphicsText.noPicture())
          .atMost(Severity.WARNING)
          .unless(Prior.at(block.nameSpan()));
    }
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
}
