package org.dmftools.rule.mods;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.ModsFormAuthorityText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fixes;
import org.dmftools.check.Hints;
import org.dmftools.check.Prior;
import org.dmftools.document.CataloguingRules;
import org.dmftools.document.ModsRecord;
import org.dmftools.standard.Row;
import org.dmftools.standard.Selector;
import org.dmftools.standard.Vocabulary;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/**
 * Under RDA, the type of a {@code form} decides its authority. The rows hold the type to the
 * authority; this is the other direction.
 */
public final class ModsFormAuthority extends CataloguedRecordCheck {
  private static final Map<String, String> AUTHORITY_OF_TYPE =
      Map.of("media", "rdamedia", "carrier", "rdacarrier");
  private static final List<String> OF_UNTYPED_FORMS = List.of("marcform", "gmd");

  /** The codes of subfield $b, such as "n", "nc" and "txt". Every term is longer. */
  private static final Pattern CODE = Pattern.compile("[a-z]{1,3}");

  @Override
  void judge(CheckContext context, ModsRecord record) {
    if (record.rules() == CataloguingRules.RDA) {
      for (XmlElement description : record.mods().children("physicalDescription")) {
        description.children("form").forEach(form -> judgeForm(context, description, form));
        description.children("form").forEach(form -> judgeTerm(context, description, form));
      }
    }
  }

  private static void judgeForm(CheckContext context, XmlElement description, XmlElement form) {
    String expected = AUTHORITY_OF_TYPE.get(form.get("type"));
    XmlAttribute authority = form.attribute("authority");
    if (expected == null || authority == null) {
      return;
    }
    Stream.concat(OF_UNTYPED_FORMS.stream(), AUTHORITY_OF_TYPE.values().stream())
        .filter(other -> !other.equals(expected))
        .forEach(other -> Hints.notValue(context, authority, other));
    if (!OF_UNTYPED_FORMS.contains(authority.value())) {
      return;
    }
    Prior ofForm = Prior.in(form.span());
    // The form that seems to be missing is this one.
    Hints.child(
            context,
            description,
            "<form authority=\"" + expected + "\">",
            Fixes.setAttribute(form, "authority", expected, false))
        .unless(ofForm);
    context
        .report(
            authority.mark(),
            ModsFormAuthorityText.differs(form.get("type"), expected, authority.value()))
        .fix(Fixes.changeValue(context, authority, expected, false))
        .unless(ofForm)
        .unless(Prior.in(description.nameSpan()));
  }

  /** The tables give only some terms of each list, so only what is surely none is reported. */
  private static void judgeTerm(CheckContext context, XmlElement description, XmlElement form) {
    String authority = form.get("authority");
    Row parent = context.analysis().bindings().rowOf(description);
    Row own = context.analysis().bindings().rowOf(form);
    Vocabulary terms = own == null ? null : own.vocabulary();
    if (!authority.startsWith("rda")
        || parent == null
        || terms == null
        || terms.meantBy(form.value()).isPresent()) {
      return;
    }
    String example = terms.current().get(0).value();
    Optional<Complaint> fault =
        CODE.matcher(form.value()).matches()
            ? Optional.of(ModsFormAuthorityText.code(form.value(), example))
            : parent.children("form").stream()
                .flatMap(row -> authorityListing(row, form.value()).stream())
                .findFirst()
                .map(
                    other ->
                        ModsFormAuthorityText.otherList(form.value(), other, authority, example));
    fault.ifPresent(
        complaint ->
            context
                .report(form.mark(), complaint)
                .unless(Prior.in(List.of(form.span(), description.nameSpan()))));
  }

  private static Optional<String> authorityListing(Row row, String term) {
    Selector selector = row.selector();
    Vocabulary terms = row.vocabulary();
    return selector != null && terms != null && terms.find(term).isPresent()
        ? selector.values().stream().findFirst()
        : Optional.empty();
  }
}
