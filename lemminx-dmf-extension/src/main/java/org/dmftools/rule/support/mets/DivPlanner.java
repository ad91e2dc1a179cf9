package org.dmftools.rule.support.mets;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.dmftools.build.Divs;
import org.dmftools.check.Facts;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.standard.Level;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** Works out {@link LostDivs}. */
final class DivPlanner {
  private final Mets mets;
  private final Optional<ModsRecord> ownerRecord;
  private final LogicalMap logical;
  private final List<ModsRecord> unplaced;
  private final Set<String> linked;
  private final MeantIds ids;
  private final FreshIds fresh;
  private final Map<Level, Deque<String>> linkedByLevel = new HashMap<>();
  private final List<String> freshIds = new ArrayList<>();
  private final Set<String> lostIds = new HashSet<>();

  DivPlanner(Facts facts) {
    mets = MainMetsCheck.metsOf(facts);
    ownerRecord = facts.analysis().document().pageOwner();
    logical = LogicalMap.of(facts);
    unplaced = TracedDescriptions.of(facts).unplaced();
    linked = TracedLinks.of(facts).lostSources();
    ids = TracedDescriptions.of(facts).trace().ids();
    fresh = new FreshIds(ids, List.of());
    for (String id : linked) {
      // The ID of the root names no level.
      queue(linkedByLevel, mets.levels().ofId(id).orElse(mets.levels().top())).add(id);
    }
  }

  LostDivs plan() {
    XmlElement holder = logical.holder();
    XmlElement owner = logical.owner();
    LostDiv lostRoot = null;
    LostDiv lostOwner = null;
    List<LostDivs.Unplaced> parts = List.of();
    if (owner != null) {
      parts = parts(owner);
    } else {
      lostIds.addAll(linked);
      if (holder == null) {
        lostRoot = ownerRecord.map(this::root).orElse(null);
      } else if (holder.children().isEmpty()) {
        lostOwner = ownerRecord.map(this::owner).orElse(null);
      }
    }
    return new LostDivs(
        lostRoot, lostOwner, parts, List.copyOf(freshIds), ImmutableSet.copyOf(lostIds));
  }

  private LostDiv root(ModsRecord ownerRecord) {
    LostDiv div = owner(ownerRecord);
    for (Level level : Lists.reverse(mets.levels().spine())) {
      if (level.isShared()) {
        Optional<ModsRecord> own =
            mets.records().stream().filter(record -> record.level() == level).findFirst();
        String sectionId = own.map(this::sectionId).orElse(null);
        div = div(level, own.orElse(ownerRecord), sectionId, 1, List.of(div));
      }
    }
    return div;
  }

  /** It holds a div for each part, since nothing tells which part held which. */
  private LostDiv owner(ModsRecord ownerRecord) {
    Map<Level, Integer> counts = new HashMap<>();
    List<LostDiv> parts = new ArrayList<>();
    for (ModsRecord record : mets.records()) {
      if (record.level().isPart() && !record.equals(ownerRecord)) {
        parts.add(part(record, counts.merge(record.level(), 1, Integer::sum)));
      }
    }
    return div(ownerRecord.level(), ownerRecord, sectionId(ownerRecord), 1, List.copyOf(parts));
  }

  private List<LostDivs.Unplaced> parts(XmlElement owner) {
    Map<Level, Deque<XmlElement>> bareDivs = new HashMap<>();
    for (XmlElement div : logical.divs()) {
      if (logical.isBare(div)) {
        queue(bareDivs, Objects.requireNonNull(logical.level(div))).add(div);
      }
    }

    List<LostDivs.Unplaced> parts = new ArrayList<>();
    for (ModsRecord record : unplaced) {
      XmlElement bare = queue(bareDivs, record.level()).poll();
      parts.add(
          bare != null
              ? new LostDivs.InBareDiv(record, bare)
              : new LostDivs.InNewDiv(
                  record, part(record, Divs.freeOrder(owner, record.level().divType()))));
    }
    return List.copyOf(parts);
  }

  private LostDiv part(ModsRecord record, int order) {
    return div(record.level(), record, sectionId(record), order, List.of());
  }

  private LostDiv div(
      Level level,
      ModsRecord titled,
      @Nullable String sectionId,
      int order,
      List<LostDiv> children) {
    String id = queue(linkedByLevel, level).poll();
    if (id == null) {
      id = fresh.startingWith(level.divType() + "_");
      freshIds.add(id);
    }
    lostIds.add(id);
    String label = titled.mods().valueAt("titleInfo", "title");
    return new LostDiv(level, id, label, sectionId, order, linked.contains(id), children);
  }

  private String sectionId(ModsRecord record) {
    return ids.of(RecordSections.sectionOf(record));
  }

  private static <T> Deque<T> queue(Map<Level, Deque<T>> queues, Level level) {
    return queues.computeIfAbsent(level, unused -> new ArrayDeque<>());
  }
}
