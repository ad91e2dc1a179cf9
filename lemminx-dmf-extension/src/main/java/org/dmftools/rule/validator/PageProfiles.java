package org.dmftools.rule.validator;

import com.google.common.base.Ascii;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.dmftools.catalog.PremisSectionText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.check.ValidatorCheck;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Subject;
import org.dmftools.document.TechKind;
import org.dmftools.document.TechRecord;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.rule.support.PageMetsCheck;
import org.dmftools.standard.Demand;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;

/** Holds the root of a page's METS, and each technical section, to the validator's profiles. */
public final class PageProfiles implements PageMetsCheck, ValidatorCheck {
  private static final String FILE = "page";

  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.PAGE_METS).reading(Input.WHOLE_FILE, Input.PACKAGE);
  }

  @Override
  public void run(CheckContext context, TechnicalMetadata technical) {
    XmlElement root = technical.mets().root();
    walk(context, root, "root");
    PageProfileHints.onRoot(context, root);
    ReadSections.of(technical).ifPresent(read -> walkSections(context, read));
  }

  /** Holds an element to one table of the profiles, and returns the objections. */
  @CanIgnoreReturnValue
  static List<Draft> walk(
      CheckContext context, XmlElement element, String table, String... traits) {
    Demand profile = context.standard().validator().profile(FILE, table, traits);
    return context.draftedBy(() -> ProfileWalk.over(context, element, profile));
  }

  private static void walkSections(CheckContext context, ReadSections read) {
    Map<XmlElement, TechRecord> records = new HashMap<>();
    read.technical().all().stream()
        .filter(record -> !record.embedded())
        .forEach(record -> records.putIfAbsent(record.section(), record));
    for (TechKind kind : TechKind.values()) {
      for (XmlElement section : read.of(kind)) {
        Subject subject = subjectById(kind, section.get("ID"));
        String table =
            kind == TechKind.OBJECT && subject == Subject.OTHER
                ? "furtherObject"
                : kind.elementName();
        List<Draft> objections = walk(context, section, table, Ascii.toLowerCase(subject.name()));
        TechRecord record = records.get(section);
        if (record == null) {
          PageProfileHints.onBareSection(context, section, kind);
          Prior inSection = Prior.in(section.span()).of(PremisSectionText.rule());
          objections.forEach(objection -> objection.confirming(inSection));
        } else if (record.kind() != kind || record.subject() != subject || isWrapped(record)) {
          objections.forEach(objection -> objection.confirming(ReadSections.onPlaceOf(record)));
        } else if (!objections.isEmpty()) {
          PageProfileHints.onRecord(context, record);
        }
      }
    }
  }

  private static boolean isWrapped(TechRecord record) {
    return Objects.requireNonNull(record.element().parent()).is(Namespaces.PREMIS, "premis");
  }

  /** The validator goes by the ID alone, whatever the record describes. */
  private static Subject subjectById(TechKind kind, String id) {
    List<Subject> numbered =
        switch (kind) {
          case OBJECT -> List.of(Subject.SCAN, Subject.MASTER, Subject.ALTO);
          case MIX -> List.of(Subject.SCAN, Subject.MASTER);
          case EVENT, AGENT -> List.of();
        };
    return numbered.stream()
        .filter(subject -> id.equals(kind.id(subject.number())))
        .findFirst()
        .orElse(Subject.OTHER);
  }
}
