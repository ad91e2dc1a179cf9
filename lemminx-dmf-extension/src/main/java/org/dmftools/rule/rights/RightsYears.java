package org.dmftools.rule.rights;

import java.util.Objects;
import java.util.regex.Pattern;
import org.dmftools.catalog.RightsYearsText;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Input;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Mets;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.xml.XmlElement;

/** A creator did not die before being born. */
public final class RightsYears implements Check {
  private static final Pattern YEAR = Pattern.compile("\\d{4}");

  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS, DocumentKind.PAGE_METS).reading(Input.ADMINISTRATIVE);
  }

  @Override
  public void run(CheckContext context) {
    Mets mets = Objects.requireNonNull(context.document().mets());
    for (XmlElement copyright : TechnicalMetadata.copyrights(mets)) {
      copyright.all("creator", "creator.person").forEach(person -> checkLife(context, person));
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
}
