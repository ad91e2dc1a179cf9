package org.dmftools.rule.support.mets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.dmftools.check.Facts;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.standard.Level;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** The records of a METS by their sections, and the MODS sections by their level. */
public final class RecordSections {
  private final Map<XmlElement, ModsRecord> bySection = new HashMap<>();
  private final Map<Level, List<XmlElement>> byLevel = new HashMap<>();

  private RecordSections(Mets mets) {
    for (ModsRecord record : mets.records()) {
      record.sections().forEach(section -> bySection.put(section.element(), record));
      byLevel.computeIfAbsent(record.level(), unused -> new ArrayList<>()).add(sectionOf(record));
    }
  }

  public static RecordSections of(Facts facts) {
    return facts.get(
        RecordSections.class, known -> new RecordSections(MainMetsCheck.metsOf(known)));
  }

  /** The {@code dmdSec} round a record of a METS. */
  public static XmlElement sectionOf(ModsRecord record) {
    return Objects.requireNonNull(record.section()).element();
  }

  /** The record whose MODS or Dublin Core section this is. */
  @Nullable ModsRecord recordIn(@Nullable XmlElement section) {
    return bySection.get(section);
  }

  /** The section of a record, MODS or Dublin Core, that an ID names. */
  public @Nullable XmlElement named(String id, MeantIds ids) {
    return ids.find(id, bySection::containsKey);
  }

  List<XmlElement> all(Level level) {
    return Collections.unmodifiableList(byLevel.getOrDefault(level, List.of()));
  }

  public @Nullable XmlElement first(Level level) {
    return all(level).stream().findFirst().orElse(null);
  }
}
