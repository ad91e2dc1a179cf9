package org.dmftools.rule.cpk;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.CpkIdentifierSharedText;
import org.dmftools.check.Draft;
import org.dmftools.crosswalk.Words;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.ModsRecord;
import org.dmftools.standard.Uuids;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;

/** Finds one identifier on different books of a delivery, which the portal would merge. */
public final class CpkIdentifierShared {
  /** The types that name one digitised volume, not an edition or a set. */
  private static final List<String> OF_ONE_VOLUME = List.of("uuid", "urnnbn");

  private static final List<String> OF_AN_EDITION = List.of("ccnb", "isbn", "ismn", "oclc");

  /**
   * One identifier of a book.
   *
   * @param key its type and value, without spacing and case
   * @param holder who may have it: one file, or all the volumes of one set
   */
  public record Use(String key, String holder, String value, Span span) {}

  /** What is kept of a main METS while the rest of the delivery is read. */
  public record Summary(Path file, List<Use> uses) {}

  private CpkIdentifierShared() {}

  /** Empty unless the document is a main METS whose settings ask for the rule set. */
  public static Optional<Summary> summarise(Path file, Analysis analysis) {
    DmfDocument document = analysis.document();
    if (document.mainMets() == null || !analysis.settings().usesRuleSet(PortalCheck.RULE_SET)) {
      return Optional.empty();
    }
    String own = "file " + file.toAbsolutePath().normalize();
    String work = setTitle(document).map(title -> "set " + title).orElse(own);
    List<Use> uses = new ArrayList<>();
    for (ModsRecord record : document.records()) {
      if (PortalCheck.isSent(record)) {
        OF_ONE_VOLUME.forEach(
            type -> add(record, type, record.level().isShared() ? work : own, uses));
        OF_AN_EDITION.forEach(type -> add(record, type, work, uses));
      }
    }
    return Optional.of(new Summary(file, uses));
  }

  /** The findings of each file that has any. */
  public static Map<Path, List<Draft>> check(List<Summary> books) {
    Map<String, Map<String, Path>> holders = new HashMap<>();
    for (Summary book : books) {
      for (Use use : book.uses()) {
        holders
            .computeIfAbsent(use.key(), unused -> new LinkedHashMap<>())
            .putIfAbsent(use.holder(), book.file());
      }
    }
    Map<Path, List<Draft>> findings = new LinkedHashMap<>();
    for (Summary book : books) {
      Set<String> seen = new HashSet<>();
      for (Use use : book.uses()) {
        holders.getOrDefault(use.key(), Map.of()).entrySet().stream()
            .filter(
                other ->
                    !other.getKey().equals(use.holder()) && !other.getValue().equals(book.file()))
            .findFirst()
            .filter(unused -> seen.add(use.key()))
            .map(
                other ->
                    new Draft(
                        use.span(),
                        CpkIdentifierSharedText.other(use.value(), other.getValue().toString())))
            .ifPresent(
                found ->
                    findings.computeIfAbsent(book.file(), unused -> new ArrayList<>()).add(found));
      }
    }
    return findings;
  }

  /** A set is known by its title, whether it has a title record or only numbered volumes. */
  private static Optional<String> setTitle(DmfDocument document) {
    return document.records().stream()
        .filter(record -> record.level().isShared())
        .findFirst()
        .or(() -> document.pageOwner().filter(CpkIdentifierShared::isPart))
        .map(record -> Words.key(record.mods().valueAt("titleInfo", "title")));
  }

  private static boolean isPart(ModsRecord volume) {
    return volume.mods().first("titleInfo", "partNumber") != null
        || volume.mods().first("titleInfo", "partName") != null;
  }

  private static void add(ModsRecord record, String type, String holder, List<Use> uses) {
    for (XmlElement identifier : record.identifiers(type)) {
      String value = Words.key(Uuids.bare(identifier.value()).replaceFirst(" \\(.*", ""));
      if (!value.isEmpty()) {
        uses.add(new Use(type + " " + value, holder, identifier.value(), identifier.mark()));
      }
    }
  }
}
