package org.dmftools.rule.info;

import java.util.ArrayList;
import java.util.Collections;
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
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.pack.InfoAttributes;
import org.dmftools.pack.MetsSummary;
import org.dmftools.pack.PackageView;
import org.dmftools.pack.PathInPackage;
import org.dmftools.rule.support.pack.CheckInPackage;
import org.dmftools.rule.support.pack.PackageScopes;
import org.dmftools.standard.Row;
import org.dmftools.standard.Spelling;
import org.dmftools.standard.Standard;
import org.dmftools.standard.Term;
import org.dmftools.standard.Uuids;
import org.dmftools.xml.XmlElement;

/** The {@code titleid} elements of info.xml against the identifiers in the main METS (DMF 5.1). */
public final class InfoTitleid implements CheckInPackage {
  static final List<String> WANTED = List.of("isbn", "issn", "ccnb", "urnnbn");

  @Override
  public Scope scope() {
    return PackageScopes.INFO;
  }

  @Override
  public void run(CheckContext context, PackageView pack) {

    XmlElement info = context.document().tree().root();
    List<XmlElement> written = info == null ? List.of() : info.children("titleid");
    List<MetsSummary.Identifier> known =
        pack.mets().map(MetsSummary::identifiers).orElse(List.of());
    if (known.isEmpty() || written.isEmpty()) {
      return;
    }
    Set<String> values = known.stream().map(id -> bare(id.value())).collect(Collectors.toSet());
    // What the Library's validator would not find is neither asked for nor offered.
    List<MetsSummary.Identifier> wanted =
        context.standard().validator().ofPackage().comparesIdentifiers()
            ? pack.mets().map(MetsSummary::topIdentifiers).orElse(known)
            : known;
    Set<String> covered = new HashSet<>();
    List<String> typesOfUnknown = new ArrayList<>();
    for (XmlElement titleId : written) {
      String type =
          Spelling.fold(titleId.get(InfoAttributes.name(context.standard(), "titleid", "type")));
      covered.add(type);
      covered.add(bare(titleId.value()));
      if (!titleId.value().isEmpty() && !values.contains(bare(titleId.value()))) {
        reportUnknown(context, titleId, valid(known, type), valid(wanted, type));
      }
      if (!values.contains(bare(titleId.value()))) {
        typesOfUnknown.add(type);
      }
    }
    XmlElement last = written.get(written.size() - 1);
    List<MetsSummary.Identifier> top = pack.mets().map(MetsSummary::topIdentifiers).orElse(known);
    for (String type : wantedIn(context.standard())) {
      List<String> unlisted = unlisted(valid(top, type), covered);
      String first = valid(wanted, type).stream().findFirst().orElse(null);
      if (first != null && !covered.contains(type) && !covered.contains(bare(first))) {
        context
            .report(last.nameSpan(), InfoTitleidText.missing(type, first))
            .atMost(Severity.WARNING)
            .fix(add(last, type, unlisted.isEmpty() ? List.of(first) : unlisted));
      } else if (unlisted.size() > Collections.frequency(typesOfUnknown, type)) {
        // A catalogue also gives the ISBNs of other bindings, which a package may well leave out.
        context
            .report(last.nameSpan(), InfoTitleidText.further(type, unlisted))
            .atMost(Severity.INFO)
            .fix(add(last, type, unlisted));
      }
    }
  }

  /** Those that the version's own list of types offers. */
  private static List<String> wantedIn(Standard standard) {
    List<String> offered =
        standard
            .table("info/info")
            .find("titleid/@" + InfoAttributes.name(standard, "titleid", "type"))
            .map(Row::vocabulary)
            .map(types -> types.current().stream().map(Term::value).toList())
            .orElse(WANTED);
    return WANTED.stream().filter(offered::contains).toList();
  }

  private static void reportUnknown(
      CheckContext context, XmlElement titleId, List<String> ofType, List<String> offered) {
    Draft draft =
        ofType.isEmpty()
            ? context
                .report(titleId.mark(), InfoTitleidText.unknown(titleId.value()))
                .atMost(Severity.WARNING)
            : context.report(titleId.mark(), InfoTitleidText.differs(titleId.value(), ofType));
    draft.unless(Prior.in(titleId.span()));
    offered.forEach(value -> draft.fix(Fixes.changeValue(context, titleId, value, false)));
  }

  private static List<String> unlisted(List<String> values, Set<String> listed) {
    Set<String> seen = new HashSet<>(listed);
    return values.stream().filter(value -> seen.add(bare(value))).toList();
  }

  private static Fix add(XmlElement last, String type, List<String> values) {
    List<NewElement> added =
        values.stream()
            .map(
                value ->
                    new NewElement("", "titleid")
                        .attribute(InfoAttributes.nameOn(last, "type"), type)
                        .text(value))
            .toList();
    return Fix.manual(
        InfoText.fixAddTitleid(String.join(", ", values)),
        () -> List.of(Edits.insertAfter(last, added)));
  }

  /** The values of one type for what the package digitises, and for the levels above it. */
  private static List<String> valid(List<MetsSummary.Identifier> known, String type) {
    return known.stream()
        .filter(id -> id.type().equals(type) && !id.cancelled() && !id.level().isAnnex())
        .map(MetsSummary.Identifier::value)
        .distinct()
        .toList();
  }

  /** A value without what writers vary: case, hyphens, "uuid:", and a binding after an ISBN. */
  private static String bare(String value) {
    return PathInPackage.fold(Uuids.bare(value)).replaceAll("\\(.*|[-\\s]", "");
  }
}
