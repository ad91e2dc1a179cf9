package org.dmftools.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dmftools.catalog.Forecast;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.ReportText;
import org.dmftools.document.DocumentKind;

/** Like findings, which people are shown as one. The first speaks for all. */
public record Fault(List<Place> places) {
  /** A finding and its file. */
  public record Place(FileReport file, ReportedFinding finding) {}

  /** The parts of a package's report, in their order. */
  public enum Part {
    REJECTED,
    MAIN_METS,
    LISTS,
    PAGES;

    static Part of(FileReport file) {
      return switch (file.kind()) {
        case MAIN_METS, OUT_OF_SCOPE -> MAIN_METS;
        case INFO, MD5 -> LISTS;
        default -> PAGES;
      };
    }

    Message heading() {
      return switch (this) {
        case REJECTED -> ReportText.partRejected();
        case MAIN_METS -> ReportText.partMainMets();
        case LISTS -> ReportText.partLists();
        case PAGES -> ReportText.partPages();
      };
    }
  }

  public FileReport file() {
    return places.get(0).file();
  }

  public ReportedFinding first() {
    return places.get(0).finding();
  }

  public Part part() {
    return first().validator() == Forecast.REJECTS ? Part.REJECTED : Part.of(file());
  }

  public boolean spansFiles() {
    return !file().path().equals(places.get(places.size() - 1).file().path());
  }

  /** A fault of many files leaves out the count of its first file. */
  public String message() {
    return spansFiles() ? first().fault() : first().message();
  }

  /** How often it occurs, and in which files; at most {@code mostRanges} stretches are named. */
  public Message extent(int mostRanges) {
    List<String> names = places.stream().map(place -> place.file().name()).distinct().toList();
    List<String> ranges = FileRanges.of(names);
    return ReportText.inFiles(
        places.stream().mapToLong(place -> place.finding().places()).sum(),
        names.size(),
        ranges.size() <= mostRanges
            ? ranges
            : Stream.concat(ranges.stream().limit(mostRanges), Stream.of("…")).toList());
  }

  /** What mends it, if anything does. */
  Optional<Message> remedy() {
    // Fixing rewrites only XML, and leaves the MD5 file to a seal.
    if (file().kind() != DocumentKind.MD5
        && places.stream().allMatch(place -> place.finding().certain())) {
      return Optional.of(
          places.size() == 1 ? ReportText.mended() : ReportText.mendedEverywhere(first().rule()));
    }
    return first().fixable() ? Optional.of(ReportText.fixable()) : Optional.empty();
  }

  List<Place> others() {
    return places.subList(1, places.size());
  }
}
