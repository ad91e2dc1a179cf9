package org.dmftools.report;

import java.nio.file.Path;
import java.util.List;
import org.dmftools.catalog.Forecast;
import org.dmftools.catalog.Severity;

/**
 * The findings in one package.
 *
 * @param folder as the user would write it; the paths of its files start with it
 * @param title the book's title; empty when the main METS does not give one
 * @param profile what the main METS was judged as
 * @param files the files that were judged, with or without findings; texts and images only with
 * @param pages in the order of the physical map
 * @param complete false when one of its files could not be checked
 */
public record PackageReport(
    String folder,
    String title,
    String profile,
    List<FileReport> files,
    List<PageReport> pages,
    boolean complete) {

  /** The name of its folder. */
  String name() {
    return String.valueOf(Path.of(folder).toAbsolutePath().normalize().getFileName());
  }

  public long count(Severity severity) {
    return files.stream().mapToLong(file -> file.count(severity)).sum();
  }

  /** False for a periodical, an e-born publication or a sound recording. */
  public boolean checked() {
    return files.isEmpty() || files.stream().anyMatch(FileReport::checked);
  }

  /** Whether the Library's validator is expected to take the package. */
  public Forecast validator() {
    return files.stream()
        .map(FileReport::validator)
        .reduce(Forecast::and)
        .orElse(Forecast.UNKNOWN)
        .and(complete ? Forecast.PASSES : Forecast.UNKNOWN);
  }

  public List<SettingsReport> settings() {
    return SettingsReport.merged(files.stream().map(FileReport::settings));
  }
}
