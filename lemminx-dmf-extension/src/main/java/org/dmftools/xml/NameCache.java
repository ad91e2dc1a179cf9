package org.dmftools.xml;

import org.jspecify.annotations.Nullable;

/**
 * Resolves names, and remembers recent ones, since a package's files repeat the same few hundred.
 * The entries are immutable, so threads share the tables without a lock.
 */
final class NameCache {
  private static final int SLOTS = 4096;

  /** The characters of a name and its scope, beyond which they are not kept. */
  private static final int LARGEST_KEPT = 4000;

  private record Known(NamespaceScope scope, XmlName name) {}

  private static final @Nullable Known[] ELEMENTS = new Known[SLOTS];
  private static final @Nullable Known[] ATTRIBUTES = new Known[SLOTS];
  private static final @Nullable NamespaceScope[] SCOPES = new NamespaceScope[SLOTS];

  private NameCache() {}

  /** Many files repeat the same declarations on each record. */
  static NamespaceScope shared(NamespaceScope scope) {
    int slot = slot(scope.hashCode());
    NamespaceScope known = SCOPES[slot];
    if (known != null && known.equals(scope)) {
      return known;
    }
    SCOPES[slot] = scope.size() <= LARGEST_KEPT ? scope : known;
    return scope;
  }

  /** The name that is written in a stretch of a text, and has that {@link Scanner#nameHash}. */
  static XmlName resolve(
      String text, int start, int end, int hash, NamespaceScope scope, boolean ofElement) {
    int slot = slot(hash + scope.hashCode());
    @Nullable Known[] table = ofElement ? ELEMENTS : ATTRIBUTES;
    Known known = table[slot];
    if (known != null && known.scope.equals(scope) && known.name.isWritten(text, start, end)) {
      return known.name;
    }
    String qualified = text.substring(start, end);
    int colon = qualified.indexOf(':');
    String namespace =
        colon < 0 && !ofElement
            ? ""
            : scope.namespaceOf(qualified.substring(0, Math.max(0, colon)));
    XmlName name = XmlName.of(namespace, qualified);
    table[slot] =
        scope.size() + qualified.length() <= LARGEST_KEPT ? new Known(scope, name) : known;
    return name;
  }

  private static int slot(int hash) {
    return (hash ^ (hash >>> 16)) & (SLOTS - 1);
  }
}
