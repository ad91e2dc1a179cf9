package org.dmftools.report;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Severity;

/** The report for programs. Its fields are a contract: add to them, never change them. */
public final class JsonReport {
  private JsonReport() {}

  /** Writes as it goes, since a delivery may have very many files. */
  public static void write(RunReport run, PrintWriter out, Language language) {
    try {
      JsonWriter json = new JsonWriter(out);
      json.setIndent("  ");
      json.beginObject().name("files").beginArray();
      for (FileReport file : run.files()) {
        write(file, json);
      }
      json.endArray().name("packages").beginArray();
      for (PackageReport pack : run.packages()) {
        write(pack, json, language);
      }
      json.endArray().name("failures").beginArray();
      for (RunReport.Failure failure : run.failures()) {
        json.beginObject()
            .name("path")
            .value(failure.path())
            .name("message")
            .value(failure.reason())
            .endObject();
      }
      json.endArray().name("settings");
      Gson gson = new GsonBuilder().disableHtmlEscaping().create();
      gson.toJson(
          gson.toJsonTree(run.settings().stream().map(each -> each.data(language)).toList()), json);
      json.endObject();
      out.println();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void write(PackageReport pack, JsonWriter json, Language language)
      throws IOException {
    json.beginObject();
    json.name("path").value(pack.folder());
    json.name("title").value(pack.title());
    json.name("profile").value(pack.profile());
    json.name("checked").value(pack.checked());
    json.name("validator").value(pack.validator().id());
    json.name("forecast").value(ForecastWords.withLimits(pack).in(language));
    json.name("pages").value(pack.pages().size());
    json.name("counts").beginObject();
    for (Severity severity : Severity.values()) {
      json.name(severity.id()).value(pack.count(severity));
    }
    json.endObject().endObject();
  }

  private static void write(FileReport file, JsonWriter json) throws IOException {
    json.beginObject();
    json.name("path").value(file.path());
    json.name("profile").value(file.profile());
    json.name("checked").value(file.checked());
    json.name("findings").beginArray();
    for (ReportedFinding finding : file.findings()) {
      write(finding, json);
    }
    json.endArray().endObject();
  }

  private static void write(ReportedFinding finding, JsonWriter json) throws IOException {
    json.beginObject();
    json.name("rule").value(finding.rule());
    json.name("severity").value(finding.severity().id());
    json.name("line").value(finding.line());
    json.name("column").value(finding.column());
    json.name("endLine").value(finding.endLine());
    json.name("endColumn").value(finding.endColumn());
    json.name("message").value(finding.message());
    json.name("clause").value(finding.clause());
    json.name("fixable").value(finding.fixable());
    json.name("validator").value(finding.validator().id());
    json.name("places").value(finding.places());
    json.endObject();
  }
}
