package org.dmftools.lsp.session;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dmftools.catalog.EditorText;
import org.dmftools.catalog.Forecast;
import org.dmftools.catalog.Language;
import org.dmftools.report.Fault;
import org.dmftools.report.Faults;
import org.dmftools.report.FileReport;
import org.dmftools.report.PackageReport;
import org.dmftools.report.ReportedFinding;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.Location;

/**
 * What a check of a whole package found in one file.
 *
 * @param own each of its findings, which it shows when it is open
 * @param whenClosed less those for which a finding in another file stands
 * @param spokesmen the own findings that stand for other files too, and how they then read
 */
record FileDiagnostics(
    List<Diagnostic> own, List<Diagnostic> whenClosed, Map<Diagnostic, Diagnostic> spokesmen) {
  static final FileDiagnostics NONE = new FileDiagnostics(List.of(), List.of(), Map.of());
  private static final int MOST_RANGES = 6;
  private static final int MOST_LINKS = 10;

  /** The files with findings, in the order of the report. */
  static Map<Path, FileDiagnostics> of(PackageReport pack, Language language) {
    ListMultimap<String, Fault> byFile = MultimapBuilder.linkedHashKeys().arrayListValues().build();
    Faults.of(pack).forEach(fault -> byFile.put(fault.file().path(), fault));
    Map<String, FileReport> files = new LinkedHashMap<>();
    byFile.values().forEach(fault -> files.putIfAbsent(fault.file().path(), fault.file()));
    pack.files().stream()
        .filter(file -> !file.findings().isEmpty())
        .forEach(file -> files.putIfAbsent(file.path(), file));
    Map<Path, FileDiagnostics> all = new LinkedHashMap<>();
    files.forEach((path, file) -> all.put(pathOf(file), of(file, byFile.get(path), language)));
    return all;
  }

  /** {@code faults} are those that start in the file. */
  private static FileDiagnostics of(FileReport file, List<Fault> faults, Language language) {
    Map<Diagnostic, Diagnostic> spokesmen = new HashMap<>();
    List<Fault.Place> shown = new ArrayList<>();
    for (Fault fault : faults) {
      if (fault.spansFiles()) {
        Diagnostic alone = Diagnostics.of(fault.places().get(0), language);
        Diagnostic forAll = forAll(fault, language);
        Diagnostics.linkToRulePages(List.of(alone, forAll), language);
        spokesmen.put(alone, forAll);
        shown.add(fault.places().get(0));
      } else {
        shown.addAll(fault.places());
      }
    }
    return new FileDiagnostics(
        capped(file.findings().stream().map(finding -> new Fault.Place(file, finding)), language),
        capped(shown.stream(), language).stream()
            .map(each -> spokesmen.getOrDefault(each, each))
            .toList(),
        spokesmen);
  }

  private static List<Diagnostic> capped(Stream<Fault.Place> places, Language language) {
    Comparator<ReportedFinding> order =
        Comparator.comparing((ReportedFinding finding) -> finding.validator() != Forecast.REJECTS)
            .thenComparingInt(ReportedFinding::line)
            .thenComparingInt(ReportedFinding::column);
    return Diagnostics.capped(
        places.sorted(Comparator.comparing(Fault.Place::finding, order)).toList(),
        place -> place.finding().rule(),
        place -> Diagnostics.of(place, language),
        language);
  }

  private static Diagnostic forAll(Fault fault, Language language) {
    String extent = EditorText.packageRepeated(fault.extent(MOST_RANGES)).in(language);
    Diagnostic diagnostic =
        Diagnostics.of(fault.places().get(0), fault.message() + " " + extent, language);
    diagnostic.setRelatedInformation(
        fault.places().stream()
            .skip(1)
            .limit(MOST_LINKS)
            .map(place -> linkTo(place, place.finding().message()))
            .toList());
    return diagnostic;
  }

  static DiagnosticRelatedInformation linkTo(Fault.Place place, String text) {
    return new DiagnosticRelatedInformation(
        new Location(Uris.of(pathOf(place.file())), Diagnostics.rangeOf(place.finding())), text);
  }

  private static Path pathOf(FileReport file) {
    return Path.of(file.path()).toAbsolutePath().normalize();
  }

  /** The live diagnostics of the open file, and ours that they lack. */
  List<Diagnostic> with(List<Diagnostic> live) {
    return Stream.concat(live.stream(), own.stream())
        .distinct()
        .map(each -> spokesmen.getOrDefault(each, each))
        .toList();
  }
}
