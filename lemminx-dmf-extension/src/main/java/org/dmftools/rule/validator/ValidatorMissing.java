package org.dmftools.rule.validator;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import org.dmftools.catalog.ElementMissingText;
import org.dmftools.catalog.ValidatorMissingText;
import org.dmftools.catalog.ValueText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Fixes;
import org.dmftools.check.Prior;
import org.dmftools.document.CataloguingRules;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.standard.Demand;
import org.dmftools.standard.Filter;
import org.dmftools.standard.Row;
import org.dmftools.standard.ValueForm;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlValue;
import org.jspecify.annotations.Nullable;

/** The validator finds the elements and attributes that it demands. */
public final class ValidatorMissing {
  private ValidatorMissing() {}

  static void attribute(CheckContext context, XmlElement element, Demand demand) {
    String name = demand.name();
    Draft draft =
        context
            .report(element.nameSpan(), ValidatorMissingText.attribute(element.name(), name))
            .confirming(SameFault.lacking(element, name))
            .confirming(SameFault.misspelling(element.startTagSpan(), name))
            .confirming(SameFault.empty(element))
            .confirming(SameFault.around(element));
    XmlElement parent = element.parent();
    if (parent != null) {
      String written = "<" + element.name() + " " + name + "=";
      // The standard may know the element by this very attribute, and so miss the element.
      draft.confirming(
          Prior.at(parent.nameSpan())
              .of(ElementMissingText.rule())
              .saying(complaint -> complaint.message().arguments().toString().contains(written)));
    }
    Row elementRow = context.analysis().bindings().rowOf(element);
    Row row = elementRow == null ? null : elementRow.attribute(name);
    if (row != null && row.isForbidden()) {
      return;
    }
    List<String> values = Wanted.values(demand.form(), row);
    for (String value : values.isEmpty() ? List.of("") : values) {
      draft.fix(Fixes.setAttribute(element, name, value, demand.sure() && values.size() == 1));
    }
  }

  static void element(CheckContext context, XmlElement parent, Demand demand) {
    List<XmlValue> nearMisses = new ArrayList<>();
    List<Span> namesakes = new ArrayList<>();
    for (XmlElement child : parent.children()) {
      if (!child.name().equals(demand.name())) {
        continue;
      }
      namesakes.add(child.nameSpan());
      for (Filter filter : demand.filters()) {
        List<XmlValue> tested = Literal.tested(child, filter);
        tested.forEach(node -> namesakes.addAll(SameFault.on(node).places()));
        child
            .all(filter.path().toArray(String[]::new))
            .forEach(end -> namesakes.add(end.nameSpan()));
        if (Literal.passes(child, demand, XmlValue::value)) {
          tested.stream().filter(Literal::isMisread).forEach(nearMisses::add);
        }
      }
    }
    if (!nearMisses.isEmpty()) {
      ValidatorValue.unreadable(context, nearMisses.get(0));
      return;
    }
    Draft draft =
        context
            .report(
                parent.nameSpan(), ValidatorMissingText.element(parent.name(), Wanted.name(demand)))
            .confirming(SameFault.lacking(parent, demand.name()))
            .confirming(SameFault.empty(parent))
            .confirming(SameFault.misspelling(parent.contentSpan(), demand.name()))
            .confirming(Prior.in(namesakes))
            .confirming(SameFault.around(parent));
    offerElement(context, draft, parent, demand);
  }

  /** For an RDA record that fails only because the validator does not take it for one. */
  static void declarationOfRda(CheckContext context, XmlElement mods) {
    String rda = CataloguingRules.RDA.id();
    XmlElement info = mods.first("recordInfo");
    XmlElement declared = mods.first("recordInfo", "descriptionStandard");
    XmlElement holder = info == null ? mods : info;
    Draft draft =
        context
            .report(
                declared == null ? holder.nameSpan() : declared.mark(),
                ValidatorMissingText.rules())
            .confirming(
                declared == null
                    ? SameFault.lacking(holder, info == null ? "recordInfo" : "descriptionStandard")
                    : SameFault.on(declared))
            .confirming(SameFault.empty(holder))
            .confirming(SameFault.misspelling(holder.contentSpan(), "descriptionStandard"));
    if (declared != null && declared.value().equals(rda)) {
      draft.fix(ValidatorValue.bareValue(declared));
    } else if (declared != null) {
      draft.fix(Fixes.changeValue(context, declared, rda, false));
    } else if (info != null) {
      NewElement added = new NewElement(Namespaces.MODS, "descriptionStandard").text(rda);
      Row row = context.analysis().bindings().rowOf(info);
      draft.fix(
          insertion(info, row, added, "<descriptionStandard>rda</descriptionStandard>", false));
    }
  }

  private static void offerElement(
      CheckContext context, Draft draft, XmlElement parent, Demand demand) {
    Row parentRow = context.analysis().bindings().rowOf(parent);
    Row row =
        parentRow == null ? null : Iterables.getFirst(parentRow.children(demand.name()), null);
    if (row != null && row.isForbidden()) {
      return;
    }
    List<String> values = valuesToOffer(parent, demand, row);
    if (values.isEmpty()) {
      NewElement added = Wanted.element(demand, parent.namespace());
      draft.fix(insertion(parent, parentRow, added, Wanted.name(demand), demand.sure()));
    }
    for (String value : values) {
      NewElement added = Wanted.element(demand, parent.namespace()).text(value);
      String shown = Wanted.name(demand) + value + "</" + demand.name() + ">";
      draft.fix(insertion(parent, parentRow, added, shown, demand.sure() && values.size() == 1));
    }
  }

  /** Of a list's values, the one that the parent's namesakes have is most likely meant here too. */
  private static List<String> valuesToOffer(XmlElement parent, Demand demand, @Nullable Row row) {
    ValueForm form = demand.form();
    XmlElement outer = parent.parent();
    if (form == null || form.values().isEmpty() || !demand.filters().isEmpty()) {
      return List.of();
    }
    List<String> beside =
        outer == null
            ? List.of()
            : outer.all(parent.name(), demand.name()).stream()
                .map(XmlElement::value)
                .filter(form::accepts)
                .distinct()
                .toList();
    return beside.size() == 1 ? beside : Wanted.values(form, row);
  }

  private static Fix insertion(
      XmlElement parent, @Nullable Row parentRow, NewElement added, String shown, boolean sure) {
    return new Fix(
            ValueText.fixAddElement(shown),
            sure && !added.hasBlanks(),
            () ->
                List.of(
                    parentRow == null
                        ? Edits.append(parent, List.of(added))
                        : Edits.insertInOrder(parent, parentRow, added)))
        .leavingBlanks(added.hasBlanks());
  }
}
