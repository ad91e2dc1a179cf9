package org.dmftools.rule.value;

import java.util.List;
import org.dmftools.catalog.ValueText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fix;
import org.dmftools.check.Fixes;
import org.dmftools.edit.Edits;
import org.dmftools.standard.Row;
import org.dmftools.standard.Spelling;
import org.dmftools.standard.Vocabulary;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlValue;

/**
 * The attributes that say how an element's text is to be read. Under another list or encoding the
 * same letters mean something else: {@code gag} is Galician in MARC and Gagauz in ISO 639-3.
 */
final class Schemes {
  private static final List<String> ATTRIBUTES = List.of("authority", "encoding");

  private Schemes() {}

  /** The fix that gives a value the table's form, which is safe only under the table's scheme. */
  static Fix respell(CheckContext context, XmlValue node, Row row, String value, boolean certain) {
    if (!(node instanceof XmlElement element)) {
      return Fixes.changeValue(context, node, value, certain);
    }
    boolean onlyCase = element.value().equalsIgnoreCase(value);
    for (String name : ATTRIBUTES) {
      String written = element.get(name);
      Row scheme = row.attribute(name);
      String wanted = scheme == null ? null : scheme.fixedValue();
      if (wanted != null && !written.isEmpty() && !isMeant(written, wanted)) {
        return Fix.manual(
                ValueText.fixChangeWithScheme(value, name, wanted),
                Fixes.changeValue(context, element, value, false).edits())
            .and(() -> List.of(Edits.setAttribute(element, name, wanted)));
      }
      if (written.isEmpty() ? wanted != null && isCountry(row) : scheme == null && !onlyCase) {
        return Fixes.changeValue(context, element, value, false);
      }
    }
    return Fixes.changeValue(context, element, value, certain);
  }

  private static boolean isMeant(String written, String wanted) {
    return Spelling.fold(written).equals(Spelling.fold(wanted))
        || Choices.isMistyped(written, wanted);
  }

  /** Capitals suggest ISO 3166, where AT is Austria; MARC's at is Australia. */
  private static boolean isCountry(Row row) {
    Vocabulary values = row.vocabulary();
    return values != null && values.name().equals("countries");
  }
}
