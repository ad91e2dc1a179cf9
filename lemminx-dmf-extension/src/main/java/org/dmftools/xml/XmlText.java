package org.dmftools.xml;

import java.text.Normalizer;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Converts between text as XML writes it and the value it stands for. */
public final class XmlText {
  private static final Map<String, String> ENTITIES =
      Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'");
  private static final Pattern MARKUP =
      Pattern.compile(
          "<!\\[CDATA\\[(.*?)(?:]]>|\\z)|<!--.*?(?:-->|\\z)|<\\?.*?(?:\\?>|\\z)|&(#?\\w{1,12});",
          Pattern.DOTALL);
  private static final Pattern SPACE_REFERENCE =
      Pattern.compile("&#(?:0*(?:9|10|13|32)|x0*(?:[9aAdD]|20));");

  /** No character before the combining accents changes when accents are unified. */
  private static final char FIRST_ACCENT = 0x300;

  private static final boolean[] ASCII_NAME = new boolean[128];

  static {
    for (char c = 0; c < ASCII_NAME.length; c++) {
      ASCII_NAME[c] = Character.isLetterOrDigit(c) || "_:.-".indexOf(c) >= 0;
    }
  }

  private XmlText() {}

  /** Whether a text surely stands for itself, and has no white space. Most values are such. */
  static boolean isPlain(String written) {
    for (int i = 0, length = written.length(); i < length; i++) {
      char c = written.charAt(i);
      if (c <= ' ' || c == '&' || c == '<' || c >= FIRST_ACCENT) {
        return false;
      }
    }
    return true;
  }

  /** As {@link #value}, where a line end or a tab counts as a space. */
  static String attributeValue(String source) {
    return value(withLineFeeds(source).replace('\n', ' ').replace('\t', ' '));
  }

  /** Resolves references and CDATA, drops comments, trims, and unifies accents and line ends. */
  static String value(String written) {
    return isPlain(written) ? written : composed(decoded(written).trim());
  }

  /** A value with one space on each side where it is written with any. */
  static String padded(String value, String source, Span written) {
    if (written.start() >= written.end()) {
      return value;
    }
    boolean before = isSpace(source.charAt(written.start()));
    boolean after = isSpace(source.charAt(written.end() - 1));
    return before || after ? (before ? " " : "") + value + (after ? " " : "") : value;
  }

  /** What a stretch of text stands for, with its padding. */
  public static String decoded(String written) {
    String source = withLineFeeds(written);
    return source.indexOf('&') < 0 && source.indexOf('<') < 0
        ? source
        : MARKUP.matcher(source).replaceAll(match -> Matcher.quoteReplacement(meaning(match)));
  }

  public static String escape(String value) {
    return value.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  public static String escapeAttribute(String value, char quote) {
    String escaped = escape(value);
    return quote == '"' ? escaped.replace("\"", "&quot;") : escaped.replace("'", "&apos;");
  }

  public static boolean isSpace(char c) {
    return c == ' ' || c == '\t' || c == '\n' || c == '\r';
  }

  public static boolean isNameCharacter(char c) {
    return c < ASCII_NAME.length ? ASCII_NAME[c] : Character.isLetterOrDigit(c);
  }

  /** The length of a white-space character at an offset, or of a reference to one; else 0. */
  static int spaceLength(String text, int at, int end) {
    if (text.charAt(at) != '&') {
      return isSpace(text.charAt(at)) ? 1 : 0;
    }
    Matcher reference = SPACE_REFERENCE.matcher(text).region(at, end);
    return reference.lookingAt() ? reference.end() - at : 0;
  }

  /** The span without the white space at its ends. */
  static Span trimmed(String text, int from, int to) {
    int start = from;
    int end = to;
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (end > start && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return start == end ? new Span(from, to) : new Span(start, end);
  }

  private static String withLineFeeds(String text) {
    return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** The text with its accents unified, in Unicode's form NFC. */
  public static String composed(String value) {
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      // Dashes and quotation marks are all that most Czech texts have beyond the letters.
      if (c >= FIRST_ACCENT && (c < '\u2010' || c > '\u2026')) {
        return Normalizer.normalize(value, Normalizer.Form.NFC);
      }
    }
    return value;
  }

  private static String meaning(MatchResult match) {
    String reference = match.group(2);
    if (reference == null) {
      return Objects.requireNonNullElse(match.group(1), "");
    }
    if (!reference.startsWith("#")) {
      return ENTITIES.getOrDefault(reference, match.group());
    }
    try {
      boolean hex = reference.startsWith("#x");
      return Character.toString(Integer.parseInt(reference.substring(hex ? 2 : 1), hex ? 16 : 10));
    } catch (IllegalArgumentException e) {
      return match.group();
    }
  }
}
