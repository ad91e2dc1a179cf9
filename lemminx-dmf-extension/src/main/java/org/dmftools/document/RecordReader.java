package org.dmftools.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** Finds the MODS records of a document, their levels, and the Dublin Core of each. */
final class RecordReader {
  private record Found(
      XmlElement mods, @Nullable Section section, @Nullable Section dc, @Nullable Level level) {}

  private RecordReader() {}

  static List<ModsRecord> inSections(List<Section> sections) {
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
  static List<ModsRecord> standalone(XmlElement root) {
    return standalone(root, mods -> false);
  }

  /** As above, and as volumes those others that {@code isBook} picks. */
  static List<ModsRecord> standalone(XmlElement root, Predicate<XmlElement> isBook) {
    List<Found> found = new ArrayList<>();
    for (XmlElement mods : modsIn(root)) {
      boolean mayBeOurs =
          Level.ofId(mods.get("ID")).isEmpty()
              || mods.get("ID").toUpperCase(Locale.ROOT).startsWith("MODS")
              || levelOfGenre(mods).isPresent();
      Level level = mayBeOurs ? namedLevel("", mods) : null;
      if (level != null || isBook.test(mods)) {
        found.add(new Found(mods, null, null, level == null ? Level.VOLUME : level));
      }
    }
    return records(found);
  }

  static List<XmlElement> modsIn(XmlElement root) {
    return root.name().equals("mods") ? List.of(root) : root.children("mods");
  }

  private static List<ModsRecord> records(List<Found> found) {
    boolean inSet = found.stream().anyMatch(record -> record.level() == Level.TITLE);
    boolean hasVolume = found.stream().anyMatch(record -> record.level() == Level.VOLUME);
    List<ModsRecord> records = new ArrayList<>();
    for (Found record : found) {
      XmlElement mods = record.mods();
      Level level = record.level() == null ? guessedLevel(mods, hasVolume) : record.level();
      hasVolume |= level == Level.VOLUME;
      records.add(
          new ModsRecord(
              mods,
              RecordKind.of(level, mods, inSet),
              CataloguingRules.of(mods),
              record.section(),
              record.dc()));
    }
    return List.copyOf(records);
  }

  /** The section's ID decides, unless the record's ID and its genre both say otherwise. */
  private static @Nullable Level namedLevel(String sectionId, XmlElement mods) {
    Optional<Level> ofSection = Level.ofId(sectionId);
    Optional<Level> ofRecord = Level.ofId(mods.get("ID"));
    if (ofSection.isPresent() && ofSection.equals(ofRecord)) {
      return ofSection.get();
    }
    Optional<Level> ofGenre = levelOfGenre(mods);
    if (ofRecord.isPresent() && ofRecord.equals(ofGenre)) {
      return ofRecord.get();
    }
    return ofSection.or(() -> ofRecord).or(() -> ofGenre).orElse(null);
  }

  private static Optional<Level> levelOfGenre(XmlElement mods) {
    return mods.children("genre").stream()
        .filter(genre -> genre.attribute("authority") == null)
        .flatMap(genre -> Level.ofGenre(genre.value()).stream())
        .findFirst();
  }

  private static Level guessedLevel(XmlElement mods, boolean hasVolume) {
    if (mods.first("recordInfo") == null && mods.first("part", "detail") != null) {
      return Level.PAGE;
    }
    if (!hasVolume) {
      return Level.VOLUME;
    }
    return mods.first("originInfo") == null ? Level.CHAP : Level.SUPPL;
  }
}
