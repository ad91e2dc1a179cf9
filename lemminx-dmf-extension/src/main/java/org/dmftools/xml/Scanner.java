package org.dmftools.xml;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Moves through a text, and counts its doubts: the places that are not surely well-formed. A doubt
 * is no verdict, as {@link WellFormedness} has the last word.
 */
final class Scanner {
  private static final Pattern REFERENCE =
      Pattern.compile("&(?:amp|lt|gt|quot|apos|#(\\d{1,7})|#x(\\p{XDigit}{1,6}));");

  private final String text;
  private final int length;
  private int at;
  private int doubts;
  private int nameHash;

  Scanner(String text) {
    this.text = text;
    length = text.length();
  }

  String text() {
    return text;
  }

  int at() {
    return at;
  }

  void moveTo(int offset) {
    at = offset;
  }

  boolean isAtEnd() {
    return at >= length;
  }

  int doubts() {
    return doubts;
  }

  void doubt() {
    doubts++;
  }

  /** A hash of the name last passed. */
  int nameHash() {
    return nameHash;
  }

  /** The next character; NUL beyond the end. */
  char peek() {
    return at < length ? text.charAt(at) : '\0';
  }

  boolean take(char expected) {
    boolean found = peek() == expected;
    at += found ? 1 : 0;
    return found;
  }

  boolean take(String expected) {
    boolean found = text.startsWith(expected, at);
    at += found ? expected.length() : 0;
    return found;
  }

  void skipSpace() {
    int end = at;
    while (end < length && XmlText.isSpace(text.charAt(end))) {
      end++;
    }
    at = end;
  }

  /** Passes an element's name, and says whether there was one. */
  boolean takeElementName() {
    char first = peek();
    if (first != '_' && first != ':' && !Character.isLetter(first)) {
      return false;
    }
    int end = at;
    int hash = 0;
    for (; end < length; end++) {
      char c = text.charAt(end);
      if (!XmlText.isNameCharacter(c)) {
        break;
      }
      hash = 31 * hash + c;
    }
    nameHash = hash;
    at = end;
    return true;
  }

  /** Passes whatever stands in place of an attribute's name, and says whether there was any. */
  boolean takeAttributeName() {
    int start = at;
    int end = start;
    int hash = 0;
    for (; end < length; end++) {
      char c = text.charAt(end);
      if (!XmlText.isNameCharacter(c) && (c <= ' ' || "=<>/?\"'".indexOf(c) >= 0)) {
        break;
      }
      hash = 31 * hash + c;
    }
    nameHash = hash;
    at = end;
    return end > start;
  }

  /** Passes the text of an element or attribute, up to {@code stop}, a "<" or the end. */
  void skipText(char stop) {
    int end = at;
    for (; end < length; end++) {
      char c = text.charAt(end);
      if (c == stop || c == '<') {
        break;
      }
      boolean special = c < ' ' || c == '&' || c == ']' || c >= '\uD800';
      if (special && c != '\n' && !isSoundInText(end)) {
        doubts++;
      }
    }
    at = end;
  }

  /** Passes the rest of a comment or CDATA section, with its closer. */
  void skipSection(String closer, String forbidden) {
    int close = text.indexOf(closer, at);
    if (close < 0 || text.indexOf(forbidden, at) < close) {
      doubts++;
    }
    for (int i = at; i < close; i++) {
      doubts += isCharacterAt(i) ? 0 : 1;
    }
    at = close < 0 ? length : close + closer.length();
  }

  /** Where the first "<" from an offset on is, or the end of the text. */
  int nextTag(int from) {
    int found = text.indexOf('<', from);
    return found < 0 ? length : found;
  }

  private boolean isSoundInText(int offset) {
    return switch (text.charAt(offset)) {
      case ']' -> !text.startsWith("]]>", offset);
      case '&' -> isReferenceAt(offset);
      default -> isCharacterAt(offset);
    };
  }

  private boolean isReferenceAt(int offset) {
    Matcher reference = REFERENCE.matcher(text).region(offset, length);
    if (!reference.lookingAt()) {
      return false;
    }
    String decimal = reference.group(1);
    String hex = reference.group(2);
    return decimal != null
        ? isCharacter(Integer.parseInt(decimal))
        : hex == null || isCharacter(Integer.parseInt(hex, 16));
  }

  private boolean isCharacterAt(int offset) {
    return isCharacter(
        Character.isLowSurrogate(text.charAt(offset))
            ? text.codePointBefore(offset + 1)
            : text.codePointAt(offset));
  }

  /** The production Char of XML 1.0. */
  private static boolean isCharacter(int code) {
    return code < ' '
        ? code == '\t' || code == '\n' || code == '\r'
        : code < 0xD800
            || (code >= 0xE000 && code <= 0xFFFD)
            || (code >= 0x10000 && code <= Character.MAX_CODE_POINT);
  }
}
