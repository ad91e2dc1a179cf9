package org.dmftools.check.mets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.catalog.Severity;
import org.dmftools.catalog.StructureTypeText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fixes;
import org.dmftools.check.Hints;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.standard.Level;
import org.dmftools.standard.Old;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** A logical div that alone stands for a chapter, picture or supplement has that part's TYPE. */
final class DivTypes {
  private static final Map<Level, String> TYPES =
      Map.of(Old.CHAP, "CHAPTER", Old.PICT, "PICTURE", Old.SUPPL, "SUPPLEMENT");

  private DivTypes() {}

  static void check(CheckContext context, Mets mets, LogicalMap logical) {
    Map<XmlElement, List<XmlElement>> divsByRecord = new HashMap<>();
    for (XmlElement div : logical.divs()) {
      Pointer.all(div, "DMDID").stream()
          .flatMap(pointer -> Stream.ofNullable(context.document().ids().element(pointer.id())))
          .flatMap(section -> Stream.ofNullable(context.document().recordAround(section)))
          .map(ModsRecord::mods)
          .distinct()
          .forEach(
              mods -> divsByRecord.computeIfAbsent(mods, unused -> new ArrayList<>()).add(div));
    }
    // While a record of the div's own level lacks a div, the DMDID is likelier wrong.
    Set<Level> unplaced =
        mets.records().stream()
            .filter(
                record -> record.level() != Old.PAGE && !divsByRecord.containsKey(record.mods()))
            .map(ModsRecord::level)
            .collect(Collectors.toSet());
    for (ModsRecord record : mets.records()) {
      List<XmlElement> divs = divsByRecord.getOrDefault(record.mods(), List.of());
      String type = TYPES.get(record.level());
      if (type != null && divs.size() == 1) {
        XmlElement div = divs.get(0);
        Level level = logical.level(div);
        if (level != record.level()
            && !unplaced.contains(level)
            && !div.equals(logical.root())
            && !div.equals(logical.volume())
            && Pointer.all(div, "DMDID").size() == 1) {
          report(context, div, record, type, level == null);
        }
      }
    }
  }

  private static void report(
      CheckContext context, XmlElement div, ModsRecord record, String type, boolean ofNoLevel) {
    XmlAttribute written = div.attribute("TYPE");
    if (written == null || context.isReported(written.span())) {
      if (written == null || ofNoLevel) {
        Hints.value(context, div, "TYPE", type, false);
      }
      return;
    }
    context
        .report(written.mark(), StructureTypeText.div(written.value(), record.kind().label(), type))
        .atMost(ofNoLevel ? Severity.WARNING : Severity.ERROR)
        .fix(Fixes.changeValue(context, written, type, false))
        .asCause();
  }
}
