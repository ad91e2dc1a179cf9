package org.dmftools.rule.validator;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dmftools.check.CheckContext;
import org.dmftools.standard.Demand;
import org.dmftools.standard.ValueForm;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlValue;

/** Walks an element beside one of the validator's profiles, as the validator does. */
public final class ProfileWalk {
  private final CheckContext context;

  private ProfileWalk(CheckContext context) {
    this.context = context;
  }

  public static void over(CheckContext context, XmlElement root, Demand profile) {
    new ProfileWalk(context).visit(root, profile);
  }

  private void visit(XmlElement element, Demand demand) {
    for (Demand wanted : demand.attributes()) {
      XmlAttribute attribute = element.attribute(wanted.name());
      if (attribute != null) {
        visitValue(attribute, wanted);
      } else if (wanted.mandatory()) {
        ValidatorMissing.attribute(context, element, wanted);
      }
    }
    if (!demand.children().isEmpty()) {
      visitChildren(element, demand);
    }
    visitValue(element, demand);
    for (Demand count : demand.counts()) {
      List<XmlElement> picked = Literal.picked(element, count);
      if (picked.isEmpty() && count.mandatory()) {
        ValidatorMissing.element(context, element, count);
      } else if (picked.size() > 1 && count.once()) {
        ValidatorRepeated.report(context, element, picked.get(1), count);
      }
    }
  }

  private void visitChildren(XmlElement parent, Demand demand) {
    context.checkCancelled();
    Set<XmlElement> claimed = new HashSet<>();
    for (Demand wanted : demand.children()) {
      List<XmlElement> picked = Literal.picked(parent, wanted);
      // The validator misses an element when an earlier demand has claimed the first one.
      if (wanted.mandatory() && (picked.isEmpty() || claimed.contains(picked.get(0)))) {
        ValidatorMissing.element(context, parent, wanted);
      }
      boolean seen = false;
      for (XmlElement child : picked) {
        if (!claimed.add(child)) {
          continue;
        }
        if (seen && wanted.once()) {
          ValidatorRepeated.report(context, parent, child, wanted);
        } else {
          visit(child, wanted);
        }
        seen = true;
      }
    }
  }

  private void visitValue(XmlValue node, Demand demand) {
    ValueForm form = demand.form();
    if (form == null || form.accepts(Literal.of(node))) {
      return;
    }
    if (node.value().isEmpty()) {
      ValidatorEmpty.report(context, node, demand, form);
    } else if (form.accepts(node.value())) {
      ValidatorValue.unreadable(context, node);
    } else {
      ValidatorValue.report(context, node, demand, form);
    }
  }
}
