package org.dmftools.rule.mix;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.catalog.MixRecordMissingText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.CheckContext;
import org.dmftools.document.FileRole;
import org.dmftools.document.Subject;
import org.dmftools.document.TechKind;
import org.dmftools.document.TechRecord;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.rule.support.KnownFormat;
import org.dmftools.rule.support.SectionNumbering;
import org.dmftools.rule.support.TechPriors;
import org.dmftools.xml.XmlElement;

/** Each image of a page has a MIX record: the scan, the master copy and any later version of it. */
public final class MixRecordMissing {
  private MixRecordMissing() {}

  public static void check(
      CheckContext context, TechnicalMetadata technical, XmlElement amdSec, Subject subject) {
    if (subject != Subject.ALTO && technical.find(TechKind.MIX, subject).isEmpty()) {
      String id = TechKind.MIX.id(subject.number());
      // The ADMID that still names the missing record is right, and is no second fault.
      context
          .report(amdSec.nameSpan(), MixRecordMissingText.one(subject.label(), id))
          .replacing(TechPriors.onReferencesTo(context, id));
    }
  }

  /** Takes the objects that describe further forms of the page. */
  public static void checkFurther(
      CheckContext context, TechnicalMetadata technical, List<TechRecord> objects) {
    List<TechRecord> records = technical.all(TechKind.MIX);
    Set<Integer> described = records.stream().map(TechRecord::number).collect(Collectors.toSet());
    Set<Integer> numbers =
        technical.all(TechKind.OBJECT).stream().map(TechRecord::number).collect(Collectors.toSet());
    // A record with no object of its number is probably the missing one, and has its own finding.
    if (!numbers.containsAll(described)) {
      return;
    }
    List<String> ofMaster =
        technical
            .file(FileRole.MC)
            .map(file -> TechnicalMetadata.admids(file.element()))
            .orElse(List.of());
    for (TechRecord object : objects) {
      if (SectionNumbering.fits(object)
          && !described.contains(object.number())
          && isImage(object)
          && !isPasted(technical, object)) {
        String id = TechKind.MIX.id(object.number());
        context
            .report(
                object.element().nameSpan(), MixRecordMissingText.further(object.sectionId(), id))
            .atMost(ofMaster.contains(object.sectionId()) ? Severity.ERROR : Severity.WARNING)
            .replacing(TechPriors.onReferencesTo(context, id));
      }
    }
  }

  private static boolean isImage(TechRecord object) {
    return KnownFormat.statementsOf(object).stream()
        .flatMap(each -> KnownFormat.statedIn(each).stream())
        .anyMatch(format -> format != KnownFormat.XML);
  }

  /** An object with the checksum of one that has its record tells of no further image. */
  private static boolean isPasted(TechnicalMetadata technical, TechRecord object) {
    return Stream.of(Subject.SCAN, Subject.MASTER)
        .flatMap(subject -> technical.find(TechKind.OBJECT, subject).stream())
        .anyMatch(other -> digestOf(other).equals(digestOf(object)));
  }

  private static String digestOf(TechRecord object) {
    return object.element().valueAt("objectCharacteristics", "fixity", "messageDigest");
  }
}
