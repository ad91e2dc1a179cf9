package org.dmftools.document;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dmftools.standard.Spelling;
import org.dmftools.xml.XmlElement;

/**
 * Tells what each object or MIX record describes. The ID, the files' ADMID and the content all
 * vote, so that one wrong clue is reported as such and does not change the rules for the rest.
 */
final class Subjects {
  private final Map<String, Subject> byAdmid = new HashMap<>();

  Subjects(Mets mets) {
    for (MetsFile file : mets.files()) {
      FileRole role = file.role();
      if (role != null) {
        TechnicalMetadata.admids(file.element())
            .forEach(id -> byAdmid.putIfAbsent(id, Subject.of(role)));
      }
    }
  }

  /** Records of one kind with their subjects. Where several claim one, the ID settles it. */
  List<TechRecord> assign(List<TechRecord> records) {
    Multiset<String> ids =
        HashMultiset.create(records.stream().map(TechRecord::sectionId).toList());
    List<TechRecord> claims =
        records.stream()
            .map(record -> record.describing(elect(record, ids.count(record.sectionId()) > 1)))
            .toList();
    Map<Subject, TechRecord> winners = new EnumMap<>(Subject.class);
    for (TechRecord claim : claims) {
      winners.merge(
          claim.subject(),
          claim,
          (first, later) -> !fitsId(first) && fitsId(later) ? later : first);
    }
    return claims.stream()
        .map(
            claim ->
                claim.equals(winners.get(claim.subject()))
                    ? claim
                    : claim.describing(Subject.OTHER))
        .toList();
  }

  private static boolean fitsId(TechRecord record) {
    return record.number() == record.subject().number();
  }

  private Subject elect(TechRecord record, boolean sharesId) {
    List<Subject> votes = new ArrayList<>();
    Arrays.stream(Subject.values())
        .filter(subject -> subject.number() == Math.min(record.number(), Subject.OTHER.number()))
        .forEach(votes::add);
    Optional.ofNullable(byAdmid.get(record.sectionId())).ifPresent(votes::add);
    List<Subject> clues = contentClues(record);
    if (sharesId && !clues.isEmpty()) {
      // An ID that two records have tells neither from the other.
      votes.clear();
    }
    votes.addAll(clues);
    // Of equal counts the first wins, which is the ID's.
    return votes.stream()
        .filter(subject -> subject != Subject.ALTO || record.kind() == TechKind.OBJECT)
        .max(Comparator.comparingInt(subject -> Collections.frequency(votes, subject)))
        .orElse(Subject.OTHER);
  }

  private static List<Subject> contentClues(TechRecord record) {
    List<Subject> clues = new ArrayList<>();
    XmlElement element = record.element();
    if (Spelling.fold(element.valueAt("preservationLevel", "preservationLevelValue"))
            .equals("deleted")
        || element.first("ImageCaptureMetadata") != null) {
      clues.add(Subject.SCAN);
    }
    if (element.first("ChangeHistory") != null) {
      clues.add(Subject.MASTER);
    }
    String format = record.format();
    if (record.isOfJpeg2000()) {
      clues.add(Subject.MASTER);
    } else if (format.contains("xml") || format.contains("alto")) {
      clues.add(Subject.ALTO);
    } else if (format.contains("tif")) {
      clues.add(Subject.SCAN);
    }
    return clues;
  }
}
