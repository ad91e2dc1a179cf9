package org.dmftools.rule.mods;

import java.util.List;
import org.dmftools.catalog.ModsEtalText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Prior;
import org.dmftools.check.RecordCheck;
import org.dmftools.document.ModsRecord;
import org.dmftools.xml.XmlElement;

/** {@code etal} means "and others", so somebody has to be named. */
public final class ModsEtal implements RecordCheck {
  @Override
  public void run(CheckContext context, ModsRecord record) {
    List<XmlElement> names = record.mods().children("name");
    if (names.size() != 1 || record.level().isPage()) {
      return;
    }
    XmlElement name = names.get(0);
    XmlElement etal = name.first("etal");
    if (etal != null && name.first("namePart") == null) {
      context.report(etal.nameSpan(), ModsEtalText.alone()).unless(Prior.in(name.span()));
    }
  }
}
