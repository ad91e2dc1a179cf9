package org.dmftools.rule.validator;

import java.util.List;
import java.util.Objects;
import org.dmftools.catalog.ValidatorEmptyText;
import org.dmftools.catalog.ValueBlankText;
import org.dmftools.check.Advice;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fixes;
import org.dmftools.check.Hints;
import org.dmftools.check.Names;
import org.dmftools.check.Prior;
import org.dmftools.standard.Demand;
import org.dmftools.standard.Row;
import org.dmftools.standard.ValueForm;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlValue;

/** What the validator reads is not empty, even where it is optional. */
public final class ValidatorEmpty {
  private ValidatorEmpty() {}

  static void report(CheckContext context, XmlValue node, Demand demand, ValueForm form) {
    Row row = context.analysis().bindings().rowOf(node);
    boolean needed = demand.mandatory() || (row != null && row.isRequired());
    Draft draft =
        context
            .report(
                node.nameSpan(),
                needed
                    ? ValidatorEmptyText.mandatory(Names.of(node))
                    : ValidatorEmptyText.optional(Names.of(node)))
            .confirming(SameFault.on(node))
            .confirming(SameFault.around(node));
    if (node instanceof XmlAttribute attribute) {
      draft.confirming(SameFault.empty(attribute.owner()));
    }
    if (node instanceof XmlElement element && element.namespace().equals(Namespaces.DC)) {
      draft.confirming(
          SameFault.lacking(Objects.requireNonNull(element.parent()), element.name())
              .saying(SameFault::isOfDublinCore));
    }
    if (needed) {
      Hints.keep(context, node);
    } else {
      draft.fix(Fixes.remove(node, demand.sure()));
      if (demand.sure()) {
        context.advise(Advice.trust(Prior.at(node.nameSpan()).of(ValueBlankText.rule())));
      }
    }
    if (!(node instanceof XmlElement element) || element.children().isEmpty()) {
      List<String> values = Wanted.values(form, row);
      boolean sure = needed && demand.sure() && values.size() == 1;
      values.forEach(value -> draft.fix(Fixes.changeValue(context, node, value, sure)));
    }
  }
}
