package org.dmftools.document;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.dmftools.standard.Level;
import org.dmftools.standard.Levels;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** The {@code dmdSec}s of a METS and the records in them. */
final class Descriptions {
  /** For each record, the positions of its two sections; -1 for no Dublin Core. */
  private record Positions(ImmutableIntArray mods, ImmutableIntArray dc) {}

  private final RecordReader reader;
  private final List<Section> sections;
  private final List<ModsRecord> records;

  /** The levels that the records name; null if some record's level is a guess. */
  private final @Nullable Set<Level> named;

  private volatile @Nullable Positions positions;

  private Descriptions(
      RecordReader reader,
      List<Section> sections,
      List<ModsRecord> records,
      @Nullable Set<Level> named) {
    this.reader = reader;
    this.sections = sections;
    this.records = records;
    this.named = named;
  }

  static Descriptions in(XmlElement root, Levels levels) {
    RecordReader reader = new RecordReader(levels);
    List<Section> sections = root.children("dmdSec").stream().map(Section::of).toList();
    List<ModsRecord> records = reader.inSections(sections);
    Set<Level> named = new HashSet<>();
    for (ModsRecord record : records) {
      named.add(record.level());
      if (!reader.namesItsLevel(record)) {
        return new Descriptions(reader, sections, records, null);
      }
    }
    return new Descriptions(reader, sections, records, named);
  }

  List<Section> sections() {
    return sections;
  }

  List<ModsRecord> records() {
    return records;
  }

  /** Whether these are the same records in the same sections, whatever has changed inside them. */
  @SuppressWarnings("ReferenceEquality") // Only versions taken over from each other share it.
  boolean continues(Descriptions earlier) {
    return positions != null && positions == earlier.positions;
  }

  /** The same as {@link #in} for another version, without reading what no edit has touched. */
  Descriptions after(XmlElement root) {
    List<Section> later = named == null ? null : sectionsIn(root);
    if (named == null || later == null) {
      return in(root, reader.levels());
    }
    Positions at = positions();
    List<ModsRecord> moved = new ArrayList<>(records.size());
    for (int i = 0; i < records.size(); i++) {
      ModsRecord old = records.get(i);
      Section section = later.get(at.mods().get(i));
      XmlElement mods = Objects.requireNonNull(section.record());
      Section dc = at.dc().get(i) < 0 ? null : later.get(at.dc().get(i));
      ModsRecord record = new ModsRecord(mods, old.kind(), old.rules(), section, dc);
      if (mods.version() != old.mods().version()) {
        if (!reader.namesItsLevel(record)) {
          return in(root, reader.levels());
        }
        record =
            new ModsRecord(
                mods,
                RecordKinds.of(old.level(), mods, named),
                CataloguingRules.of(mods),
                section,
                dc);
      }
      moved.add(record);
    }
    Descriptions next = new Descriptions(reader, later, Collections.unmodifiableList(moved), named);
    next.positions = at;
    return next;
  }

  /** Null if an edit may have paired them otherwise. */
  private @Nullable List<Section> sectionsIn(XmlElement root) {
    List<XmlElement> elements = root.children("dmdSec");
    if (elements.size() != sections.size()) {
      return null;
    }
    List<Section> later = new ArrayList<>(elements.size());
    for (int i = 0; i < elements.size(); i++) {
      Section old = sections.get(i);
      XmlElement element = elements.get(i);
      XmlElement content = old.record();
      if (element.version() == old.element().version()) {
        later.add(
            new Section(
                element,
                old.format(),
                content == null ? null : content.moved(old.element(), element)));
        continue;
      }
      Section edited = Section.of(element);
      if (!edited.id().equals(old.id())
          || edited.format() != old.format()
          || (edited.record() == null) != (content == null)) {
        return null;
      }
      later.add(edited);
    }
    return Collections.unmodifiableList(later);
  }

  private Positions positions() {
    Positions known = positions;
    if (known == null) {
      IdentityHashMap<Section, Integer> at = new IdentityHashMap<>(sections.size());
      sections.forEach(section -> at.put(section, at.size()));
      known =
          new Positions(
              ImmutableIntArray.copyOf(
                  records.stream().mapToInt(record -> at.getOrDefault(record.section(), -1))),
              ImmutableIntArray.copyOf(
                  records.stream().mapToInt(record -> at.getOrDefault(record.dcSection(), -1))));
      positions = known;
    }
    return known;
  }
}
