package org.dmftools.check.technical;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dmftools.catalog.MixIdText;
import org.dmftools.catalog.PremisIdText;
import org.dmftools.catalog.PremisText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Hints;
import org.dmftools.document.IdIndex;
import org.dmftools.document.Subject;
import org.dmftools.document.TechKind;
import org.dmftools.document.TechRecord;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.edit.Edits;
import org.dmftools.xml.XmlAttribute;

/** Holds the IDs of techMD and digiprovMD to their forms and numbers (DMF 7.4). */
final class SectionIds {
  private final CheckContext context;
  private final TechnicalMetadata technical;
  private final IdIndex ids;
  private final Set<String> promised = new HashSet<>();
  private final Map<TechKind, Integer> lastGiven = new EnumMap<>(TechKind.class);

  SectionIds(CheckContext context, TechnicalMetadata technical) {
    this.context = context;
    this.technical = technical;
    this.ids = context.document().ids();
  }

  void check(List<TechRecord> records) {
    for (TechRecord record : records) {
      XmlAttribute id = record.section().attribute("ID");
      if (id != null && !context.isReported(id.span())) {
        check(record, id);
      } else if (id == null
          || id.value().isEmpty()
          || ids.definitions().getOrDefault(id.value(), List.of()).size() > 1) {
        supply(record);
      }
    }
  }

  /** Another check has found the ID missing or taken, but does not know the form it must have. */
  private void supply(TechRecord record) {
    String right =
        record.subject() == Subject.OTHER
            ? freeId(record)
            : record.kind().id(record.subject().number());
    if (ids.element(right) == null) {
      Hints.value(context, record.section(), "ID", right, false);
    }
  }

  private void check(TechRecord record, XmlAttribute id) {
    TechKind kind = record.kind();
    String rule = kind == TechKind.MIX ? "mix.id" : "premis.id";
    if (record.subject() != Subject.OTHER) {
      String right = kind.id(record.subject().number());
      if (!id.value().equals(right)) {
        offer(
            context.report(rule + ".fixed", id.mark(), id.value(), record.subject().label(), right),
            id,
            right,
            promised.add(right));
      }
    } else if (record.number() < lowest(kind) || !id.value().equals(kind.id(record.number()))) {
      String free = freeId(record);
      Draft draft =
          lowest(kind) == 1
              ? context.report(
                  id.mark(),
                  PremisIdText.form(id.value(), kind.elementName(), kind.id(1), kind.id(2)))
              : context.report(rule + ".further", id.mark(), id.value());
      offer(draft, id, free, kind != TechKind.MIX);
    } else if (kind == TechKind.MIX && technical.isComplete() && !hasObject(record)) {
      context.report(
          id.mark(), MixIdText.unpaired(id.value(), TechKind.OBJECT.id(record.number())));
    }
  }

  private boolean hasObject(TechRecord mix) {
    return ids.element(TechKind.OBJECT.id(mix.number())) != null;
  }

  private static int lowest(TechKind kind) {
    return kind == TechKind.EVENT || kind == TechKind.AGENT ? 1 : Subject.OTHER.number();
  }

  /** The record keeps its own number if it can. */
  private String freeId(TechRecord record) {
    TechKind kind = record.kind();
    int number = record.number();
    while (number < lowest(kind)
        || ids.element(kind.id(number)) != null
        || !promised.add(kind.id(number))) {
      number = lastGiven.merge(kind, 1, Integer::sum);
    }
    return kind.id(number);
  }

  private void offer(Draft draft, XmlAttribute id, String right, boolean safe) {
    if (ids.element(right) == null) {
      draft.fix(new Fix(PremisText.fixRename(right), safe, () -> Edits.renameId(ids, id, right)));
      if (!ids.referencesTo(right).isEmpty()) {
        draft.asCause();
      }
    }
  }
}
