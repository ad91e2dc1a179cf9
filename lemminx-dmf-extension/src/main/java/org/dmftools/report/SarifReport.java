package org.dmftools.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import com.google.common.net.UrlEscapers;
import com.google.gson.GsonBuilder;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.dmftools.catalog.ForecastText;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Product;
import org.dmftools.catalog.Rule;
import org.dmftools.catalog.Severity;

/** The report in SARIF 2.1.0, for tools that gather results of checks. */
public final class SarifReport {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

  private static final int FINGERPRINT_DIGITS = 32;

  private SarifReport() {}

  public static void write(RunReport report, PrintWriter out, Language language) {
    List<Rule> rules = report.rules();
    List<String> codes = rules.stream().map(Rule::code).toList();
    Object driver =
        object(
            "name",
            "DMF Tools",
            "version",
            Product.version(),
            "rules",
            rules.stream().map(rule -> rule(rule, language)).toList());
    Object invocation =
        object(
            "executionSuccessful", report.failures().isEmpty(),
            "toolExecutionNotifications",
                report.failures().stream()
                    .map(failure -> notification("error", failure.reason()))
                    .toList(),
            "toolConfigurationNotifications",
                report.settings().stream()
                    .map(
                        settings ->
                            notification(
                                settings.weakens() ? "warning" : "note",
                                settings.note().in(language)))
                    .toList(),
            "properties",
                object(
                    "settings",
                    report.settings().stream().map(each -> each.data(language)).toList()));
    List<Object> results = new ArrayList<>();
    Map<String, Integer> seen = new HashMap<>();
    for (FileReport file : report.files()) {
      for (ReportedFinding finding : file.findings()) {
        results.add(result(file, finding, codes, fingerprint(file, finding, seen)));
      }
    }
    Object run =
        object(
            "tool",
            object("driver", driver),
            "language",
            language.id(),
            "columnKind",
            "utf16CodeUnits",
            "invocations",
            List.of(invocation),
            "results",
            results,
            "properties",
            object(
                "packages",
                report.packages().stream().map(pack -> forecast(pack, language)).toList(),
                "forecastLimits",
                ForecastText.limits().in(language)));
    new GsonBuilder()
        .setPrettyPrinting()
        .disableHtmlEscaping()
        .create()
        .toJson(object("$schema", SCHEMA, "version", "2.1.0", "runs", List.of(run)), out);
    out.println();
  }

  private static Object forecast(PackageReport pack, Language language) {
    return object(
        "path",
        pack.folder(),
        "validator",
        pack.validator().id(),
        "forecast",
        ForecastWords.withLimits(pack).in(language));
  }

  private static Object rule(Rule rule, Language language) {
    return object(
        "id",
        rule.code(),
        "shortDescription",
        text(rule.title().in(language)),
        "fullDescription",
        text(rule.about().in(language)),
        "help",
        plain(help(rule, language)),
        "defaultConfiguration",
        object("level", level(rule.severity())));
  }

  /** What {@code dmf explain} prints. */
  private static String help(Rule rule, Language language) {
    StringWriter text = new StringWriter();
    TextRule.write(rule, new PrintWriter(text), language);
    return text.toString().replace("\r\n", "\n").strip();
  }

  /** A file counts by its name alone, and findings that nothing else tells apart by their order. */
  private static String fingerprint(
      FileReport file, ReportedFinding finding, Map<String, Integer> seen) {
    String hash =
        Hashing.sha256()
            .hashString(file.name() + "\n" + finding.identity(), UTF_8)
            .toString()
            .substring(0, FINGERPRINT_DIGITS);
    return hash + ":" + seen.merge(hash, 1, Integer::sum);
  }

  private static Object result(
      FileReport file, ReportedFinding finding, List<String> codes, String fingerprint) {
    Object region =
        object(
            "startLine",
            finding.line(),
            "startColumn",
            finding.column(),
            "endLine",
            finding.endLine(),
            "endColumn",
            finding.endColumn());
    return object(
        "ruleId",
        finding.rule(),
        "ruleIndex",
        codes.indexOf(finding.rule()),
        "level",
        level(finding.severity()),
        "message",
        plain(finding.message()),
        "locations",
        List.of(
            object(
                "physicalLocation",
                object(
                    "artifactLocation",
                    object("uri", uri(Path.of(file.path()))),
                    "region",
                    region))),
        "partialFingerprints",
        object("dmfFinding/v1", fingerprint),
        "properties",
        object(
            "clause",
            finding.clause(),
            "profile",
            file.profile(),
            "validator",
            finding.validator().id()));
  }

  private static String uri(Path path) {
    if (path.isAbsolute()) {
      return path.toUri().toASCIIString();
    }
    StringJoiner relative = new StringJoiner("/");
    path.normalize()
        .forEach(
            name ->
                relative.add(
                    UrlEscapers.urlPathSegmentEscaper()
                        .escape(name.toString())
                        .replace(":", "%3A")));
    return relative.toString();
  }

  private static String level(Severity severity) {
    return severity.isAtLeast(Severity.WARNING) ? severity.id() : "note";
  }

  private static Object notification(String level, String message) {
    return object("level", level, "message", plain(message));
  }

  /** In SARIF, "[text](target)" is a link; a value or a name of a file must not become one. */
  private static Object plain(String message) {
    return text(message.replace("](", "\\]("));
  }

  private static Object text(String text) {
    return object("text", text);
  }

  /** A JSON object from name, value, name, value, in that order. */
  private static Object object(Object... members) {
    Map<Object, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < members.length; i += 2) {
      object.put(members[i], members[i + 1]);
    }
    return object;
  }
}
