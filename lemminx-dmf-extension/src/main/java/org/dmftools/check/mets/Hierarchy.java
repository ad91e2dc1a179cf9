package org.dmftools.check.mets;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.Severity;
import org.dmftools.catalog.StructureHierarchyText;
import org.dmftools.catalog.StructurePartText;
import org.dmftools.catalog.StructureText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Fixes;
import org.dmftools.check.Hints;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.standard.Level;
import org.dmftools.standard.Old;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;

/** The logical map is MONOGRAPH, then VOLUME, then a div for each inner part (DMF 7.6.1.2). */
final class Hierarchy {
  private final CheckContext context;
  private final Mets mets;
  private final LogicalMap logical;
  private final Ids ids;
  private final LostDivs lostDivs;
  private final Map<Level, Integer> placed = new TreeMap<>();
  private final Deque<XmlElement> bareDivs = new ArrayDeque<>();

  /** {@code lost} are the IDs that links start from and no div has: those of deleted divs. */
  Hierarchy(CheckContext context, Mets mets, LogicalMap logical, Ids ids, Set<String> lost) {
    this.context = context;
    this.mets = mets;
    this.logical = logical;
    this.ids = ids;
    lostDivs = new LostDivs(mets, ids, lost);
    if (logical.volume() == null) {
      lost.forEach(ids::excuse);
    }
    logical.divs().stream()
        .filter(div -> logical.level(div) == Old.PICT && div.get("DMDID").isEmpty())
        .forEach(bareDivs::add);
  }

  void check(List<ModsRecord> unplaced) {
    XmlElement root = logical.root();
    XmlElement volume = logical.volume();
    if (root == null) {
      context.document().volume().ifPresent(this::offerMap);
      return;
    }
    if (volume == null) {
      reportNoVolume(root);
      return;
    }
    checkTypes(root, volume);
    for (XmlElement div : logical.divs()) {
      Level level = logical.level(div);
      if (level == Old.VOLUME
          && !div.equals(root)
          && !(div.equals(volume) && root.equals(div.parent()))) {
        context.report(typeOf(div), StructureHierarchyText.secondVolume());
      }
    }
    if (!root.equals(volume)) {
      root.children("div").stream()
          .filter(div -> logical.level(div) == Old.CHAP || logical.level(div) == Old.PICT)
          .findFirst()
          .ifPresent(
              div ->
                  context
                      .report(typeOf(div), StructureHierarchyText.outside())
                      .atMost(Severity.WARNING));
    }
    unplaced.forEach(record -> reportUnplaced(record, volume));
  }

  private void checkTypes(XmlElement root, XmlElement volume) {
    if (root.get("TYPE").equals("VOLUME")) {
      Draft draft = context.report(typeOf(root), StructureHierarchyText.root());
      if (!root.equals(volume)) {
        draft.fix(Fixes.setAttribute(root, "TYPE", "MONOGRAPH", false));
      }
    }
    if (LogicalMap.typed(volume) != Old.VOLUME && !context.isReported(volume.startTagSpan())) {
      context
          .report(typeOf(volume), StructureHierarchyText.notVolume())
          .fix(Fixes.setAttribute(volume, "TYPE", "VOLUME", false));
    }
  }

  private void reportNoVolume(XmlElement root) {
    if (context.isReported(root.contentSpan())) {
      return;
    }
    Draft draft = context.report(root.nameSpan(), StructureHierarchyText.noVolume());
    context
        .document()
        .volume()
        .filter(record -> root.children().isEmpty())
        .ifPresent(record -> draft.fix(append(root, lostDivs.volume(record), "VOLUME")));
  }

  /** The table has reported the missing map or root, but would give it no content. */
  private void offerMap(ModsRecord volume) {
    NewElement root = lostDivs.root(volume);
    Message title = StructureText.fixRestoreMap();
    XmlElement map = mets.logicalMap();
    XmlElement physical = mets.physicalMap();
    if (map != null) {
      Hints.child(
          context, map, "<div>", lostDivs.fix(title, root, () -> Edits.append(map, List.of(root))));
    } else if (physical != null) {
      NewElement added =
          new NewElement(Namespaces.METS, "structMap")
              .attribute("LABEL", "Logical_Structure")
              .attribute("TYPE", "LOGICAL")
              .add(root);
      Hints.child(
          context,
          mets.root(),
          "<structMap TYPE=\"LOGICAL\">",
          lostDivs.fix(title, added, () -> Edits.insertAfter(physical, List.of(added))));
    }
  }

  private void reportUnplaced(ModsRecord record, XmlElement volume) {
    XmlElement section = Objects.requireNonNull(record.section()).element();
    String type = LostDivs.typeOf(record.level());
    XmlElement bare = record.level() == Old.PICT ? bareDivs.poll() : null;
    if (bare != null && context.isReported(bare.startTagSpan())) {
      Hints.value(context, bare, "DMDID", ids.of(section), false);
      return;
    }
    context
        .report(section.nameSpan(), StructurePartText.missing(ids.of(section), type))
        .fix(
            bare == null
                ? addDiv(volume, record, type)
                : Fixes.setAttribute(bare, "DMDID", ids.of(section), false));
  }

  private Fix addDiv(XmlElement parent, ModsRecord record, String type) {
    int order =
        1
            + placed.computeIfAbsent(
                record.level(),
                level ->
                    (int)
                        parent.children("div").stream()
                            .filter(other -> logical.level(other) == level)
                            .count());
    return append(parent, lostDivs.part(record, order), type);
  }

  private Fix append(XmlElement parent, NewElement div, String type) {
    return lostDivs.fix(
        StructureText.fixAddDiv(type), div, () -> Edits.append(parent, List.of(div)));
  }

  private static Span typeOf(XmlElement div) {
    return Pointer.of(div, "TYPE").span();
  }
}
