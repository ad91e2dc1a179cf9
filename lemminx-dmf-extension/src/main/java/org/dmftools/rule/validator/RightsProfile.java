package org.dmftools.rule.validator;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.dmftools.catalog.RightsContentText;
import org.dmftools.catalog.ValidatorEmptyText;
import org.dmftools.catalog.ValidatorValueText;
import org.dmftools.check.Advice;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fixes;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.check.ValidatorCheck;
import org.dmftools.document.DocumentKind;
import org.dmftools.standard.Demand;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/**
 * Holds each rightsMD of the first amdSec, in a main or a page METS, to the validator's profile.
 */
public final class RightsProfile implements ValidatorCheck {
  private static final Locale CZECH = Locale.forLanguageTag("cs");
  private static final Set<String> COUNTRIES = Set.of(Locale.getISOCountries());

  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS, DocumentKind.PAGE_METS).reading(Input.ADMINISTRATIVE);
  }

  @Override
  public void run(CheckContext context) {
    XmlElement amdSec = Objects.requireNonNull(context.document().mets()).root().first("amdSec");
    for (XmlElement section :
        amdSec == null ? List.<XmlElement>of() : amdSec.children("rightsMD")) {
      Demand profile = context.standard().validator().profile("rights", "section");
      Prior otherContent = Prior.in(section.span()).of(RightsContentText.rule());
      List<Draft> objections = context.draftedBy(() -> ProfileWalk.over(context, section, profile));
      objections.forEach(objection -> objection.confirming(otherContent));
      if (!objections.isEmpty()) {
        section
            .attributesWithin(Set.of("iso.code"))
            .forEach(code -> adviseOnCountry(context, code));
      }
    }
  }

  /** The code is wanted in capitals, and the name beside it. A code spelt alike is another land. */
  private static void adviseOnCountry(CheckContext context, XmlAttribute code) {
    String capitals = code.value().toUpperCase(Locale.ROOT);
    Prior refused = Prior.at(code.mark()).of(ValidatorValueText.rule());
    if (!COUNTRIES.contains(capitals)) {
      context.advise(Advice.prefer(refused, Fixes.remove(code, false)));
      return;
    }
    if (!capitals.equals(code.value())) {
      context.advise(Advice.prefer(refused, Fixes.changeValue(context, code, capitals, true)));
    }
    XmlElement country = code.owner();
    if (country.isEmpty()) {
      String name = new Locale.Builder().setRegion(capitals).build().getDisplayCountry(CZECH);
      context.advise(
          Advice.prefer(
              Prior.at(country.nameSpan()).of(ValidatorEmptyText.rule()),
              Fixes.changeValue(context, country, name, true)));
    }
  }
}
