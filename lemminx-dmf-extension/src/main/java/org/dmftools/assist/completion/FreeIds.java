package org.dmftools.assist.completion;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.assist.Pages;
import org.dmftools.build.NameCounting;
import org.dmftools.document.FileRole;
import org.dmftools.document.IdIndex;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Section;
import org.dmftools.standard.IdRole;
import org.dmftools.standard.Level;
import org.dmftools.standard.Levels;
import org.dmftools.standard.MetsNames;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** Unused IDs of the form that the DMF, or else the element's neighbour, shows. */
record FreeIds(Analysis analysis) {
  private static final String MODS_SECTION = IdRole.MODS_SECTION.prefix();
  private static final String DC_SECTION = IdRole.DC_SECTION.prefix();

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
    if (section != null && section.get("ID").startsWith(MODS_SECTION)) {
      return Stream.of(section.get("ID").replace(MODS_SECTION, IdRole.MODS_RECORD.prefix()));
    }
    XmlElement mods = site.element();
    ModsRecord record = mods == null ? null : analysis.document().recordAround(mods);
    return (record == null ? openLevels() : Stream.of(record.level()))
        .map(level -> free(IdRole.MODS_RECORD, level));
  }

  /** The levels of which the file may have one more record. */
  private Stream<Level> openLevels() {
    return analysis.levels().all().stream()
        .filter(
            level ->
                level.repeats()
                    || analysis.document().records().stream()
                        .noneMatch(record -> record.level() == level));
  }

  private String free(IdRole role, Level level) {
    return analysis.document().ids().free(level.idPrefix(role), 1);
  }

  private Stream<String> ofSection(Site site, @Nullable XmlElement previous) {
    XmlElement section = site.element();
    ModsRecord record = section == null ? null : analysis.document().recordAround(section);
    String before = previous == null ? "" : previous.get("ID");
    if (record != null) {
      Section mods = record.section();
      return Stream.of(
          mods == null || mods.element().equals(section)
              ? free(IdRole.MODS_SECTION, record.level())
              : mods.id().replaceFirst("^" + MODS_SECTION, DC_SECTION));
    }
    // A MODS section is followed by its Dublin Core, and that by the next record of its level.
    Stream<String> likeliest =
        before.startsWith(MODS_SECTION)
            ? Stream.of(before.replace(MODS_SECTION, DC_SECTION))
            : before.startsWith(DC_SECTION)
                ? Stream.of(before.replace(DC_SECTION, MODS_SECTION))
                : Stream.empty();
    return Stream.concat(likeliest, openLevels().map(level -> free(IdRole.MODS_SECTION, level)));
  }

  private Stream<String> ofDiv(Site site, Stream<String> following) {
    Mets mets = analysis.document().mets();
    MetsNames names = analysis.document().family().metsNames();
    XmlElement parent = site.parent();
    if (new Pages(analysis).holdsPages(parent)) {
      return Stream.concat(following, Stream.of(IdIndex.numbered(names.pageDivIdPrefix(), 1)))
          .limit(1);
    }
    if (mets != null && parent != null && parent.equals(mets.physicalMap())) {
      return Stream.of(names.physicalRootId());
    }
    Levels levels = analysis.levels();
    String type = site.get("TYPE");
    Stream<String> prefixes =
        type.matches("[A-Z]+")
            ? Stream.of(levels.ofDivType(type).map(Level::divIdPrefix).orElse(type + "_"))
            : parent != null && parent.name().equals("structMap")
                ? Stream.of(levels.top().divIdPrefix())
                : Stream.concat(levels.parts().stream(), levels.spine().stream().skip(1))
                    .map(Level::divIdPrefix);
    return prefixes.map(prefix -> IdIndex.numbered(prefix, 1));
  }
}
