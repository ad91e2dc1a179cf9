package org.dmftools.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dmftools.testing.Cli;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Samples;
import org.dmftools.xml.XmlText;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportFormatsTest {
  private static final String HOSTILE = "<script>alert(1)</script>";

  @TempDir Path folder;
  private Path mets;

  @BeforeEach
  void damageThePackage() throws IOException {
    mets =
        Samples.copy("clean/package", folder.resolve("dodávka 1"))
            .resolve("tst001-000008/mets_tst001-000008.xml");
    Files.writeString(
        mets,
        Doc.of(Files.readString(mets))
            .replace("ORDERLABEL=\"[1]\"", "ORDERLABEL=\"" + XmlText.escape(HOSTILE) + "\"")
            .replaceMatch(" LABEL=\"[^\"]*\"", " LABEL=\"&quot;>" + XmlText.escape(HOSTILE) + "\"")
            .text()
            .replace(" authority=\"marcrelator\"", ""));
  }

  @Test
  void htmlGroupsFindingsByRuleAndMarksThePage() {
    Document page = Jsoup.parse(Cli.run("check", "--format", "html", folder).out());
    assertThat(page.select("section.rule h4").eachText())
        .anyMatch(heading -> heading.endsWith("3× · attribute.missing"));
    assertThat(page.select("section.rule pre mark").eachText()).contains("mods:roleTerm");
    assertThat(page.select(".pages li")).hasSize(4);
    assertThat(page.select(".pages li.faulty.title").text()).contains(HOSTILE, "titulní strana");
  }

  @Test
  void htmlLinksEachFindingToItsRuleAndIncludesNoOther() {
    Document page = Jsoup.parse(Cli.run("check", "--format", "html", folder).out());

    assertThat(page.select(".finding a")).hasSameSizeAs(page.select(".finding"));
    assertThat(page.select("article").eachAttr("id"))
        .doesNotHaveDuplicates()
        .hasSameElementsAs(
            page.select(".finding a").eachAttr("href").stream()
                .map(href -> href.substring(1))
                .toList());
    assertThat(page.select("article[id=attribute.missing]").text())
        .contains("Chybně", "<mods:roleTerm type=\"code\">aut", "Správně");
  }

  @Test
  void htmlIsSelfContainedAndKeepsTextAsText() {
    String html = Cli.run("check", "--format", "html", folder).out();
    Document page = Jsoup.parse(html);
    assertThat(page.select("script, link, [src], a:not([href^=#])")).isEmpty();
    assertThat(page.select("h2").text()).contains(HOSTILE);
    assertThat(html).doesNotContain(folder.toString());
  }

  @Test
  void sarifHasTheFindingsOfTheJsonReport() {
    JsonObject finding =
        Cli.run("check", "--format", "json", mets)
            .json()
            .getAsJsonArray("files")
            .get(0)
            .getAsJsonObject()
            .getAsJsonArray("findings")
            .get(0)
            .getAsJsonObject();
    JsonObject run =
        Cli.run("check", "--format", "sarif", mets)
            .json()
            .getAsJsonArray("runs")
            .get(0)
            .getAsJsonObject();
    JsonObject result = run.getAsJsonArray("results").get(0).getAsJsonObject();
    JsonObject place =
        result
            .getAsJsonArray("locations")
            .get(0)
            .getAsJsonObject()
            .getAsJsonObject("physicalLocation");
    JsonObject rule =
        run.getAsJsonObject("tool")
            .getAsJsonObject("driver")
            .getAsJsonArray("rules")
            .get(result.get("ruleIndex").getAsInt())
            .getAsJsonObject();

    assertThat(result.get("ruleId")).isEqualTo(finding.get("rule")).isEqualTo(rule.get("id"));
    assertThat(result.get("level")).isEqualTo(finding.get("severity"));
    assertThat(place.getAsJsonObject("region").get("startLine")).isEqualTo(finding.get("line"));
    assertThat(place.getAsJsonObject("region").get("endColumn"))
        .isEqualTo(finding.get("endColumn"));
    assertThat(
            Path.of(URI.create(place.getAsJsonObject("artifactLocation").get("uri").getAsString())))
        .isEqualTo(mets);
  }

  @Test
  void aPathThatCannotBeCheckedShowsInBothReports() {
    Path absent = folder.resolve("absent.xml");
    assertThat(Cli.run("check", "--format", "html", absent).out())
        .contains("Kontrola není úplná", "absent.xml");
    assertThat(Cli.run("check", "--format", "sarif", absent).out())
        .contains("\"executionSuccessful\": false", "absent.xml");
  }
}
