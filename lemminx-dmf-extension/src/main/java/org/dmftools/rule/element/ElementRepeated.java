package org.dmftools.rule.element;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dmftools.catalog.ElementRepeatedText;
import org.dmftools.catalog.Severity;
import org.dmftools.catalog.ValueText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Fixes;
import org.dmftools.check.Names;
import org.dmftools.check.Prior;
import org.dmftools.check.RecordCheck;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edits;
import org.dmftools.standard.Row;
import org.dmftools.xml.XmlElement;

/** An element that may occur once does not occur again. One instance serves one parent. */
public final class ElementRepeated {
  private final Set<Row> seen = new HashSet<>();

  /** Says whether the child is one too many. */
  public boolean check(CheckContext context, XmlElement parent, XmlElement child, Row row) {
    if (row.repeats() || seen.add(row)) {
      return false;
    }
    context
        .report(child.nameSpan(), ElementRepeatedText.once(Names.of(row), parent.name()))
        .under(row)
        .fix(Fixes.remove(context, child, false));
    return true;
  }

  /** A set names several holders only if its volumes come from several (DMF 7.3.1.1). */
  public static final class Holder implements RecordCheck {
    @Override
    public void run(CheckContext context, ModsRecord record) {
      if (!record.level().isShared()) {
        return;
      }
      List<XmlElement> holders = record.mods().all("location", "physicalLocation");
      if (holders.size() < 2 || holders.stream().map(XmlElement::value).distinct().count() > 1) {
        return;
      }
      XmlElement second = holders.get(1);
      Row row = context.analysis().bindings().rowOf(second);
      if (row == null) {
        return;
      }
      Draft draft =
          context
              .report(second.mark(), ElementRepeatedText.holder(second.value()))
              .under(row)
              .atMost(Severity.WARNING)
              .unless(
                  Prior.in(
                      record.mods().children("location").stream().map(XmlElement::span).toList()));
      // Another location would be left without its holder, and has to be merged by hand.
      if (holders.stream().map(XmlElement::parent).distinct().count() == 1) {
        draft.fix(
            Fix.manual(
                ValueText.fixRemoveElement(second.name()),
                () -> holders.stream().skip(1).map(Edits::remove).toList()));
      }
    }
  }
}
