package org.dmftools.rule.support;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.PremisText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Hints;
import org.dmftools.check.Prior;
import org.dmftools.document.IdIndex;
import org.dmftools.document.Subject;
import org.dmftools.document.TechKind;
import org.dmftools.document.TechRecord;
import org.dmftools.edit.Edits;
import org.dmftools.xml.XmlAttribute;

/** Hands out the IDs that techMD and digiprovMD should have (DMF 7.4), and no new one twice. */
public final class SectionNumbering {
  private final CheckContext context;
  private final IdIndex ids;
  private final Set<String> promised = new HashSet<>();
  private final Map<TechKind, Integer> lowestFree = new EnumMap<>(TechKind.class);

  public SectionNumbering(CheckContext context) {
    this.context = context;
    this.ids = context.document().ids();
  }

  /** Whether the record's ID has the form and a number that suit it. */
  public static boolean fits(TechRecord record) {
    int number =
        record.subject() == Subject.OTHER
            ? Math.max(record.number(), lowest(record.kind()))
            : record.subject().number();
    return record.sectionId().equals(record.kind().id(number));
  }

  /**
   * The ID to give a record in place of its own. It also becomes the fix of an earlier finding that
   * the ID is missing or taken, whose check does not know the form that it must have.
   */
  public String replacementFor(TechRecord record) {
    String id = record.sectionId();
    String right =
        record.subject() == Subject.OTHER
            ? freeId(record)
            : record.kind().id(record.subject().number());
    if (!fits(record) || !record.section().equals(ids.element(id))) {
      promised.add(right);
    }
    boolean unusable = id.isEmpty() || ids.definitions().getOrDefault(id, List.of()).size() > 1;
    if (unusable && ids.element(right) == null) {
      Hints.value(context, record.section(), "ID", right, false);
    }
    return right;
  }

  /** Reports a wrong ID that has no finding yet, and offers the right one if that is free. */
  public void report(XmlAttribute id, Complaint complaint, String right, boolean safe) {
    Draft draft = context.report(id.mark(), complaint).unless(Prior.in(id.span()));
    if (ids.element(right) == null) {
      draft.fix(new Fix(PremisText.fixRename(right), safe, () -> Edits.renameId(ids, id, right)));
      if (!ids.referencesTo(right).isEmpty()) {
        draft.asCause();
      }
    }
  }

  /** The record keeps its own number if it can. */
  private String freeId(TechRecord record) {
    TechKind kind = record.kind();
    if (record.number() >= lowest(kind) && isFree(kind.id(record.number()))) {
      return kind.id(record.number());
    }
    int number = lowestFree.getOrDefault(kind, lowest(kind));
    while (!isFree(kind.id(number))) {
      number++;
    }
    lowestFree.put(kind, number);
    return kind.id(number);
  }

  private boolean isFree(String id) {
    return ids.element(id) == null && !promised.contains(id);
  }

  private static int lowest(TechKind kind) {
    return kind == TechKind.EVENT || kind == TechKind.AGENT ? 1 : Subject.OTHER.number();
  }
}
