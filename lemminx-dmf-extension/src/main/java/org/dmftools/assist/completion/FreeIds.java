package org.dmftools.assist.completion;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.assist.NameCounting;
import org.dmftools.assist.Pages;
import org.dmftools.document.FileRole;
import org.dmftools.document.IdIndex;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Section;
import org.dmftools.standard.Level;
import org.dmftools.standard.Old;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** Unused IDs of the form that the DMF, or else the element's neighbour, shows. */
record FreeIds(Analysis analysis) {
  List<String> at(Site site) {
    IdIndex ids = analysis.document().ids();
    return firstGuesses(site)
        .map(
            guess ->
                guess.equals(site.get("ID"))
                        && ids.definitions().getOrDefault(guess, List.of()).size() == 1
                    ? guess
                    : NameCounting.freeFrom(guess, ids))
        .distinct()
        .toList();
  }

  private Stream<String> firstGuesses(Site site) {
    XmlElement previous = site.previous();
    Stream<String> following =
        previous == null || previous.get("ID").isEmpty()
            ? Stream.empty()
            : Stream.of(NameCounting.next(previous.get("ID")));
    return switch (site.name()) {
      case "mods" -> ofRecord(site);
      case "dmdSec" -> ofSection(site, previous);
      case "div" -> ofDiv(site, following);
      case "techMD" -> Stream.concat(following, Stream.of("OBJ_001", "MIX_001"));
      case "digiprovMD" -> Stream.concat(following, Stream.of("EVT_001", "AGENT_001"));
      case "amdSec" -> Stream.concat(following, Stream.of("PAGE0001"));
      case "file" ->
          Stream.concat(
                  following,
                  Stream.ofNullable(site.parent())
                      .flatMap(group -> FileRole.ofGroupId(group.get("ID")).stream())
                      .map(role -> role + "_0001"))
              .limit(1);
      default ->
          Stream.concat(following, Stream.of(site.name().toUpperCase(Locale.ROOT) + "_0001"))
              .limit(1);
    };
  }

  private Stream<String> ofRecord(Site site) {
    XmlElement parent = site.parent();
    XmlElement section = parent == null ? null : parent.ancestor(Namespaces.METS, "dmdSec");
    if (section != null && section.get("ID").startsWith("MODSMD_")) {
      return Stream.of(section.get("ID").replace("MODSMD_", "MODS_"));
    }
    XmlElement mods = site.element();
    ModsRecord record = mods == null ? null : analysis.document().recordAround(mods);
    return (record == null ? openLevels() : Stream.of(record.level()))
        .map(level -> free("MODS_", level));
  }

  /** A file has one title and one volume at most. */
  private Stream<Level> openLevels() {
    return Old.LEVELS.all().stream()
        .filter(
            level ->
                (level != Old.TITLE && level != Old.VOLUME)
                    || analysis.document().records().stream()
                        .noneMatch(record -> record.level() == level));
  }

  private String free(String prefix, Level level) {
    return analysis.document().ids().free(prefix + level + "_", 1);
  }

  private Stream<String> ofSection(Site site, @Nullable XmlElement previous) {
    XmlElement section = site.element();
    ModsRecord record = section == null ? null : analysis.document().recordAround(section);
    String before = previous == null ? "" : previous.get("ID");
    if (record != null) {
      Section mods = record.section();
      return Stream.of(
          mods == null || mods.element().equals(section)
              ? free("MODSMD_", record.level())
              : mods.id().replaceFirst("^MODSMD_", "DCMD_"));
    }
    // A MODS section is followed by its Dublin Core, and that by the next record of its level.
    Stream<String> likeliest =
        before.startsWith("MODSMD_")
            ? Stream.of(before.replace("MODSMD_", "DCMD_"))
            : before.startsWith("DCMD_")
                ? Stream.of(before.replace("DCMD_", "MODSMD_"))
                : Stream.empty();
    return Stream.concat(likeliest, openLevels().map(level -> free("MODSMD_", level)));
  }

  private Stream<String> ofDiv(Site site, Stream<String> following) {
    Mets mets = analysis.document().mets();
    XmlElement parent = site.parent();
    if (new Pages(analysis).holdsPages(parent)) {
      return Stream.concat(following, Stream.of("DIV_P_PAGE_0001")).limit(1);
    }
    if (mets != null && parent != null && parent.equals(mets.physicalMap())) {
      return Stream.of("DIV_P_0000");
    }
    Stream<String> types =
        site.get("TYPE").matches("[A-Z]+")
            ? Stream.of(site.get("TYPE"))
            : parent != null && parent.name().equals("structMap")
                ? Stream.of("MONOGRAPH")
                : Stream.of("CHAPTER", "PICTURE", "SUPPLEMENT", "VOLUME");
    return types.map(type -> type.replace("SUPPLEMENT", "SUPPL") + "_0001");
  }
}
