package org.dmftools.marc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a MARC view writes a data field: its tag, its indicators, and a sign before each subfield.
 */
final class LineStyle {
  private static final List<String> SIGNS = List.of("$$", "$", "|", "‡", "ǂ", "\u001F", "_");

  /** No bibliographic field has a tag from 131 to 209, so a wrapped line may start with a year. */
  private static final String TAG = "(?!13[1-9]|1[4-9]\\d|20\\d)(\\d{3}|[A-Z][A-Z\\d]{2})";

  private static final String INDICATOR = "[\\d#_\\\\^.*␣-]";

  /** Where a view drops blank indicators, a lone digit in these fields is the second. */
  private static final Pattern SECOND_ALONE =
      Pattern.compile("072|222|264|440|64\\d|65[01245678]|830");

  private static final int SAMPLED_LINES = 200;

  private final String sign;
  private final Pattern head;

  private LineStyle(String sign) {
    this.sign = sign;
    head =
        Pattern.compile(
            "\\s*+=?"
                + TAG
                + "\\s*+("
                + INDICATOR
                + ")?\\s*+("
                + INDICATOR
                + ")?\\s*+(?:L\\s++)?(?="
                + Pattern.quote(sign)
                + "[a-z\\d])");
  }

  /** The style in which most of the lines read as fields. */
  static LineStyle of(List<String> lines) {
    List<String> sample =
        lines.stream().filter(line -> !line.isBlank()).limit(SAMPLED_LINES).toList();
    return Collections.max(
        SIGNS.stream().map(LineStyle::new).toList(),
        Comparator.comparingLong(style -> sample.stream().filter(style::startsField).count()));
  }

  boolean startsField(String line) {
    return head.matcher(line).lookingAt();
  }

  boolean lacksIndicators(String line) {
    Matcher start = head.matcher(line);
    return start.lookingAt()
        && start.group(2) == null
        && !line.contains("\t")
        && !line.startsWith("  ", start.end(1));
  }

  boolean endsWithCode(CharSequence text) {
    String end =
        text.subSequence(Math.max(0, text.length() - 8), text.length()).toString().stripTrailing();
    return end.startsWith(sign, end.length() - sign.length() - 1);
  }

  /** The field of a text that {@link #startsField}, with its wrapped lines joined by spaces. */
  MarcField field(String text) {
    Matcher start = head.matcher(text);
    if (!start.lookingAt()) {
      throw new IllegalArgumentException("No field: " + text);
    }
    String tag = start.group(1);
    String given = Objects.toString(start.group(2), "") + Objects.toString(start.group(3), "");
    boolean secondAlone = given.length() == 1 && SECOND_ALONE.matcher(tag).matches();
    String indicators = (secondAlone ? " " : "") + given + "  ";
    return MarcField.data(
        tag, indicators.charAt(0), indicators.charAt(1), subfields(text.substring(start.end())));
  }

  private List<Subfield> subfields(String text) {
    int width = sign.length() + 1;
    boolean spaced = isSpaceAt(text, width);
    List<Subfield> subfields = new ArrayList<>();
    int start = 0;
    for (int next = text.indexOf(sign, width); next >= 0; next = text.indexOf(sign, next + 1)) {
      if (next >= start + width && startsSubfield(text, start + width, next, spaced)) {
        subfields.add(subfield(text.substring(start, next)));
        start = next;
      }
    }
    subfields.add(subfield(text.substring(start)));
    return subfields;
  }

  /** Tells a subfield's sign from the same character in a price or an address. */
  private boolean startsSubfield(String text, int valueStart, int at, boolean spaced) {
    int codeAt = at + sign.length();
    char code = codeAt < text.length() ? text.charAt(codeAt) : ' ';
    boolean letter = code >= 'a' && code <= 'z';
    if (!letter && (code < '0' || code > '9')) {
      return false;
    }
    if (sign.equals("_")) {
      return isSpaceAt(text, at - 1);
    }
    if (spaced) {
      return isSpaceAt(text, codeAt + 1) || (letter && isSpaceAt(text, at - 1));
    }
    boolean price =
        sign.equals("$") && !letter && (at == valueStart || text.startsWith("US", at - 2));
    return !price;
  }

  private Subfield subfield(String text) {
    return new Subfield(
        text.charAt(sign.length()), text.substring(sign.length() + 1).replace("{dollar}", "$"));
  }

  private static boolean isSpaceAt(String text, int index) {
    return index >= text.length() || Character.isWhitespace(text.charAt(index));
  }
}
