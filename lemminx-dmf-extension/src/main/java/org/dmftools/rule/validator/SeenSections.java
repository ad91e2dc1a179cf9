package org.dmftools.rule.validator;

import com.google.common.base.Suppliers;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.dmftools.check.Facts;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Section;
import org.dmftools.standard.ValidatorRecords;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** The descriptive sections as the validator sees them: by their IDs alone. */
final class SeenSections {
  /**
   * A section whose ID starts as that of a MODS or a Dublin Core section does.
   *
   * @param key the rest of the ID, which the two of a pair share
   * @param level null if the validator has no profile for it
   */
  record Seen(
      Section section, boolean mods, String key, ValidatorRecords.@Nullable Described level) {
    /** The record, where it is of the right format and stands first in the section. */
    @Nullable XmlElement record() {
      XmlElement record = section.record();
      XmlElement data = record == null ? null : record.parent();
      return data != null
              && data.name().equals("xmlData")
              && data.children().get(0).equals(record)
              && section.format() == (mods ? Section.Format.MODS : Section.Format.DC)
          ? record
          : null;
    }
  }

  /** What the IDs say, which holds for as long as they stay. Sections go by their position. */
  private record Reading(Map<String, Integer> firstWithId, Set<String> stems) {}

  private final List<Section> sections;
  private final ValidatorRecords model;
  private final Reading reading;
  private final Supplier<List<Seen>> all = Suppliers.memoize(this::seeAll);

  private SeenSections(Facts facts) {
    model = facts.analysis().standard().validator().records();
    Mets mets = facts.analysis().document().mainMets();
    sections = mets == null ? List.of() : mets.sections();
    reading = facts.lasting(Reading.class, Set.of(), unused -> read());
  }

  static SeenSections of(Facts facts) {
    return facts.get(SeenSections.class, SeenSections::new);
  }

  private Reading read() {
    Reading read = new Reading(new HashMap<>(), new HashSet<>());
    for (int i = 0; i < sections.size(); i++) {
      String id = sections.get(i).id();
      levelNamedIn(id).ifPresent(level -> read.stems().add(level.stem()));
      read.firstWithId().putIfAbsent(id, i);
    }
    return read;
  }

  private List<Seen> seeAll() {
    return sections.stream().map(this::see).filter(Objects::nonNull).toList();
  }

  private @Nullable Seen see(Section section) {
    String id = section.id();
    boolean mods = id.startsWith(model.modsPrefix());
    if (!mods && !id.startsWith(model.dcPrefix())) {
      return null;
    }
    String key = id.substring(prefix(mods).length());
    ValidatorRecords.Described level =
        levelNamedIn(key).filter(named -> key.startsWith("_" + named.stem() + "_")).orElse(null);
    return new Seen(section, mods, key, level);
  }

  List<Seen> all() {
    return all.get();
  }

  /** The section of a record's MODS, if the validator sees it. */
  @Nullable Seen of(ModsRecord record) {
    Section section = record.section();
    return section == null ? null : see(section);
  }

  @Nullable Seen withId(String id) {
    Integer first = reading.firstWithId().get(id);
    return first == null ? null : see(sections.get(first));
  }

  String prefix(boolean mods) {
    return mods ? model.modsPrefix() : model.dcPrefix();
  }

  String partnerId(Seen seen) {
    return prefix(!seen.mods()) + seen.key();
  }

  /** The record of the other section of a pair. */
  @Nullable XmlElement partnerRecord(Seen seen) {
    Seen partner = withId(partnerId(seen));
    return partner == null ? null : partner.record();
  }

  Optional<ValidatorRecords.Described> levelNamedIn(String id) {
    for (ValidatorRecords.Described level : model.levels()) {
      if (id.contains(level.stem())) {
        return Optional.of(level);
      }
    }
    return Optional.empty();
  }

  boolean describes(String stem) {
    return reading.stems().contains(stem);
  }
}
