package org.dmftools.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dmftools.build.Unknowns;
import org.dmftools.xml.XmlText;

/** Hands out marks to write into new XML, and then turns the marked text into an insertion. */
public final class TabStops implements Unknowns {
  /** XML forbids these characters, so no value has them, and trimming a value keeps them. */
  private static final Pattern MARK = Pattern.compile("\uFFFE(\\d{1,4})\uFFFF");

  private static final int LONGEST_WHOLE_LIST = 40;

  private record Stop(String hint, List<String> values) {}

  private final List<Stop> stops = new ArrayList<>();

  @Override
  public String blank(String hint) {
    return mark(new Stop(hint, List.of()));
  }

  /** A place that holds the first of some likely values, if any, and where any may be typed. */
  public String proposal(List<String> values) {
    return choice(values.stream().limit(1).toList());
  }

  /**
   * A choice among all the values allowed; without snippets the first stands. On Tab, VS Code puts
   * a listed value in place of a typed one that the list lacks, so a list is whole or not shown.
   */
  @Override
  public String choice(List<String> values) {
    List<String> offered = values.size() > LONGEST_WHOLE_LIST ? values.subList(0, 1) : values;
    return mark(
        new Stop(
            "",
            offered.stream()
                .map(value -> XmlText.escapeAttribute(value, '"').replace("'", "&apos;"))
                .toList()));
  }

  private String mark(Stop stop) {
    stops.add(stop);
    return "\uFFFE" + (stops.size() - 1) + "\uFFFF";
  }

  /** A mark that stands twice makes linked stops. {@code indent} is that of the cursor's line. */
  public Insertion insertion(String marked, String indent) {
    StringBuilder snippet = new StringBuilder();
    StringBuilder plain = new StringBuilder();
    List<Integer> seen = new ArrayList<>();
    Matcher mark = MARK.matcher(marked);
    int done = 0;
    while (mark.find()) {
      int index = Integer.parseInt(mark.group(1));
      if (index < stops.size()) {
        String text = marked.substring(done, mark.start());
        Stop stop = stops.get(index);
        boolean first = !seen.contains(index);
        if (first) {
          seen.add(index);
        }
        snippet.append(escaped(text)).append(syntax(stop, seen.indexOf(index) + 1, first));
        plain.append(text).append(stop.values().isEmpty() ? "" : stop.values().get(0));
        done = mark.end();
      }
    }
    String rest = marked.substring(done);
    String inPlace = snippet + escaped(rest);
    return new Insertion(inPlace.replace("\n" + indent, "\n"), plain + rest, inPlace);
  }

  private static String syntax(Stop stop, int number, boolean first) {
    if (first && stop.values().size() > 1) {
      return stop.values().stream()
          .map(value -> value.replaceAll("[\\\\,|]", "\\\\$0"))
          .collect(Collectors.joining(",", "${" + number + "|", "|}"));
    }
    String shown = stop.values().isEmpty() ? stop.hint() : stop.values().get(0);
    return "${" + number + (first && !shown.isEmpty() ? ":" + escaped(shown) : "") + "}";
  }

  private static String escaped(String text) {
    return text.replace("\\", "\\\\").replace("$", "\\$").replace("}", "\\}");
  }
}
