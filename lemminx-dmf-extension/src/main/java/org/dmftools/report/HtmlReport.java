package org.dmftools.report;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Product;
import org.dmftools.catalog.Severity;

/** The report to send to a supplier: one file, with no scripts and nothing to load. */
public final class HtmlReport {
  private final RunReport run;
  private final Html html;

  private HtmlReport(RunReport run, Html html) {
    this.run = run;
    this.html = html;
  }

  public static void write(RunReport run, PrintWriter out, Language language) {
    Html html = new Html(out, language);
    out.printf(
        """
        <!DOCTYPE html>
        <html lang="%s">
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <style>%s</style>
        """,
        language.id(), styleSheet());
    html.element("title", html.say("html.title"));
    html.element("body", new HtmlReport(run, html)::body);
    out.println("</html>");
  }

  private static String styleSheet() {
    try {
      return Resources.toString(
          Resources.getResource(HtmlReport.class, "report.css"), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void body() {
    html.element("h1", html.say("html.title"));
    String verdict = verdict();
    html.element(
        "p",
        html.say("html.verdict." + verdict),
        "class",
        verdict.equals("clean") ? "verdict" : "verdict error");
    List<SettingsReport> settings = run.settings();
    settings.forEach(
        each ->
            html.element(
                "p", html.say(each.note()), "class", each.weakens() ? "badge warning" : "quiet"));
    if (settings.isEmpty()) {
      html.element("p", html.say("html.settings.none"), "class", "quiet");
    }
    html.element("table", this::overview);
    if (!run.failures().isEmpty()) {
      html.element("h2", html.say("html.failures"));
      run.failures().forEach(failure -> html.element("p", failure.reason()));
    }
    for (int i = 0; i < run.packages().size(); i++) {
      write(run.packages().get(i), anchor(i));
    }
    if (!run.looseFiles().isEmpty()) {
      html.element("h2", html.say("html.loose"), "id", anchor(run.packages().size()));
      HtmlFindings.write(run.looseFiles(), "", html);
    }
    html.element(
        "footer",
        () -> html.element("p", html.say("html.made-by", Product.version()), "class", "quiet"));
  }

  private String verdict() {
    if (run.count(Severity.ERROR) > 0) {
      return "errors";
    }
    if (!run.failures().isEmpty()) {
      return "incomplete";
    }
    if (run.settings().stream().anyMatch(settings -> settings.muted().errors() > 0)) {
      return "muted";
    }
    return run.otherStandards() > 0 ? "other-standard" : "clean";
  }

  private void overview() {
    html.element(
        "tr",
        () ->
            Stream.of("package", "files", "errors", "warnings", "notices")
                .forEach(column -> html.element("th", html.say("html.column." + column))));
    for (int i = 0; i < run.packages().size(); i++) {
      overviewRow(nameOf(run.packages().get(i)), anchor(i), run.packages().get(i).files());
    }
    if (!run.looseFiles().isEmpty()) {
      overviewRow(html.say("html.loose"), anchor(run.packages().size()), run.looseFiles());
    }
  }

  private void overviewRow(String name, String anchor, List<FileReport> files) {
    Function<Severity, Long> count =
        severity -> files.stream().mapToLong(file -> file.count(severity)).sum();
    html.element(
        "tr",
        () -> {
          html.element("td", () -> html.element("a", name, "href", "#" + anchor));
          if (!files.isEmpty() && files.stream().noneMatch(FileReport::checked)) {
            html.element("td", html.say("html.not-checked"), "colspan", "4");
            return;
          }
          Stream.of(
                  files.size(),
                  count.apply(Severity.ERROR),
                  count.apply(Severity.WARNING),
                  count.apply(Severity.INFO) + count.apply(Severity.HINT))
              .forEach(number -> html.element("td", number.toString()));
        });
    html.newLine();
  }

  private void write(PackageReport pack, String anchor) {
    html.element("h2", nameOf(pack), "id", anchor);
    html.element("p", pack.profile(), "class", "quiet");
    if (!pack.pages().isEmpty()) {
      HtmlPages.write(pack.pages(), html);
    }
    HtmlFindings.write(pack.files(), pack.folder(), html);
  }

  private static String nameOf(PackageReport pack) {
    String folder =
        String.valueOf(Path.of(pack.folder()).toAbsolutePath().normalize().getFileName());
    return pack.title().isEmpty() ? folder : pack.title() + " (" + folder + ")";
  }

  private static String anchor(int index) {
    return "part-" + (index + 1);
  }
}
