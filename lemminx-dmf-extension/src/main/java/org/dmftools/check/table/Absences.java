package org.dmftools.check.table;

import com.google.common.base.Suppliers;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.dmftools.catalog.AltoText;
import org.dmftools.catalog.AttributeMissingText;
import org.dmftools.catalog.ElementMissingText;
import org.dmftools.catalog.ValueEmptyText;
import org.dmftools.catalog.ValueNotAllowedText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Fixes;
import org.dmftools.check.Hints;
import org.dmftools.check.Names;
import org.dmftools.document.Alto;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Mets;
import org.dmftools.document.RowMatching;
import org.dmftools.edit.Edits;
import org.dmftools.edit.Skeletons;
import org.dmftools.standard.Row;
import org.dmftools.standard.Selector;
import org.dmftools.standard.Spelling;
import org.dmftools.standard.Term;
import org.dmftools.standard.Vocabulary;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlValue;

/** Reports a missing mandatory element or attribute, or the slip that makes it look missing. */
final class Absences {
  private static final int MOST_CHOICES = 5;

  private final CheckContext context;
  private final Supplier<Boolean> hasDanglingReference;
  private final Set<XmlValue> claimed = new HashSet<>();
  private final Supplier<Map<XmlElement, String>> altoIds;

  Absences(CheckContext context) {
    this.context = context;
    DmfDocument document = context.document();
    hasDanglingReference =
        Suppliers.memoize(
            () ->
                document.ids().references().stream()
                    .anyMatch(each -> document.ids().element(each.id()) == null));
    altoIds = Suppliers.memoize(() -> Alto.freshIds(document));
  }

  void attribute(XmlElement element, Row elementRow, Row row) {
    for (XmlAttribute other : element.attributes()) {
      if (elementRow.attribute(other.name()) == null
          && other.namespace().isEmpty()
          && row.name().indexOf(':') < 0
          && Spelling.isSlipOf(other.name(), row.name())) {
        context
            .report(other.nameSpan(), AttributeMissingText.misspelt(other.name(), row.name()))
            .under(row)
            .fix(Fixes.rename(other, row.name()))
            .asCause();
        return;
      }
    }
    String fixed = row.fixedValue();
    Draft draft =
        fixed == null
            ? context.report(
                element.nameSpan(), AttributeMissingText.required(element.name(), row.name()))
            : context.report(
                element.nameSpan(), AttributeMissingText.fixed(element.name(), row.name(), fixed));
    draft.under(row);
    Vocabulary vocabulary = row.vocabulary();
    if (vocabulary != null && vocabulary.current().size() <= MOST_CHOICES) {
      boolean safe = fixed != null && Choices.mayFill(element, elementRow, row);
      List<String> values = vocabulary.current().stream().map(Term::value).toList();
      Choices.suiting(context, element, row.name(), values)
          .forEach(value -> draft.fix(Fixes.setAttribute(element, row.name(), value, safe)));
    } else if (row.name().equals("ID") && context.document().kind() == DocumentKind.ALTO) {
      // A style's ID must be the one that the blocks name, so a person has to look.
      draft.fix(
          new Fix(
              AltoText.fixId(),
              !element.name().endsWith("Style"),
              () ->
                  List.of(
                      Edits.setAttribute(element, "ID", altoIds.get().getOrDefault(element, "")))));
    } else {
      draft.fix(Fixes.setAttribute(element, row.name(), Skeletons.valueFor(row), false));
    }
  }

  /** An empty element lacks all that it needs at once. */
  void content(XmlElement parent, Row parentRow, List<Row> rows) {
    Draft draft =
        context
            .report(
                parent.nameSpan(),
                ElementMissingText.all(parent.name(), rows.stream().map(Names::of).toList()))
            .clause(parentRow.clause())
            .atMost(
                rows.stream()
                    .map(Row::atMost)
                    .reduce((a, b) -> a.isAtLeast(b) ? a : b)
                    .orElseThrow());
    if (rows.stream().noneMatch(row -> isLostList(parent, row))) {
      draft.fix(Fixes.fill(context, parent, rows));
    }
  }

  void element(XmlElement parent, Row parentRow, Row row) {
    Selector selector = row.selector();
    if (reportMisspeltName(parent, parentRow, row)
        || (selector != null && isMeantBySibling(parent, parentRow, row, selector))) {
      return;
    }
    Draft draft =
        context
            .report(parent.nameSpan(), ElementMissingText.required(parent.name(), Names.of(row)))
            .under(row);
    if (!isLostList(parent, row)) {
      draft.fix(Fixes.insert(context, parent, parentRow, row));
    }
  }

  /**
   * One blank entry cannot stand in for the files, sections or pages that references still name,
   * nor for a file of each page.
   */
  private boolean isLostList(XmlElement parent, Row row) {
    if (!parent.namespace().equals(Namespaces.METS)) {
      return false;
    }
    Mets mets = context.document().mainMets();
    XmlElement map =
        parent.name().equals("structMap") ? parent : parent.ancestor(Namespaces.METS, "structMap");
    if (mets != null && row.name().equals("fileGrp") && !mets.pages().isEmpty()) {
      return true;
    }
    boolean ofPages =
        mets != null
            && (row.step().contains("PHYSICAL") || (map != null && map.equals(mets.physicalMap())));
    return (ofPages || row.name().startsWith("file") || row.name().equals("amdSec"))
        && hasDanglingReference.get();
  }

  private boolean reportMisspeltName(XmlElement parent, Row parentRow, Row row) {
    String namespace = RowMatching.childNamespace(parent);
    String prefix = parent.elementPrefixOf(namespace);
    for (XmlElement child : parent.children()) {
      boolean listed =
          child.namespace().equals(namespace) && parentRow.childNames().contains(child.name());
      if (prefix != null && !listed && Spelling.isSlipOf(child.name(), row.name())) {
        String name = prefix.isEmpty() ? row.name() : prefix + ":" + row.name();
        if (!context.isReported(child.nameSpan())) {
          context
              .report(child.nameSpan(), ElementMissingText.misspelt(child.qualifiedName(), name))
              .under(row)
              .fix(Fixes.rename(child, name))
              .asCause();
        }
        return true;
      }
    }
    return false;
  }

  /** Whether an element of the right name would be the wanted one, were its own fault mended. */
  private boolean isMeantBySibling(XmlElement parent, Row parentRow, Row row, Selector selector) {
    for (XmlElement sibling : parent.children(row.name())) {
      Row own = RowMatching.rowOf(sibling, parentRow);
      List<XmlValue> tested = RowMatching.tested(sibling, selector);
      if (own != null && own.selector() != null) {
        if (tested.size() == 1 && hasFormOf(sibling, row)) {
          reportMeant(tested.get(0), row, selector.values().get(0));
          return true;
        }
        continue;
      }
      if (tested.isEmpty() && context.isReported(sibling.startTagSpan())) {
        supply(sibling, selector);
        return true;
      }
      for (XmlValue value : tested) {
        if (value.value().isEmpty() && !selector.acceptsAnything()) {
          reportEmpty(value, row, selector);
          return true;
        }
        if (context.isReported(value.mark())) {
          supply(sibling, selector);
          return true;
        }
        if (reportSlip(value, row, selector)) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Whether a value that is wrong for its own type is right for the row's, as a UUID typed ISBN.
   */
  private boolean hasFormOf(XmlElement sibling, Row row) {
    return row.format() != null
        && !sibling.value().isEmpty()
        && context.isReported(sibling.valueSpan())
        && Choices.fits(sibling, row);
  }

  private void supply(XmlElement sibling, Selector selector) {
    String attribute = selector.attribute();
    if (attribute != null
        && selector.path().isEmpty()
        && selector.values().size() == 1
        && !selector.acceptsAnything()) {
      Hints.value(context, sibling, attribute, selector.values().get(0), false);
    }
  }

  /** The value that would make the element the mandatory one is not merely an optional blank. */
  private void reportEmpty(XmlValue value, Row row, Selector selector) {
    List<Draft> earlier = context.reportedAt(value.nameSpan());
    if (claimed.add(value)) {
      earlier.forEach(Draft::withdraw);
      Draft draft =
          context.report(value.nameSpan(), ValueEmptyText.required(Names.of(value))).under(row);
      selector
          .values()
          .forEach(right -> draft.fix(Fixes.changeValue(context, value, right, false)));
    }
  }

  private void reportMeant(XmlValue value, Row row, String right) {
    context
        .report(value.mark(), ValueNotAllowedText.nearest(value.value(), Names.of(value), right))
        .under(row)
        .fix(Fixes.changeValue(context, value, right, false))
        .asCause();
  }

  private boolean reportSlip(XmlValue value, Row row, Selector selector) {
    Optional<String> meant = Spelling.nearest(value.value(), selector.values());
    meant.ifPresent(right -> reportMeant(value, row, right));
    return meant.isPresent();
  }
}
