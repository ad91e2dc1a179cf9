package org.dmftools.lsp.session;

/** Recognises a saved text in the editor, which drops the byte order mark and evens line ends. */
record TextFingerprint(int length, long hash) {
  private static final long MULTIPLIER = 1_099_511_628_211L;

  static TextFingerprint of(String text) {
    int length = 0;
    long hash = 0;
    for (int i = text.startsWith("\uFEFF") ? 1 : 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (next != '\r' || !text.startsWith("\n", i + 1)) {
        length++;
        hash = hash * MULTIPLIER + (next == '\r' ? '\n' : next);
      }
    }
    return new TextFingerprint(length, hash);
  }
}
