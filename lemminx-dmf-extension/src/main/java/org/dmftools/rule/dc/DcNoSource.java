package org.dmftools.rule.dc;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.dmftools.catalog.DcNoSourceText;
import org.dmftools.catalog.DcText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.Severity;
import org.dmftools.catalog.ValueBlankText;
import org.dmftools.catalog.ValueText;
import org.dmftools.check.Advice;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Fixes;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.crosswalk.Comparison;
import org.dmftools.crosswalk.DcValue;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;

/** Dublin Core is made from MODS, so it says nothing that MODS does not. */
public final class DcNoSource implements MainMetsCheck {
  /** The mapping fills neither, and digital libraries keep their own data there. */
  private static final Set<String> UNMAPPED = Set.of("rights", "relation");

  private record Coverage(ModsRecord page, XmlElement element) {}

  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS).reading(Input.RECORDS);
  }

  @Override
  public void run(CheckContext context, Mets mets) {
    List<Coverage> ofPages = new ArrayList<>();
    for (ModsRecord record :
        context.facts().recordsWhere(DcNoSource.class, each -> hasAdditions(context, each))) {
      context.checkCancelled();
      Compared compared = Objects.requireNonNull(Compared.of(context, record));
      if (!record.level().isPage()) {
        judge(context, compared);
        continue;
      }
      keepSource(context, record);
      if (record.mods().first("part", "extent") == null) {
        compared.comparison().additions().stream()
            .filter(element -> element.name().equals("coverage"))
            .limit(1)
            .forEach(element -> ofPages.add(new Coverage(record, element)));
      }
    }
    context.withUnreported(
        ofPages, each -> faultsOf(each.page(), each.element()), DcNoSource::reportPages);
  }

  private static boolean hasAdditions(CheckContext context, ModsRecord record) {
    Compared compared = Compared.of(context, record);
    return compared != null && !compared.comparison().additions().isEmpty();
  }

  /** A blank place of the page's number has to be filled, while Dublin Core still repeats it. */
  private static void keepSource(CheckContext context, ModsRecord record) {
    Set<Message> removals =
        Set.of(ValueText.fixRemoveElement("part"), ValueText.fixRemoveElement("extent"));
    if (!record.dc("coverage").isEmpty()
        && record.mods().all("part", "extent", "start").stream().allMatch(XmlElement::isEmpty)) {
      context.advise(
          Advice.forbid(
              Prior.in(record.mods().span()).of(ValueBlankText.rule()),
              fix -> removals.contains(fix.title())));
    }
  }

  private static void judge(CheckContext context, Compared compared) {
    Comparison comparison = compared.comparison();
    Set<String> lacking =
        comparison.missing().stream().map(DcValue::name).collect(Collectors.toSet());
    for (XmlElement element : comparison.additions()) {
      // Beside a missing value it may be another wording of that value.
      if (!UNMAPPED.contains(element.name())
          && !lacking.contains(element.name())
          && !element.value().startsWith("model:")
          && comparison.values().stream()
              .noneMatch(value -> value.text().equals("model:" + element.value()))
          && !comparison.isWordedInMods(element)) {
        context
            .report(element.mark(), DcNoSourceText.value(element.name(), element.value()))
            .atMost(Severity.INFO)
            .unless(faultsOf(compared.record(), element))
            .fix(Fixes.remove(element, false));
      }
    }
  }

  /** A fault in the record may be why the source is not there. A reminder is none. */
  private static Prior faultsOf(ModsRecord record, XmlElement element) {
    return Prior.in(List.of(record.mods().span(), element.span()))
        .saying(complaint -> complaint.rule().severity().isAtLeast(Severity.WARNING));
  }

  /** A program writes all pages alike, so they share one finding. */
  private static void reportPages(CheckContext context, List<Coverage> all) {
    Draft draft =
        context
            .report(all.get(0).element().mark(), DcNoSourceText.pages(all.size()))
            .clause(
                context.analysis().bindings().of(all.get(0).page().mods()).table().root().clause());
    if (all.stream().allMatch(each -> !each.page().pageNumbers().isEmpty())) {
      draft.fix(
          Fix.manual(DcText.fixAddStart(), () -> all.stream().map(DcNoSource::addStart).toList()));
    }
    draft.fix(
        Fix.manual(
            DcText.fixRemoveCoverage(),
            () -> all.stream().map(each -> Edits.remove(each.element())).toList()));
  }

  private static Edit addStart(Coverage coverage) {
    XmlElement detail = Objects.requireNonNull(coverage.page().pageNumbers().get(0).parent());
    NewElement extent = new NewElement(Namespaces.MODS, "extent").attribute("unit", "pages");
    extent.child("start").text(coverage.element().value());
    return Edits.insertAfter(detail, List.of(extent));
  }
}
