package org.dmftools.check.mets;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dmftools.catalog.ReferenceTargetText;
import org.dmftools.catalog.Severity;
import org.dmftools.catalog.StructureRightsText;
import org.dmftools.catalog.StructureTitleText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fixes;
import org.dmftools.check.Hints;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Page;
import org.dmftools.standard.Level;
import org.dmftools.standard.Old;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** Each DMDID of the two maps leads to a record of the div's level, and to one of its own. */
final class Descriptions {
  private final CheckContext context;
  private final Mets mets;
  private final LogicalMap logical;
  private final References references;
  private final Ids ids;
  private final Map<XmlElement, ModsRecord> bySection = new HashMap<>();
  private final Map<Level, List<XmlElement>> sections = new TreeMap<>();
  private final Map<Level, Candidates> unplaced = new TreeMap<>();

  Descriptions(
      CheckContext context, Mets mets, LogicalMap logical, References references, Ids ids) {
    this.context = context;
    this.mets = mets;
    this.logical = logical;
    this.references = references;
    this.ids = ids;
    for (ModsRecord record : mets.records()) {
      bySection.put(sectionOf(record), record);
      if (record.dcSection() != null) {
        bySection.put(record.dcSection().element(), record);
      }
      sections.computeIfAbsent(record.level(), unused -> new ArrayList<>()).add(sectionOf(record));
    }
  }

  void check() {
    XmlElement physical = mets.physicalMap();
    XmlElement whole = physical == null ? null : physical.first("div");
    if (whole != null) {
      judge(whole, Old.VOLUME, pointer -> only(Old.VOLUME));
      checkRights(whole);
    }
    mets.pages().forEach(this::checkPage);
    checkLogical();
  }

  /** The chapter and picture records that no div refers to, or was meant to. */
  List<ModsRecord> unplaced() {
    return Stream.of(Old.CHAP, Old.PICT)
        .flatMap(level -> free(level).remaining().stream())
        .map(section -> Objects.requireNonNull(bySection.get(section)))
        .toList();
  }

  private void checkPage(Page page) {
    XmlElement own = page.record() == null ? null : sectionOf(page.record());
    if (page.div().get("DMDID").isEmpty()) {
      return;
    }
    if (own == null && page.div().get("DMDID").matches("MODSMD_PAGE_\\d+")) {
      // The page's record is missing, and is reported as such.
      ids.excuse(page.div().get("DMDID"));
    }
    XmlElement named = judge(page.div(), Old.PAGE, pointer -> own);
    if (named != null && !named.equals(own) && !ids.isRepeated(named.get("ID"))) {
      reportTaken(page.div(), own);
    }
  }

  private void checkLogical() {
    Map<XmlElement, XmlElement> owners = new HashMap<>();
    for (XmlElement div : logical.divs()) {
      Level level = logical.level(div);
      for (Pointer pointer : Pointer.all(div, "DMDID")) {
        XmlElement target = ids.find(pointer.id(), bySection::containsKey);
        ModsRecord record = target == null ? null : bySection.get(target);
        if (record != null && (level == null || level == record.level())) {
          free(record.level()).remove(sectionOf(record));
          owners.putIfAbsent(sectionOf(record), div);
        }
      }
    }
    for (XmlElement div : logical.divs()) {
      Level level = logical.level(div);
      if (level == Old.TITLE) {
        checkTitle(div);
      } else if (level != null) {
        checkPart(div, level, owners);
      }
    }
  }

  private void checkPart(XmlElement div, Level level, Map<XmlElement, XmlElement> owners) {
    boolean optional = level == Old.PAGE || level == Old.PICT;
    if (optional && div.get("DMDID").isEmpty()) {
      return;
    }
    XmlElement named =
        judge(div, level, pointer -> level == Old.VOLUME ? only(level) : take(level, pointer));
    if (named == null) {
      return;
    }
    // A page may stand under several parts, and the pieces of a divided chapter share its record.
    if (level != Old.PAGE && level != Old.VOLUME && !div.equals(owners.get(named))) {
      reportTaken(div, take(level, Pointer.of(div, "DMDID"))).atMost(Severity.WARNING);
    } else if (level != Old.PAGE && Pointer.all(div, "DMDID").stream().allMatch(this::leadsToDc)) {
      Pointer pointer = Pointer.of(div, "DMDID");
      context
          .report(pointer.span(), ReferenceTargetText.dc(ids.of(named)))
          .atMost(Severity.WARNING)
          .fix(pointer.fix(ids.of(named)));
    }
  }

  private boolean leadsToDc(Pointer pointer) {
    XmlElement target = ids.find(pointer.id(), bySection::containsKey);
    ModsRecord record = target == null ? null : bySection.get(target);
    return record != null && !sectionOf(record).equals(target);
  }

  private void checkTitle(XmlElement div) {
    XmlElement title = only(Old.TITLE);
    XmlAttribute written = div.attribute("DMDID");
    if (written == null) {
      if (title != null && !context.isReported(div.startTagSpan())) {
        context
            .report(div.nameSpan(), StructureTitleText.missing(ids.of(title)))
            .fix(Fixes.setAttribute(div, "DMDID", ids.of(title), true));
      }
    } else if (title == null && ids.find(written.value(), bySection::containsKey) != null) {
      context
          .report(written.nameSpan(), StructureTitleText.needless())
          .atMost(Severity.WARNING)
          .fix(Fixes.remove(written, false));
    } else {
      judge(div, Old.TITLE, pointer -> title);
    }
  }

  /**
   * Returns the MODS section of the level that a div names. Beside it, the div may name any other
   * section.
   */
  @CanIgnoreReturnValue
  private @Nullable XmlElement judge(
      XmlElement div, Level level, Function<Pointer, @Nullable XmlElement> guess) {
    List<Pointer> pointers = Pointer.all(div, "DMDID");
    List<Pointer> dangling = new ArrayList<>();
    XmlElement named = null;
    boolean unreadable = false;
    for (Pointer pointer : pointers) {
      XmlElement target =
          references.follow(pointer, element -> element.is(Namespaces.METS, "dmdSec"));
      ModsRecord record = target == null ? null : bySection.get(target);
      if (target == null) {
        dangling.add(pointer);
      } else if (record == null) {
        unreadable = true;
      } else if (record.level() == level && named == null) {
        named = sectionOf(record);
      }
    }
    if (mets.sections().isEmpty() || (level == Old.VOLUME && only(level) == null)) {
      return null;
    }
    boolean satisfied = named != null || unreadable;
    String expected = level.stem().toLowerCase(Locale.ROOT);
    for (Pointer pointer : dangling.isEmpty() && !satisfied ? pointers.subList(0, 1) : dangling) {
      references.broken(pointer, expected, satisfied ? null : guess.apply(pointer));
    }
    return named;
  }

  @CanIgnoreReturnValue
  private Draft reportTaken(XmlElement div, @Nullable XmlElement meant) {
    Pointer pointer = Pointer.of(div, "DMDID");
    String id = meant == null ? "" : ids.of(meant);
    Draft draft =
        context.report(
            pointer.span(), ReferenceTargetText.taken(pointer.id(), Findings.suggestion(id)));
    return id.isEmpty() ? draft : draft.fix(pointer.fix(id));
  }

  private void checkRights(XmlElement whole) {
    XmlElement rights = mets.root().first("amdSec", "rightsMD");
    String id = rights == null ? "" : ids.of(Objects.requireNonNull(rights.parent()));
    if (!id.isEmpty() && whole.attribute("ADMID") == null) {
      context
          .report(whole.nameSpan(), StructureRightsText.missing(id))
          .fix(Fixes.setAttribute(whole, "ADMID", id, true));
    } else if (!id.isEmpty() && whole.get("ADMID").isEmpty()) {
      Hints.value(context, whole, "ADMID", id, true);
    }
  }

  private @Nullable XmlElement take(Level level, Pointer pointer) {
    XmlElement section =
        ids.isExcused(pointer.id()) ? null : free(level).nearestOrFirst(pointer.id());
    if (section != null) {
      free(level).remove(section);
      return section;
    }
    // With no record of the div's level left, the TYPE is what is wrong; the record has its div.
    XmlElement target = ids.find(pointer.id(), bySection::containsKey);
    ModsRecord record = target == null ? null : bySection.get(target);
    if (record != null) {
      free(record.level()).remove(sectionOf(record));
    }
    return null;
  }

  private Candidates free(Level level) {
    return unplaced.computeIfAbsent(
        level, unused -> new Candidates(ids, sections.getOrDefault(level, List.of())));
  }

  private @Nullable XmlElement only(Level level) {
    List<XmlElement> found = sections.get(level);
    return found == null ? null : found.get(0);
  }

  private static XmlElement sectionOf(ModsRecord record) {
    return Objects.requireNonNull(record.section()).element();
  }
}
