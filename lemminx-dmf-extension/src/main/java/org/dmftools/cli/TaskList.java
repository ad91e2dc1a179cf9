package org.dmftools.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dmftools.catalog.Citation;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.UpgradeText;
import org.dmftools.check.Finding;

/** What a person must still do in one package or file, grouped so that 3,000 pages fit a screen. */
final class TaskList {
  private static final int MOST_MESSAGES = 10;
  private static final int MOST_PLACES = 5;

  private record Place(Path file, int line) {}

  private final Map<String, Map<Message, List<Place>>> byRule = new LinkedHashMap<>();

  void add(Path file, int line, Finding finding) {
    byRule
        .computeIfAbsent(finding.code(), unused -> new LinkedHashMap<>())
        .computeIfAbsent(
            UpgradeText.task(finding.message(), finding.code(), Citation.of(finding.clause())),
            unused -> new ArrayList<>())
        .add(new Place(file, line));
  }

  List<Message> lines() {
    List<Message> lines = new ArrayList<>();
    if (!byRule.isEmpty()) {
      lines.add(UpgradeText.tasks());
    }
    byRule.forEach(
        (code, messages) -> {
          messages.entrySet().stream()
              .limit(MOST_MESSAGES)
              .forEach(entry -> addGroup(entry.getKey(), entry.getValue(), lines));
          int unlisted = messages.values().stream().skip(MOST_MESSAGES).mapToInt(List::size).sum();
          if (unlisted > 0) {
            lines.add(UpgradeText.taskMore(unlisted, code));
          }
        });
    return lines;
  }

  private static void addGroup(Message task, List<Place> places, List<Message> lines) {
    lines.add(task);
    places.stream()
        .limit(MOST_PLACES)
        .forEach(place -> lines.add(UpgradeText.place(place.file(), place.line())));
    if (places.size() > MOST_PLACES) {
      lines.add(UpgradeText.placeMore(places.size() - MOST_PLACES));
    }
  }
}
