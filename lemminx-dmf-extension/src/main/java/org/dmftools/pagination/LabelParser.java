package org.dmftools.pagination;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmftools.pagination.LabelProblem.Kind;

/** Reads a label's text without its neighbours, forgiving the faults of form that it can name. */
final class LabelParser {
  private static final int LONGEST_LABEL = 64;
  private static final int MOST_READINGS = 16;

  private static final Pattern PLAIN_NUMBER = Pattern.compile("[1-9]\\d{0,5}");
  private static final Pattern PLAIN_PAGE = Pattern.compile("\\[?[\\dIVXLCDM]{1,20}[a-z]{0,4}]?");
  private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
  private static final Pattern SPACE = Pattern.compile("[\\h\\v]+");
  private static final Pattern ZERO = Pattern.compile("[\\[(]?0+[a-z]?[\\])]?");
  private static final Pattern EXTRA_TEXT =
      Pattern.compile(
          "(?iu)(?<=^|^\\[)(?:(?:s|str|p|pp|pag|f|fol|sl|č)\\.|strana|stránka|page|list"
              + "|(?:s|str|p|f|fol)(?=[ \\d])) ?|\\.(?=]?$)");
  private static final Pattern PAIR =
      Pattern.compile("(.+?)( ?[,;/+\\p{Pd}] ?|(?<=\\d) (?=\\d)|(?<=]) ?(?=\\[))(.+)");
  private static final Pattern MISPRINT =
      Pattern.compile("(\\d{1,7}[rv]?|[IVXLCDM]+[rv]?|[ivxlcdm]+)( ?)([\\[(].+)");

  private LabelParser() {}

  /** Every way to read the text, the likeliest first; none if it is unreadable. */
  static List<Reading> read(String text) {
    if (PLAIN_NUMBER.matcher(text).matches()) {
      NamedPage page = NamedPage.first(Numerals.ARABIC).plus(Integer.parseInt(text) - 1);
      return List.of(new Reading(Label.of(page), List.of()));
    }
    List<Reading> readings =
        new ArrayList<>(PLAIN_PAGE.matcher(text).matches() ? PageParser.read(text) : List.of());
    if (readings.isEmpty()) {
      readings.addAll(anyForm(text));
    }
    readings.sort(Comparator.comparingInt(Reading::doubt));
    return readings.size() > MOST_READINGS ? readings.subList(0, MOST_READINGS) : readings;
  }

  private static List<Reading> anyForm(String text) {
    String tidy = tidy(text);
    if (tidy.length() > LONGEST_LABEL) {
      return List.of();
    }
    String bare = EXTRA_TEXT.matcher(tidy).replaceAll("");
    List<Kind> faults = new ArrayList<>();
    if (!tidy.equals(text)) {
      faults.add(Kind.WHITESPACE);
    }
    if (!bare.equals(tidy)) {
      faults.add(Kind.EXTRA_TEXT);
    }
    Matcher pair = PAIR.matcher(bare);
    return (pair.matches() ? pair(pair.group(1), pair.group(2), pair.group(3)) : half(bare))
        .stream().map(reading -> reading.withFaults(faults)).toList();
  }

  /** Why a text has no reading. */
  static Kind whyUnreadable(String text) {
    String tidy = tidy(text);
    if (tidy.isEmpty() || tidy.equals("[]") || tidy.equals("[ ]")) {
      return Kind.EMPTY;
    }
    return ZERO.matcher(tidy).matches() ? Kind.ZERO : Kind.UNREADABLE;
  }

  private static String tidy(String text) {
    return SPACE.matcher(INVISIBLE.matcher(text).replaceAll("")).replaceAll(" ").strip();
  }

  private static List<Reading> pair(String left, String separator, String right) {
    boolean sharedBrackets = left.lastIndexOf('[') == 0 && !left.contains("]");
    sharedBrackets &= right.endsWith("]") && !right.contains("[");
    boolean sharedParentheses = left.startsWith("(") && !left.contains(")") && right.endsWith(")");
    boolean shared = sharedBrackets || sharedParentheses;
    List<Kind> faults = separator.equals(",") ? List.of() : List.of(Kind.PAIR_SEPARATOR);
    List<Reading> seconds = half(shared ? "[" + right : right);
    List<Reading> readings = new ArrayList<>();
    for (Reading first : half(shared ? left + "]" : left)) {
      for (Reading second : seconds) {
        Label both = Label.of(first.label().first(), second.label().first());
        readings.add(
            new Reading(both, first.faults()).withFaults(second.faults()).withFaults(faults));
      }
    }
    return readings;
  }

  private static List<Reading> half(String text) {
    List<Reading> readings = new ArrayList<>(PageParser.read(text));
    Matcher misprint = MISPRINT.matcher(text);
    if (misprint.matches()) {
      List<Kind> faults = misprint.group(2).isEmpty() ? List.of(Kind.MISPRINT_SPACING) : List.of();
      for (Reading right : PageParser.read(misprint.group(3))) {
        NamedPage page = right.label().first();
        if (!page.lettered()) {
          Label label = Label.of(page.misprintedAs(misprint.group(1)));
          readings.add(new Reading(label, right.faults()).withFaults(faults));
        }
      }
    }
    return readings;
  }
}
