package org.dmftools.rule.mods;

import java.util.List;
import java.util.stream.Stream;
import org.dmftools.catalog.ModsMainTitleText;
import org.dmftools.check.Advice;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fixes;
import org.dmftools.check.Prior;
import org.dmftools.document.ModsRecord;
import org.dmftools.standard.Row;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** Where titles have types, one has none: the main title. */
public final class ModsMainTitle extends CataloguedRecordCheck {
  @Override
  void judge(CheckContext context, ModsRecord record) {
    List<XmlElement> titles = record.mods().children("titleInfo");
    List<XmlAttribute> types =
        titles.stream().flatMap(title -> Stream.ofNullable(title.attribute("type"))).toList();
    Row row = types.isEmpty() ? null : context.analysis().bindings().rowOf(types.get(0));
    if (row == null || types.size() < titles.size()) {
      return;
    }
    XmlAttribute first = types.get(0);
    context
        .report(first.mark(), ModsMainTitleText.missing(first.value()))
        .under(row)
        .unless(Prior.in(types.stream().map(XmlAttribute::span).toList()))
        .fix(Fixes.remove(first, false));
    if (titles.size() == 1) {
      // No other type would mend a wrong one on the only title.
      context.advise(Advice.prefer(Prior.in(first.span()), Fixes.remove(first, false)));
    }
  }
}
