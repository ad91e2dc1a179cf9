package org.dmftools.rule.validator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dmftools.check.Facts;
import org.dmftools.document.Mets;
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

  private final List<Seen> all = new ArrayList<>();
  private final Map<String, Seen> byId = new HashMap<>();
  private final Set<String> stems = new HashSet<>();
  private final ValidatorRecords model;

  private SeenSections(Facts facts) {
    model = facts.analysis().standard().validator().records();
    Mets mets = facts.analysis().document().mainMets();
    for (Section section : mets == null ? List.<Section>of() : mets.sections()) {
      String id = section.id();
      levelNamedIn(id).ifPresent(level -> stems.add(level.stem()));
      boolean mods = id.startsWith(model.modsPrefix());
      if (mods || id.startsWith(model.dcPrefix())) {
        String key = id.substring(prefix(mods).length());
        ValidatorRecords.Described level =
            levelNamedIn(key)
                .filter(named -> key.startsWith("_" + named.stem() + "_"))
                .orElse(null);
        Seen seen = new Seen(section, mods, key, level);
        all.add(seen);
        byId.putIfAbsent(id, seen);
      }
    }
  }

  static SeenSections of(Facts facts) {
    return facts.get(SeenSections.class, SeenSections::new);
  }

  List<Seen> all() {
    return Collections.unmodifiableList(all);
  }

  @Nullable Seen withId(String id) {
    return byId.get(id);
  }

  String prefix(boolean mods) {
    return mods ? model.modsPrefix() : model.dcPrefix();
  }

  String partnerId(Seen seen) {
    return prefix(!seen.mods()) + seen.key();
  }

  /** The record of the other section of a pair. */
  @Nullable XmlElement partnerRecord(Seen seen) {
    Seen partner = byId.get(partnerId(seen));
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
    return stems.contains(stem);
  }
}
