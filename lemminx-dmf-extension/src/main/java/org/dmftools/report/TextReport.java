package org.dmftools.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.dmftools.catalog.Citation;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.PackageText;
import org.dmftools.catalog.PlainText;
import org.dmftools.catalog.ReportText;
import org.dmftools.catalog.Severity;

/**
 * The report for a terminal. A fault repeated in a file, or across the files of a package, is shown
 * once, with its other places.
 */
public final class TextReport {
  private static final int MOST_SHOWN_APART = 3;
  private static final int MOST_LINES_LISTED = 10;
  private static final int MOST_FILES_LISTED = 3;
  private static final Pattern VARYING =
      Pattern.compile("„[^“]*“|(?<!=)\"[^\"]*\"|\\b\\p{XDigit}{32}\\b|\\d+");

  private final PrintWriter out;
  private final Language language;

  private record Located(FileReport file, ReportedFinding finding) {}

  public TextReport(PrintWriter out, Language language) {
    this.out = out;
    this.language = language;
  }

  public void write(RunReport run) {
    run.packages().forEach(pack -> write(pack.files()));
    int files = run.filesWithVerdict().size();
    for (FileReport file : run.looseFiles()) {
      if (files == 1 && file.findings().isEmpty() && !run.isFailure(file)) {
        heading(file);
      }
      write(List.of(file));
    }
    run.settings().forEach(settings -> out.println(settings.note().in(language)));
    run.packages().forEach(this::summarise);
    long loose = run.looseFiles().stream().filter(FileReport::checked).count();
    if (loose > 0 && !run.packages().isEmpty()) {
      out.println(text(ReportText.loose(loose)));
    }
    if (run.otherStandards() > 0) {
      out.println(text(ReportText.otherStandard(run.otherStandards())));
    }
    if (files > 0) {
      out.println(
          text(
              ReportText.total(
                  files,
                  run.count(Severity.ERROR),
                  run.count(Severity.WARNING),
                  run.count(Severity.INFO) + run.count(Severity.HINT))));
    }
    if (files > 0 && !run.failures().isEmpty()) {
      out.println(text(PackageText.failures(run.failures().size())));
    }
  }

  private void summarise(PackageReport pack) {
    out.println(
        pack.checked()
            ? text(
                PackageText.summary(
                    pack.folder() + " (" + pack.profile() + ")",
                    pack.pages().size(),
                    pack.count(Severity.ERROR),
                    pack.count(Severity.WARNING),
                    pack.count(Severity.INFO) + pack.count(Severity.HINT)))
            : text(PackageText.summaryUnchecked(pack.folder(), pack.profile())));
  }

  private void write(List<FileReport> files) {
    Map<String, List<Located>> alike = new HashMap<>();
    files.forEach(
        file ->
            file.findings()
                .forEach(
                    finding ->
                        alike
                            .computeIfAbsent(likeness(finding), unused -> new ArrayList<>())
                            .add(new Located(file, finding))));
    for (FileReport file : files) {
      boolean headed = false;
      for (ReportedFinding finding : file.findings()) {
        List<Located> group = alike.getOrDefault(likeness(finding), List.of());
        boolean apart = group.size() <= MOST_SHOWN_APART;
        if (apart
            || (group.get(0).file().path().equals(file.path())
                && group.get(0).finding().equals(finding))) {
          if (!headed) {
            heading(file);
            headed = true;
          }
          write(file, finding, apart ? List.of() : group.subList(1, group.size()));
        }
      }
    }
  }

  private void heading(FileReport file) {
    out.println(PlainText.of(file.path(), Integer.MAX_VALUE) + ": " + file.profile());
    out.println();
  }

  /** Findings are alike when they differ only in quoted values, checksums and numbers. */
  private static String likeness(ReportedFinding finding) {
    return finding.rule() + finding.severity() + VARYING.matcher(finding.message()).replaceAll("");
  }

  private void write(FileReport file, ReportedFinding finding, List<Located> repeats) {
    String place =
        PlainText.of(file.path(), Integer.MAX_VALUE)
            + ":"
            + finding.line()
            + ":"
            + finding.column();
    out.println(
        place
            + ": "
            + text(SeverityNames.of(finding.severity()))
            + " ["
            + finding.rule()
            + "] "
            + finding.message());
    Excerpt excerpt = finding.excerpt();
    String number = Integer.toString(finding.line());
    String margin = " ".repeat(number.length() + 3);
    if (!(excerpt.before() + excerpt.marked() + excerpt.after()).isEmpty()) {
      out.println("  " + number + " | " + excerpt.before() + excerpt.marked() + excerpt.after());
      out.println(
          margin
              + "| "
              + " ".repeat(width(excerpt.before()))
              + "^".repeat(Math.max(1, width(excerpt.marked()))));
    }
    if (!finding.clause().isEmpty()) {
      out.println(
          margin
              + "= "
              + Citation.of(finding.clause())
              + (finding.fixable() ? "; " + text(ReportText.fixable()) : ""));
    }
    if (!repeats.isEmpty()) {
      out.println(margin + "= " + others(file, repeats));
    }
    out.println();
  }

  private String others(FileReport file, List<Located> repeats) {
    boolean here = repeats.stream().allMatch(other -> other.file().path().equals(file.path()));
    List<String> places =
        repeats.stream()
            .limit(here ? MOST_LINES_LISTED : MOST_FILES_LISTED)
            .map(
                other ->
                    (here ? "" : other.file().path().replaceFirst("(?s).*[/\\\\]", "") + ":")
                        + other.finding().line())
            .toList();
    return text(
            here
                ? ReportText.repeated(repeats.size(), places)
                : PackageText.repeated(repeats.size(), places))
        + (repeats.size() > places.size() ? ", …" : "");
  }

  private static int width(String text) {
    return (int)
        text.codePoints()
            .filter(character -> Character.getType(character) != Character.NON_SPACING_MARK)
            .count();
  }

  private String text(Message message) {
    return message.in(language);
  }
}
