package org.dmftools.marc;

import com.google.common.base.CharMatcher;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Takes off the punctuation that ISBD puts between the subfields of a record, and leaves that which
 * belongs to the text.
 */
public final class Isbd {
  private static final CharMatcher SEPARATOR = CharMatcher.anyOf(" /:;=,");

  /** The subfields that a full stop introduces: parts, titles, languages and subordinate bodies. */
  private static final String AFTER_FULL_STOP = "nptlkfsb";

  private static final Pattern ABBREVIATED =
      Pattern.compile(
          "\\p{L}|\\d{1,2}|[IVXLC]+|\\p{L}*\\.[\\p{L}.]*|(?iu:vyd|sv|st|ml|stol|spol|roč|čís|str|il|obr"
              + "|příl|tab|nakl|tisk|kn|atd|apod|aj|kol|al|etc|inc|ltd|co|jr|sr|ed|dr|ing|mgr|prof|aufl|bd"
              + "|vol|no|ill)");

  private final boolean closesFields;

  public Isbd(MarcRecord record) {
    // Czech catalogues end no field with a full stop. Those that do, show it after the year.
    closesFields =
        record.fields().stream()
            .filter(field -> field.tag().equals("260") || field.tag().equals("264"))
            .map(field -> field.valueOf('c'))
            .anyMatch(
                date ->
                    date.length() > 4 && date.substring(date.length() - 4).matches("\\d{3}\\."));
  }

  /** Subfields of a field, by their indexes, with the punctuation between them and none after. */
  public String bare(MarcField field, List<Integer> indexes, String joint) {
    return withBrackets(field, indexes.get(0), unpunctuated(field, indexes, joint));
  }

  /** The same without the parentheses that enclose all of it, as they do a printer. */
  public String unenclosed(MarcField field, List<Integer> indexes, String joint) {
    return withBrackets(
        field, indexes.get(0), withoutEnclosure(unpunctuated(field, indexes, joint)));
  }

  private String unpunctuated(MarcField field, List<Integer> indexes, String joint) {
    int last = indexes.get(indexes.size() - 1);
    String text = withoutSeparator(joined(field, indexes, joint));
    if (text.endsWith(".") && isPunctuation(field, last, text)) {
      text = withoutSeparator(text.substring(0, text.length() - 1));
    }
    return withoutStrayParentheses(text);
  }

  /** Subfields as they are written. */
  public static String joined(MarcField field, List<Integer> indexes, String joint) {
    return indexes.stream()
        .map(index -> field.subfields().get(index).value())
        .collect(Collectors.joining(joint));
  }

  private static String withoutEnclosure(String text) {
    int depth = 0;
    for (int i = 0; i < text.length() - 1; i++) {
      depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
      if (depth == 0) {
        return text;
      }
    }
    return text.endsWith(")") && text.length() > 1
        ? text.substring(1, text.length() - 1).strip()
        : text;
  }

  private static String withoutSeparator(String text) {
    int end = text.length();
    while (end > 0) {
      if (SEPARATOR.matches(text.charAt(end - 1))) {
        end--;
      } else if (text.startsWith(" +", end - 2) || text.startsWith(",.", end - 2)) {
        end -= 2;
      } else {
        break;
      }
    }
    return text.substring(0, end);
  }

  /** Whether the full stop at the end of a subfield is ISBD's, and no part of its last word. */
  private boolean isPunctuation(MarcField field, int index, String text) {
    Optional<Character> next =
        field.subfields().stream()
            .skip(index + 1L)
            .map(Subfield::code)
            .filter(Character::isLetter)
            .findFirst();
    // Where another sign ends the subfield, the full stop before it is the text's own.
    boolean expected =
        field.subfields().get(index).value().endsWith(".")
            && next.map(code -> AFTER_FULL_STOP.indexOf(code) >= 0).orElse(closesFields);
    String word = text.substring(CharMatcher.anyOf(" -(").lastIndexIn(text) + 1, text.length() - 1);
    return expected && !ABBREVIATED.matcher(word).matches();
  }

  private static String withoutStrayParentheses(String text) {
    int open = depth(text, '(', ')');
    if (open > 0 && text.startsWith("(")) {
      return text.substring(1);
    }
    return open < 0 && text.endsWith(")") ? text.substring(0, text.length() - 1) : text;
  }

  /** Square brackets may span subfields, and each of those is then supplied by the cataloguer. */
  private static String withBrackets(MarcField field, int index, String text) {
    int before =
        field.subfields().stream()
            .limit(index)
            .mapToInt(each -> depth(each.value(), '[', ']'))
            .sum();
    String opened = before > 0 && !text.isEmpty() ? "[" + text : text;
    return depth(opened, '[', ']') > 0 ? opened + "]" : opened;
  }

  private static int depth(String text, char open, char close) {
    return CharMatcher.is(open).countIn(text) - CharMatcher.is(close).countIn(text);
  }
}
