package org.dmftools.rule.value;

import java.util.Set;
import org.dmftools.catalog.ValueEmptyText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fixes;
import org.dmftools.check.Names;
import org.dmftools.check.Prior;
import org.dmftools.crosswalk.InStep;
import org.dmftools.edit.Skeletons;
import org.dmftools.standard.Row;
import org.dmftools.standard.Selector;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlValue;

/** A mandatory element or attribute has a value. */
public final class ValueEmpty {

  /** What a new file entry leaves for sealing. */
  private static final Set<String> MEASURED = Set.of("SIZE", "CHECKSUM");

  private ValueEmpty() {}

  public static void report(CheckContext context, XmlValue node, Row row) {
    Draft draft = draft(context, node, row);
    String value =
        node instanceof XmlElement element
            ? InStep.leftInDc(context.analysis(), element).orElseGet(() -> Skeletons.valueFor(row))
            : Skeletons.valueFor(row);
    if (!value.isEmpty()) {
      draft.fix(
          Fixes.changeValue(
              context, node, value, row.fixedValue() != null && mayFill(context, node, row)));
    }
  }

  /** The value that would make an element the mandatory one is not merely an optional blank. */
  public static Draft reportSelecting(
      CheckContext context, XmlValue node, Row row, Selector selector) {
    Draft draft = draft(context, node, row).replacing(Prior.at(node.nameSpan()));
    selector.values().forEach(right -> draft.fix(Fixes.changeValue(context, node, right, false)));
    return draft;
  }

  private static Draft draft(CheckContext context, XmlValue node, Row row) {
    boolean measured =
        node instanceof XmlAttribute attribute
            && attribute.owner().is(Namespaces.METS, "file")
            && MEASURED.contains(attribute.name());
    return context
        .report(
            node.nameSpan(),
            measured
                ? ValueEmptyText.measured(Names.of(node))
                : ValueEmptyText.required(Names.of(node)))
        .under(row);
  }

  private static boolean mayFill(CheckContext context, XmlValue node, Row row) {
    if (node instanceof XmlAttribute attribute) {
      Row owner = context.analysis().bindings().rowOf(attribute.owner());
      return owner != null && Choices.mayFill(attribute.owner(), owner, row);
    }
    // A registry's name says what the key beside it is, and only a person can tell.
    return !node.name().equals("formatRegistryName") && ((XmlElement) node).attributes().isEmpty();
  }
}
