package org.dmftools.rule.support;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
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
import org.dmftools.rule.support.mets.MeantIds;
import org.dmftools.rule.support.mets.TracedReferences;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** Hands out the IDs that techMD and digiprovMD should have (DMF 7.4), and no new one twice. */
public final class SectionNumbering {
  private final CheckContext context;
  private final IdIndex ids;
  private final MeantIds meant;
  private final Set<String> promised = new HashSet<>();
  private final Map<String, XmlElement> keepers = new HashMap<>();
  private final Map<TechKind, Integer> lowestFree = new EnumMap<>(TechKind.class);

  public SectionNumbering(CheckContext context) {
    this.context = context;
    this.ids = context.document().ids();
    this.meant = TracedReferences.of(context.facts()).ids();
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
    if (takesNewId(record)) {
      promised.add(right);
    }
    if ((id.isEmpty() || meant.isRepeated(id)) && ids.element(right) == null) {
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

  private boolean takesNewId(TechRecord record) {
    String id = record.sectionId();
    if (meant.isRepeated(id)) {
      return !fits(record) || !record.section().equals(keeperOf(id));
    }
    // An ID that is no XML name is mended by the references to it, if there are any.
    boolean traced =
        !id.isEmpty() && !MeantIds.isName(id) && meant.corrections().containsKey(record.section());
    return !fits(record) && !traced;
  }

  /** Of the elements that share an ID, the first that was not meant to have another. */
  private XmlElement keeperOf(String id) {
    return keepers.computeIfAbsent(
        id,
        unused ->
            ids.definitions().getOrDefault(id, List.of()).stream()
                .map(XmlAttribute::owner)
                .min(Comparator.comparing(meant.corrections()::containsKey))
                .orElseThrow());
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
