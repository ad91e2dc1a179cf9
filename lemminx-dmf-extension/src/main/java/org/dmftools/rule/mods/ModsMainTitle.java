package org.dmftools.rule.mods;

import java.util.List;
import java.util.stream.Stream;
import org.dmftools.catalog.ModsMainTitleText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.Advice;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fixes;
import org.dmftools.check.Prior;
import org.dmftools.document.ModsRecord;
import org.dmftools.rule.support.Alike;
import org.dmftools.standard.Row;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** Each title has a {@code titleInfo} of its own, and just one has no type: the main title. */
public final class ModsMainTitle extends CataloguedRecordCheck {
  @Override
  void judge(CheckContext context, ModsRecord record) {
    List<XmlElement> titles = record.mods().children("titleInfo");
    judgeMissing(context, titles);
    // The table of an annex has no types to tell its titles apart.
    if (!record.level().isAnnex()) {
      judgeShared(context, titles);
      judgeUntyped(context, titles);
    }
  }

  private static void judgeShared(CheckContext context, List<XmlElement> titles) {
    Alike.report(
        context,
        titles.stream().filter(info -> info.children("title").size() > 1).toList(),
        info -> Prior.in(info.span()),
        (later, info, others) -> {
          XmlElement second = info.children("title").get(1);
          later.report(second.mark(), ModsMainTitleText.shared(second.value(), others));
        });
  }

  /** Any attribute excuses a title: catalogues repeat the main one in another script. */
  private static void judgeUntyped(CheckContext context, List<XmlElement> titles) {
    List<XmlElement> plain =
        titles.stream()
            .filter(info -> info.attributes().isEmpty() && !info.valueAt("title").isEmpty())
            .toList();
    if (plain.size() > 1) {
      context
          .report(plain.get(1).nameSpan(), ModsMainTitleText.second(plain.get(1).valueAt("title")))
          .atMost(Severity.INFO)
          .unless(Prior.in(plain.stream().map(XmlElement::span).toList()));
    }
  }

  private static void judgeMissing(CheckContext context, List<XmlElement> titles) {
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
