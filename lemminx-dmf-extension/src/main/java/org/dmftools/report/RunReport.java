package org.dmftools.report;

import java.util.List;
import java.util.stream.Stream;
import org.dmftools.catalog.Catalog;
import org.dmftools.catalog.Rule;
import org.dmftools.catalog.Severity;
import org.dmftools.serial.Volume;

/**
 * The result of one run of {@code dmf check}, in a fixed order and free of the documents.
 *
 * @param looseFiles files named by themselves, or found outside any package
 * @param failures what could not be checked
 * @param volumes those of the periodicals among the packages and files
 */
public record RunReport(
    List<PackageReport> packages,
    List<FileReport> looseFiles,
    List<Failure> failures,
    List<Volume> volumes) {
  public RunReport(
      List<PackageReport> packages, List<FileReport> looseFiles, List<Failure> failures) {
    this(packages, looseFiles, failures, List.of());
  }

  /**
   * A file or folder that could not be checked; {@code reason} is a whole sentence that names it.
   */
  public record Failure(String path, String reason) {}

  /** The files of every package, then the loose ones. */
  public List<FileReport> files() {
    return Stream.concat(
            packages.stream().flatMap(pack -> pack.files().stream()), looseFiles.stream())
        .toList();
  }

  public long count(Severity severity) {
    return files().stream().mapToLong(file -> file.count(severity)).sum();
  }

  /** Whether a forecast is shown, and so needs its limits told. */
  boolean hasForecast() {
    return !packages.isEmpty() || looseFiles.stream().anyMatch(file -> !file.findings().isEmpty());
  }

  /** The rules that have a finding, in the order of their codes. */
  List<Rule> rules() {
    return files().stream()
        .flatMap(file -> file.findings().stream())
        .map(ReportedFinding::rule)
        .distinct()
        .sorted()
        .map(Catalog::rule)
        .toList();
  }

  /** Each settings file that was in force. */
  public List<SettingsReport> settings() {
    return SettingsReport.merged(files().stream().map(FileReport::settings));
  }

  /** The files that were checked, or say in a finding why not. The failures name the others. */
  List<FileReport> filesWithVerdict() {
    return files().stream().filter(file -> file.checked() || !isFailure(file)).toList();
  }

  boolean isFailure(FileReport file) {
    return failures.stream().anyMatch(failure -> failure.path().equals(file.path()));
  }

  /** How many files follow another of the National Library's standards. */
  long otherStandards() {
    return filesWithVerdict().stream().filter(file -> !file.checked()).count();
  }
}
