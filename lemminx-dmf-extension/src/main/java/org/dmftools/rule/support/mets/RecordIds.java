package org.dmftools.rule.support.mets;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dmftools.analysis.Analysis;
import org.dmftools.check.Facts;
import org.dmftools.check.Input;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.ModsRecord;
import org.dmftools.standard.Level;
import org.dmftools.standard.Levels;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/**
 * The IDs that each record and its two sections should have by its level and number (DMF 7.3.1).
 *
 * @param surplus the further records of a level that a METS has only once; they get no number
 * @param wrong the IDs that are written otherwise, a record's side by side
 */
public record RecordIds(MeantIds ids, List<ModsRecord> surplus, List<WrongId> wrong) {
  /** The scope of a check that reads only this fact. */
  public static final Scope SCOPE =
      Scope.of(DocumentKind.MAIN_METS, DocumentKind.PAGE_METS, DocumentKind.MODS)
          .reading(Input.IDS);

  private static final Pattern FORM = Pattern.compile("([A-Z]+_)([A-Z]+)_(\\d{4}|[1-9]\\d{4})");

  /** The first thing in which an ID differs from the one meant. */
  public enum Flaw {
    FORM,
    LEVEL,
    NUMBER
  }

  /** An ID of a record with that {@code number}, which should read {@code meant}. */
  public record WrongId(ModsRecord record, int number, XmlAttribute id, String meant, Flaw flaw) {}

  /**
   * The IDs of one record that are wrong only in their number, which is one fault.
   *
   * @param shown the one to mark: the first that another element rightly has, else the first
   * @param keeper that other element
   */
  public record Misnumbered(List<WrongId> all, WrongId shown, @Nullable XmlElement keeper) {}

  public static RecordIds of(Facts facts) {
    return facts.get(RecordIds.class, known -> derive(known.analysis()));
  }

  /** A stand-alone collection may gather the records of several packages. */
  public static boolean isSingle(ModsRecord record) {
    return record.section() != null && !record.level().repeats();
  }

  public List<WrongId> with(Flaw flaw) {
    return wrong.stream().filter(id -> id.flaw() == flaw).toList();
  }

  public List<Misnumbered> misnumbered() {
    return with(Flaw.NUMBER).stream()
        .collect(
            Collectors.groupingBy(
                id -> id.record().mods(), LinkedHashMap::new, Collectors.toUnmodifiableList()))
        .values()
        .stream()
        .map(this::asOneFault)
        .toList();
  }

  private Misnumbered asOneFault(List<WrongId> all) {
    for (WrongId each : all) {
      XmlElement keeper = ids.keeper(each.id().value(), each.id().owner());
      if (keeper != null) {
        return new Misnumbered(all, each, keeper);
      }
    }
    return new Misnumbered(all, all.get(0), null);
  }

  private static RecordIds derive(Analysis analysis) {
    Set<Level> seen = new HashSet<>();
    List<ModsRecord> numbered = new ArrayList<>();
    List<ModsRecord> surplus = new ArrayList<>();
    for (ModsRecord record : analysis.document().records()) {
      (isSingle(record) && !seen.add(record.level()) ? surplus : numbered).add(record);
    }
    Set<XmlElement> settled = new HashSet<>();
    surplus.forEach(record -> IdBearer.of(record).forEach(bearer -> settled.add(bearer.element())));

    Map<XmlElement, Integer> numbers = MeantNumbers.of(numbered);
    Map<XmlElement, String> corrections = new LinkedHashMap<>();
    List<WrongId> wrong = new ArrayList<>();
    for (ModsRecord record : numbered) {
      int number = Objects.requireNonNull(numbers.get(record.mods()));
      for (IdBearer bearer : IdBearer.of(record)) {
        if (bearer.hasId(number)) {
          continue;
        }
        corrections.put(bearer.element(), bearer.id(number));
        XmlAttribute id = bearer.element().attribute("ID");
        if (id != null && !id.value().isEmpty()) {
          settled.add(bearer.element());
          if (!bearer.hasLongId(number, analysis.standard())) {
            wrong.add(
                new WrongId(
                    record, number, id, bearer.id(number), flawOf(bearer, analysis.levels())));
          }
        }
      }
    }
    MeantIds.Builder ids =
        new MeantIds.Builder(MeantIds.asWritten(analysis.document().ids(), settled));
    corrections.forEach(ids::mean);
    return new RecordIds(ids.build(), List.copyOf(surplus), List.copyOf(wrong));
  }

  private static Flaw flawOf(IdBearer bearer, Levels levels) {
    Matcher form = FORM.matcher(bearer.written());
    if (!form.matches()
        || !form.group(1).equals(bearer.role().prefix())
        || levels.all().stream().noneMatch(level -> level.stem().equals(form.group(2)))) {
      return Flaw.FORM;
    }
    return form.group(2).equals(bearer.level().stem()) ? Flaw.NUMBER : Flaw.LEVEL;
  }
}
