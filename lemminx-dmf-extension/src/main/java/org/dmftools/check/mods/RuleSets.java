package org.dmftools.check.mods;

import java.util.List;
import java.util.Map;
import org.dmftools.catalog.ElementMissingText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.ModsFormAuthorityText;
import org.dmftools.catalog.ModsMixedRulesText;
import org.dmftools.catalog.ModsText;
import org.dmftools.catalog.ValueEmptyText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Fixes;
import org.dmftools.check.Hints;
import org.dmftools.check.Names;
import org.dmftools.document.CataloguingRules;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.standard.Row;
import org.dmftools.standard.Spelling;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** A record follows AACR2 or RDA, and says which. */
final class RuleSets {
  private static final String STANDARD = "descriptionStandard";
  private static final Map<String, String> AUTHORITY_OF_TYPE =
      Map.of("media", "rdamedia", "carrier", "rdacarrier");

  private static final List<String> AUTHORITIES =
      List.of("marcform", "gmd", "rdamedia", "rdacarrier");

  private RuleSets() {}

  static void check(CheckContext context, ModsRecord record) {
    XmlElement info = record.mods().first("recordInfo");
    if (info != null && info.valueAt(STANDARD).isEmpty()) {
      offerInferred(context, record, info);
    } else if (info != null && CataloguingRules.declaredIn(record.mods()).isPresent()) {
      // A mistyped "rdaq" still says which of the two is meant.
      CataloguingRules other =
          record.rules() == CataloguingRules.RDA ? CataloguingRules.AACR : CataloguingRules.RDA;
      info.children(STANDARD).forEach(standard -> Hints.notValue(context, standard, other.id()));
      checkMixture(context, record, info.children(STANDARD));
    } else if (info != null) {
      info.children(STANDARD)
          .forEach(unknown -> Hints.value(context, unknown, record.rules().id()));
    }
    if (record.rules() == CataloguingRules.RDA) {
      record
          .mods()
          .children("physicalDescription")
          .forEach(description -> checkForms(context, description));
    }
  }

  /** The table has reported the absence, if this version minds it, but cannot know the value. */
  private static void offerInferred(CheckContext context, ModsRecord record, XmlElement info) {
    Row infoRow = context.analysis().bindings().rowOf(info);
    if (infoRow == null || infoRow.children(STANDARD).isEmpty()) {
      return;
    }
    Row row = infoRow.children(STANDARD).get(0);
    String value = record.rules().id();
    XmlElement empty = info.first(STANDARD);
    if (empty != null) {
      if (context.withdraw(
          (span, message) ->
              span.equals(empty.nameSpan()) && message.key().equals("value.empty.required"))) {
        context
            .report(empty.nameSpan(), ValueEmptyText.required(Names.of(empty)))
            .under(row)
            .fix(Fixes.changeValue(context, empty, value, false));
      }
      return;
    }
    Message absence = ElementMissingText.required(info.name(), Names.of(row)).message();
    if (context.withdraw(
        (span, message) -> span.equals(info.nameSpan()) && message.equals(absence))) {
      NewElement standard = new NewElement(Namespaces.MODS, STANDARD).text(value);
      context
          .report(absence.key(), info.nameSpan(), absence.arguments().toArray())
          .under(row)
          .fix(
              Fix.manual(
                  ModsText.fixStandard(value),
                  () -> List.of(Edits.insertInOrder(info, infoRow, standard))));
    }
  }

  private static void checkMixture(
      CheckContext context, ModsRecord record, List<XmlElement> standards) {
    XmlElement aacr =
        standards.stream()
            .filter(
                standard -> Spelling.fold(standard.value()).startsWith(CataloguingRules.AACR.id()))
            .findFirst()
            .orElse(null);
    if (aacr == null || context.isReported(aacr.span())) {
      return;
    }
    if (record.rules() == CataloguingRules.RDA) {
      context.report(aacr.mark(), ModsMixedRulesText.both()).fix(Fixes.remove(aacr, false));
      return;
    }
    List<XmlAttribute> signs =
        CataloguingRules.signsOfRda(record.mods()).stream()
            .filter(sign -> !context.isReported(sign.span()))
            .toList();
    if (signs.isEmpty()) {
      return;
    }
    List<String> shown =
        signs.stream().map(sign -> sign.name() + "=\"" + sign.value() + "\"").distinct().toList();
    Draft draft = context.report(aacr.mark(), ModsMixedRulesText.signs(shown));
    if (CataloguingRules.isCompleteRda(record.mods())) {
      draft.fix(Fixes.changeValue(context, aacr, CataloguingRules.RDA.id(), false));
    }
  }

  /** The rows hold the type to an RDA authority; this is the other direction. */
  private static void checkForms(CheckContext context, XmlElement description) {
    for (XmlElement form : description.children("form")) {
      String expected = AUTHORITY_OF_TYPE.get(form.get("type"));
      XmlAttribute authority = form.attribute("authority");
      if (expected != null && authority != null) {
        AUTHORITIES.stream()
            .filter(other -> !other.equals(expected))
            .forEach(other -> Hints.notValue(context, authority, other));
      }
      if (expected != null
          && authority != null
          && (authority.value().equals("marcform") || authority.value().equals("gmd"))
          && !context.isReported(form.span())) {

        if (context.isReported(description.nameSpan())) {
          // The form that seems to be missing is this one.
          Hints.child(
              context,
              description,
              "<form authority=\"" + expected + "\">",
              Fixes.setAttribute(form, "authority", expected, false));
        } else {
          context
              .report(
                  authority.mark(),
                  ModsFormAuthorityText.differs(form.get("type"), expected, authority.value()))
              .fix(Fixes.changeValue(context, authority, expected, false));
        }
      }
    }
  }
}
