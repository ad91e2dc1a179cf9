package org.dmftools.check.mets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmftools.catalog.IdFormText;
import org.dmftools.catalog.IdLevelText;
import org.dmftools.catalog.IdNumberText;
import org.dmftools.catalog.IdOnceText;
import org.dmftools.catalog.IdText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Fixes;
import org.dmftools.document.IdIndex;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edits;
import org.dmftools.standard.Level;
import org.dmftools.standard.Old;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** The IDs of each record and of its two sections: their form, level and number (DMF 7.3.1). */
final class RecordIds {
  private static final Pattern FORM =
      Pattern.compile("([A-Z]+_)(TITLE|VOLUME|CHAP|PICT|SUPPL|PAGE)_(\\d{4}|[1-9]\\d{4})");

  /** An element whose ID is the prefix, the record's level and the record's number. */
  private record Bearer(XmlElement element, String prefix) {
    String written() {
      return element.get("ID");
    }

    String id(Level level, int number) {
      return IdIndex.numbered(prefix + level + "_", number);
    }
  }

  private final CheckContext context;
  private final Ids ids;
  private final Map<Level, TreeSet<Integer>> taken = new TreeMap<>();

  RecordIds(CheckContext context, Ids ids) {
    this.context = context;
    this.ids = ids;
  }

  void check() {
    List<ModsRecord> records = withoutSecondVolumes();
    Map<XmlElement, Integer> numbers = new HashMap<>();
    // Of two records that claim a number, the one whose IDs agree on it better keeps it.
    records.stream()
        .sorted(Comparator.comparingInt(RecordIds::disagreement))
        .forEach(record -> claim(record).ifPresent(number -> numbers.put(record.mods(), number)));
    for (ModsRecord record : records) {
      int number = numbers.computeIfAbsent(record.mods(), unused -> next(record.level()));
      bearers(record).stream()
          .filter(bearer -> !bearer.written().equals(bearer.id(record.level(), number)))
          .forEach(bearer -> ids.mean(bearer.element(), bearer.id(record.level(), number)));
    }
    records.forEach(record -> judge(record, numbers.getOrDefault(record.mods(), 1)));
  }

  private List<ModsRecord> withoutSecondVolumes() {
    Set<Level> seen = new HashSet<>();
    List<ModsRecord> records = new ArrayList<>();
    for (ModsRecord record : context.document().records()) {
      if (isSingle(record) && !seen.add(record.level())) {
        context.report(Findings.mark(record.mods()), IdOnceText.second(record.level().stem()));
        bearers(record).forEach(bearer -> ids.settle(bearer.element()));
      } else {
        records.add(record);
      }
    }
    return records;
  }

  /** A stand-alone collection may gather the volumes of several packages. */
  private static boolean isSingle(ModsRecord record) {
    return record.section() != null
        && (record.level() == Old.TITLE || record.level() == Old.VOLUME);
  }

  private static List<Bearer> bearers(ModsRecord record) {
    List<Bearer> bearers = new ArrayList<>();
    if (record.section() != null) {
      bearers.add(new Bearer(record.section().element(), "MODSMD_"));
    }
    bearers.add(new Bearer(record.mods(), "MODS_"));
    if (record.dcSection() != null) {
      bearers.add(new Bearer(record.dcSection().element(), "DCMD_"));
    }
    XmlElement dc = record.dc();
    if (dc != null && !dc.get("ID").isEmpty()) {
      bearers.add(new Bearer(dc, "DC_"));
    }
    return bearers;
  }

  /** The numbers in a record's IDs, the most frequent first. */
  private static List<Integer> votes(ModsRecord record) {
    List<Integer> numbers =
        bearers(record).stream()
            .map(bearer -> NumberedId.number(bearer.written()))
            .filter(number -> number != NumberedId.NONE && number < 100_000)
            .toList();
    return numbers.stream()
        .sorted(Comparator.comparingInt(number -> -Collections.frequency(numbers, number)))
        .toList();
  }

  private static int disagreement(ModsRecord record) {
    int number = votes(record).stream().findFirst().orElse(1);
    return (int)
        bearers(record).stream()
            .filter(bearer -> !bearer.written().equals(bearer.id(record.level(), number)))
            .count();
  }

  private Optional<Integer> claim(ModsRecord record) {
    for (int number : isSingle(record) ? List.of(1) : votes(record)) {
      if (taken(record.level()).add(number)) {
        return Optional.of(number);
      }
    }
    return Optional.empty();
  }

  private int next(Level level) {
    int number = taken(level).isEmpty() ? 1 : taken(level).last() + 1;
    taken(level).add(number);
    return number;
  }

  private NavigableSet<Integer> taken(Level level) {
    return taken.computeIfAbsent(level, unused -> new TreeSet<>());
  }

  /** A wrong number is one fault, however many of the record's IDs carry it. */
  private void judge(ModsRecord record, int number) {
    List<XmlAttribute> misnumbered = new ArrayList<>();
    for (Bearer bearer : bearers(record)) {
      XmlAttribute id = bearer.element().attribute("ID");
      String meant = ids.of(bearer.element());
      if (id == null || id.value().isEmpty() || id.value().equals(meant)) {
        continue;
      }
      ids.settle(bearer.element());
      Matcher form = FORM.matcher(id.value());
      if (hasLongLevelName(bearer, record.level(), number)) {
        continue;
      }
      if (!form.matches() || !form.group(1).equals(bearer.prefix())) {
        reportForm(id, meant, bearer.prefix() + record.level());
      } else if (!form.group(2).equals(record.level().stem())) {
        offerRename(
            context.report(
                id.valueSpan(), IdLevelText.other(id.value(), meant, record.kind().label())),
            id);
      } else {
        misnumbered.add(id);
      }
    }
    if (!misnumbered.isEmpty()) {
      reportNumber(record, misnumbered, number);
    }
  }

  /** DMF 1.1 gives a record both MODS_CHAP and MODS_CHAPTER, and its section only the former. */
  private boolean hasLongLevelName(Bearer bearer, Level level, int number) {
    return !bearer.element().name().equals("dmdSec")
        && context.profile().longName(level).stream()
            .map(name -> IdIndex.numbered(bearer.prefix() + name + "_", number))
            .anyMatch(bearer.written()::equals);
  }

  private void reportForm(XmlAttribute id, String meant, String unnumbered) {
    Draft draft = context.report(id.valueSpan(), IdFormText.pattern(id.value(), meant));
    if (id.owner().name().equals("dmdSec")) {
      // The dmdSec table prints these IDs without the number that the rest of the DMF gives them.
      draft
          .clause("DMF 7.3")
          .atMost(id.value().equals(unnumbered) ? Severity.WARNING : Severity.ERROR);
    }
    offerRename(draft, id);
  }

  private void offerRename(Draft draft, XmlAttribute id) {
    if (DcIds.isRemovable(context, id)) {
      draft.fix(Fixes.remove(id, true));
    } else if (canRename(id)) {
      draft.fix(ids.rename(id, ids.of(id.owner()), true));
    }
  }

  private boolean canRename(XmlAttribute id) {
    return context.document().ids().element(ids.of(id.owner())) == null;
  }

  private void reportNumber(ModsRecord record, List<XmlAttribute> wrong, int number) {
    Draft draft = numberFinding(record, wrong);
    if (wrong.stream().allMatch(this::canRename)) {
      IdIndex index = context.document().ids();
      draft.fix(
          Fix.manual(
              IdText.fixRenumber(IdIndex.numbered("", number)),
              () ->
                  wrong.stream()
                      .flatMap(id -> Edits.renameId(index, id, ids.of(id.owner())).stream())
                      .toList()));
    }
  }

  private Draft numberFinding(ModsRecord record, List<XmlAttribute> wrong) {
    for (XmlAttribute id : wrong) {
      XmlElement keeper = ids.keeper(id.value(), id.owner());
      if (keeper != null) {
        return ids.repeated(id, keeper);
      }
    }
    XmlAttribute id = wrong.get(0);
    return context.report(
        id.valueSpan(),
        isSingle(record)
            ? IdNumberText.first(id.value(), ids.of(id.owner()))
            : IdNumberText.differs(id.value(), ids.of(id.owner())));
  }
}
