package org.dmftools.rule.validator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.dmftools.catalog.PremisLinkText;
import org.dmftools.catalog.ValidatorPremisDuplicateText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fixes;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.check.ValidatorCheck;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.TechKind;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.rule.support.PageMetsCheck;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;

/** No identifier occurs twice among a page's objects, among its events or among its agents. */
public final class ValidatorPremisDuplicate implements PageMetsCheck, ValidatorCheck {
  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.PAGE_METS).reading(Input.ADMINISTRATIVE, Input.FILES, Input.IDS);
  }

  @Override
  public void run(CheckContext context, TechnicalMetadata technical) {
    ReadSections.of(technical)
        .ifPresent(
            read ->
                Stream.of(TechKind.OBJECT, TechKind.EVENT, TechKind.AGENT)
                    .forEach(kind -> check(context, read.records(kind))));
  }

  private static void check(CheckContext context, List<XmlElement> records) {
    Map<PremisReference.Key, PremisReference> seen = new HashMap<>();
    for (XmlElement record : records) {
      for (PremisReference identifier : PremisReference.identifying(record)) {
        PremisReference first =
            identifier.isFollowed() ? seen.putIfAbsent(identifier.key(), identifier) : null;
        if (first != null) {
          report(context, identifier, first);
        }
      }
    }
  }

  private static void report(CheckContext context, PremisReference again, PremisReference first) {
    XmlElement record = again.record();
    XmlElement section = again.section();
    Draft draft =
        context
            .report(
                again.value().mark(),
                ValidatorPremisDuplicateText.again(
                    again.value().value(), again.type().value(), first.section().get("ID")))
            .confirming(Prior.in(again.element().span()))
            .confirming(Prior.in(List.of(section.startTagSpan(), record.nameSpan())));
    if (record.equals(first.record())) {
      draft.fix(Fixes.remove(again.element(), true));
    } else if (content(record).equals(content(first.record()))
        && TechnicalMetadata.contentOf(section).size() == 1
        && context.document().ids().referencesTo(section.get("ID")).isEmpty()) {
      draft.fix(Fixes.remove(section, true));
    } else if (PremisReference.identifying(record).size() > 1) {
      draft.fix(Fixes.remove(again.element(), false));
    } else if (record.name().equals(TechKind.AGENT.elementName())
        && again.bareKey().equals(first.bareKey())) {
      // The links to the identifier that it had before lead nowhere, and must not be changed.
      List<Span> links = new ArrayList<>();
      Objects.requireNonNull(section.parent())
          .walk(
              each -> {
                if (each.name().equals("linkingAgentIdentifier")) {
                  links.add(each.span());
                }
              });
      context.handOver(draft, Prior.in(links).of(PremisLinkText.rule()));
    }
  }

  private static List<String> content(XmlElement record) {
    List<String> content = new ArrayList<>();
    record.walk(
        element -> {
          content.addAll(List.of(element.name(), element.value()));
          element.attributes().forEach(each -> content.add(each.name() + "=" + each.value()));
        });
    return content;
  }
}
