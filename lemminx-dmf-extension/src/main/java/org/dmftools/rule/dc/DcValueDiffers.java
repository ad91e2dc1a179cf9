package org.dmftools.rule.dc;

import java.util.List;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.DcText;
import org.dmftools.catalog.DcValueDiffersText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fix;
import org.dmftools.check.Input;
import org.dmftools.check.Scope;
import org.dmftools.crosswalk.Comparison;
import org.dmftools.crosswalk.DcValue;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Page;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.xml.XmlElement;

/** Dublin Core contradicts no value of MODS. Only a mandatory identifier makes that an error. */
public final class DcValueDiffers extends DublinCoreCheck {
  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS).reading(Input.OWN_RECORD, Input.MAPS);
  }

  @Override
  void judge(CheckContext context, Compared compared) {
    for (Comparison.Conflict conflict : compared.comparison().conflicts()) {
      DcValue value = conflict.value();
      if (!value.isModel() && !namesPage(context, compared.record(), conflict.element())) {
        boolean binding = value.isIdentifier() && value.row().isRequired();
        compared
            .report(context, conflict, complaint(conflict), false)
            .atMost(binding ? Severity.ERROR : Severity.WARNING);
      }
    }
    context.withUnreported(
        compared.comparison().splitNames(),
        name -> Compared.faultOfSource(name.value()),
        DcValueDiffers::reportSplit);
  }

  /** A program splits all the names of a record alike, so they share one finding. */
  private static void reportSplit(CheckContext context, List<Comparison.SplitName> names) {
    Comparison.SplitName first = names.get(0);
    context
        .report(first.elements().get(0).mark(), DcValueDiffersText.split(first.value().text()))
        .under(first.value().row())
        .atMost(Severity.WARNING)
        .fix(
            Fix.manual(
                DcText.fixJoinNames(),
                () -> names.stream().flatMap(name -> name.edits().stream()).toList()));
  }

  private static Complaint complaint(Comparison.Conflict conflict) {
    DcValue value = conflict.value();
    String written = conflict.element().value();
    String right = conflict.text();
    return right == null
        ? DcValueDiffersText.surplus(written, value.text())
        : DcValueDiffersText.other(written, right, value.name(), value.source().name());
  }

  /** A page's coverage may follow the structure map rather than the MODS record. */
  private static boolean namesPage(CheckContext context, ModsRecord record, XmlElement element) {
    Page page = MainMetsCheck.metsOf(context.facts()).pageOf(record.mods());
    return page != null
        && element.name().equals("coverage")
        && List.of(page.label(), page.div().get("ORDER"), Integer.toString(page.index() + 1))
            .contains(element.value());
  }
}
