package org.dmftools.xml;

import org.jspecify.annotations.Nullable;

/** Resolves the names of one text. The nodes that repeat a name share it, at the cost of a look. */
final class Names {
  private static final int SLOTS = 1024;

  private record Known(NamespaceScope scope, XmlName name) {}

  private final String text;
  private final @Nullable Known[] elements = new Known[SLOTS];
  private final @Nullable Known[] attributes = new Known[SLOTS];
  private final @Nullable NamespaceScope[] scopes = new NamespaceScope[SLOTS];

  Names(String text) {
    this.text = text;
  }

  XmlName ofElement(int start, int end, NamespaceScope scope) {
    return resolve(start, end, scope, true);
  }

  XmlName ofAttribute(int start, int end, NamespaceScope scope) {
    return resolve(start, end, scope, false);
  }

  /** Many files repeat the same declarations on each record. */
  NamespaceScope shared(NamespaceScope scope) {
    int slot = scope.hashCode() & (SLOTS - 1);
    NamespaceScope known = scopes[slot];
    if (known != null && known.equals(scope)) {
      return known;
    }
    scopes[slot] = scope;
    return scope;
  }

  @SuppressWarnings("ReferenceEquality") // A miss costs only time.
  private XmlName resolve(int start, int end, NamespaceScope scope, boolean ofElement) {
    int hash = scope.hashCode();
    for (int i = start; i < end; i++) {
      hash = 31 * hash + text.charAt(i);
    }
    int slot = (hash ^ (hash >>> 16)) & (SLOTS - 1);
    @Nullable Known[] table = ofElement ? elements : attributes;
    Known known = table[slot];
    if (known != null
        && known.scope == scope
        && known.name.qualified().length() == end - start
        && text.startsWith(known.name.qualified(), start)) {
      return known.name;
    }
    String qualified = text.substring(start, end);
    int colon = qualified.indexOf(':');
    String namespace =
        colon < 0 && !ofElement
            ? ""
            : scope.namespaceOf(qualified.substring(0, Math.max(0, colon)));
    XmlName name = XmlName.of(namespace, qualified);
    table[slot] = new Known(scope, name);
    return name;
  }
}
