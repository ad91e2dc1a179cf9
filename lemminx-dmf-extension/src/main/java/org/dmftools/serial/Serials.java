package org.dmftools.serial;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The issues of a delivery, sorted into titles and volumes, and what they show about each other.
 */
public final class Serials {
  public static final Serials NONE = new Serials(List.of());

  private static final Comparator<List<Issue>> BY_YEAR =
      Comparator.comparing(
              (List<Issue> issues) ->
                  Optional.ofNullable(issues.get(0).volume())
                      .map(Shared::period)
                      .map(DateSpan::from)
                      .orElse(LocalDate.MAX))
          .thenComparing(issues -> issues.get(0), Issue.BY_DATE);

  private final List<Volume> volumes = new ArrayList<>();
  private final ListMultimap<Path, Oddity> oddities = ArrayListMultimap.create();

  public Serials(Collection<Issue> issues) {
    List<List<Concord.Copy>> records = new ArrayList<>();
    // Sorted, so that nothing depends on which package was read first.
    for (List<Issue> title : Kinship.titles(issues.stream().sorted(Issue.BY_DATE).toList())) {
      records.add(Concord.copies(title, Issue::title));
      Volume previous = null;
      for (List<Issue> ofVolume : Kinship.volumes(title).stream().sorted(BY_YEAR).toList()) {
        records.add(Concord.copies(ofVolume, Issue::volume));
        previous = new Volume(ofVolume, previous);
        volumes.add(previous);
      }
    }
    Stream.concat(Concord.judge(records).stream(), volumes.stream().flatMap(Volume::faults))
        .filter(oddity -> oddity.issue().sound())
        .forEach(oddity -> oddities.put(oddity.issue().file(), oddity));
  }

  /** Title by title, the earliest first. */
  public List<Volume> volumes() {
    return List.copyOf(volumes);
  }

  /** The main METS files that something is odd about. */
  public Set<Path> concerned() {
    return Set.copyOf(oddities.keySet());
  }

  public <T extends Oddity> List<T> about(@Nullable Path file, Class<T> sort) {
    return file == null
        ? List.of()
        : oddities.get(file).stream().filter(sort::isInstance).map(sort::cast).toList();
  }
}
