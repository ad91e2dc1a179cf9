package org.dmftools.rule.alto;

import org.dmftools.catalog.AltoPageNumberText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fixes;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.pack.AltoPage;
import org.dmftools.pack.MetsSummary;
import org.dmftools.pack.PackageView;
import org.dmftools.pack.PathInPackage;
import org.dmftools.rule.support.pack.CheckInPackage;
import org.dmftools.standard.WholeNumbers;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** PHYSICAL_IMG_NR is the page's position in the physical map (DMF 7.8). */
public final class AltoPageNumber implements CheckInPackage {
  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.ALTO).reading(Input.WHOLE_FILE, Input.PACKAGE);
  }

  @Override
  public void run(CheckContext context, PackageView pack) {
    String path = pack.root().pathOf(context.document());
    MetsSummary.Recorded recorded = path == null ? null : pack.recorded(path);
    MetsSummary.PagePlace place = recorded == null ? null : recorded.page();
    XmlElement page = AltoPage.elementIn(context.document());
    XmlAttribute number = page == null ? null : page.attribute("PHYSICAL_IMG_NR");
    if (path == null || place == null || number == null) {
      return;
    }
    int position = place.index() + 1;
    int written = WholeNumbers.count(number.value()).orElse(position);
    // Where the file's own name bears the number out, it is the map that has changed.
    if (written != position && !PathInPackage.numberIn(path).equals(Integer.toString(written))) {
      context
          .report(number.valueSpan(), AltoPageNumberText.other(number.value(), position))
          .unless(Prior.in(number.span()))
          .fix(Fixes.changeValue(context, number, Integer.toString(position), false));
    }
  }
}
