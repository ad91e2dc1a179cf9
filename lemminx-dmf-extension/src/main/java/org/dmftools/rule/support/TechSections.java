package org.dmftools.rule.support;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dmftools.check.CheckContext;
import org.dmftools.document.TechRecord;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.xml.XmlElement;

/**
 * How the records of a page's METS stand in their sections. Embedded ones have no section.
 *
 * @param sharing those that follow another record in the same section
 * @param misplaced those in the wrong kind of section
 * @param placed the others, whose section can be judged by them
 */
public record TechSections(
    List<TechRecord> sharing, List<TechRecord> misplaced, List<TechRecord> placed) {
  /** Any other name is misspelt, which the grammar reports. */
  private static final Set<String> SECTIONS =
      Set.of("techMD", "digiprovMD", "rightsMD", "sourceMD");

  public static TechSections of(CheckContext context, TechnicalMetadata technical) {
    return context.facts().get(TechSections.class, unused -> sort(technical));
  }

  private static TechSections sort(TechnicalMetadata technical) {
    Set<XmlElement> occupied = new HashSet<>();
    List<TechRecord> sharing = new ArrayList<>();
    List<TechRecord> misplaced = new ArrayList<>();
    List<TechRecord> placed = new ArrayList<>();
    for (TechRecord record : technical.all()) {
      if (record.embedded()) {
        continue;
      }
      String name = record.section().name();
      if (!occupied.add(record.section())) {
        sharing.add(record);
      } else if (SECTIONS.contains(name) && !name.equals(record.kind().sectionName())) {
        misplaced.add(record);
      } else {
        placed.add(record);
      }
    }
    return new TechSections(List.copyOf(sharing), List.copyOf(misplaced), List.copyOf(placed));
  }
}
