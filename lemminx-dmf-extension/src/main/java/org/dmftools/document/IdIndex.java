package org.dmftools.document;

import com.google.common.base.Suppliers;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** The IDs of a document and the METS attributes that refer to them. */
public final class IdIndex {
  private static final Set<String> REFERRING =
      Set.of("DMDID", "ADMID", "FILEID", "STRUCTID", "xlink:from", "xlink:to");

  private final Supplier<Map<String, List<XmlAttribute>>> definitions;
  private final Supplier<List<IdReference>> references;
  private final Supplier<Map<String, List<IdReference>>> referencesById;

  IdIndex(@Nullable XmlElement root) {
    definitions =
        Suppliers.memoize(() -> grouped(attributes(root, Set.of("ID")), XmlAttribute::value));
    references =
        Suppliers.memoize(
            () -> {
              List<IdReference> found = new ArrayList<>();
              attributes(root, REFERRING).forEach(each -> found.addAll(referencesIn(each)));
              return Collections.unmodifiableList(found);
            });
    referencesById = Suppliers.memoize(() -> grouped(references.get(), IdReference::id));
  }

  private static List<XmlAttribute> attributes(@Nullable XmlElement root, Set<String> names) {
    return root == null ? List.of() : root.attributesWithin(names);
  }

  /** Nearly every ID stands alone, and a long book has tens of thousands. */
  private static <T> Map<String, List<T>> grouped(List<T> items, Function<T, String> idOf) {
    Map<String, List<T>> groups = Maps.newLinkedHashMapWithExpectedSize(items.size());
    for (T item : items) {
      String id = idOf.apply(item);
      List<T> group = id.isEmpty() ? null : groups.putIfAbsent(id, List.of(item));
      if (group != null) {
        List<T> grown = group.size() == 1 ? new ArrayList<>(group) : group;
        grown.add(item);
        groups.put(id, grown);
      }
    }
    return Collections.unmodifiableMap(groups);
  }

  public static boolean refersToIds(XmlAttribute attribute) {
    return isReference(attribute.owner(), attribute.name());
  }

  public static boolean isReference(XmlElement owner, String attributeName) {
    return REFERRING.contains(attributeName) && owner.namespace().equals(Namespaces.METS);
  }

  /** The IDs that an attribute names; none if it is no reference. */
  public static List<IdReference> referencesIn(XmlAttribute attribute) {
    if (!refersToIds(attribute)) {
      return List.of();
    }
    List<String> ids = attribute.items();
    List<Span> spans = attribute.itemSpans();
    List<IdReference> found = new ArrayList<>(ids.size());
    for (int i = 0; i < ids.size(); i++) {
      found.add(new IdReference(attribute, ids.get(i), spans.get(i)));
    }
    return found;
  }

  /** Every ID with the attributes that define it, in document order. More than one is a fault. */
  public Map<String, List<XmlAttribute>> definitions() {
    return definitions.get();
  }

  /** The first element with that ID. */
  public @Nullable XmlElement element(String id) {
    List<XmlAttribute> found = definitions().get(id);
    return found == null ? null : found.get(0).owner();
  }

  public List<IdReference> references() {
    return references.get();
  }

  public List<IdReference> referencesTo(String id) {
    return Collections.unmodifiableList(referencesById.get().getOrDefault(id, List.of()));
  }

  /** The prefix and the first four-digit number, from {@code first} on, that make an unused ID. */
  public String free(String prefix, int first) {
    for (int number = first; ; number++) {
      String id = numbered(prefix, number);
      if (!definitions().containsKey(id)) {
        return id;
      }
    }
  }

  public static String numbered(String prefix, int number) {
    String digits = Integer.toString(number);
    return prefix + "0".repeat(Math.max(0, 4 - digits.length())) + digits;
  }
}
