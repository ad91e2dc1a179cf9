package org.dmftools.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.catalog.Forecast;
import org.dmftools.catalog.HtmlText;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.SerialText;
import org.dmftools.catalog.Severity;
import org.dmftools.document.DocumentKind;
import org.dmftools.serial.Issue;
import org.dmftools.serial.Oddity;
import org.dmftools.serial.Shared;
import org.dmftools.serial.Volume;
import org.dmftools.standard.Level;
import org.dmftools.standard.Term;

/** A table for each volume of a periodical: its issues, and the gaps between them. */
final class HtmlVolumes {
  /** The findings of an issue's package, or of its loose main METS, and where they stand. */
  private record Part(String name, String anchor, List<FileReport> files, Forecast forecast) {
    long count(Severity severity) {
      return files.stream().mapToLong(file -> file.count(severity)).sum();
    }
  }

  private final List<Volume> volumes;
  private final Html html;
  private final Map<String, Part> byFile = new HashMap<>();

  /** {@code anchors} are those of the packages by their index, and then of the loose files. */
  HtmlVolumes(RunReport run, IntFunction<String> anchors, Html html) {
    this.html = html;
    volumes = run.volumes();
    for (int i = 0; i < run.packages().size(); i++) {
      PackageReport pack = run.packages().get(i);
      Part part = new Part(pack.name(), anchors.apply(i), pack.files(), pack.validator());
      pack.files().stream()
          .filter(file -> file.kind() == DocumentKind.MAIN_METS)
          .forEach(file -> byFile.put(file.path(), part));
    }
    String loose = anchors.apply(run.packages().size());
    // The validator takes only whole packages, so a METS by itself can only be expected to fail.
    run.looseFiles()
        .forEach(
            file ->
                byFile.put(
                    file.path(),
                    new Part(
                        file.name(),
                        loose,
                        List.of(file),
                        file.validator().and(Forecast.UNKNOWN))));
  }

  void write() {
    html.element("h2", html.say(SerialText.htmlTitle()));
    volumes.forEach(volume -> html.element("table", () -> table(volume), "class", "issues"));
  }

  private void table(Volume volume) {
    html.element("caption", () -> caption(volume));
    html.element(
        "thead",
        () ->
            html.element(
                "tr",
                () ->
                    Stream.of(
                            SerialText.htmlNumber(),
                            SerialText.htmlDate(),
                            SerialText.htmlType(),
                            HtmlText.columnPackage(),
                            SerialText.htmlPages(),
                            HtmlText.columnErrors(),
                            HtmlText.columnWarnings(),
                            HtmlText.columnForecast())
                        .forEach(column -> html.element("th", html.say(column), "scope", "col"))));
    Map<Issue, List<Oddity.Gap>> gaps =
        volume.gaps().stream().collect(Collectors.groupingBy(Oddity.Gap::issue));
    html.element(
        "tbody",
        () -> {
          for (Issue issue : volume.issues()) {
            gaps.getOrDefault(issue, List.of()).forEach(this::gap);
            Optional.ofNullable(byFile.get(issue.file().toString()))
                .ifPresent(part -> html.element("tr", () -> cells(issue, part)));
            html.newLine();
          }
        });
  }

  private void caption(Volume volume) {
    html.text(
        Stream.concat(
                    volume.title().map(Shared::caption).stream(),
                    volume
                        .record()
                        .map(
                            record ->
                                html.say(record.level().plainKind().label())
                                    + " "
                                    + record.caption())
                        .stream())
                .collect(Collectors.joining(", "))
            + " ");
    html.element(
        "span",
        html.say(
            SerialText.htmlSum(
                volume.issues().size(), volume.issues().stream().mapToLong(Issue::pages).sum())),
        "class",
        "quiet");
  }

  private void cells(Issue issue, Part part) {
    html.element("th", orDash(issue.number()), "scope", "row");
    html.element("td", orDash(issue.date()));
    html.element("td", orDash(typeOf(issue)));
    html.element("td", () -> html.element("a", part.name(), "href", "#" + part.anchor()));
    html.element("td", Integer.toString(issue.pages()));
    for (Severity severity : List.of(Severity.ERROR, Severity.WARNING)) {
      long count = part.count(severity);
      html.element(
          "td", Long.toString(count), "class", count == 0 ? "none" : "badge " + severity.id());
    }
    html.element(
        "td",
        html.say(ForecastWords.brief(part.forecast())),
        "class",
        "forecast " + part.forecast().id());
  }

  private String typeOf(Issue issue) {
    Level level = issue.kind().level();
    String types = level.types();
    if (!level.isNumbered()) {
      return html.say(issue.kind().label());
    }
    // The values are English words, and their names Czech.
    return types == null || html.language() != Language.CS
        ? issue.type()
        : issue
            .standard()
            .vocabulary(types)
            .find(issue.type())
            .map(Term::name)
            .filter(name -> !name.isEmpty())
            .orElse(issue.type());
  }

  private void gap(Oddity.Gap gap) {
    Message words =
        switch (gap.cause()) {
          case UNKNOWN -> SerialText.htmlAbsent();
          case JUMP -> SerialText.htmlJump();
          case NOTED -> SerialText.htmlNoted();
          case SELECTION -> SerialText.htmlSelection();
        };
    html.element(
        "tr",
        () -> {
          html.element("th", orDash(gap.numbers()), "scope", "row");
          html.element("td", html.say(words), "colspan", "7");
        },
        "class",
        gap.isFault() ? "gap warning" : "gap");
  }

  private static String orDash(String text) {
    return text.isEmpty() ? "–" : text;
  }
}
