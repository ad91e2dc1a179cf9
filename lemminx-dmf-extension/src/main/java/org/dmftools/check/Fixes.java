package org.dmftools.check;

import java.util.ArrayList;
import java.util.List;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.CpkText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.ValueText;
import org.dmftools.crosswalk.InStep;
import org.dmftools.document.RowMatching;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.edit.SchemaHints;
import org.dmftools.edit.Skeletons;
import org.dmftools.standard.Row;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlValue;

/** The fixes that many rules share. */
public final class Fixes {
  private Fixes() {}

  /** Sets a value, and in a MODS record its copy in Dublin Core too. */
  public static Fix changeValue(CheckContext context, XmlValue node, String value, boolean safe) {
    Analysis analysis = context.analysis();
    return new Fix(
        ValueText.fixChange(value),
        safe && !Companions.contradict(node, value),
        () -> {
          List<Edit> edits = new ArrayList<>(List.of(Edits.setValue(node, value)));
          if (node instanceof XmlElement element && element.namespace().equals(Namespaces.MODS)) {
            edits.addAll(InStep.changed(analysis, element, value));
          } else if (node instanceof XmlAttribute attribute) {
            edits.addAll(SchemaHints.following(attribute.owner(), attribute.name(), value));
          }
          return edits;
        });
  }

  public static Fix setAttribute(XmlElement element, String name, String value, boolean safe) {
    return new Fix(
            ValueText.fixAddAttribute(name, value),
            safe && !Companions.contradict(element, name, value),
            () -> List.of(Edits.setAttribute(element, name, value)))
        .and(() -> SchemaHints.following(element, name, value))
        .leavingBlanks(value.isEmpty());
  }

  public static Fix remove(XmlValue node, boolean safe) {
    Message title =
        node instanceof XmlAttribute
            ? ValueText.fixRemoveAttribute(node.name())
            : ValueText.fixRemoveElement(node.name());
    return new Fix(title, safe, () -> List.of(Edits.remove(node)));
  }

  public static Fix rename(XmlValue node, String qualifiedName) {
    return Fix.manual(ValueText.fixRename(qualifiedName), () -> Edits.rename(node, qualifiedName));
  }

  /** Inserts what a row asks for, with its mandatory content, keeping Dublin Core in step. */
  public static Fix insert(CheckContext context, XmlElement parent, Row parentRow, Row row) {
    Analysis analysis = context.analysis();
    return Fix.manual(
            ValueText.fixAddElement(Names.of(row)),
            () -> {
              NewElement added = Skeletons.of(row, RowMatching.childNamespace(parent));
              List<Edit> edits = new ArrayList<>(InStep.inserted(analysis, parent, row, added));
              edits.add(0, Edits.insertInOrder(parent, parentRow, added));
              return edits;
            })
        .leavingBlanks(leavesBlanks(analysis, parent, row));
  }

  /** Fills an empty element with what the rows ask for, keeping Dublin Core in step. */
  public static Fix fill(CheckContext context, XmlElement parent, List<Row> rows) {
    Analysis analysis = context.analysis();
    return Fix.manual(
            ValueText.fixAddElements(),
            () -> {
              List<NewElement> added = new ArrayList<>();
              List<Edit> edits = new ArrayList<>();
              for (Row row : rows) {
                NewElement element = Skeletons.of(row, RowMatching.childNamespace(parent));
                added.add(element);
                for (Edit edit : InStep.inserted(analysis, parent, row, element)) {
                  // An empty Dublin Core record can be opened only once.
                  if (edit.span().start() == edit.span().end()
                      || edits.stream().noneMatch(other -> other.span().equals(edit.span()))) {
                    edits.add(edit);
                  }
                }
              }
              edits.add(Edits.append(parent, added));
              return edits;
            })
        .leavingBlanks(rows.stream().anyMatch(row -> leavesBlanks(analysis, parent, row)));
  }

  private static boolean leavesBlanks(Analysis analysis, XmlElement parent, Row row) {
    NewElement skeleton = Skeletons.of(row, RowMatching.childNamespace(parent));
    return skeleton.hasBlanks() && InStep.leftInDc(analysis, parent, skeleton).isEmpty();
  }

  /** Marks a MODS identifier as invalid, and takes it out of Dublin Core. */
  public static Fix cancel(CheckContext context, XmlElement identifier) {
    Analysis analysis = context.analysis();
    return Fix.manual(
            CpkText.fixCancel(identifier.value()), () -> InStep.removed(analysis, identifier))
        .and(() -> List.of(Edits.setAttribute(identifier, "invalid", "yes")));
  }

  /** Removes an element, and a MODS identifier's copy in Dublin Core with it. */
  public static Fix remove(CheckContext context, XmlElement element, boolean safe) {
    Analysis analysis = context.analysis();
    return new Fix(
        ValueText.fixRemoveElement(element.name()),
        safe,
        () -> {
          List<Edit> edits = new ArrayList<>(List.of(Edits.remove(element)));
          edits.addAll(InStep.removed(analysis, element));
          return edits;
        });
  }
}
