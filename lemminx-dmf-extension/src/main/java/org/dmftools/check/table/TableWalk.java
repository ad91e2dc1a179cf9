package org.dmftools.check.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.dmftools.catalog.AttributeForbiddenText;
import org.dmftools.catalog.ElementForbiddenText;
import org.dmftools.catalog.ElementRepeatedText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fixes;
import org.dmftools.check.Names;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.RowMatching;
import org.dmftools.edit.Skeletons;
import org.dmftools.standard.Obligation;
import org.dmftools.standard.Row;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** Walks a record beside its table, and judges each node that the table lists. */
final class TableWalk {
  private final CheckContext context;
  private final Omissions omissions;
  private final ValueJudge values;
  private final Absences absences;

  TableWalk(CheckContext context, Omissions omissions) {
    this.context = context;
    this.omissions = omissions;
    this.values = new ValueJudge(context);
    this.absences = new Absences(context);
  }

  void visit(XmlElement element, Row row) {
    for (Row attributeRow : row.attributes()) {
      visitAttribute(element, row, attributeRow);
    }
    if (!element.value().isEmpty() && !isCancelledIdentifier(element)) {
      values.judge(element, row, row);
    }
    visitChildren(element, row);
    List<Row> lacking = new ArrayList<>();
    for (String name : row.childNames()) {
      findAbsent(element, row, name, lacking);
    }
    if (lacking.size() > 1 && element.isEmpty()) {
      absences.content(element, row, lacking);
    } else {
      lacking.forEach(child -> absences.element(element, row, child));
    }
  }

  private void visitAttribute(XmlElement element, Row elementRow, Row row) {
    XmlAttribute attribute = element.attribute(row.name());
    if (attribute == null) {
      if (row.isRequired()) {
        absences.attribute(element, elementRow, row);
      } else {
        omissions.add(elementRow, row);
      }
    } else if (row.use() == Obligation.X) {
      context
          .report(attribute.nameSpan(), AttributeForbiddenText.here(row.name(), element.name()))
          .under(row)
          .fix(Fixes.remove(attribute, false));
    } else if (!attribute.value().isEmpty()) {
      values.judge(attribute, row, elementRow);
    } else if (!row.mayBeEmpty()) {
      values.empty(attribute, row, row.isRequired());
    }
  }

  private void visitChildren(XmlElement parent, Row parentRow) {
    Set<Row> seenOnce = new HashSet<>();
    Map<Row, Boolean> unfilled = new HashMap<>();
    for (XmlElement child : parent.children()) {
      context.checkCancelled();
      Row row = RowMatching.rowOf(child, parentRow);
      if (row == null) {
        continue;
      }
      if (row.isForbidden()) {
        context
            .report(child.nameSpan(), ElementForbiddenText.here(child.name(), parent.name()))
            .under(row)
            .fix(Fixes.remove(context, child, false));
      } else if (!row.repeats() && !seenOnce.add(row)) {
        context
            .report(child.nameSpan(), ElementRepeatedText.once(Names.of(row), parent.name()))
            .under(row)
            .fix(Fixes.remove(context, child, false));
      } else if (child.isEmpty() && !row.mayBeEmpty()) {
        visitEmpty(
            child,
            row,
            parentRow,
            wanted -> unfilled.computeIfAbsent(wanted, key -> isUnfilled(parent, key)));
      } else {
        visit(child, row);
      }
    }
  }

  private void visitEmpty(XmlElement element, Row row, Row parentRow, Predicate<Row> isUnfilled) {
    boolean needed =
        parentRow.children(row.name()).stream()
            .filter(wanted -> wanted.isRequired() && RowMatching.fulfils(element, wanted))
            .anyMatch(isUnfilled);
    // Others refer to a section or file by its ID, so it has to be filled, not removed.
    boolean named = element.namespace().equals(Namespaces.METS) && element.attribute("ID") != null;
    if ((needed || named) && !Skeletons.requiredChildren(row).isEmpty()) {
      visit(element, row);
    } else {
      values.empty(element, row, needed);
    }
  }

  private static boolean isUnfilled(XmlElement parent, Row row) {
    return parent.children(row.name()).stream()
        .noneMatch(child -> !child.isEmpty() && RowMatching.fulfils(child, row));
  }

  private void findAbsent(XmlElement parent, Row parentRow, String name, List<Row> lacking) {
    List<Row> rows = parentRow.children(name);
    boolean selectorRequired = false;
    for (Row row : rows) {
      selectorRequired |= row.selector() != null && row.isRequired();
    }
    for (Row row : rows) {
      if (row.use() == Obligation.O
          || row.isSituational()
          || (selectorRequired && row.selector() == null)
          || isPresent(parent, row)
          || hasForerunner(parent, parentRow, name)) {
        continue;
      }
      if (row.isRequired()) {
        lacking.add(row);
      } else {
        omissions.add(parentRow, row);
      }
    }
  }

  /** An element of an earlier version has a finding of its own, which covers its successor. */
  private static boolean hasForerunner(XmlElement parent, Row parentRow, String name) {
    return parentRow.children().stream()
        .anyMatch(row -> name.equals(row.replacedBy()) && isPresent(parent, row));
  }

  private static boolean isPresent(XmlElement parent, Row row) {
    String namespace = RowMatching.childNamespace(parent);
    for (XmlElement child : parent.children()) {
      if (child.is(namespace, row.name())
          && RowMatching.fulfils(child, row)
          && !(row.isRequired() && isCancelledIdentifier(child))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isCancelledIdentifier(XmlElement element) {
    return element.is(Namespaces.MODS, "identifier") && ModsRecord.isCancelled(element);
  }
}
