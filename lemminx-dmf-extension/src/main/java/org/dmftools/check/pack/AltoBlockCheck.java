package org.dmftools.check.pack;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.dmftools.catalog.PackageAltoBlockText;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fixes;
import org.dmftools.document.FileRole;
import org.dmftools.document.Mets;
import org.dmftools.document.MetsFile;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackagePath;
import org.dmftools.pack.PackageView;
import org.dmftools.standard.Spelling;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** Each {@code area} of the logical map names a block that its ALTO file has. */
public final class AltoBlockCheck implements Check {
  private static final int MOST_LISTED = 6;

  @Override
  public void run(CheckContext context) {
    PackageView state = context.analysis().pack();
    Mets mets = context.document().mainMets();
    XmlElement map = mets == null ? null : mets.logicalMap();
    if (state == null || mets == null || map == null) {
      return;
    }
    map.walk(
        area -> {
          MetsFile file = area.is(Namespaces.METS, "area") ? mets.file(area.get("FILEID")) : null;
          XmlAttribute href = file == null || file.role() != FileRole.ALTO ? null : file.href();
          PackageFile alto =
              href == null ? null : state.listing().find(PackagePath.parse(href.value()));
          if (alto != null && Set.of("", "IDREF").contains(area.get("BETYPE"))) {
            context.checkCancelled();
            state.blocks(alto).ifPresent(blocks -> judge(context, area, alto, blocks));
          }
        });
  }

  private static void judge(
      CheckContext context, XmlElement area, PackageFile alto, Set<String> blocks) {
    XmlAttribute begin = area.attribute("BEGIN");
    if (begin == null
        || begin.value().isEmpty()
        || blocks.contains(begin.value())
        || context.isReported(begin.span())) {
      return;
    }
    List<String> listed =
        Stream.concat(
                blocks.stream().limit(MOST_LISTED),
                Stream.of("…").filter(unused -> blocks.size() > MOST_LISTED))
            .toList();
    Draft draft =
        context.report(
            begin.valueSpan(), PackageAltoBlockText.unknown(alto.path(), begin.value(), listed));
    Spelling.nearest(begin.value(), blocks)
        .ifPresent(
            meant ->
                draft.fix(
                    Fixes.changeValue(
                        context, begin, meant, meant.equalsIgnoreCase(begin.value()))));
  }
}
