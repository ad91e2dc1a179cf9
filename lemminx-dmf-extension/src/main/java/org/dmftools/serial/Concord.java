package org.dmftools.serial;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Holds the issues of a title or a volume to the UUID and the description that most of them have.
 */
final class Concord {
  /** An issue with its copy of a shared record. */
  record Copy(Issue issue, Shared record) {}

  private Concord() {}

  /** The well-formed copies that some issues have at one level. */
  static List<Copy> copies(List<Issue> issues, Function<Issue, @Nullable Shared> level) {
    return issues.stream()
        .filter(Issue::sound)
        .flatMap(
            issue -> Stream.ofNullable(level.apply(issue)).map(record -> new Copy(issue, record)))
        .toList();
  }

  /** Each list holds the copies of one title or volume, the earliest first. */
  static List<Oddity> judge(List<List<Copy>> records) {
    List<Oddity> found = new ArrayList<>();
    Map<String, Copy> holders = new HashMap<>();
    // A UUID is left to the record that most issues have it for.
    for (List<Copy> copies :
        records.stream().sorted(Comparator.comparingInt(each -> -each.size())).toList()) {
      uuids(
          copies.stream().filter(copy -> !copy.record().uuid().isEmpty()).toList(), holders, found);
      descriptions(copies, found);
    }
    return found;
  }

  private static void uuids(List<Copy> copies, Map<String, Copy> holders, List<Oddity> found) {
    List<Copy> free = new ArrayList<>();
    for (Copy copy : copies) {
      Copy holder = holders.get(copy.record().uuid());
      if (holder == null) {
        free.add(copy);
      } else if (!usesTwice(copy)) {
        found.add(
            new Oddity.TakenUuid(copy.issue(), copy.record(), holder.record(), holder.issue()));
      }
    }
    commonest(free, copy -> copy.record().uuid())
        .ifPresent(
            usual -> {
              holders.put(usual.record().uuid(), usual);
              free.stream()
                  .filter(copy -> !copy.record().hasUuidOf(usual.record()))
                  .forEach(
                      copy ->
                          found.add(
                              new Oddity.OtherUuid(
                                  copy.issue(), copy.record(), usual.record(), usual.issue())));
            });
  }

  /** That is a fault of the file by itself, and has its finding. */
  private static boolean usesTwice(Copy copy) {
    Issue issue = copy.issue();
    return issue.title() != null
        && issue.volume() != null
        && issue.title().hasUuidOf(issue.volume());
  }

  /** Versions of the standard describe one thing differently, so across them little must agree. */
  private static void descriptions(List<Copy> copies, List<Oddity> found) {
    Set<Issue> odd = new HashSet<>();
    Stream.concat(
            differences(copies, Statement::isLasting),
            copies.stream()
                .collect(
                    Collectors.groupingBy(
                        copy -> copy.issue().standard().version(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .flatMap(ofVersion -> differences(ofVersion, statement -> true)))
        .filter(oddity -> odd.add(oddity.issue()))
        .forEach(found::add);
  }

  private static Stream<Oddity> differences(List<Copy> copies, Predicate<Statement> compared) {
    Function<Copy, Set<Statement>> described =
        copy -> Sets.filter(copy.record().statements(), compared::test);
    // A volume's year that its own issue contradicts is no model, and has its finding.
    List<Copy> credible = copies.stream().filter(copy -> !copy.issue().misdated()).toList();
    Copy usual =
        commonest(credible.isEmpty() ? copies : credible, copy -> Set.copyOf(described.apply(copy)))
            .orElse(null);
    if (usual == null) {
      return Stream.empty();
    }
    return copies.stream()
        .flatMap(
            copy -> {
              Predicate<Statement> untold =
                  statement ->
                      !(statement.isDate()
                          && copy.issue().misdated()
                          && copy.record().level().isNumbered());
              List<Statement> surplus =
                  Sets.difference(described.apply(copy), described.apply(usual)).stream()
                      .filter(untold)
                      .toList();
              List<Statement> lacking =
                  Sets.difference(described.apply(usual), described.apply(copy)).stream()
                      .filter(untold)
                      .toList();
              return surplus.isEmpty() && lacking.isEmpty()
                  ? Stream.empty()
                  : Stream.of(
                      new Oddity.OtherDescription(
                          copy.issue(), copy.record().level(), surplus, lacking, usual.issue()));
            });
  }

  /** The first of those that have the commonest value. */
  static Optional<Copy> commonest(List<Copy> copies, Function<Copy, Object> value) {
    return copies.stream()
        .collect(Collectors.groupingBy(value, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .reduce((most, next) -> next.size() > most.size() ? next : most)
        .map(most -> most.get(0));
  }
}
