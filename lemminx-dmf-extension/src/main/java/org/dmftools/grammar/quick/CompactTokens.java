package org.dmftools.grammar.quick;

import static java.nio.charset.StandardCharsets.UTF_8;

/** The tokens of a file in the compact syntax of RELAX NG. A literal keeps its opening quote. */
final class CompactTokens {
  private final String file;
  private final byte[] bytes;
  private int at;
  private String next = "";

  CompactTokens(String file, byte[] bytes) {
    this.file = file;
    this.bytes = bytes;
    next = read();
  }

  /** Empty at the end. */
  String peek() {
    return next;
  }

  String take() {
    String taken = next;
    if (taken.isEmpty()) {
      throw fault("more");
    }
    next = read();
    return taken;
  }

  boolean take(String expected) {
    boolean found = next.equals(expected);
    if (found) {
      next = read();
    }
    return found;
  }

  void expect(String expected) {
    if (!take(expected)) {
      throw fault(expected);
    }
  }

  boolean isAtLiteral() {
    return next.startsWith("\"");
  }

  String takeLiteral() {
    if (!isAtLiteral()) {
      throw fault("a literal");
    }
    String literal = take().substring(1);
    return take("~") ? literal + takeLiteral() : literal;
  }

  IllegalStateException fault(String expected) {
    return new IllegalStateException(file + ": expected " + expected + " before byte " + at);
  }

  private String read() {
    int start = afterSpace(bytes, at);
    if (start == bytes.length) {
      return "";
    }
    byte first = bytes[start];
    int end = start + 1;
    if (first == '"') {
      while (bytes[end] != '"') {
        end++;
      }
    } else if (isInWord(first)) {
      while (end < bytes.length
          && (isInWord(bytes[end]) || (bytes[end] == '*' && bytes[end - 1] == ':'))) {
        end++;
      }
    } else if ((first == '|' || first == '&') && bytes[end] == '=') {
      end++;
    }
    at = first == '"' ? end + 1 : end;
    return new String(bytes, start, end - start, UTF_8);
  }

  private static int afterSpace(byte[] bytes, int from) {
    boolean inComment = false;
    for (int i = from; i < bytes.length; i++) {
      byte each = bytes[i];
      inComment = each == '#' || (inComment && each != '\n');
      if (!inComment && each > ' ') {
        return i;
      }
    }
    return bytes.length;
  }

  private static boolean isInWord(byte c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '-' && c <= ':') || c == '_';
  }
}
