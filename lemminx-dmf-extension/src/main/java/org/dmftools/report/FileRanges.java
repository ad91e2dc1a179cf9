package org.dmftools.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names many page files briefly, by the numbers that end their names: "0001–0412", "0415". */
final class FileRanges {
  private static final Pattern NUMBERED = Pattern.compile("(.*\\D)?(\\d{1,9})(\\.[^.]*)");

  private FileRanges() {}

  /** The names themselves, unless they differ in their numbers only. */
  static List<String> of(List<String> names) {
    Set<String> forms = new HashSet<>();
    SortedMap<Integer, String> numbers = new TreeMap<>();
    for (String name : names) {
      Matcher parts = NUMBERED.matcher(name);
      if (parts.matches()) {
        forms.add(parts.group(1) + parts.group(3));
        numbers.put(Integer.valueOf(parts.group(2)), parts.group(2));
      }
    }
    if (forms.size() != 1 || numbers.size() != names.size()) {
      return names;
    }
    List<String> ranges = new ArrayList<>();
    String start = "";
    for (Map.Entry<Integer, String> number : numbers.entrySet()) {
      if (!numbers.containsKey(number.getKey() - 1)) {
        start = number.getValue();
      }
      if (!numbers.containsKey(number.getKey() + 1)) {
        ranges.add(start.equals(number.getValue()) ? start : start + "–" + number.getValue());
      }
    }
    return ranges;
  }
}
