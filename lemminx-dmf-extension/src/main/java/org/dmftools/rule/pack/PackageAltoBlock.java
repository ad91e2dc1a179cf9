package org.dmftools.rule.pack;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.dmftools.catalog.PackageAltoBlockText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fixes;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.pack.AltoBlocks;
import org.dmftools.pack.PackageView;
import org.dmftools.rule.support.mets.DivTypes;
import org.dmftools.rule.support.pack.CheckInPackage;
import org.dmftools.standard.Spelling;
import org.dmftools.standard.Term;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** Each {@code area} of the logical map names a block of its ALTO file, of the right kind. */
public final class PackageAltoBlock implements CheckInPackage {
  private static final int MOST_LISTED = 6;
  private static final Set<String> GRAPHICS = Set.of("Illustration", "GraphicalElement");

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

  private static void judge(CheckContext context, AltoBlocks.Area area, Map<String, String> names) {
    XmlAttribute begin = area.element().attribute("BEGIN");
    XmlElement div = area.element().ancestor(Namespaces.METS, "div");
    if (begin == null || begin.value().isEmpty() || div == null) {
      return;
    }
    String wanted = DivTypes.of(context.facts()).find(div).map(Term::block).orElse(null);
    String found = names.get(begin.value());
    if (found == null) {
      reportUnknown(
          context,
          area,
          begin,
          Maps.filterValues(names, name -> wanted == null || name.equals(wanted)).keySet());
    } else if (wanted != null && !found.equals(wanted)) {
      context
          .report(
              begin.valueSpan(),
              PackageAltoBlockText.kind(
                  area.alto().path(), begin.value(), found, div.get("TYPE"), wanted))
          .atMost(isNear(found, wanted) ? Severity.WARNING : Severity.ERROR)
          .unless(Prior.in(begin.span()));
    }
  }

  /** A composed block may hold the text, and a graphic may be the image, so these still show it. */
  private static boolean isNear(String found, String wanted) {
    return wanted.equals("ComposedBlock")
        ? GRAPHICS.contains(found)
        : found.equals("ComposedBlock");
  }

  private static void reportUnknown(
      CheckContext context, AltoBlocks.Area area, XmlAttribute begin, Set<String> suitable) {
    Set<String> blocks = ImmutableSet.copyOf(suitable);
    List<String> listed =
        Stream.concat(
                blocks.stream().limit(MOST_LISTED),
                Stream.of("…").filter(unused -> blocks.size() > MOST_LISTED))
            .toList();
    Draft draft =
        context
            .report(
                begin.valueSpan(),
                blocks.isEmpty()
                    ? PackageAltoBlockText.none(area.alto().path(), begin.value())
                    : PackageAltoBlockText.unknown(area.alto().path(), begin.value(), listed))
            .unless(Prior.in(begin.span()));
    Spelling.nearest(begin.value(), blocks)
        .ifPresent(
            meant ->
                draft.fix(
                    Fixes.changeValue(
                        context, begin, meant, meant.equalsIgnoreCase(begin.value()))));
  }
}
