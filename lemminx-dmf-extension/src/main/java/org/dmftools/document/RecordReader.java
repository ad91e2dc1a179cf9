package org.dmftools.document;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.dmftools.standard.Level;
import org.dmftools.standard.Levels;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** Finds the MODS records of a document, their levels, and the Dublin Core of each. */
record RecordReader(Levels levels) {
  private record Found(
      XmlElement mods, @Nullable Section section, @Nullable Section dc, @Nullable Level level) {}

  List<ModsRecord> inSections(List<Section> sections) {
    List<Found> found = new ArrayList<>();
    SectionPairing pairing = new SectionPairing(sections);
    for (int i = 0; i < sections.size(); i++) {
      Section section = sections.get(i);
      XmlElement mods = section.record();
      if (section.format() == Section.Format.MODS && mods != null) {
        found.add(new Found(mods, section, pairing.dcOf(i), namedLevel(section.id(), mods)));
      }
    }
    return records(found);
  }

  /** The records of a {@code mods} or {@code modsCollection} file that name a DMF level. */
  List<ModsRecord> standalone(XmlElement root) {
    return standalone(root, mods -> false);
  }

  /** As above, and as owners of pages those others that {@code isPublication} picks. */
  List<ModsRecord> standalone(XmlElement root, Predicate<XmlElement> isPublication) {
    List<Found> found = new ArrayList<>();
    for (XmlElement mods : modsIn(root)) {
      boolean mayBeOurs =
          levels.ofId(mods.get("ID")).isEmpty()
              || mods.get("ID").toUpperCase(Locale.ROOT).startsWith("MODS")
              || levelOfGenre(mods).isPresent();
      Level level = mayBeOurs ? namedLevel("", mods) : null;
      if (level != null || isPublication.test(mods)) {
        found.add(new Found(mods, null, null, level == null ? levels.pageOwner() : level));
      }
    }
    return records(found);
  }

  /** Whether the record's IDs or genre name the level that it has. */
  boolean namesItsLevel(ModsRecord record) {
    Section section = record.section();
    return record.level() == namedLevel(section == null ? "" : section.id(), record.mods());
  }

  static List<XmlElement> modsIn(XmlElement root) {
    return root.name().equals("mods") ? List.of(root) : root.children("mods");
  }

  private List<ModsRecord> records(List<Found> found) {
    Set<Level> described = new HashSet<>();
    for (Found record : found) {
      if (record.level() != null) {
        described.add(record.level());
      }
    }
    List<ModsRecord> records = new ArrayList<>();
    for (Found record : found) {
      XmlElement mods = record.mods();
      Level level = record.level() == null ? guessedLevel(mods, described) : record.level();
      described.add(level);
      records.add(
          new ModsRecord(
              mods,
              RecordKinds.of(level, mods, described),
              CataloguingRules.of(mods),
              record.section(),
              record.dc()));
    }
    return List.copyOf(records);
  }

  /** The section's ID decides, unless the record's ID and its genre both say otherwise. */
  private @Nullable Level namedLevel(String sectionId, XmlElement mods) {
    Optional<Level> ofSection = levels.ofId(sectionId);
    Optional<Level> ofRecord = levels.ofId(mods.get("ID"));
    if (ofSection.isPresent() && ofSection.equals(ofRecord)) {
      return ofSection.get();
    }
    Optional<Level> ofGenre = levelOfGenre(mods);
    if (ofRecord.isPresent() && ofRecord.equals(ofGenre)) {
      return ofRecord.get();
    }
    return ofSection.or(() -> ofRecord).or(() -> ofGenre).orElse(null);
  }

  private Optional<Level> levelOfGenre(XmlElement mods) {
    return mods.children("genre").stream()
        .filter(genre -> genre.attribute("authority") == null)
        .flatMap(genre -> levels.ofGenre(genre.value()).stream())
        .findFirst();
  }

  private Level guessedLevel(XmlElement mods, Set<Level> described) {
    if (mods.first("recordInfo") == null && mods.first("part", "detail") != null) {
      return levels.page();
    }
    if (!described.contains(levels.pageOwner())) {
      return levels.pageOwner();
    }
    boolean catalogued = mods.first("originInfo") != null;
    return levels.parts().stream()
        .filter(part -> part.isCatalogued() == catalogued)
        .findFirst()
        .orElse(levels.pageOwner());
  }
}
