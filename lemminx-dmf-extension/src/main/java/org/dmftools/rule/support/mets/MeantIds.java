package org.dmftools.rule.support.mets;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmftools.check.Input;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.IdIndex;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** The IDs of a document as they were meant, so that a slip in one is reported only there. */
public final class MeantIds {
  private static final Pattern XML_NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}\\p{M}._·-]*");
  private static final int MOST_NAMESAKES = 8;

  private final IdIndex index;
  private final Set<XmlElement> settled;
  private final Map<XmlElement, String> byElement;
  private final Map<String, XmlElement> byId;

  private MeantIds(
      IdIndex index,
      Set<XmlElement> settled,
      Map<XmlElement, String> byElement,
      Map<String, XmlElement> byId) {
    this.index = index;
    this.settled = settled;
    this.byElement = byElement;
    this.byId = byId;
  }

  /** The IDs as they are written; those of the {@code settled} elements have a known fault. */
  static MeantIds asWritten(IdIndex index, Set<XmlElement> settled) {
    return new MeantIds(index, Set.copyOf(settled), Map.of(), Map.of());
  }

  /** The scope of a check that asks what the IDs in these kinds of file were meant to be. */
  public static Scope scope(DocumentKind... kinds) {
    return Scope.of(kinds)
        .reading(Input.ADMINISTRATIVE, Input.FILES, Input.MAPS, Input.LINKS, Input.IDS);
  }

  public static boolean isName(String id) {
    return XML_NAME.matcher(id).matches();
  }

  /** The element of a kind that has, or was meant to have, an ID. */
  public @Nullable XmlElement find(String id, Predicate<XmlElement> kind) {
    return Stream.concat(Stream.ofNullable(byId.get(id)), owners(id))
        .filter(kind)
        .min(Comparator.comparing(element -> !of(element).equals(id)))
        .orElse(null);
  }

  /** The ID that an element has, or was meant to have. */
  public String of(XmlElement element) {
    return byElement.getOrDefault(element, element.get("ID"));
  }

  /** The ID that each element was meant to have in the place of what it has. */
  public Map<XmlElement, String> corrections() {
    return Collections.unmodifiableMap(byElement);
  }

  public boolean exists(String id) {
    return index.element(id) != null || byId.containsKey(id);
  }

  public boolean isRepeated(String id) {
    return index.definitions().getOrDefault(id, List.of()).size() > 1;
  }

  /** Whether {@link RecordIds} knows what is wrong with the element's ID. */
  public boolean isSettled(XmlElement element) {
    return settled.contains(element);
  }

  /** Whether no reference can reach the element, and nothing is known of the ID it needs. */
  public boolean isUnusable(XmlElement element) {
    String id = element.get("ID");
    return !byElement.containsKey(element)
        && !settled.contains(element)
        && (!isName(id) || (isRepeated(id) && keeper(id, element) != null));
  }

  /** Another element that has this ID and is to keep it. */
  @Nullable XmlElement keeper(String id, XmlElement except) {
    return owners(id)
        .filter(owner -> !owner.equals(except) && of(owner).equals(id))
        .findFirst()
        .orElse(null);
  }

  private Stream<XmlElement> owners(String id) {
    return index.definitions().getOrDefault(id, List.of()).stream()
        .limit(MOST_NAMESAKES)
        .map(XmlAttribute::owner);
  }

  private MeantIds copy() {
    return new MeantIds(index, settled, new LinkedHashMap<>(byElement), new HashMap<>(byId));
  }

  /** Adds to a copy of what is known. It lives only while one fact is worked out. */
  static final class Builder {
    private final MeantIds growing;

    Builder(MeantIds known) {
      growing = known.copy();
    }

    /** A view that follows the additions. */
    MeantIds soFar() {
      return growing;
    }

    void mean(XmlElement element, String id) {
      growing.byElement.put(element, id);
      growing.byId.putIfAbsent(id, element);
    }

    MeantIds build() {
      return growing.copy();
    }
  }
}
