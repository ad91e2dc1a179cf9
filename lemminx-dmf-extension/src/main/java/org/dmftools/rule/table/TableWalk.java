package org.dmftools.rule.table;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.dmftools.check.CheckContext;
import org.dmftools.document.Binding;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.RowMatching;
import org.dmftools.edit.Skeletons;
import org.dmftools.rule.attribute.AttributeForbidden;
import org.dmftools.rule.attribute.AttributeMissing;
import org.dmftools.rule.element.ElementForbidden;
import org.dmftools.rule.element.ElementIfAvailable;
import org.dmftools.rule.element.ElementMissing;
import org.dmftools.rule.element.ElementRecommended;
import org.dmftools.rule.element.ElementRepeated;
import org.dmftools.rule.element.Omissions;
import org.dmftools.rule.value.Formats;
import org.dmftools.rule.value.ValueBlank;
import org.dmftools.rule.value.ValueEmpty;
import org.dmftools.rule.value.ValueFormer;
import org.dmftools.rule.value.ValueMistaken;
import org.dmftools.rule.value.ValueNotAllowed;
import org.dmftools.standard.Row;
import org.dmftools.standard.Term;
import org.dmftools.standard.Vocabulary;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlValue;

/** Walks a record beside its table, and hands each node that the table lists to its rules. */
final class TableWalk {
  private final CheckContext context;
  private final Omissions omissions = new Omissions();
  private final ElementMissing missing;

  private TableWalk(CheckContext context, ElementMissing missing) {
    this.context = context;
    this.missing = missing;
  }

  /** {@code remind} asks for what is left out lawfully, too. */
  static void over(CheckContext context, Binding binding, boolean remind) {
    TableWalk walk = new TableWalk(context, new ElementMissing(context));
    walk.visit(binding.element(), binding.table().root());
    if (remind) {
      ElementIfAvailable.check(context, binding, walk.omissions);
      ElementRecommended.check(context, binding, walk.omissions);
    }
  }

  private void visit(XmlElement element, Row row) {
    for (Row attributeRow : row.attributes()) {
      visitAttribute(element, row, attributeRow);
    }
    if (!element.value().isEmpty() && !ModsRecord.isCancelledIdentifier(element)) {
      visitValue(element, row, row);
    }
    visitChildren(element, row);
    missing.check(element, row, omissions);
  }

  private void visitAttribute(XmlElement element, Row elementRow, Row row) {
    XmlAttribute attribute = element.attribute(row.name());
    if (attribute == null) {
      if (row.isRequired()) {
        AttributeMissing.report(context, element, elementRow, row);
      } else {
        omissions.add(elementRow, row);
      }
      return;
    }
    if (AttributeForbidden.check(context, attribute, row)) {
      return;
    }
    if (!attribute.value().isEmpty()) {
      visitValue(attribute, row, elementRow);
    } else if (!row.mayBeEmpty()) {
      reportEmpty(attribute, row, row.isRequired());
    }
  }

  private void visitValue(XmlValue node, Row row, Row elementRow) {
    Vocabulary vocabulary = row.vocabulary();
    if (vocabulary != null) {
      ValueMistaken.check(context, node, row, vocabulary);
      Optional<Term> term = vocabulary.find(node.value());
      if (term.isPresent()) {
        ValueFormer.check(context, node, row, term.get(), elementRow);
      } else {
        ValueNotAllowed.check(context, node, row, vocabulary, elementRow);
      }
    }
    Formats.check(context, node, row);
  }

  private void visitChildren(XmlElement parent, Row parentRow) {
    ElementRepeated repeated = new ElementRepeated();
    Map<Row, Boolean> unfilled = new HashMap<>();
    for (XmlElement child : parent.children()) {
      context.checkCancelled();
      Row row = RowMatching.rowOf(child, parentRow);
      if (row == null
          || ElementForbidden.check(context, parent, child, row)
          || repeated.check(context, parent, child, row)) {
        continue;
      }
      if (child.isEmpty() && !row.mayBeEmpty()) {
        visitEmpty(
            child,
            row,
            parentRow,
            wanted -> unfilled.computeIfAbsent(wanted, key -> isUnfilled(parent, key)));
      } else if (row.borrowsContent()) {
        // Borrowed rows bind, but nobody is reminded to describe a related item in full.
        new TableWalk(context, missing).visit(child, row);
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
      reportEmpty(element, row, needed);
    }
  }

  private void reportEmpty(XmlValue node, Row row, boolean required) {
    if (required) {
      ValueEmpty.report(context, node, row);
    } else {
      ValueBlank.report(context, node, row);
    }
  }

  private static boolean isUnfilled(XmlElement parent, Row row) {
    return parent.children(row.name()).stream()
        .noneMatch(child -> !child.isEmpty() && RowMatching.fulfils(child, row));
  }
}
