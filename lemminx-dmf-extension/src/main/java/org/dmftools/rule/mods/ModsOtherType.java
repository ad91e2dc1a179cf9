package org.dmftools.rule.mods;

import java.util.stream.Stream;
import org.dmftools.catalog.ModsOtherTypeText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fixes;
import org.dmftools.check.Prior;
import org.dmftools.check.RecordCheck;
import org.dmftools.document.ModsRecord;
import org.dmftools.rule.support.Alike;
import org.dmftools.standard.Row;
import org.dmftools.standard.Vocabulary;
import org.dmftools.xml.XmlAttribute;

/** {@code otherType} is only for a relation that {@code type} has no value for. */
public final class ModsOtherType implements RecordCheck {
  @Override
  public void run(CheckContext context, ModsRecord record) {
    Alike.report(
        context,
        record.mods().children("relatedItem").stream()
            .flatMap(item -> Stream.ofNullable(item.attribute("otherType")))
            .filter(other -> isListed(context, other))
            .toList(),
        other -> Prior.in(other.span()),
        ModsOtherType::report);
  }

  private static boolean isListed(CheckContext context, XmlAttribute other) {
    Row item = context.analysis().bindings().rowOf(other.owner());
    Row type = item == null || item.attribute("otherType") == null ? null : item.attribute("type");
    Vocabulary types = type == null ? null : type.vocabulary();
    return types != null
        && types.current().stream().anyMatch(term -> term.value().equals(other.value()));
  }

  private static void report(CheckContext context, XmlAttribute other, Object others) {
    XmlAttribute type = other.owner().attribute("type");
    Draft draft = context.report(other.mark(), ModsOtherTypeText.listed(other.value(), others));
    if (type == null) {
      draft.fix(Fixes.rename(other, "type"));
    } else if (type.value().equals(other.value())) {
      draft.fix(Fixes.remove(other, true));
    }
  }
}
