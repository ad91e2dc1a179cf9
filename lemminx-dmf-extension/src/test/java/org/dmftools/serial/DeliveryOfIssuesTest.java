package org.dmftools.serial;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dmftools.store.Documents;
import org.dmftools.testing.Cli;
import org.dmftools.testing.Pack;
import org.dmftools.testing.Samples;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The checks across a delivery, as the command line meets them. */
class DeliveryOfIssuesTest {
  private static final String FIRST = "mets_tst001-000021.xml";
  private static final String SECOND = "mets_tst001-000022.xml";

  @TempDir Path folder;

  private Pack run;

  @BeforeEach
  void copyAndSkipTwoIssues() throws IOException {
    run = Pack.copy(Samples.WORKSPACE.resolve("periodical/run"), folder);
    run.write(
        SECOND,
        run.read(SECOND)
            .replace("partNumber>2<", "partNumber>4<")
            .replace("description>2<", "description>4<")
            .replace("02.1925", "04.1925"));
  }

  private static List<String> rules(Object... paths) {
    return Cli.run(
            Stream.concat(Stream.of("check", "--format", "json"), Stream.of(paths)).toArray())
        .findings()
        .stream()
        .map(
            finding ->
                finding.get("rule").getAsString()
                    + " "
                    + finding.get("severity").getAsString()
                    + " "
                    + finding.get("validator").getAsString())
        .toList();
  }

  @Test
  void aFolderAnArchiveAndNamedFilesAreComparedAlike() throws IOException {
    Path archive = folder.resolve("dodávka.zip");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
      for (String name : List.of(FIRST, SECOND)) {
        zip.putNextEntry(new ZipEntry("čísla/" + name));
        zip.write(Files.readAllBytes(run.file(name)));
      }
    }

    assertThat(rules(run.folder()))
        .containsExactly("serial.gap warning passes")
        .isEqualTo(rules(archive))
        .isEqualTo(rules(run.file(SECOND), run.file(FIRST)))
        .isEqualTo(rules(run.folder(), run.file(FIRST)));
    assertThat(rules(run.file(SECOND))).isEmpty();
  }

  @Test
  void issuesOfTwoVolumesDoNotShareAUuidThoughTheyShareANumber() throws IOException {
    String volume =
        Documents.read(run.file(FIRST)).records().get(1).identifiers("uuid").get(0).value();
    run.write(
        SECOND,
        run.read(FIRST)
            .replace("1925", "1926")
            .replace(volume, IssueRun.uuid("next"))
            .replace("000021", "000022"));

    assertThat(rules(run.folder()))
        .isNotEmpty()
        .allMatch(finding -> finding.startsWith("identifier.duplicate warning"));
  }

  @Test
  void theReportListsAVolumesIssuesAndGapsAndKeepsTextAsText() throws IOException {
    for (String name : List.of(FIRST, SECOND)) {
      run.write(name, run.read(name).replace("Smyšlený sadař", "Sad &lt;b&gt;"));
    }
    String html = Cli.run("check", "--format", "html", run.folder()).out();
    String table = html.substring(html.indexOf("<table class=\"issues\">"));

    assertThat(table.substring(0, table.indexOf("</table>")))
        .containsSubsequence(
            "<caption>Sad &lt;b&gt;, ročník 5 (1925)",
            "scope=\"row\">1<",
            "01.1925",
            "běžné vydání",
            "href=\"#part-1\">" + FIRST,
            "scope=\"row\">2–3<",
            "Chybí bez vysvětlení",
            "scope=\"row\">4<");
    assertThat(html).contains("id=\"part-1\"").doesNotContain("<script");
    assertThat(Cli.run("check", "--format", "html", Samples.WORKSPACE.resolve("clean/map")).out())
        .doesNotContain("class=\"issues\"");
  }
}
