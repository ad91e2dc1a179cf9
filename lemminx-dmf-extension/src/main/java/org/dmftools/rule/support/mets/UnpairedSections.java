package org.dmftools.rule.support.mets;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.dmftools.check.Facts;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Section;
import org.dmftools.standard.IdRole;
import org.dmftools.xml.XmlElement;

/**
 * The MODS and Dublin Core sections that lack their partner.
 *
 * @param lostIds the IDs that the partners would have
 */
public record UnpairedSections(
    List<LostDc> withoutDc, Set<XmlElement> withoutMods, Set<String> lostIds) {
  /** A record whose Dublin Core section would have that {@code id}. */
  public record LostDc(ModsRecord record, Section section, String id) {}

  public static UnpairedSections of(Facts facts) {
    return facts.get(UnpairedSections.class, UnpairedSections::derive);
  }

  private static UnpairedSections derive(Facts facts) {
    Mets mets = MainMetsCheck.metsOf(facts);
    MeantIds ids = RecordIds.of(facts).ids();
    List<LostDc> withoutDc = new ArrayList<>();
    Set<XmlElement> paired = new HashSet<>();
    Set<String> lostIds = new HashSet<>();
    for (ModsRecord record : mets.records()) {
      if (record.dcSection() != null) {
        paired.add(record.dcSection().element());
      } else {
        Section section = Objects.requireNonNull(record.section());
        String id = partnerId(ids.of(section.element()), IdRole.MODS_SECTION, IdRole.DC_SECTION);
        withoutDc.add(new LostDc(record, section, id));
        lostIds.add(id);
      }
    }
    Set<XmlElement> withoutMods = new HashSet<>();
    for (Section section : mets.sections()) {
      if (section.format() == Section.Format.DC
          && section.record() != null
          && !paired.contains(section.element())) {
        withoutMods.add(section.element());
        lostIds.add(partnerId(section.id(), IdRole.DC_SECTION, IdRole.MODS_SECTION));
      }
    }
    return new UnpairedSections(
        List.copyOf(withoutDc), ImmutableSet.copyOf(withoutMods), ImmutableSet.copyOf(lostIds));
  }

  private static String partnerId(String id, IdRole own, IdRole partner) {
    return id.replace(own.prefix(), partner.prefix());
  }
}
