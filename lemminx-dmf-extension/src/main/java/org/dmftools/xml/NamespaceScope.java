package org.dmftools.xml;

import com.google.common.collect.Iterables;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The prefixes in force at an element. The empty prefix is the default namespace. */
final class NamespaceScope {
  static final NamespaceScope INITIAL =
      new NamespaceScope(null, Map.of("xml", Namespaces.XML, "", ""));

  private static final Set<String> RESERVED =
      Set.of(Namespaces.XML, "http://www.w3.org/2000/xmlns/");

  private final @Nullable NamespaceScope outer;
  private final Map<String, String> declared;
  private final int hash;
  private final int size;

  NamespaceScope(@Nullable NamespaceScope outer, Map<String, String> declared) {
    this.outer = outer;
    this.declared = declared;
    hash = 31 * Objects.hashCode(outer) + declared.hashCode();
    size = (outer == null ? 0 : outer.size) + declared.toString().length();
  }

  /** About how many characters it keeps in memory. */
  int size() {
    return size;
  }

  /** Whether XML surely allows the attribute {@code name} to declare that namespace. */
  static boolean isSoundDeclaration(String name, String prefix, String namespace) {
    return XmlName.isSound(name)
        && !prefix.equals("xml")
        && !prefix.equals("xmlns")
        && !RESERVED.contains(namespace)
        && (prefix.isEmpty() || !namespace.isEmpty());
  }

  @Nullable String namespaceOf(String prefix) {
    String namespace = declared.get(prefix);
    return namespace != null || outer == null ? namespace : outer.namespaceOf(prefix);
  }

  @Nullable String prefixOf(String namespace, boolean allowDefault) {
    for (NamespaceScope scope = this; scope != null; scope = scope.outer) {
      for (String prefix : scope.declared.keySet()) {
        if ((allowDefault || !prefix.isEmpty()) && namespace.equals(namespaceOf(prefix))) {
          return prefix;
        }
      }
    }
    return null;
  }

  /** The order counts, since it chooses between two prefixes of one namespace. */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof NamespaceScope scope
            && hash == scope.hash
            && Iterables.elementsEqual(declared.entrySet(), scope.declared.entrySet())
            && Objects.equals(outer, scope.outer));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
