package org.dmftools.rule.support.pack;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.PackageText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;

/** Gathers the faults of whole files, so that all the files with the same one share a finding. */
public final class FileFaults {
  private static final int MOST_NAMED = 5;

  /** What the complaint says of no file in particular. */
  private record Sort(Complaint complaint, Severity atMost) {}

  private record Group(Function<Object, Complaint> naming, List<String> paths) {}

  private final Map<Sort, Group> groups = new LinkedHashMap<>();

  public void add(String path, Function<Object, Complaint> naming) {
    add(path, Severity.ERROR, naming);
  }

  /** {@code naming} makes the complaint from the paths of all the files concerned. */
  public void add(String path, Severity atMost, Function<Object, Complaint> naming) {
    groups
        .computeIfAbsent(
            new Sort(naming.apply(List.of()), atMost),
            unused -> new Group(naming, new ArrayList<>()))
        .paths()
        .add(path);
  }

  /** Reports each fault at its first file, in the order in which they were met. */
  public void report(CheckContext context, PackageFolder folder) {
    groups.forEach(
        (sort, group) -> {
          List<String> paths = group.paths();
          Draft draft =
              context
                  .report(folder.anchorOf(paths.get(0)), group.naming().apply(named(paths)))
                  .atMost(sort.atMost());
          if (context.standard().validator().ofPackage().tolerated().containsAll(paths)
              && paths.stream().noneMatch(folder::isListed)) {
            draft.passed();
          }
        });
  }

  /** The first few of many paths, as an argument of a message. */
  public static Object named(List<String> paths) {
    return paths.size() <= MOST_NAMED
        ? List.copyOf(paths)
        : PackageText.andMore(List.copyOf(paths.subList(0, 2)), paths.size());
  }
}
