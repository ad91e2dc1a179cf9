package org.dmftools.rule.structure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.catalog.Severity;
import org.dmftools.catalog.StructureTypeText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fixes;
import org.dmftools.check.Hints;
import org.dmftools.check.Prior;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.rule.support.mets.LogicalMap;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.rule.support.mets.Pointer;
import org.dmftools.standard.Level;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** A map has the TYPE of its LABEL, and the only div of a part has the TYPE of that part. */
public final class StructureType implements MainMetsCheck {
  @Override
  public void run(CheckContext context, Mets mets) {
    checkMap(context, mets, mets.physicalMap(), "PHYSICAL");
    checkMap(context, mets, mets.logicalMap(), "LOGICAL");
    checkDivs(context, mets, LogicalMap.of(context.facts()));
  }

  private static void checkMap(
      CheckContext context, Mets mets, @Nullable XmlElement map, String type) {
    if (map != null) {
      Hints.value(context, map, "TYPE", type, true);
      return;
    }
    List<XmlElement> maps = mets.root().children("structMap");
    for (XmlElement other : maps) {
      XmlAttribute written = other.attribute("TYPE");
      if (written != null
          && maps.size() > 1
          && other.get("LABEL").toUpperCase(Locale.ROOT).startsWith(type)) {
        context
            .report(
                written.mark(), StructureTypeText.map(written.value(), other.get("LABEL"), type))
            .fix(Fixes.changeValue(context, written, type, false))
            .asCause();
        return;
      }
    }
  }

  private static void checkDivs(CheckContext context, Mets mets, LogicalMap logical) {
    Map<XmlElement, List<XmlElement>> divsByMods = divsByMods(context.document(), logical);
    // While a record of the div's own level lacks a div, the DMDID is likelier wrong.
    Set<Level> unplaced =
        mets.records().stream()
            .filter(record -> !record.level().isPage() && !divsByMods.containsKey(record.mods()))
            .map(ModsRecord::level)
            .collect(Collectors.toSet());
    for (ModsRecord record : mets.records()) {
      List<XmlElement> divs = divsByMods.getOrDefault(record.mods(), List.of());
      if (record.level().isPart() && divs.size() == 1) {
        XmlElement div = divs.get(0);
        Level level = logical.level(div);
        if (level != record.level()
            && !unplaced.contains(level)
            && !div.equals(logical.root())
            && !div.equals(logical.owner())
            && Pointer.all(div, "DMDID").size() == 1) {
          reportDiv(context, div, record, level == null);
        }
      }
    }
  }

  private static Map<XmlElement, List<XmlElement>> divsByMods(
      DmfDocument document, LogicalMap logical) {
    Map<XmlElement, List<XmlElement>> divs = new HashMap<>();
    for (XmlElement div : logical.divs()) {
      Pointer.all(div, "DMDID").stream()
          .flatMap(pointer -> Stream.ofNullable(document.ids().element(pointer.id())))
          .flatMap(section -> Stream.ofNullable(document.recordAround(section)))
          .map(ModsRecord::mods)
          .distinct()
          .forEach(mods -> divs.computeIfAbsent(mods, unused -> new ArrayList<>()).add(div));
    }
    return divs;
  }

  private static void reportDiv(
      CheckContext context, XmlElement div, ModsRecord record, boolean ofNoLevel) {
    String type = record.level().divType();
    XmlAttribute written = div.attribute("TYPE");
    if (ofNoLevel) {
      Hints.value(context, div, "TYPE", type, false);
    }
    if (written != null) {
      context
          .report(
              written.mark(), StructureTypeText.div(written.value(), record.kind().label(), type))
          .atMost(ofNoLevel ? Severity.WARNING : Severity.ERROR)
          .fix(Fixes.changeValue(context, written, type, false))
          .asCause()
          .unless(Prior.in(written.span()));
    }
  }
}
