package org.dmftools.rule.support.mets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import org.dmftools.document.ModsRecord;
import org.dmftools.standard.Level;
import org.dmftools.xml.XmlElement;

/** Gives each record the number that its IDs point to, and no two of a level the same. */
final class MeantNumbers {
  private static final int LIMIT = 100_000;

  private final Map<Level, NavigableSet<Integer>> taken = new HashMap<>();

  private MeantNumbers() {}

  /** The number of each record, by its {@code mods} element. */
  static Map<XmlElement, Integer> of(List<ModsRecord> records) {
    MeantNumbers pool = new MeantNumbers();
    Map<XmlElement, Integer> numbers = new HashMap<>();
    // Of two records that claim a number, the one whose IDs agree on it better keeps it.
    Map<Integer, List<ModsRecord>> byDisagreement = new TreeMap<>();
    for (ModsRecord record : records) {
      byDisagreement.computeIfAbsent(disagreement(record), unused -> new ArrayList<>()).add(record);
    }
    byDisagreement.values().stream()
        .flatMap(List::stream)
        .forEach(
            record -> pool.claim(record).ifPresent(number -> numbers.put(record.mods(), number)));
    for (ModsRecord record : records) {
      numbers.computeIfAbsent(record.mods(), unused -> pool.next(record.level()));
    }
    return numbers;
  }

  /** The numbers in a record's IDs, the most frequent first. */
  private static List<Integer> votes(ModsRecord record) {
    List<Integer> numbers =
        IdBearer.of(record).stream()
            .map(bearer -> NumberedId.number(bearer.written()))
            .filter(number -> number != NumberedId.NONE && number < LIMIT)
            .toList();
    return numbers.stream()
        .sorted(Comparator.comparingInt(number -> -Collections.frequency(numbers, number)))
        .toList();
  }

  private static int disagreement(ModsRecord record) {
    int number = votes(record).stream().findFirst().orElse(1);
    return (int) IdBearer.of(record).stream().filter(bearer -> !bearer.hasId(number)).count();
  }

  private Optional<Integer> claim(ModsRecord record) {
    for (int number : RecordIds.isSingle(record) ? List.of(1) : votes(record)) {
      if (taken(record.level()).add(number)) {
        return Optional.of(number);
      }
    }
    return Optional.empty();
  }

  private int next(Level level) {
    int number = taken(level).isEmpty() ? 1 : taken(level).last() + 1;
    taken(level).add(number);
    return number;
  }

  private NavigableSet<Integer> taken(Level level) {
    return taken.computeIfAbsent(level, unused -> new TreeSet<>());
  }
}
