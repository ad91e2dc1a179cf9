package org.dmftools.check.mets;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.dmftools.catalog.Message;
import org.dmftools.check.FillIn;
import org.dmftools.check.Fix;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edit;
import org.dmftools.edit.NewElement;
import org.dmftools.standard.Level;
import org.dmftools.standard.Old;
import org.dmftools.xml.Namespaces;

/** Rebuilds the divs of the logical map from the records, under the IDs that links still name. */
final class LostDivs {
  private static final Map<Level, String> TYPES =
      Map.of(
          Old.VOLUME, "VOLUME", Old.CHAP, "CHAPTER", Old.PICT, "PICTURE", Old.SUPPL, "SUPPLEMENT");
  private static final String ROOT = "MONOGRAPH";

  private final Mets mets;
  private final Ids ids;
  private final Set<String> linked;
  private final Map<Level, Deque<String>> lostIds = new TreeMap<>();

  /** {@code lost} are the IDs that links start from and no div has: those of deleted divs. */
  LostDivs(Mets mets, Ids ids, Set<String> lost) {
    this.mets = mets;
    this.ids = ids;
    linked = lost;
    for (String id : lost) {
      // The root stands for the title, and its ID names no level.
      lostIds
          .computeIfAbsent(Old.LEVELS.ofId(id).orElse(Old.TITLE), unused -> new ArrayDeque<>())
          .add(id);
    }
  }

  static String typeOf(Level level) {
    return Objects.requireNonNull(TYPES.get(level));
  }

  /** The root div, with all below it. */
  NewElement root(ModsRecord volume) {
    NewElement below = volume(volume);
    Optional<ModsRecord> title =
        mets.records().stream().filter(record -> record.level() == Old.TITLE).findFirst();
    NewElement root = div(id(Old.TITLE, ROOT), title.orElse(volume), ROOT);
    title.ifPresent(record -> root.attribute("DMDID", sectionId(record)));
    return root.add(below);
  }

  /** The volume's div, with one for each part. Which part held which is not known any more. */
  NewElement volume(ModsRecord volume) {
    NewElement div = part(volume, 1);
    Map<Level, Integer> counts = new TreeMap<>();
    for (ModsRecord record : mets.records()) {
      if (record.level() != Old.VOLUME && TYPES.containsKey(record.level())) {
        div.add(part(record, counts.merge(record.level(), 1, Integer::sum)));
      }
    }
    return div;
  }

  NewElement part(ModsRecord record, int order) {
    String type = typeOf(record.level());
    NewElement div =
        div(id(record.level(), type), record, type).attribute("DMDID", sectionId(record));
    boolean ordered = record.level() == Old.CHAP || record.level() == Old.PICT;
    return ordered ? div.attribute("ORDER", Integer.toString(order)) : div;
  }

  /** The fix that adds new divs, or a map of them, and says what they still need. */
  Fix fix(Message title, NewElement added, Supplier<Edit> edit) {
    List<FillIn> left = new ArrayList<>();
    if (added.hasBlanks()) {
      left.add(FillIn.VALUES);
    }
    if (lacksPages(added)) {
      left.add(FillIn.PAGES_OF_PARTS);
    }
    return Fix.manual(title, () -> List.of(edit.get())).leaving(left);
  }

  private boolean lacksPages(NewElement div) {
    String type = div.attributes().getOrDefault("TYPE", "");
    return (TYPES.containsValue(type)
            && !type.equals(typeOf(Old.VOLUME))
            && !linked.contains(div.attributes().getOrDefault("ID", "")))
        || div.children().stream().anyMatch(this::lacksPages);
  }

  private static NewElement div(String id, ModsRecord record, String type) {
    return new NewElement(Namespaces.METS, "div")
        .attribute("ID", id)
        .attribute("LABEL", record.mods().valueAt("titleInfo", "title"))
        .attribute("TYPE", type);
  }

  private String id(Level level, String type) {
    String lost = lostIds.getOrDefault(level, new ArrayDeque<>()).poll();
    String id = lost == null ? ids.fresh(type + "_") : lost;
    ids.excuse(id);
    return id;
  }

  private String sectionId(ModsRecord record) {
    return ids.of(Objects.requireNonNull(record.section()).element());
  }
}
