package org.dmftools.report;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.dmftools.catalog.example.ExampleLine;
import org.dmftools.catalog.example.ExamplePassage;
import org.dmftools.catalog.example.ExampleSide;

/** Finds the part of an example's line in which the two sides differ. */
final class ExampleHighlight {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+|.");

  private ExampleHighlight() {}

  /** Marks the words that the other side writes otherwise, or else the whole line. */
  static Excerpt of(ExampleLine line, ExamplePassage passage) {
    String text = line.text();
    if (!line.differs()) {
      return new Excerpt(text, "", "");
    }
    List<String> words = words(text);
    List<String> others = words(counterpart(line, passage));
    int start = commonStart(words, others);
    int end =
        words.size()
            - commonStart(
                Lists.reverse(words.subList(start, words.size())),
                Lists.reverse(others.subList(start, others.size())));
    if (start == end || others.isEmpty()) {
      String marked = text.stripLeading();
      return new Excerpt(text.substring(0, text.length() - marked.length()), marked, "");
    }
    return new Excerpt(
        String.join("", words.subList(0, start)),
        String.join("", words.subList(start, end)),
        String.join("", words.subList(end, words.size())));
  }

  /** The other side's version of a line; empty unless the sides differ line for line. */
  private static String counterpart(ExampleLine line, ExamplePassage passage) {
    List<ExampleLine> faulty = passage.linesOn(ExampleSide.FAULTY);
    List<ExampleLine> right = passage.linesOn(ExampleSide.RIGHT);
    if (faulty.size() != right.size()) {
      return "";
    }
    ExampleLine other =
        line.isOn(ExampleSide.FAULTY)
            ? right.get(faulty.indexOf(line))
            : faulty.get(right.indexOf(line));
    return other.differs() ? other.text() : "";
  }

  private static List<String> words(String line) {
    return WORD.matcher(line).results().map(MatchResult::group).toList();
  }

  private static int commonStart(List<String> one, List<String> other) {
    int count = 0;
    while (count < Math.min(one.size(), other.size()) && one.get(count).equals(other.get(count))) {
      count++;
    }
    return count;
  }
}
