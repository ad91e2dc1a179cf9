package org.dmftools.rule.mods;

import com.google.common.collect.Iterables;
import java.util.regex.Pattern;
import org.dmftools.catalog.ModsImprintText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fixes;
import org.dmftools.check.Prior;
import org.dmftools.check.RecordCheck;
import org.dmftools.document.ModsRecord;
import org.dmftools.xml.XmlElement;

/** PPM 5 words the place and publisher of a supplement, which seldom come from a catalogue. */
public final class ModsImprint implements RecordCheck {
  private static final Pattern PREPOSITION = Pattern.compile("\\[?[VvWw]e? \\p{Lu}.*");
  private static final Pattern NO_PLACE =
      Pattern.compile("(?i)\\[?(s\\. ?l|b\\. ?m|sine loco|bez místa)\\.?]?");
  private static final Pattern NO_NAME =
      Pattern.compile("(?i)\\[?(s\\. ?n|b\\. ?[njv]|sine nomine|beze jména)\\.?]?");

  @Override
  public void run(CheckContext context, ModsRecord record) {
    if (!record.level().isAnnex()) {
      return;
    }
    XmlElement mods = record.mods();
    for (XmlElement place : mods.all("originInfo", "place", "placeTerm")) {
      if (PREPOSITION.matcher(place.value()).matches()) {
        context
            .report(place.mark(), ModsImprintText.preposition(place.value()))
            .unless(Prior.in(place.span()));
      }
      judgeUnknown(context, place, NO_PLACE, "[S.l.]");
    }
    Iterables.concat(
            mods.all("originInfo", "publisher"), mods.all("originInfo", "agent", "namePart"))
        .forEach(name -> judgeUnknown(context, name, NO_NAME, "[s.n.]"));
  }

  private static void judgeUnknown(
      CheckContext context, XmlElement element, Pattern unknown, String form) {
    String value = element.value();
    if (unknown.matcher(value).matches() && !value.equalsIgnoreCase(form)) {
      context
          .report(element.mark(), ModsImprintText.unknown(value, form))
          .unless(Prior.in(element.span()))
          .fix(Fixes.changeValue(context, element, form, false));
    }
  }
}
