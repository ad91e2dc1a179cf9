package org.dmftools.xml;

/** Finds where a DOCTYPE ends, without reading what it declares. */
final class Doctypes {
  private Doctypes() {}

  /** The offset after it; -1 when it is unfinished. */
  static int end(String text, int start) {
    boolean inSubset = false;
    for (int at = start + 1; at < text.length(); ) {
      char c = text.charAt(at);
      if (!inSubset && (c == '>' || c == '<')) {
        return c == '>' ? at + 1 : at;
      }
      inSubset = c == '[' || (inSubset && c != ']');
      if (c == '"' || c == '\'') {
        at = after(text, String.valueOf(c), at + 1);
      } else if (text.startsWith("<!--", at)) {
        at = after(text, "-->", at);
      } else {
        at = text.startsWith("<?", at) ? after(text, "?>", at) : at + 1;
      }
    }
    return -1;
  }

  private static int after(String text, String closer, int from) {
    int found = text.indexOf(closer, from);
    return found < 0 ? text.length() : found + closer.length();
  }
}
