package org.dmftools.book;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dmftools.standard.WholeNumbers;

/** Values that count up by one, as a book writes them: {@code 0001}, {@code DIV_P_PAGE_0000}. */
record Counter(String prefix, int first, int width) {
  private static final Pattern NUMBERED = Pattern.compile("(.*?)(\\d{1,9})");

  String at(int position) {
    String digits = Integer.toString(first + position);
    return prefix + "0".repeat(Math.max(0, width - digits.length())) + digits;
  }

  /** The count that most of these numbers follow, from 0 or 1. */
  static Counter likeliest(List<String> numbers) {
    int leadOfZero = 0;
    int width = 1;
    for (int i = 0; i < numbers.size(); i++) {
      String written = numbers.get(i);
      OptionalInt number = WholeNumbers.count(written);
      if (number.isPresent()) {
        int offset = number.getAsInt() - i;
        leadOfZero += offset == 0 ? 1 : offset == 1 ? -1 : 0;
        width = written.startsWith("0") ? Math.max(width, written.length()) : width;
      }
    }
    return new Counter("", leadOfZero > 0 ? 0 : 1, width);
  }

  /** The count that every one of these values follows, if there is one. */
  static Optional<Counter> exact(List<String> values) {
    Matcher start = NUMBERED.matcher(values.isEmpty() ? "" : values.get(0));
    if (!start.matches()) {
      return Optional.empty();
    }
    Counter counter =
        new Counter(start.group(1), Integer.parseInt(start.group(2)), start.group(2).length());
    return Optional.of(counter)
        .filter(
            found ->
                IntStream.range(0, values.size()).allMatch(i -> found.at(i).equals(values.get(i))));
  }
}
