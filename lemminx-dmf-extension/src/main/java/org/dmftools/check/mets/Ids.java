package org.dmftools.check.mets;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmftools.catalog.IdDuplicateText;
import org.dmftools.catalog.IdFormText;
import org.dmftools.catalog.IdText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Hints;
import org.dmftools.document.IdIndex;
import org.dmftools.document.Mets;
import org.dmftools.document.MetsFile;
import org.dmftools.edit.Edits;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** The IDs of a document as they were meant, so that a slip in one is reported only there. */
final class Ids {
  private static final Pattern XML_NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}\\p{M}._·-]*");
  private static final int MOST_NAMESAKES = 8;
  private static final int USUAL_DIGITS = 4;

  private final CheckContext context;
  private final IdIndex index;
  private final Map<String, XmlElement> byMeantId = new HashMap<>();
  private final Map<XmlElement, String> meantIds = new LinkedHashMap<>();
  private final Set<XmlElement> settled = new HashSet<>();
  private final Set<String> excused = new HashSet<>();
  private final Map<String, Integer> nextFree = new HashMap<>();

  Ids(CheckContext context) {
    this.context = context;
    this.index = context.document().ids();
  }

  /** The element of a kind that has, or was meant to have, an ID. */
  @Nullable XmlElement find(String id, Predicate<XmlElement> kind) {
    return Stream.concat(Stream.ofNullable(byMeantId.get(id)), owners(id))
        .filter(kind)
        .min(Comparator.comparing(element -> !of(element).equals(id)))
        .orElse(null);
  }

  /** The ID that an element has, or was meant to have. */
  String of(XmlElement element) {
    return meantIds.getOrDefault(element, element.get("ID"));
  }

  boolean exists(String id) {
    return index.element(id) != null || byMeantId.containsKey(id);
  }

  boolean isRepeated(String id) {
    return index.definitions().getOrDefault(id, List.of()).size() > 1;
  }

  /** Whether no reference can reach the element, and nothing is known yet of the ID it needs. */
  boolean isUnusable(XmlElement element) {
    String id = element.get("ID");
    return !meantIds.containsKey(element)
        && !settled.contains(element)
        && (!isName(id) || (isRepeated(id) && keeper(id, element) != null));
  }

  static boolean isName(String id) {
    return XML_NAME.matcher(id).matches();
  }

  void mean(XmlElement element, String id) {
    meantIds.put(element, id);
    byMeantId.putIfAbsent(id, element);
  }

  /** Notes that the element's ID has been dealt with. */
  void settle(XmlElement element) {
    settled.add(element);
  }

  /** Notes that another finding explains why nothing has this ID. */
  void excuse(String id) {
    excused.add(id);
  }

  boolean isExcused(String id) {
    return excused.contains(id);
  }

  /** An unused ID with that prefix; no two calls give the same. */
  String fresh(String prefix) {
    return fresh(prefix, USUAL_DIGITS);
  }

  private String fresh(String prefix, int digits) {
    int number = nextFree.getOrDefault(prefix, 1);
    while (exists(prefix + NumberedId.padded(number, digits))) {
      number++;
    }
    nextFree.put(prefix, number + 1);
    return prefix + NumberedId.padded(number, digits);
  }

  private String freshLike(String id) {
    String prefix = NumberedId.prefix(id);
    return fresh(prefix, prefix.equals(id) ? USUAL_DIGITS : id.length() - prefix.length());
  }

  /** An unusable ID in a numbered row was meant to continue it, if references say so too. */
  void inferFromNeighbours() {
    Mets mets = context.document().mets();
    if (mets == null) {
      return;
    }
    Stream.of(
            mets.files().stream().map(MetsFile::element).toList(),
            mets.pageDivs(),
            mets.logicalDivs(),
            mets.root().all("amdSec", "techMD"))
        .forEach(this::inferInRow);
  }

  private void inferInRow(List<XmlElement> row) {
    for (int i = 0; i < row.size(); i++) {
      XmlElement element = row.get(i);
      if (isUnusable(element)) {
        Stream.of(
                i > 0 ? NumberedId.shifted(of(row.get(i - 1)), 1) : "",
                i + 1 < row.size() ? NumberedId.shifted(of(row.get(i + 1)), -1) : "")
            .filter(id -> !exists(id) && !index.referencesTo(id).isEmpty())
            .findFirst()
            .ifPresent(id -> mean(element, id));
      }
    }
  }

  /** Reports the repeated IDs, and tells the elements with a missing or invalid one what it is. */
  void reportFaults() {
    meantIds.forEach(
        (element, id) -> {
          XmlAttribute written = element.attribute("ID");
          if (written == null || written.value().isEmpty()) {
            Hints.value(context, element, "ID", id, false);
          } else if (!isName(written.value()) && settled.add(element)) {
            context
                .report(written.valueSpan(), IdFormText.name(written.value(), id))
                .clause("DMF 1.4, METS")
                .fix(rename(written, id, true));
          }
        });
    index.definitions().values().stream()
        .filter(namesakes -> namesakes.size() > 1)
        .forEach(this::reportRepeated);
  }

  private void reportRepeated(List<XmlAttribute> namesakes) {
    List<XmlAttribute> open =
        namesakes.stream()
            .filter(id -> !settled.contains(id.owner()) && !context.isReported(id.valueSpan()))
            .sorted(Comparator.comparing(id -> meantIds.containsKey(id.owner())))
            .toList();
    for (XmlAttribute id : open.subList(Math.min(1, open.size()), open.size())) {
      String meant = meantIds.get(id.owner());
      Draft draft = repeated(id, open.get(0).owner());
      if (meant != null) {
        draft.fix(rename(id, meant, false)).asCause();
      } else if (!id.owner().name().equals("fileGrp")) {
        draft.fix(rename(id, freshLike(id.value()), false));
      }
    }
  }

  Draft repeated(XmlAttribute id, XmlElement keeper) {
    return context.report(
        id.valueSpan(),
        IdDuplicateText.used(id.value(), keeper.name(), Findings.line(context, keeper)));
  }

  /** Another element that has this ID and is to keep it. */
  @Nullable XmlElement keeper(String id, XmlElement except) {
    return owners(id)
        .filter(owner -> !owner.equals(except) && of(owner).equals(id))
        .findFirst()
        .orElse(null);
  }

  Fix rename(XmlAttribute id, String newId, boolean safe) {
    return new Fix(
        isRepeated(id.value()) ? IdText.fixChange(newId) : IdText.fixRename(newId),
        safe,
        () -> Edits.renameId(index, id, newId));
  }

  private Stream<XmlElement> owners(String id) {
    return index.definitions().getOrDefault(id, List.of()).stream()
        .limit(MOST_NAMESAKES)
        .map(XmlAttribute::owner);
  }
}
