package org.dmftools.xml;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A resolved name, shared by the nodes that have it.
 *
 * @param qualified the name as written
 * @param usual the name with the namespace's usual prefix
 * @param sound whether XML surely allows it, and its prefix is declared
 */
record XmlName(String namespace, String local, String qualified, String usual, boolean sound) {
  /** {@code declared} is the namespace; null when the prefix has none. */
  static XmlName of(@Nullable String declared, String qualified) {
    String namespace = Objects.requireNonNullElse(declared, "");
    // Interned names equal those in the code at a glance.
    String local = qualified.substring(qualified.indexOf(':') + 1).intern();
    String usual =
        namespace.isEmpty() ? local : (Namespaces.usualPrefix(namespace) + ":" + local).intern();
    return new XmlName(namespace, local, qualified, usual, declared != null && isSound(qualified));
  }

  /** Whether a stretch of a text is this name. */
  boolean isWritten(String text, int start, int end) {
    return qualified.length() == end - start && text.startsWith(qualified, start);
  }

  /** One of 64 bits, always the same for a name. */
  static long bit(String name) {
    return 1L << ((name.hashCode() * 0x9E3779B9) >>> 26);
  }

  /** Whether it is one or two plain ASCII names, joined by a colon. */
  static boolean isSound(String qualified) {
    int colon = qualified.indexOf(':');
    for (int i = 0; i < qualified.length(); i++) {
      char c = qualified.charAt(i);
      boolean fits =
          (i == 0 || i == colon + 1)
              ? c == '_' || Character.isLetter(c)
              : i == colon || (c != ':' && XmlText.isNameCharacter(c));
      if (c > 'z' || !fits) {
        return false;
      }
    }
    return colon < qualified.length() - 1;
  }
}
