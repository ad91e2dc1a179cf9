package org.dmftools.rule.element;

import org.dmftools.catalog.ElementForbiddenText;
import org.dmftools.catalog.ModsText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fix;
import org.dmftools.check.Fixes;
import org.dmftools.check.RecordCheck;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edits;
import org.dmftools.standard.Obligation;
import org.dmftools.standard.Row;
import org.dmftools.xml.XmlElement;

/** An element that its row forbids is absent. */
public final class ElementForbidden {

  private ElementForbidden() {}

  /** Says whether the child is forbidden. */
  public static boolean check(CheckContext context, XmlElement parent, XmlElement child, Row row) {
    if (!row.isForbidden()) {
      return false;
    }
    context
        .report(child.nameSpan(), ElementForbiddenText.here(child.name(), parent.name()))
        .under(row)
        .fix(Fixes.remove(context, child, false));
    return true;
  }

  /** The table forbids the author's name beside etal, but it is etal that has to go. */
  public static final class EtalBesideAuthor implements RecordCheck {
    @Override
    public void run(CheckContext context, ModsRecord record) {
      for (XmlElement name : record.mods().children("name")) {
        XmlElement etal = name.first("etal");
        XmlElement part = name.first("namePart");
        Row row = etal == null || part == null ? null : context.analysis().bindings().rowOf(part);
        if (etal != null && row != null && row.use() == Obligation.X) {
          context
              .report(etal.nameSpan(), ElementForbiddenText.etal())
              .under(row)
              .fix(Fix.manual(ModsText.fixEtal(), () -> Edits.splitOff(etal)))
              .asCause();
        }
      }
    }
  }
}
