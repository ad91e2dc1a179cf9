package org.dmftools.check.dc;

import java.util.List;
import java.util.Optional;
import org.dmftools.catalog.DcCancelledIdentifierText;
import org.dmftools.catalog.DcText;
import org.dmftools.catalog.DcValueMissingText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Fixes;
import org.dmftools.crosswalk.Comparison;
import org.dmftools.crosswalk.DcValue;
import org.dmftools.crosswalk.Mapping;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Page;
import org.dmftools.standard.Old;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** Holds each Dublin Core record to the MODS record that it is made from. */
public final class DcCheck implements Check {
  @Override
  public void run(CheckContext context) {
    Gaps gaps = new Gaps(context);
    Mets mets = context.document().mainMets();
    for (ModsRecord record : context.document().records()) {
      context.checkCancelled();
      XmlElement dc = record.dc();
      if (dc == null) {
        continue;
      }
      Comparison comparison =
          new Comparison(record, context.profile(), dc, Mapping.values(record, context.profile()));
      if (dc.isEmpty() && !comparison.values().isEmpty()) {
        if (!context.isReported(dc.nameSpan())) {
          context.report(dc.nameSpan(), DcValueMissingText.empty()).fix(refresh(comparison));
        }
        continue;
      }
      boolean modelUnknown = record.level() == Old.VOLUME && hasLostTitle(mets);
      for (XmlElement element : comparison.cancelled()) {
        context
            .report(element.mark(), DcCancelledIdentifierText.present(element.value()))
            .fix(Fixes.remove(element, true))
            .fix(refresh(comparison));
      }
      for (Comparison.Conflict conflict : comparison.conflicts()) {
        if (!(modelUnknown && conflict.value().isModel())
            && !context.isReported(conflict.value().source().span())
            && !context.isReported(conflict.element().span())
            && !namesPage(conflict.element(), mets == null ? null : mets.pageOf(record.mods()))) {
          report(context, conflict).fix(refresh(comparison));
        }
      }
      gaps.find(record, dc, comparison);
      LostParts.offer(context, record, comparison);
      keepResourceType(context, record, comparison);
    }
    gaps.reportPages();
  }

  /**
   * Whether a title's section is there without its record, so that the book may be part of a set.
   */
  private static boolean hasLostTitle(@Nullable Mets mets) {
    return mets != null
        && mets.records().stream().noneMatch(record -> record.level() == Old.TITLE)
        && mets.sections().stream()
            .anyMatch(section -> Old.LEVELS.ofId(section.id()).equals(Optional.of(Old.TITLE)));
  }

  /** Where the model agrees only through typeOfResource, it is the genre that is out of date. */
  private static void keepResourceType(
      CheckContext context, ModsRecord record, Comparison comparison) {
    XmlElement resource = record.mods().first("typeOfResource");
    if (resource != null
        && context.isReported(resource.span())
        && comparison.hasModelOfResource()) {
      context.reportedAt(resource.mark()).forEach(draft -> draft.dropFixes(fix -> !fix.safe()));
    }
  }

  static Fix refresh(Comparison comparison) {
    return Fix.manual(DcText.fixRefresh(), comparison::refresh);
  }

  /** A page's coverage may follow the structure map rather than the MODS record. */
  private static boolean namesPage(XmlElement element, @Nullable Page page) {
    return page != null
        && element.name().equals("coverage")
        && List.of(page.label(), page.div().get("ORDER"), Integer.toString(page.index() + 1))
            .contains(element.value());
  }

  private static Draft report(CheckContext context, Comparison.Conflict conflict) {
    DcValue value = conflict.value();
    XmlElement element = conflict.element();
    String text = conflict.text();
    String rule = value.isModel() ? "dc.model" : "dc.value-differs";
    Draft draft =
        context
            .report(
                rule + (text == null ? ".surplus" : ".other"),
                element.mark(),
                element.value(),
                text == null ? value.text() : text,
                value.name(),
                value.source().name())
            .under(value.row());
    if (!value.isModel() && !(value.isIdentifier() && value.row().isRequired())) {
      draft.atMost(Severity.WARNING);
    }
    return draft.fix(
        text == null
            ? Fixes.remove(element, false)
            : Fixes.changeValue(context, element, text, value.isModel()));
  }
}
