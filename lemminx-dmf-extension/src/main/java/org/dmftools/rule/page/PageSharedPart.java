package org.dmftools.rule.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dmftools.catalog.PageSharedPartText;
import org.dmftools.catalog.PageText;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fix;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edits;
import org.dmftools.standard.Spelling;
import org.dmftools.xml.XmlElement;

/** A page's label and its position each have a {@code part} of their own. */
public final class PageSharedPart implements Check {
  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS, DocumentKind.MODS).reading(Input.PARTS);
  }

  @Override
  public void run(CheckContext context) {
    List<XmlElement> misplaced = new ArrayList<>();
    for (ModsRecord record : context.document().records()) {
      if (record.level().isPage()) {
        record
            .mods()
            .children("part")
            .forEach(part -> misplacedIndex(part).ifPresent(misplaced::add));
      }
    }
    context.withUnreported(
        misplaced, detail -> Prior.in(detail.startTagSpan()), PageSharedPart::report);
  }

  private static Optional<XmlElement> misplacedIndex(XmlElement part) {
    List<XmlElement> details = part.children("detail");
    return details.size() > 1 && ofType(details, "pagenumber").isPresent()
        ? ofType(details, "pageindex")
        : Optional.empty();
  }

  private static Optional<XmlElement> ofType(List<XmlElement> details, String folded) {
    return details.stream()
        .filter(detail -> Spelling.fold(detail.get("type")).equals(folded))
        .findFirst();
  }

  /** A program writes all pages alike, so they share one finding. */
  private static void report(CheckContext context, List<XmlElement> details) {
    context
        .report(details.get(0).nameSpan(), PageSharedPartText.both(details.size()))
        .fix(
            Fix.safe(
                PageText.fixOwnPart(),
                () ->
                    details.stream().flatMap(detail -> Edits.splitOff(detail).stream()).toList()));
  }
}
