package org.dmftools.rule.support.mets;

import static org.dmftools.rule.support.mets.RecordSections.sectionOf;

import com.google.common.collect.ImmutableSet;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.dmftools.check.Facts;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Page;
import org.dmftools.rule.support.mets.TracedDescriptions.Misled;
import org.dmftools.standard.IdRole;
import org.dmftools.standard.Level;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** Works out {@link TracedDescriptions}: a broken DMDID means a free record of the div's level. */
final class DescriptionTracer {
  private static final String DMDID = "DMDID";

  private final Mets mets;
  private final LogicalMap logical;
  private final RecordSections sections;
  private final UnpairedSections unpaired;
  private final Tracer tracer;
  private final MeantIds ids;
  private final Map<Level, Candidates> free = new HashMap<>();
  private final Map<XmlElement, XmlElement> divsBySection = new HashMap<>();
  private final List<Misled> takenByPages = new ArrayList<>();
  private final List<Misled> takenByParts = new ArrayList<>();
  private final List<Misled> dcOnly = new ArrayList<>();
  private final Set<String> lostIds = new HashSet<>();

  DescriptionTracer(Facts facts) {
    mets = MainMetsCheck.metsOf(facts);
    logical = LogicalMap.of(facts);
    sections = RecordSections.of(facts);
    unpaired = UnpairedSections.of(facts);
    tracer = new Tracer(TracedLinks.of(facts).trace().ids());
    ids = tracer.ids();
  }

  TracedDescriptions trace() {
    XmlElement physical = mets.physicalMap();
    XmlElement whole = physical == null ? null : physical.first("div");
    if (whole != null) {
      // Producers also name the title there, where every package has one.
      ModsRecord named = recordNamedBy(Pointer.of(whole, DMDID));
      Level level =
          named != null && named.level().isAlwaysAbove()
              ? named.level()
              : mets.levels().pageOwner();
      follow(whole, level, pointer -> sections.first(level));
    }
    mets.pages().forEach(this::tracePage);
    logical.divs().forEach(this::claimRecords);
    for (XmlElement div : logical.divs()) {
      Level level = logical.level(div);
      if (level != null && level.isShared()) {
        traceShared(div, level);
      } else if (level != null && (level.divNeedsRecord() || !div.get(DMDID).isEmpty())) {
        tracePart(div, level);
      }
    }
    List<ModsRecord> unplaced =
        mets.levels().all().stream()
            .filter(Level::isInnerPart)
            .flatMap(level -> free(level).remaining().stream())
            .map(section -> Objects.requireNonNull(sections.recordIn(section)))
            .toList();
    return new TracedDescriptions(
        tracer.finish(),
        List.copyOf(takenByPages),
        List.copyOf(takenByParts),
        List.copyOf(dcOnly),
        unplaced,
        ImmutableSet.copyOf(lostIds));
  }

  private void tracePage(Page page) {
    String written = page.div().get(DMDID);
    if (written.isEmpty()) {
      return;
    }
    Level level = mets.levels().page();
    XmlElement own = page.record() == null ? null : sectionOf(page.record());
    if (own == null && isNumbered(written, level.idPrefix(IdRole.MODS_SECTION))) {
      lostIds.add(written);
    }
    XmlElement named = follow(page.div(), level, pointer -> own);
    if (named != null && !named.equals(own) && !ids.isRepeated(named.get("ID"))) {
      takenByPages.add(misled(page.div(), own));
    }
  }

  private static boolean isNumbered(String id, String prefix) {
    return NumberedId.prefix(id).equals(prefix) && !id.equals(prefix);
  }

  private void claimRecords(XmlElement div) {
    Level level = logical.level(div);
    for (Pointer pointer : Pointer.all(div, DMDID)) {
      ModsRecord record = recordNamedBy(pointer);
      if (record != null && (level == null || level == record.level())) {
        free(record.level()).remove(sectionOf(record));
        divsBySection.putIfAbsent(sectionOf(record), div);
      }
    }
  }

  /** Whether such a div should have a DMDID at all is a rule of its own. */
  private void traceShared(XmlElement div, Level level) {
    XmlElement own = sections.first(level);
    if (div.attribute(DMDID) != null
        && (own != null || sections.named(div.get(DMDID), ids) == null)) {
      follow(div, level, pointer -> own);
    }
  }

  private void tracePart(XmlElement div, Level level) {
    XmlElement named =
        follow(
            div,
            level,
            pointer -> level.ownsPages() ? sections.first(level) : take(level, pointer));
    // A page may stand under several parts.
    if (named == null || level.isPage()) {
      return;
    }
    if (level.isPart() && !div.equals(divsBySection.get(named))) {
      takenByParts.add(misled(div, take(level, Pointer.of(div, DMDID))));
    } else if (Pointer.all(div, DMDID).stream().allMatch(this::leadsToDc)) {
      dcOnly.add(misled(div, named));
    }
  }

  private Misled misled(XmlElement div, @Nullable XmlElement meant) {
    return new Misled(Pointer.of(div, DMDID), meant == null ? "" : ids.of(meant));
  }

  private boolean leadsToDc(Pointer pointer) {
    XmlElement target = sections.named(pointer.id(), ids);
    ModsRecord record = sections.recordIn(target);
    return record != null && !sectionOf(record).equals(target);
  }

  /**
   * Returns the MODS section of the level that a div names. Beside it, the div may name any other
   * section.
   */
  @CanIgnoreReturnValue
  private @Nullable XmlElement follow(
      XmlElement div, Level level, Function<Pointer, @Nullable XmlElement> guess) {
    List<Pointer> pointers = Pointer.all(div, DMDID);
    List<Pointer> dangling = new ArrayList<>();
    XmlElement named = null;
    boolean unreadable = false;
    for (Pointer pointer : pointers) {
      XmlElement target = tracer.follow(pointer, element -> element.is(Namespaces.METS, "dmdSec"));
      ModsRecord record = sections.recordIn(target);
      if (target == null) {
        dangling.add(pointer);
      } else if (record == null) {
        unreadable = true;
      } else if (record.level() == level && named == null) {
        named = sectionOf(record);
      }
    }
    boolean required = level.ownsPages() || level.isAlwaysAbove();
    if (mets.sections().isEmpty() || (required && sections.first(level) == null)) {
      return null;
    }
    boolean satisfied = named != null || unreadable;
    for (Pointer pointer : dangling.isEmpty() && !satisfied ? pointers.subList(0, 1) : dangling) {
      tracer.missed(pointer, level.sectionLabel(), satisfied ? null : guess.apply(pointer));
    }
    return named;
  }

  private @Nullable XmlElement take(Level level, Pointer pointer) {
    String id = pointer.id();
    boolean lost = lostIds.contains(id) || unpaired.lostIds().contains(id);
    XmlElement section = lost ? null : free(level).nearestOrFirst(id);
    if (section != null) {
      free(level).remove(section);
      return section;
    }
    // With no record of the div's level left, the TYPE is what is wrong; the record has its div.
    ModsRecord record = recordNamedBy(pointer);
    if (record != null) {
      free(record.level()).remove(sectionOf(record));
    }
    return null;
  }

  private @Nullable ModsRecord recordNamedBy(Pointer pointer) {
    return sections.recordIn(sections.named(pointer.id(), ids));
  }

  private Candidates free(Level level) {
    return free.computeIfAbsent(level, unused -> new Candidates(ids, sections.all(level)));
  }
}
