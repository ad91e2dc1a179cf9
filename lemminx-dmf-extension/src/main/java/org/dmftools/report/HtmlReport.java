package org.dmftools.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dmftools.catalog.AssemblyText;
import org.dmftools.catalog.ExampleText;
import org.dmftools.catalog.Forecast;
import org.dmftools.catalog.ForecastText;
import org.dmftools.catalog.HtmlText;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.Product;
import org.dmftools.catalog.Rule;
import org.dmftools.catalog.SerialText;
import org.dmftools.catalog.Severity;
import org.dmftools.disk.AtomicFile;
import org.jspecify.annotations.Nullable;

/** The report to send to a supplier: one file, with no scripts and nothing to load. */
public final class HtmlReport {
  private final RunReport run;
  private final LocalDate date;
  private final Html html;
  private final @Nullable List<Message> changes;

  private HtmlReport(RunReport run, @Nullable List<Message> changes, LocalDate date, Html html) {
    this.changes = changes;
    this.date = date;
    this.run = run;
    this.html = html;
  }

  public static void write(RunReport run, LocalDate date, PrintWriter out, Language language) {
    write(run, null, date, out, language);
  }

  /** The same after a command that may have changed the package; null where none has run. */
  public static void write(
      RunReport run,
      @Nullable List<Message> changes,
      LocalDate date,
      PrintWriter out,
      Language language) {
    Html html = new Html(out, language);
    html.page(html.say(HtmlText.title()), new HtmlReport(run, changes, date, html)::body);
  }

  /** The same with today's date, in place of what the file held. */
  public static void save(
      RunReport run, @Nullable List<Message> changes, Path file, Language language)
      throws IOException {
    StringWriter html = new StringWriter();
    write(run, changes, LocalDate.now(ZoneId.systemDefault()), new PrintWriter(html), language);
    AtomicFile.write(file, html.toString().getBytes(UTF_8), () -> true);
  }

  private void body() {
    html.element("h1", html.say(HtmlText.title()));
    html.element("p", this::date, "class", "quiet");
    Optional<Message> objection = objection();
    html.element(
        "p",
        html.say(objection.orElseGet(HtmlText::verdictClean)),
        "class",
        objection.isEmpty() ? "verdict" : "verdict error");
    List<SettingsReport> settings = run.settings();
    settings.forEach(
        each ->
            html.element(
                "p", html.say(each.note()), "class", each.weakens() ? "badge warning" : "quiet"));
    if (settings.isEmpty()) {
      html.element("p", html.say(HtmlText.settingsNone()), "class", "quiet");
    }
    if (!run.volumes().isEmpty()) {
      new HtmlVolumes(run, HtmlReport::anchor, html).write();
      html.element("h2", html.say(SerialText.htmlAll()));
    }
    html.element("table", this::overview);
    if (run.hasForecast()) {
      html.element("p", html.say(ForecastText.limits()), "class", "quiet");
    }
    if (changes != null) {
      writeChanges(changes);
    }
    if (!run.failures().isEmpty()) {
      html.element("h2", html.say(HtmlText.failures()));
      run.failures().forEach(failure -> html.element("p", failure.reason()));
    }
    for (int i = 0; i < run.packages().size(); i++) {
      write(run.packages().get(i), anchor(i));
    }
    if (!run.looseFiles().isEmpty()) {
      html.element("h2", html.say(HtmlText.loose()), "id", anchor(run.packages().size()));
      HtmlFindings.write(run.looseFiles(), html);
    }
    rules();
    html.element(
        "footer",
        () -> html.element("p", html.say(HtmlText.madeBy(Product.version())), "class", "quiet"));
  }

  private void writeChanges(List<Message> made) {
    html.element("h2", html.say(AssemblyText.changes()));
    if (made.isEmpty()) {
      html.element("p", html.say(AssemblyText.changeNone()));
    } else {
      html.element("ul", () -> made.forEach(change -> html.element("li", html.say(change))));
    }
  }

  private void date() {
    html.text(html.say(HtmlText.date()) + " ");
    String shown =
        html.language() == Language.CS
            ? DateTimeFormatter.ofPattern("d. M. uuuu", Locale.ROOT).format(date)
            : date.toString();
    html.element("time", shown, "datetime", date.toString());
  }

  /** Why the result is not a clean one. */
  private Optional<Message> objection() {
    if (run.count(Severity.ERROR) > 0) {
      return Optional.of(HtmlText.verdictErrors());
    }

    if (!run.failures().isEmpty()) {
      return Optional.of(HtmlText.verdictIncomplete());
    }
    if (run.settings().stream().anyMatch(settings -> settings.muted().errors() > 0)) {
      return Optional.of(HtmlText.verdictMuted());
    }
    if (run.packages().stream().anyMatch(pack -> pack.validator() == Forecast.REJECTS)
        || run.files().stream().anyMatch(FileReport::fails)) {
      return Optional.of(HtmlText.verdictRejected());
    }
    return run.otherStandards() > 0
        ? Optional.of(HtmlText.verdictOtherStandard())
        : Optional.empty();
  }

  private void rules() {
    List<Rule> rules = run.rules();
    if (!rules.isEmpty()) {
      html.element("h2", html.say(HtmlText.rules()));
      html.element("p", html.say(ExampleText.intro()), "class", "quiet");
      rules.forEach(rule -> HtmlRule.write(rule, 3, html));
    }
  }

  private void overview() {
    html.element(
        "tr",
        () ->
            Stream.of(
                    HtmlText.columnPackage(),
                    HtmlText.columnFiles(),
                    HtmlText.columnErrors(),
                    HtmlText.columnWarnings(),
                    HtmlText.columnNotices(),
                    HtmlText.columnForecast())
                .forEach(column -> html.element("th", html.say(column))));
    for (int i = 0; i < run.packages().size(); i++) {
      PackageReport pack = run.packages().get(i);
      overviewRow(nameOf(pack), anchor(i), pack.files(), pack.validator());
    }
    if (!run.looseFiles().isEmpty()) {
      overviewRow(
          html.say(HtmlText.loose()), anchor(run.packages().size()), run.looseFiles(), null);
    }
  }

  private void overviewRow(
      String name, String anchor, List<FileReport> files, @Nullable Forecast forecast) {
    Function<Severity, Long> count =
        severity -> files.stream().mapToLong(file -> file.count(severity)).sum();
    html.element(
        "tr",
        () -> {
          html.element("td", () -> html.element("a", name, "href", "#" + anchor));
          if (!files.isEmpty() && files.stream().noneMatch(FileReport::checked)) {
            html.element("td", html.say(HtmlText.notChecked()), "colspan", "5");
            return;
          }
          Stream.of(
                  files.size(),
                  count.apply(Severity.ERROR),
                  count.apply(Severity.WARNING),
                  count.apply(Severity.INFO) + count.apply(Severity.HINT))
              .forEach(number -> html.element("td", number.toString()));
          if (forecast == null) {
            html.element("td", "–");
          } else {
            html.element(
                "td",
                html.say(ForecastWords.brief(forecast)),
                "class",
                "forecast " + forecast.id());
          }
        });
    html.newLine();
  }

  private void write(PackageReport pack, String anchor) {
    html.element("h2", nameOf(pack), "id", anchor);
    html.element("p", pack.profile(), "class", "quiet");
    html.element(
        "p", html.say(ForecastWords.of(pack)), "class", "forecast " + pack.validator().id());
    HtmlFindings.write(pack, html);
    if (!pack.pages().isEmpty()) {
      HtmlPages.write(pack.pages(), html);
    }
  }

  private static String nameOf(PackageReport pack) {
    String folder = pack.name();
    return pack.title().isEmpty() ? folder : pack.title() + " (" + folder + ")";
  }

  private static String anchor(int index) {
    return "part-" + (index + 1);
  }
}
