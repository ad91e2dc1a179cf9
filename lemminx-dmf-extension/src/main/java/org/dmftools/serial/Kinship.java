package org.dmftools.serial;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.standard.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Tells which issues are of one title, and which of one volume, though one of them may be wrong.
 */
final class Kinship {
  private static final Pattern IMPRINT =
      Pattern.compile(
          "originInfo/(publisher|agent/namePart|place/placeTerm|dateIssued)|titleInfo/subTitle|name/namePart");

  /** The issues whose record of one level is exactly the same. */
  private record Variant(Shared record, List<Issue> issues) {}

  private Kinship() {}

  /** An issue without the title's record goes with those that share its volume. */
  static List<List<Issue>> titles(List<Issue> issues) {
    return group(
        issues,
        Issue::title,
        Kinship::isOneTitle,
        (stray, kin) -> shareVolume(List.of(stray), kin));
  }

  /** Of one title. An issue without the volume's record goes by its date. */
  static List<List<Issue>> volumes(List<Issue> issues) {
    return group(
        issues,
        Issue::volume,
        Kinship::isOneVolume,
        (stray, kin) -> {
          DateSpan years = Objects.requireNonNull(kin.get(0).volume()).period();
          return years != null && stray.period() != null && years.overlaps(stray.period());
        });
  }

  private static List<List<Issue>> group(
      List<Issue> issues,
      Function<Issue, @Nullable Shared> level,
      BiPredicate<Variant, Variant> same,
      BiPredicate<Issue, List<Issue>> adopts) {
    Map<Shared, List<Issue>> alike = new LinkedHashMap<>();
    List<Issue> strays = new ArrayList<>();
    for (Issue issue : issues) {
      Shared record = level.apply(issue);
      (record == null ? strays : alike.computeIfAbsent(record, unused -> new ArrayList<>()))
          .add(issue);
    }
    // Each is compared with the commonest of a group only, so a faulty one cannot join two groups.
    Map<Shared, List<Issue>> groups = new LinkedHashMap<>();
    List<Variant> leaders = new ArrayList<>();
    for (Variant variant :
        alike.entrySet().stream()
            .map(each -> new Variant(each.getKey(), each.getValue()))
            .sorted(Comparator.comparingInt(each -> -each.issues().size()))
            .toList()) {
      Variant leader =
          leaders.stream().filter(other -> same.test(other, variant)).findFirst().orElse(null);
      if (leader == null) {
        leaders.add(variant);
      }
      groups
          .computeIfAbsent(
              (leader == null ? variant : leader).record(), unused -> new ArrayList<>())
          .addAll(variant.issues());
    }
    List<List<Issue>> found = new ArrayList<>(groups.values());
    List<List<Issue>> alone = new ArrayList<>();
    for (Issue stray : strays) {
      found.stream()
          .filter(kin -> adopts.test(stray, kin))
          .findFirst()
          .ifPresentOrElse(kin -> kin.add(stray), () -> alone.add(List.of(stray)));
    }
    found.addAll(alone);
    return found.stream().map(kin -> kin.stream().sorted(Issue.BY_DATE).toList()).toList();
  }

  private static boolean isOneTitle(Variant first, Variant second) {
    Shared a = first.record();
    Shared b = second.record();
    Set<String> types = Sets.intersection(a.numbers().keySet(), b.numbers().keySet());
    long agreeing =
        types.stream()
            .filter(type -> Objects.equals(a.numbers().get(type), b.numbers().get(type)))
            .count();
    boolean contradicted = agreeing < types.size();
    boolean named = Shared.key(a.name()).equals(Shared.key(b.name()));
    if (a.hasUuidOf(b)) {
      return named
          || (agreeing > 0 && !contradicted)
          || ((agreeing > 0 || !contradicted)
              && (Spelling.isSlipOf(a.name(), b.name())
                  || shareVolume(first.issues(), second.issues())));
    }
    // Many towns have a "Zpravodaj".
    return named
        && ((agreeing > 0 && !contradicted)
            || shareVolume(first.issues(), second.issues())
            || (!contradicted
                && a.valuesAt(IMPRINT.asMatchPredicate())
                    .equals(b.valuesAt(IMPRINT.asMatchPredicate()))));
  }

  private static boolean shareVolume(List<Issue> some, List<Issue> others) {
    return !Collections.disjoint(volumeUuids(some), volumeUuids(others));
  }

  private static Set<String> volumeUuids(List<Issue> issues) {
    return issues.stream()
        .flatMap(issue -> Stream.ofNullable(issue.volume()))
        .map(Shared::uuid)
        .filter(uuid -> !uuid.isEmpty())
        .collect(Collectors.toSet());
  }

  /** Two of the UUID, the number and the year must agree. */
  private static boolean isOneVolume(Variant first, Variant second) {
    Shared a = first.record();
    Shared b = second.record();
    boolean numbered = numberOf(a).equals(numberOf(b));
    boolean dated =
        (a.period() != null && b.period() != null)
            ? a.period().overlaps(b.period())
            : a.date().equals(b.date());
    if (!a.hasUuidOf(b)) {
      return numbered
          && dated
          && (!a.number().isEmpty() || (!a.date().isEmpty() && a.date().equals(b.date())));
    }
    if (numbered && dated) {
      return true;
    }
    if (second.issues().stream().allMatch(Issue::misdated) && numbered) {
      return true;
    }
    // The next volume, made from a copy of the last, has the same issue numbers again.
    boolean collide =
        second.issues().stream()
            .anyMatch(issue -> first.issues().stream().anyMatch(issue::repeats));
    return !collide
        && (numbered
            ? !a.number().isEmpty() || b.date().isEmpty()
            : dated && Objects.equals(a.period(), b.period()));
  }

  private static Object numberOf(Shared volume) {
    return IssueNumber.parse(volume.number())
        .<Object>map(number -> number)
        .orElse(Shared.key(volume.number()));
  }
}
