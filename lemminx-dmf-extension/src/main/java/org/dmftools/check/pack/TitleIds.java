package org.dmftools.check.pack;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.dmftools.catalog.InfoText;
import org.dmftools.catalog.InfoTitleidText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Fixes;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.pack.MetsSummary;
import org.dmftools.pack.PackagePath;
import org.dmftools.pack.PackageView;
import org.dmftools.standard.Spelling;
import org.dmftools.standard.Uuids;
import org.dmftools.xml.XmlElement;

/** The {@code titleid} elements of info.xml against the identifiers in the main METS (DMF 5.1). */
final class TitleIds {
  private static final List<String> WANTED = List.of("isbn", "issn", "ccnb", "urnnbn");

  private TitleIds() {}

  static void check(CheckContext context, PackageView state, XmlElement info) {
    List<MetsSummary.Identifier> known =
        state.mets().map(MetsSummary::identifiers).orElse(List.of());
    List<XmlElement> written = info.children("titleid");
    if (known.isEmpty() || written.isEmpty()) {
      return;
    }
    Set<String> values = known.stream().map(id -> bare(id.value())).collect(Collectors.toSet());
    Set<String> covered = new HashSet<>();
    for (XmlElement titleId : written) {
      String type = Spelling.fold(titleId.get("type"));
      covered.add(type);
      covered.add(bare(titleId.value()));
      if (!titleId.value().isEmpty()
          && !values.contains(bare(titleId.value()))
          && !context.isReported(titleId.span())) {
        reportUnknown(context, titleId, valid(known, type));
      }
    }
    XmlElement last = written.get(written.size() - 1);
    for (String type : WANTED) {
      valid(known, type).stream()
          .findFirst()
          .filter(value -> !covered.contains(type) && !covered.contains(bare(value)))
          .ifPresent(
              value ->
                  context
                      .report(last.nameSpan(), InfoTitleidText.missing(type, value))
                      .atMost(Severity.WARNING)
                      .fix(
                          Fix.manual(
                              InfoText.fixAddTitleid(value),
                              () ->
                                  List.of(
                                      Edits.insertAfter(
                                          last,
                                          List.of(
                                              new NewElement("", "titleid")
                                                  .attribute("type", type)
                                                  .text(value)))))));
    }
  }

  private static void reportUnknown(CheckContext context, XmlElement titleId, List<String> ofType) {
    if (ofType.isEmpty()) {
      context
          .report(titleId.mark(), InfoTitleidText.unknown(titleId.value()))
          .atMost(Severity.WARNING);
      return;
    }
    Draft draft = context.report(titleId.mark(), InfoTitleidText.differs(titleId.value(), ofType));
    ofType.forEach(value -> draft.fix(Fixes.changeValue(context, titleId, value, false)));
  }

  /** The values of one type for the title and the volume. */
  private static List<String> valid(List<MetsSummary.Identifier> known, String type) {
    return known.stream()
        .filter(id -> id.type().equals(type) && !id.cancelled() && !id.level().isAnnex())
        .map(MetsSummary.Identifier::value)
        .distinct()
        .toList();
  }

  /** A value without what writers vary: case, hyphens, "uuid:", and a binding after an ISBN. */
  private static String bare(String value) {
    return PackagePath.fold(Uuids.bare(value)).replaceAll("\\(.*|[-\\s]", "");
  }
}
