package org.dmftools.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Folds the findings that repeat, and puts first what matters most. */
public final class Faults {
  private static final int MOST_SHOWN_APART = 3;

  private Faults() {}

  /** What gets the package returned, then the main METS, the lists and the pages' files. */
  public static List<Fault> of(PackageReport pack) {
    return fold(pack.files())
        .sorted(
            Comparator.comparing(Fault::part)
                .thenComparing(fault -> Fault.Part.of(fault.file()))
                .thenComparing(fault -> fault.first().severity()))
        .toList();
  }

  /** What the validator rejects, then the rest, each in the order of the text. */
  static List<Fault> of(FileReport file) {
    return fold(List.of(file)).sorted(Comparator.comparing(Fault::part)).toList();
  }

  /** A few like findings in one file stay apart, since each may need its own look. */
  private static Stream<Fault> fold(List<FileReport> files) {
    Map<String, List<Fault.Place>> alike = new HashMap<>();
    List<Fault.Place> all = new ArrayList<>();
    for (FileReport file : files) {
      for (ReportedFinding finding : file.findings()) {
        Fault.Place place = new Fault.Place(file, finding);
        alike.computeIfAbsent(finding.likeness(), unused -> new ArrayList<>()).add(place);
        all.add(place);
      }
    }
    List<Fault> faults = new ArrayList<>();
    Set<String> folded = new HashSet<>();
    for (Fault.Place place : all) {
      String likeness = place.finding().likeness();
      Fault group = new Fault(alike.getOrDefault(likeness, List.of(place)));
      if (!group.spansFiles() && group.places().size() <= MOST_SHOWN_APART) {
        faults.add(new Fault(List.of(place)));
      } else if (folded.add(likeness)) {
        faults.add(group);
      }
    }
    return faults.stream();
  }
}
