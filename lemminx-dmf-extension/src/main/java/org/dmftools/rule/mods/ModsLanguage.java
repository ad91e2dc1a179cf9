package org.dmftools.rule.mods;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.stream.Stream;
import org.dmftools.catalog.ModsLanguageText;
import org.dmftools.catalog.ModsText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fix;
import org.dmftools.check.Prior;
import org.dmftools.check.RecordCheck;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edits;
import org.dmftools.standard.Row;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** Each language has a {@code language} of its own. The terms in one all name the same language. */
public final class ModsLanguage implements RecordCheck {
  @Override
  public void run(CheckContext context, ModsRecord record) {
    for (XmlElement language :
        Iterables.concat(
            record.mods().children("language"), record.mods().all("relatedItem", "language"))) {
      Row row = context.analysis().bindings().rowOf(language);
      List<XmlElement> codes =
          language.children("languageTerm").stream()
              .filter(term -> term.get("type").equals("code"))
              .toList();
      if (row != null && !row.isForbidden() && codes.size() > 1) {
        context.withUnreported(
            codes,
            code -> Prior.in(code.span()),
            (later, sound) -> judge(later, language, row, sound));
      }
    }
  }

  private static void judge(
      CheckContext context, XmlElement language, Row row, List<XmlElement> codes) {
    String first = codes.get(0).value();
    List<XmlAttribute> shared = Stream.ofNullable(language.attribute("objectPart")).toList();
    for (XmlElement code : codes) {
      if (!code.value().equals(first)) {
        context
            .report(code.mark(), ModsLanguageText.shared(code.value(), first))
            .under(row)
            .fix(
                Fix.safe(
                    ModsText.fixOwnLanguage(code.value()), () -> Edits.splitOff(code, shared)));
      }
    }
  }
}
