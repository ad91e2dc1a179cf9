package org.dmftools.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.dmftools.analysis.Analysis;
import org.dmftools.book.NewPart;
import org.dmftools.book.PartKind;
import org.dmftools.catalog.Catalog;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Severity;
import org.dmftools.check.Finding;
import org.dmftools.standard.Family;
import org.dmftools.standard.FamilyVersion;
import org.dmftools.testing.Cli;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Pack;
import org.dmftools.testing.Samples;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PeriodicalsTest {
  private static final String OLDEST = "periodical/oldest";
  private static final String ALONE = "periodical/volume-supplement";

  private final Doc issue = Samples.issue();

  private static Doc withoutRecord(Doc doc, String level) {
    return doc.replaceMatch(
        "<mets:dmdSec ID=\"MODSMD_" + level + ".*?</mets:dmdSec>.*?</mets:dmdSec>", "");
  }

  private static List<String> faults(Doc doc) {
    return doc.findings().stream()
        .filter(finding -> finding.severity().isAtLeast(Severity.WARNING))
        .map(doc::brief)
        .toList();
  }

  @ParameterizedTest
  @CsvSource({OLDEST + ", 1.4 · číslo", ALONE + ", 2.0 · příloha", Samples.ISSUE + ", 2.2 · číslo"})
  void aSampleIsSilentAndShowsItsVersion(String folder, String summary) {
    assertThat(Cli.run("check", Samples.WORKSPACE.resolve(folder)).out())
        .contains("chyby: 0, varování: 0, upozornění: 0");
    assertThat(Samples.load(folder).analysis().summary())
        .startsWith("DMF pro periodika " + summary);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {"version": "1.4"}|2.2|1.4
      {"version": "periodical:1.7"}|1.7|2.1
      {"version": "1.4", "versions": {"periodical": "1.9"}}|1.9|1.4
      {"version": "1.4", "versions": {"monograph": "2.0", "periodical": "auto"}}|2.2|2.0
      {"versions": {"periodical": "1.5.2"}}|1.5|2.1
      """)
  void eachFamilyHasItsOwnSetting(String settings, String ofIssue, String ofBook) {
    assertThat(issue.withSettings(settings).analysis().standard().version()).isEqualTo(ofIssue);
    assertThat(Samples.book().withSettings(settings).analysis().standard().version())
        .isEqualTo(ofBook);
  }

  @Test
  void theFlagNamesAVersionOfEachFamilyAndBeatsTheFile(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("mets_issue.xml"), issue.text());
    Files.writeString(folder.resolve("mets_book.xml"), Samples.book().text());
    Files.writeString(
        folder.resolve(".dmf.json"),
        "{\"versions\": {\"monograph\": \"1.4\", \"periodical\": \"1.8\"}}");

    assertThat(Cli.run("check", "--format", "json", folder).out())
        .contains("DMF pro periodika 1.8", "DMF 1.4", "periodical:1.8");
    assertThat(
            Cli.run(
                    "check",
                    "--format",
                    "json",
                    "--dmf-version",
                    "periodical:2.1",
                    "--dmf-version",
                    "2.0",
                    folder)
                .out())
        .contains("DMF pro periodika 2.1", "DMF 2.0")
        .doesNotContain("periodical:1.8");
    Cli refused = Cli.run("check", "--lang", "en", "--dmf-version", "sound:0.3", folder);
    assertThat(refused.exitCode()).isEqualTo(2);
    assertThat(refused.err()).contains("monograph, periodical");
  }

  @Test
  void aFindingIsAsGraveAsItsSource() {
    Finding rejected =
        issue
            .replaceMatch("<mets:agent ROLE=\"ARCHIVIST\".*?</mets:agent>", "")
            .finding("element.missing");
    assertThat(rejected.severity()).isEqualTo(Severity.ERROR);
    assertThat(rejected.clause()).isEqualTo("Komplexní validátor");

    Finding borrowed =
        issue
            .replace("ORDER=\"3\" ORDERLABEL", "ORDER=\"7\" ORDERLABEL")
            .finding("structure.order");
    assertThat(borrowed.severity()).isEqualTo(Severity.WARNING);
    assertThat(borrowed.clause()).isEqualTo("obdobně jako u monografií");

    Finding advice =
        Samples.load(OLDEST)
            .replace("ORDERLABEL=\"19\"", "ORDERLABEL=\"(19\"")
            .finding("page.label-form");
    assertThat(advice.severity()).isEqualTo(Severity.INFO);
    assertThat(advice.clause()).isEqualTo("doporučení podle PPM");

    assertThat(
            issue
                .replace("<mets:structLink>", "<mets:wrong/><mets:structLink>")
                .finding("schema.element")
                .severity())
        .isEqualTo(Severity.ERROR);
  }

  @Test
  void noRuleCitesAClauseOfTheMonographs() {
    Family family = FamilyVersion.familyNamed("periodical");
    assertThat(Catalog.rules())
        .extracting(family::clause)
        .noneMatch(clause -> clause.matches(".*(DMF|PPM) [§v\\d].*"));
  }

  @ParameterizedTest
  @CsvSource({"TITLE, titulu", "VOLUME, ročníku", "ISSUE, čísla"})
  void everyLevelDownToTheIssueNeedsItsRecord(String level, String word) {
    assertThat(withoutRecord(issue, level).message("section.volume"))
        .contains("MODSMD_" + level + "_0001");
    assertThat(withoutRecord(issue, level).finding("section.volume").message().in(Language.CS))
        .contains(word);
  }

  @Test
  void theMapLeadsThroughTheVolume() {
    Doc flat =
        issue
            .replaceMatch("<mets:div ID=\"VOLUME_0001\"[^>]*>", "")
            .replaceMatch("</mets:div>(?=\\s*</mets:structMap>)", "");
    assertThat(flat.message("structure.hierarchy"))
        .contains("PERIODICAL_TITLE > PERIODICAL_VOLUME > ISSUE");

    Doc mistyped = issue.replace("TYPE=\"PERIODICAL_VOLUME\"", "TYPE=\"VOLUME\"");
    assertThat(faults(mistyped)).hasSize(1);
    assertThat(mistyped.fixedEachWay(mistyped.findings().get(0).code()))
        .extracting(Doc::text)
        .contains(issue.text());
  }

  @ParameterizedTest
  @ValueSource(strings = {Samples.ISSUE, ALONE})
  void aLostLogicalMapIsRestored(String folder) {
    Doc lost =
        Samples.load(folder)
            .replaceMatch("<mets:structMap LABEL=\"Logical_Structure\".*?</mets:structMap>", "");
    assertThat(faults(lost.fixed("element.missing"))).isEmpty();
  }

  @Test
  void aMissingSectionOfLinksMakesNoOtherFaultAnError() {
    Doc doc =
        issue
            .replaceMatch("<mets:structLink>.*</mets:structLink>", "")
            .replace("TYPE=\"PERIODICAL_TITLE\"", "TYPE=\"ISSUE\"");
    assertThat(doc.finding("element.missing").severity()).isEqualTo(Severity.ERROR);
    assertThat(doc.finding("structure.hierarchy").severity()).isEqualTo(Severity.WARNING);
  }

  @Test
  void thePhysicalMapMayNameTheTitle() {
    assertThat(
            issue
                .replace(
                    "TYPE=\"Periodical\" DMDID=\"MODSMD_ISSUE",
                    "TYPE=\"Periodical\" DMDID=\"MODSMD_TITLE")
                .brief())
        .isEmpty();
  }

  @Test
  void printedNumbersRunOnWhileTheIndexRestarts() {
    assertThat(Samples.load(OLDEST).replace("ORDERLABEL=\"19\"", "ORDERLABEL=\"[19]\"").brief())
        .isEmpty();
    assertThat(
            issue
                .replaceMatch("(?<=pageIndex\">\\s{0,20}<mods:number>)3", "19")
                .brief("page.index-mismatch"))
        .hasSize(1);
  }

  @Test
  void pageTypesFollowTheVersion() {
    Doc loose = new Doc(issue.text().replace("\"blank\"", "\"flyLeaf\""), issue.settings());
    assertThat(loose.brief()).anyMatch(finding -> finding.startsWith("error"));
    Doc older = Samples.load(ALONE);
    assertThat(faults(Doc.of(older.text().replace("\"blank\"", "\"flyLeaf\"")))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    Samples.ISSUE + ", article, , ISSUE", Samples.ISSUE + ", picture, , ISSUE",
        Samples.ISSUE + ", supplement, , ISSUE",
    Samples.ISSUE + ", supplement, volume_supplement, PERIODICAL_VOLUME",
        OLDEST + ", article, news, ISSUE", ALONE + ", article, , SUPPLEMENT"
  })
  void aPartIsAddedWhereItBelongs(
      String folder, String kind, @Nullable String type, String holder) {
    Doc before = Samples.load(folder);
    Analysis analysis = before.analysis();
    Doc after =
        before.edited(
            NewPart.add(
                    analysis,
                    PartKind.named(analysis.standard(), kind),
                    List.of(1),
                    "Nová část",
                    type)
                .edits());

    assertThat(Objects.requireNonNull(after.analysis().document().mainMets()).logicalDivs())
        .filteredOn(div -> div.get("LABEL").equals("Nová část"))
        .singleElement()
        .satisfies(
            div -> assertThat(Objects.requireNonNull(div.parent()).get("TYPE")).isEqualTo(holder));
    // Only a person knows the subject that some versions demand.
    assertThat(faults(after))
        .allMatch(
            fault -> fault.contains("topic") || fault.contains("subject") || fault.contains("dc"));
    assertThat(after.brief("link.")).isEmpty();
    assertThat(after.brief("structure.")).isEmpty();
  }

  @Test
  void aBareTargetLeavesPeriodicalsAloneAndTheirOwnUpgradesThem(@TempDir Path folder)
      throws IOException {
    Path file = Files.copy(Samples.path(OLDEST), folder.resolve("mets.xml"));
    Path book = Files.copy(Samples.path("clean/map"), folder.resolve("mets_map.xml"));
    String old = Files.readString(file);

    assertThat(Cli.run("upgrade", "--to", "2.2", "--diff", folder).out())
        .doesNotContain("MODSMD_ISSUE");
    assertThat(Cli.run("upgrade", "--to", "2.2", file).toString()).contains("periodical:2.2");
    assertThat(file).hasContent(old);

    Cli.run("upgrade", "--to", "periodical:2.2", folder);
    assertThat(book).hasSameTextualContentAs(Samples.path("clean/map"));
    assertThat(Files.readString(file))
        .contains(
            "model:periodicalitem",
            "MODSMD_PAGE_0004",
            "<mods:agent>",
            "<mods:genre type=\"issue_supplement\">supplement<");
    assertThat(Files.readString(file))
        .contains("model:supplement")
        .doesNotContain("<dc:type>issue");
  }

  @Test
  void theEarliestInfoIsCheckedAndSealedInItsCapitals(@TempDir Path folder) throws IOException {
    Pack pack = Pack.copy(Samples.WORKSPACE.resolve(Samples.ISSUE), folder);
    String info = "info_tst001-000202.xml";
    pack.write("mets_tst001-000202.xml", Samples.load(OLDEST).text().replace("000201", "000202"));
    pack.write(
        info,
        pack.read(info)
            .replaceAll("\\s*<(metadataversion|mainmets|validation|titleid type=\"uuid\").*", "")
            .replace("9999-2027", "9999-2019")
            .replace(" type=", " TYPE=")
            .replace(" checksum=", " CHECKSUM=")
            .replace("itemtotal=\"23", "ITEMTOTAL=\"9"));
    assertThat(pack.findings()).contains("info warning info.itemtotal");

    assertThat(Cli.run("check", "--format", "json", pack.file(info)).out())
        .contains("DMF pro periodika 1.4");
    // The validator would take a package without it for one of the newest version.
    pack.edit(info, "<packageid>", "<metadataversion>1.4</metadataversion>$0");
    pack.seal();

    assertThat(pack.read(info)).contains("ITEMTOTAL=\"23\"").doesNotContain(" checksum=");
    assertThat(pack.findings()).isEmpty();
  }

  @Test
  void theExportForBooksRefusesAnIssue() {
    assertThat(Cli.run("export", "--to", "cpk", Samples.path(OLDEST)).exitCode()).isEqualTo(2);
  }
}
