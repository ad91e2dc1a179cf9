package org.dmftools.rule.pack;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.dmftools.catalog.PackageAltoBlockText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fixes;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.pack.AltoBlocks;
import org.dmftools.pack.PackageView;
import org.dmftools.rule.support.pack.CheckInPackage;
import org.dmftools.standard.Spelling;
import org.dmftools.xml.XmlAttribute;

/** Each {@code area} of the logical map names a block that its ALTO file has. */
public final class PackageAltoBlock implements CheckInPackage {
  private static final int MOST_LISTED = 6;

  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS).reading(Input.FILES, Input.MAPS, Input.PACKAGE);
  }

  @Override
  public void run(CheckContext context, PackageView pack) {

    for (AltoBlocks.Area area : AltoBlocks.areasIn(context.document(), pack.listing())) {
      context.checkCancelled();
      pack.blocks(area.alto()).ifPresent(blocks -> judge(context, area, blocks));
    }
  }

  private static void judge(CheckContext context, AltoBlocks.Area area, Set<String> blocks) {
    XmlAttribute begin = area.element().attribute("BEGIN");
    if (begin == null || begin.value().isEmpty() || blocks.contains(begin.value())) {
      return;
    }
    List<String> listed =
        Stream.concat(
                blocks.stream().limit(MOST_LISTED),
                Stream.of("…").filter(unused -> blocks.size() > MOST_LISTED))
            .toList();
    Draft draft =
        context
            .report(
                begin.valueSpan(),
                PackageAltoBlockText.unknown(area.alto().path(), begin.value(), listed))
            .unless(Prior.in(begin.span()));
    Spelling.nearest(begin.value(), blocks)
        .ifPresent(
            meant ->
                draft.fix(
                    Fixes.changeValue(
                        context, begin, meant, meant.equalsIgnoreCase(begin.value()))));
  }
}
