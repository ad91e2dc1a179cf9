package org.dmftools.rule.element;

import java.util.ArrayList;
import java.util.List;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.ElementMissingText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Facts;
import org.dmftools.check.Fix;
import org.dmftools.check.Fixes;
import org.dmftools.check.Input;
import org.dmftools.check.Names;
import org.dmftools.check.Prior;
import org.dmftools.check.RecordCheck;
import org.dmftools.document.IdIndex;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.RowMatching;
import org.dmftools.edit.Skeletons;
import org.dmftools.standard.Obligation;
import org.dmftools.standard.Row;
import org.dmftools.standard.Spelling;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;

/** An element has the children that its row demands. One instance serves one record. */
public final class ElementMissing {
  private record DanglingReferences(boolean any) {}

  private final CheckContext context;
  private final StandIns standIns;

  public ElementMissing(CheckContext context) {
    this.context = context;
    this.standIns = new StandIns(context);
  }

  /** Reports the mandatory children that are absent, and adds the others to the omissions. */
  public void check(XmlElement parent, Row parentRow, Omissions omissions) {
    List<Row> lacking = new ArrayList<>();
    for (String name : parentRow.childNames()) {
      findAbsent(parent, parentRow, name, lacking, omissions);
    }
    if (lacking.size() > 1 && parent.isEmpty()) {
      reportAll(parent, parentRow, lacking);
    } else {
      lacking.forEach(row -> report(parent, parentRow, row));
    }
  }

  private static void findAbsent(
      XmlElement parent, Row parentRow, String name, List<Row> lacking, Omissions omissions) {
    List<Row> rows = parentRow.children(name);
    boolean selectorRequired = parentRow.demandsOneSortOf(name);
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
    for (Row row : parentRow.children()) {
      if (name.equals(row.replacedBy()) && isPresent(parent, row)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isPresent(XmlElement parent, Row row) {
    String namespace = RowMatching.childNamespace(parent);
    for (XmlElement child : parent.children()) {
      if (child.is(namespace, row.name())
          && RowMatching.fulfils(child, row)
          && !(row.isRequired() && ModsRecord.isCancelledIdentifier(child))) {
        return true;
      }
    }
    return false;
  }

  /** An empty element lacks all that it needs at once. */
  private void reportAll(XmlElement parent, Row parentRow, List<Row> rows) {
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

  private void report(XmlElement parent, Row parentRow, Row row) {
    List<Span> doubtful = new ArrayList<>();
    if (reportMisspeltName(parent, parentRow, row)
        || standIns.explain(parent, parentRow, row, doubtful)) {
      return;
    }
    Draft draft =
        context
            .report(parent.nameSpan(), absence(parent, row))
            .under(row)
            .unless(Prior.in(doubtful));
    if (!isLostList(parent, row)) {
      draft.fix(
          StandIns.completion(parent, row)
              .orElseGet(() -> Fixes.insert(context, parent, parentRow, row)));
    }
  }

  private static Complaint absence(XmlElement parent, Row row) {
    List<String> ways = Names.alternatives(row);
    return ways.size() == 1
        ? ElementMissingText.required(parent.name(), ways.get(0))
        : ElementMissingText.either(parent.name(), ways.get(0), ways.subList(1, ways.size()));
  }

  /** States an absence that the tables found anew, after the parent's others, with a better fix. */
  public static void restate(CheckContext context, XmlElement parent, Row row, Fix fix) {
    Complaint absence = absence(parent, row);
    Prior plain = Prior.at(parent.nameSpan()).saying(absence::equals);
    context.report(parent.nameSpan(), absence).under(row).onlyWith(plain).replacing(plain).fix(fix);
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
    if (!ofPages && !row.name().startsWith("file") && !row.name().equals("amdSec")) {
      return false;
    }
    context.alsoReads(Input.IDS);
    return context.facts().get(DanglingReferences.class, ElementMissing::findDangling).any();
  }

  private static DanglingReferences findDangling(Facts facts) {
    IdIndex ids = facts.analysis().document().ids();
    return new DanglingReferences(
        ids.references().stream().anyMatch(each -> ids.element(each.id()) == null));
  }

  private boolean reportMisspeltName(XmlElement parent, Row parentRow, Row row) {
    String namespace = RowMatching.childNamespace(parent);
    String prefix = parent.elementPrefixOf(namespace);
    for (XmlElement child : parent.children()) {
      boolean listed =
          child.namespace().equals(namespace) && parentRow.childNames().contains(child.name());
      if (prefix != null && !listed && Spelling.isSlipOf(child.name(), row.name())) {
        String name = prefix.isEmpty() ? row.name() : prefix + ":" + row.name();

        context
            .report(child.nameSpan(), ElementMissingText.misspelt(child.qualifiedName(), name))
            .under(row)
            .fix(Fixes.rename(child, name))
            .asCause()
            .unless(Prior.in(child.nameSpan()));
        return true;
      }
    }
    return false;
  }

  /**
   * A selector row may excuse an element from mandatory content, as it does the printer's {@code
   * originInfo}. Such elements alone do not meet the plain row.
   */
  public static final class BehindExcused implements RecordCheck {
    @Override
    public void run(CheckContext context, ModsRecord record) {
      XmlElement mods = record.mods();
      Row root = context.analysis().bindings().of(mods).table().root();
      for (Row row : root.children()) {
        if (row.selector() == null && row.isRequired() && root.children(row.name()).size() > 1) {
          judge(context, mods, root, row);
        }
      }
    }

    private static void judge(CheckContext context, XmlElement mods, Row root, Row row) {
      List<XmlElement> present = mods.children(row.name());
      List<Row> lacking =
          Skeletons.requiredChildren(row).stream()
              .filter(child -> present.stream().allMatch(each -> isExcused(each, root, child)))
              .toList();
      if (!present.isEmpty() && !lacking.isEmpty()) {
        context
            .report(
                mods.nameSpan(),
                ElementMissingText.onlySpecial(
                    row.name(), lacking.stream().map(Names::of).toList()))
            .under(row)
            .fix(Fixes.insert(context, mods, root, row));
      }
    }

    private static boolean isExcused(XmlElement element, Row root, Row child) {
      Row own = RowMatching.rowOf(element, root);
      return own != null
          && !isPresent(element, child)
          && own.children(child.name()).stream().noneMatch(Row::isRequired);
    }
  }
}
