package org.dmftools.check.technical;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.catalog.RightsContentText;
import org.dmftools.catalog.RightsCountryText;
import org.dmftools.catalog.RightsUnlinkedText;
import org.dmftools.catalog.RightsYearsText;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fixes;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.IdIndex;
import org.dmftools.document.Mets;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** The conditions on copyrightMD records, in the main METS and in a page's (DMF 8). */
public final class RightsCheck implements Check {
  private static final Set<String> COUNTRIES = countries();
  private static final Pattern YEAR = Pattern.compile("\\d{4}");

  @Override
  public void run(CheckContext context) {
    Mets mets = context.document().mets();
    if (mets == null) {
      return;
    }
    for (XmlElement section : mets.root().all("amdSec", "rightsMD")) {
      for (XmlElement content : TechnicalMetadata.contentOf(section)) {
        if (!content.is(Namespaces.COPYRIGHT, "copyright")
            && !context.isReported(section.nameSpan())) {
          context.report(
              content.nameSpan(),
              RightsContentText.other(content.qualifiedName(), Namespaces.COPYRIGHT));
        }
      }
    }
    for (XmlElement copyright : TechnicalMetadata.copyrights(mets)) {
      copyright.all("creator", "creator.person").forEach(person -> checkLife(context, person));
      copyright.walk(element -> checkCountry(context, element));
      // The link in the main METS is judged with its maps.
      if (context.document().kind() == DocumentKind.PAGE_METS) {
        checkLink(context, mets, copyright);
      }
    }
  }

  private static void checkLife(CheckContext context, XmlElement person) {
    String birth = person.valueAt("year.birth");
    XmlElement death = person.first("year.death");
    if (death != null
        && YEAR.matcher(birth).matches()
        && YEAR.matcher(death.value()).matches()
        && !death.get("year.type").equals("unknown")
        && death.value().compareTo(birth) < 0) {
      context.report(death.valueSpan(), RightsYearsText.order(death.value(), birth));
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

  private static void checkLink(CheckContext context, Mets mets, XmlElement copyright) {
    XmlElement amdSec = copyright.ancestor(Namespaces.METS, "amdSec");
    XmlElement section = copyright.ancestor(Namespaces.METS, "rightsMD");
    XmlElement map = mets.physicalMap();
    XmlElement div = map == null ? null : map.first("div");
    if (amdSec == null || section == null || div == null || amdSec.get("ID").isEmpty()) {
      return;
    }
    IdIndex ids = context.document().ids();
    boolean linked =
        Stream.of(amdSec, section)
            .anyMatch(target -> !ids.referencesTo(target.get("ID")).isEmpty());
    XmlAttribute admid = div.attribute("ADMID");
    if (linked || (admid != null && context.isReported(admid.span()))) {
      return;
    }
    String id = amdSec.get("ID");
    boolean only = mets.root().all("amdSec", "rightsMD").size() == 1;
    context
        .report(section.nameSpan(), RightsUnlinkedText.map(id))
        .fix(Fixes.setAttribute(div, "ADMID", (div.get("ADMID") + " " + id).strip(), only));
  }
}
