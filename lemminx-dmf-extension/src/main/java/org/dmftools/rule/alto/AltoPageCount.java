package org.dmftools.rule.alto;

import java.util.List;
import org.dmftools.catalog.AltoPageCountText;
import org.dmftools.catalog.IdDuplicateText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Prior;
import org.dmftools.xml.XmlElement;

/** An ALTO file covers one page. */
public final class AltoPageCount implements AltoCheck {
  @Override
  public void run(CheckContext context, XmlElement root) {
    List<XmlElement> pages = root.all("Layout", "Page");
    if (pages.size() > 1) {
      XmlElement second = pages.get(1);
      // A page that was pasted twice shows in its IDs already.
      context
          .report(second.nameSpan(), AltoPageCountText.second())
          .unless(Prior.in(second.startTagSpan()).of(IdDuplicateText.rule()));
    }
  }
}
