package org.dmftools.rule.id;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dmftools.catalog.IdDuplicateText;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.document.IdIndex;
import org.dmftools.rule.support.mets.FreshIds;
import org.dmftools.rule.support.mets.LostDivs;
import org.dmftools.rule.support.mets.MeantIds;
import org.dmftools.rule.support.mets.Places;
import org.dmftools.rule.support.mets.RecordIds;
import org.dmftools.rule.support.mets.RecordIds.Misnumbered;
import org.dmftools.rule.support.mets.TracedReferences;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** No two elements of a file have the same ID. */
public final class IdDuplicate implements Check {
  @Override
  public Scope scope() {
    return Scope.ANY_XML.outsideRecords();
  }

  @Override
  public void run(CheckContext context) {
    for (Misnumbered record : RecordIds.of(context.facts()).misnumbered()) {
      XmlElement keeper = record.keeper();
      if (keeper != null) {
        Draft draft = report(context, record.shown().id(), keeper);
        IdFixes.renumber(context.document().ids(), record).ifPresent(draft::fix);
      }
    }
    MeantIds ids = TracedReferences.of(context.facts()).ids();
    List<XmlAttribute> repeated =
        context.document().ids().definitions().values().stream()
            .filter(namesakes -> namesakes.size() > 1)
            .flatMap(namesakes -> byClaim(namesakes, ids))
            .toList();
    List<String> promised =
        context.document().mainMets() == null ? List.of() : LostDivs.of(context.facts()).freshIds();
    context.withUnreported(
        repeated,
        id -> Prior.in(id.valueSpan()),
        (later, open) -> reportRepeats(later, open, ids, promised));
  }

  /** An element that was meant to have another ID has the weaker claim to this one. */
  private static Stream<XmlAttribute> byClaim(List<XmlAttribute> namesakes, MeantIds ids) {
    return namesakes.stream()
        .filter(id -> !ids.isSettled(id.owner()))
        .sorted(Comparator.comparing(id -> ids.corrections().containsKey(id.owner())));
  }

  /** The first element with an ID keeps it. */
  private static void reportRepeats(
      CheckContext context, List<XmlAttribute> namesakes, MeantIds ids, List<String> promised) {
    IdIndex index = context.document().ids();
    FreshIds fresh = new FreshIds(ids, promised);
    Map<String, XmlElement> keepers = new HashMap<>();
    for (XmlAttribute id : namesakes) {
      XmlElement keeper = keepers.putIfAbsent(id.value(), id.owner());
      if (keeper == null) {
        continue;
      }
      Draft draft = report(context, id, keeper);
      String meant = ids.corrections().get(id.owner());
      if (meant != null) {
        draft.fix(IdFixes.rename(index, id, meant, false)).asCause();
      } else if (!id.owner().name().equals("fileGrp")) {
        draft.fix(IdFixes.rename(index, id, fresh.like(id.value()), false));
      }
    }
  }

  private static Draft report(CheckContext context, XmlAttribute id, XmlElement keeper) {
    return context.report(
        id.valueSpan(),
        IdDuplicateText.used(id.value(), keeper.name(), Places.line(context, keeper)));
  }

  /** An element pasted twice is one fault, however many IDs and references it repeats. */
  public static final class Pasted implements Check {
    @Override
    public Scope scope() {
      return Scope.ANY_XML;
    }

    @Override
    public void run(CheckContext context) {
      for (Copies.Copy copy : Copies.of(context.facts()).withIds()) {
        context
            .report(copy.element().nameSpan(), IdDuplicateText.copy(copy.element().name()))
            .fix(copy.removal())
            .asCause();
      }
    }
  }
}
