package org.dmftools.catalog.example;

import com.google.common.base.Splitter;
import com.google.common.collect.Maps;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.dmftools.catalog.Catalog;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Rule;

/** Reads the file of an example, and refuses whatever it does not know. */
final class ExampleParser {
  private static final String PASSAGE = "@@ ";
  private static final List<String> KEYS = List.of("sample", "fix", "also", "cs", "en");

  private final String name;
  private final Map<String, String> header = new HashMap<>();
  private final Deque<String> unread;

  private ExampleParser(String name, String text) {
    this.name = name;
    unread = new ArrayDeque<>(text.lines().filter(line -> !line.isBlank()).toList());
  }

  static RuleExample parse(String name, String text) {
    return new ExampleParser(name, text).example();
  }

  private RuleExample example() {
    untilNextPassage().forEach(this::addToHeader);
    List<ExamplePassage> passages = new ArrayList<>();
    while (!unread.isEmpty()) {
      passages.add(passage());
    }
    if (passages.stream().flatMap(each -> each.lines().stream()).noneMatch(ExampleLine::differs)) {
      throw fault("no line starts with - or +, so both sides are the same");
    }
    return new RuleExample(
        words(required("sample")),
        words(required("fix")).stream().map(word -> constant(Remedy.values(), word)).toList(),
        words(header.getOrDefault("also", "")).stream().map(this::rule).toList(),
        notes(),
        List.copyOf(passages));
  }

  private List<String> untilNextPassage() {
    List<String> lines = new ArrayList<>();
    while (!unread.isEmpty() && !unread.getFirst().startsWith(PASSAGE)) {
      lines.add(unread.removeFirst());
    }
    return lines;
  }

  private void addToHeader(String line) {
    String[] parts = line.split(":", 2);
    if (parts.length < 2 || !KEYS.contains(parts[0]) || parts[1].isBlank()) {
      throw fault("\"" + line + "\" is not one of the keys " + KEYS + " with a value");
    }
    if (header.put(parts[0], parts[1].strip()) != null) {
      throw fault("the key " + parts[0] + " is repeated");
    }
  }

  private ExamplePassage passage() {
    String place = unread.removeFirst().substring(PASSAGE.length()).strip();
    List<ExampleLine> lines = untilNextPassage().stream().map(this::line).toList();
    ExamplePassage passage = new ExamplePassage(constant(ExamplePlace.values(), place), lines);
    if (Arrays.stream(ExampleSide.values()).anyMatch(side -> passage.linesOn(side).isEmpty())) {
      throw fault("the passage " + place + " has nothing to show on one side");
    }
    return passage;
  }

  private ExampleLine line(String line) {
    return ExampleLine.Marker.startOf(line)
        .map(marker -> new ExampleLine(marker, line.substring(2)))
        .orElseThrow(() -> fault("\"" + line + "\" does not start with a marker and a space"));
  }

  private Map<Language, String> notes() {
    return Arrays.stream(Language.values()).noneMatch(language -> header.containsKey(language.id()))
        ? Map.of()
        : Maps.toMap(List.of(Language.values()), language -> required(language.id()));
  }

  private Rule rule(String code) {
    return Catalog.findRule(code).orElseThrow(() -> fault("there is no rule " + code));
  }

  private <T extends Enum<T>> T constant(T[] constants, String written) {
    List<String> ids =
        Arrays.stream(constants)
            .map(each -> each.name().toLowerCase(Locale.ROOT).replace('_', '-'))
            .toList();
    if (!ids.contains(written)) {
      throw fault("\"" + written + "\" is not one of " + ids);
    }
    return constants[ids.indexOf(written)];
  }

  private String required(String key) {
    String value = header.get(key);
    if (value == null) {
      throw fault("the key " + key + " is missing");
    }
    return value;
  }

  private static List<String> words(String value) {
    return Splitter.on(' ').omitEmptyStrings().splitToList(value);
  }

  private IllegalStateException fault(String what) {
    return new IllegalStateException(name + ": " + what);
  }
}
