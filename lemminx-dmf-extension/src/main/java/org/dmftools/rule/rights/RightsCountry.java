package org.dmftools.rule.rights;

import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.catalog.RightsCountryText;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Input;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Mets;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** A country is given by its code of ISO 3166. */
public final class RightsCountry implements Check {
  private static final Set<String> COUNTRIES = countries();

  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS, DocumentKind.PAGE_METS).reading(Input.ADMINISTRATIVE);
  }

  @Override
  public void run(CheckContext context) {
    Mets mets = Objects.requireNonNull(context.document().mets());
    for (XmlElement copyright : TechnicalMetadata.copyrights(mets)) {
      copyright.walk(element -> checkCountry(context, element));
    }
  }

  private static void checkCountry(CheckContext context, XmlElement element) {
    XmlAttribute code = element.attribute("iso.code");
    if (code != null
        && !code.value().isEmpty()
        && !COUNTRIES.contains(code.value().toUpperCase(Locale.ROOT))) {
      context.report(code.valueSpan(), RightsCountryText.unknown(code.value()));
    }
  }

  /** Today's codes and those of former states, which begin the codes of ISO 3166-3. */
  private static Set<String> countries() {
    return Stream.of(Locale.IsoCountryCode.PART1_ALPHA2, Locale.IsoCountryCode.PART3)
        .flatMap(part -> Locale.getISOCountries(part).stream())
        .map(code -> code.substring(0, 2))
        .collect(Collectors.toUnmodifiableSet());
  }
}
