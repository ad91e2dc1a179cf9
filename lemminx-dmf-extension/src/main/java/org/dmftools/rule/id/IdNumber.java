package org.dmftools.rule.id;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.IdDcText;
import org.dmftools.catalog.IdNumberText;
import org.dmftools.catalog.IdText;
import org.dmftools.catalog.Rule;
import org.dmftools.catalog.Severity;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.document.IdIndex;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Section;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.rule.support.mets.NumberedId;
import org.dmftools.rule.support.mets.RecordIds;
import org.dmftools.rule.support.mets.RecordIds.Misnumbered;
import org.dmftools.rule.support.mets.RecordIds.WrongId;
import org.dmftools.standard.Level;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlAttribute;

/** The IDs of a record all carry its number (DMF 7.3.1). */
public final class IdNumber implements Check {
  @Override
  public Scope scope() {
    return RecordIds.SCOPE;
  }

  @Override
  public void run(CheckContext context) {
    for (Misnumbered record : RecordIds.of(context.facts()).misnumbered()) {
      // An ID that another element has is the graver fault, a duplicate.
      if (record.keeper() == null) {
        WrongId wrong = record.shown();
        XmlAttribute id = wrong.id();
        Draft draft =
            context.report(
                id.valueSpan(),
                RecordIds.isSingle(wrong.record())
                    ? IdNumberText.first(id.value(), wrong.meant())
                    : IdNumberText.differs(id.value(), wrong.meant()));
        IdFixes.renumber(context.document().ids(), record).ifPresent(draft::fix);
      }
    }
  }

  /** The records of a level are counted from 0001: pages by their places, parts in any order. */
  public static final class Gaps implements MainMetsCheck {
    /** These may tell of the very record that the count lacks. */
    private static final Set<String> CAUSES =
        Set.of("reference.missing", "section.pair", "section.content", "id.level");

    @Override
    public void run(CheckContext context, Mets mets) {
      Map<Level, List<ModsRecord>> byLevel =
          mets.records().stream()
              .filter(record -> record.level().repeats())
              .collect(Collectors.groupingBy(ModsRecord::level, TreeMap::new, Collectors.toList()));
      byLevel.forEach(
          (level, records) ->
              judge(
                  context,
                  mets,
                  level.isPage()
                      ? inPageOrder(mets, records)
                      : records.stream().sorted(Comparator.comparingInt(Gaps::number)).toList()));
    }

    /**
     * Only where each page has its record. The book commands keep such a count whole, and leave any
     * other as it is.
     */
    private static List<ModsRecord> inPageOrder(Mets mets, List<ModsRecord> records) {
      List<ModsRecord> paired =
          mets.pages().stream()
              .flatMap(page -> Stream.ofNullable(page.record()))
              .distinct()
              .toList();
      return paired.size() == mets.pages().size() && paired.size() == records.size()
          ? paired
          : List.of();
    }

    private static void judge(CheckContext context, Mets mets, List<ModsRecord> records) {
      if (records.stream().anyMatch(record -> number(record) == NumberedId.NONE)) {
        return;
      }
      for (int i = 0; i < records.size(); i++) {
        XmlAttribute id = records.get(i).mods().attribute("ID");
        int shift = i + 1 - number(records.get(i));
        if (id != null && shift != 0) {
          context
              .report(
                  id.valueSpan(),
                  IdNumberText.gap(id.value(), NumberedId.shifted(id.value(), shift)))
              .atMost(Severity.INFO)
              .unless(
                  Prior.in(mets.root().span())
                      .saying(other -> CAUSES.contains(other.rule().code())))
              .unless(Prior.in(sections(records)).saying(Gaps::isOfId))
              .fix(
                  Fix.manual(
                      IdText.fixRecount(), () -> recount(context.document().ids(), records)));
          return;
        }
      }
    }

    private static List<Span> sections(List<ModsRecord> records) {
      return records.stream()
          .flatMap(record -> record.sections().stream())
          .map(section -> section.element().span())
          .toList();
    }

    private static boolean isOfId(Complaint complaint) {
      Rule rule = complaint.rule();
      return rule.group().equals(IdNumberText.rule().group()) && !rule.equals(IdDcText.rule());
    }

    private static int number(ModsRecord record) {
      return NumberedId.number(record.mods().get("ID"));
    }

    /** Counts a level's records from 0001 again, unless some have no number or share one. */
    public static List<Edit> recount(IdIndex ids, Mets mets, Level level) {
      List<ModsRecord> records =
          mets.records().stream()
              .filter(record -> record.level().equals(level))
              .sorted(Comparator.comparingInt(Gaps::number))
              .toList();
      long numbers =
          records.stream()
              .mapToInt(Gaps::number)
              .filter(number -> number != NumberedId.NONE)
              .distinct()
              .count();
      return numbers == records.size() ? recount(ids, records) : List.of();
    }

    private static List<Edit> recount(IdIndex ids, List<ModsRecord> records) {
      List<Edit> edits = new ArrayList<>();
      for (int i = 0; i < records.size(); i++) {
        ModsRecord record = records.get(i);
        int shift = i + 1 - number(record);
        Stream.concat(
                record.sections().stream().map(Section::element),
                Stream.concat(Stream.of(record.mods()), Stream.ofNullable(record.dc())))
            .flatMap(element -> Stream.ofNullable(element.attribute("ID")))
            .filter(id -> shift != 0 && NumberedId.number(id.value()) == number(record))
            .forEach(
                id -> edits.addAll(Edits.renameId(ids, id, NumberedId.shifted(id.value(), shift))));
      }
      return edits;
    }
  }
}
