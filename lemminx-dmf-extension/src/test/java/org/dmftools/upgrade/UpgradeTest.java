package org.dmftools.upgrade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.regex.Pattern;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.RefusalException;
import org.dmftools.catalog.Severity;
import org.dmftools.check.Fix;
import org.dmftools.document.Page;
import org.dmftools.edit.Edit;
import org.dmftools.standard.Families;
import org.dmftools.standard.Versions;
import org.dmftools.testing.Books;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class UpgradeTest {
  private static final Doc BOOK = from("2.1", Samples.book());

  private static Doc from(String version, Doc doc) {
    return doc.withSettings("{\"version\": \"" + version + "\"}");
  }

  private static Doc sample(String version) {
    return from(version, Samples.load("versions/" + version));
  }

  /** Also holds every upgrade to its promises. */
  private static Upgrade upgrade(Doc doc, String target) {
    Upgrade result = Upgrade.of(doc.analysis(), target, () -> {});
    String text = result.document().text();
    assertThat(Edit.apply(doc.text(), result.edits())).isEqualTo(text);
    Facts.assertKept(doc.analysis().document(), result.document());
    assertThat(Upgrade.of(doc.analysis().withText(text), target, () -> {}).edits()).isEmpty();
    result.changes().forEach(change -> assertThat(change.what().in(Language.CS)).isNotBlank());
    return result;
  }

  private static String text(Doc doc, String target) {
    return upgrade(doc, target).document().text();
  }

  /** Those that the standard sets, without the validator's objections. */
  private static List<String> tasks(Upgrade result) {
    return result.forAPerson().stream()
        .filter(found -> !found.rule().isObjection())
        .map(found -> found.message().in(Language.EN))
        .toList();
  }

  private static void assertRefused(Doc doc, String target, String words) {
    assertThatThrownBy(() -> Upgrade.of(doc.analysis(), target, () -> {}))
        .isInstanceOfSatisfying(
            RefusalException.class,
            refusal -> assertThat(refusal.reason().in(Language.EN)).contains(words));
  }

  static List<String> versions() {
    return Families.primary().versions();
  }

  @ParameterizedTest
  @MethodSource("versions")
  void eachSampleReachesEveryLaterVersion(String version) {
    Doc sample = sample(version);
    for (String target : versions().subList(versions().indexOf(version), versions().size())) {
      Upgrade result = upgrade(sample, target);
      Doc upgraded = from(target, Doc.of(result.document().text()));
      List<String> left =
          upgraded.findings().stream()
              .filter(found -> found.severity().isAtLeast(Severity.WARNING))
              .map(found -> found.message().in(Language.EN))
              .toList();
      assertThat(left)
          .as(target)
          .isEqualTo(
              result.forAPerson().stream().map(found -> found.message().in(Language.EN)).toList());
      // The validator's profile of 1.3.1 alone takes no type of resource in a page's Dublin Core.
      assertThat(left.size() - tasks(result).size())
          .as(target)
          .isEqualTo(version.equals("1.3") && target.equals("1.3.1") ? 2 : 0);
      boolean undeclared =
          !sample.text().contains("descriptionStandard") && !Versions.isBefore(target, "2.1");
      assertThat(tasks(result))
          .as(target)
          .hasSize(undeclared ? 1 : 0)
          .allMatch(message -> message.contains("<descriptionStandard>"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"graphic", "map", "set-aacr", "sheet-music", "single-volume-rda"})
  void everyKindOfBookIsCleanAfterwards(String folder) {
    Doc book = Samples.load("clean/" + folder);
    assertThat(upgrade(book, "2.1").edits()).isEmpty();
    // The validator's profile of 2.3 lacks some of the PPM's page types.
    Doc upgraded = from("2.3", Doc.of(text(book, "2.3")));
    assertThat(upgraded.brief()).isSubsetOf("warning validator.value impressum");
    assertThat(upgrade(book, "2.3").forAPerson()).hasSameSizeAs(upgraded.brief());
  }

  @Test
  void aPublisherBecomesAnAgentWithTheRoleOfItsEvent() {
    assertThat(
            upgrade(BOOK, "2.2")
                .document()
                .pageOwner()
                .orElseThrow()
                .mods()
                .all("originInfo", "agent"))
        .extracting(agent -> agent.valueAt("namePart") + ": " + agent.valueAt("role", "roleTerm"))
        .containsExactly(
            "Smyšlené nakladatelství: publisher", "Neexistující tiskárna: manufacturer");
  }

  @Test
  void noMarkOfTheOldModsIsLeft() {
    assertThat(sample("1.2").text()).contains("mods-3-5.xsd", "MDTYPEVERSION=\"3.5\"");
    assertThat(text(sample("1.2"), "2.3"))
        .contains("mods-3-8.xsd", "MDTYPEVERSION=\"3.8\"", "version=\"3.8\"")
        .doesNotContain("mods-3-5", "\"3.5\"", "\"3.6\"");
  }

  @Test
  void longIdsAreRenamedWithTheirReferences() {
    String set = Samples.set().text();
    String old =
        set.replace("_SUPPL_", "_SUPPLEMENT_")
            .replace("_CHAP_", "_CHAPTER_")
            .replace("_PICT_", "_PICTURE_");
    assertThat(text(from("1.1", Doc.of(old)), "2.1")).isEqualTo(set);
  }

  @ParameterizedTest
  @CsvSource({"TitlePage, 1.2, titlePage", "flyLeaf, 2.2, flyLeaf", "flyLeaf, 2.3, flyleaf"})
  void aPageTypeIsSpeltAsTheTargetSpellsIt(String old, String target, String expected) {
    Doc book = sample("1.1").replaceMatch("(?i)TYPE=\"titlePage\"", "TYPE=\"" + old + "\"");
    assertThat(upgrade(book, target).document().mainMets().pages().get(0).type())
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"table of content, tableOfContents, 0", "debate, debate, 1"})
  void aWithdrawnChapterTypeIsRenamedOrLeftToAPerson(String old, String expected, int tasks) {
    Doc set = Samples.set().replaceMatch("type=\"\\w+\">chapter<", "type=\"" + old + "\">chapter<");
    Upgrade result = upgrade(set, "2.2");
    assertThat(result.document().text()).contains("type=\"" + expected + "\">chapter<");
    assertThat(tasks(result)).hasSize(tasks);
  }

  @Test
  void onlyASiglaGetsTheAuthorityOfSiglas() {
    assertThat(text(BOOK, "2.2")).contains("authority=\"siglaADR\">XXX001<");
    Upgrade result = upgrade(BOOK.replace("marcorg\">XXX001", "marcorg\">DLC"), "2.2");
    assertThat(result.document().text()).contains("authority=\"marcorg\">DLC<");
    assertThat(tasks(result))
        .satisfiesExactly(
            task -> assertThat(task).contains("marcorg"),
            task -> assertThat(task).contains("DLC", "sigla"));
  }

  @Test
  void pagesGetRecordsWhereTheTargetDemandsThem() {
    Doc old = from("1.2", Books.withoutPageRecords(Books.of("[1]", "2", "3")));
    assertThat(text(old, "1.3.2")).doesNotContain("MODS_PAGE");
    List<Page> pages = upgrade(old, "1.4").document().mainMets().pages();
    assertThat(pages)
        .extracting(page -> page.record().pageNumbers().get(0).value())
        .containsExactly("[1]", "2", "3");
    assertThat(pages)
        .extracting(page -> page.record().identifiers("uuid").get(0).value())
        .doesNotHaveDuplicates();
  }

  @Test
  void aPageThatPointsToAnotherRecordKeepsItsLink() {
    Doc old = sample("1.2").replace("ORDERLABEL=", "DMDID=\"MODSMD_VOLUME_0001\" ORDERLABEL=");
    Upgrade result = upgrade(old, "2.3");
    assertThat(result.document().mainMets().pages().get(0).div().get("DMDID"))
        .isEqualTo("MODSMD_VOLUME_0001");
    assertThat(result.errors()).isPositive();
  }

  @Test
  void aPageWhoseTypeIsInDoubtGetsNoGenre() {
    Upgrade result =
        upgrade(sample("1.3").replace("part type=\"titlePage\"", "part type=\"map\""), "2.3");
    assertThat(tasks(result)).filteredOn(task -> task.contains("<genre>")).hasSize(1);
  }

  @Test
  void aPagesExtentBecomesCoverageInDublinCore() {
    Doc book = Books.numbered(2);
    Doc old =
        from(
            "1.3.1",
            Doc.of(
                book.text().replaceAll("dc:coverage(>\\d</)dc:coverage", "dc:extent$1dc:extent")));
    assertThat(old.text()).contains("dc:extent");
    assertThat(text(old, "2.1")).isEqualTo(book.text());
  }

  @Test
  void theDescriptionStandardIsAddedOnlyWhereItIsCertain() {
    Doc rda = from("2.0", BOOK.without("mods:descriptionStandard"));
    assertThat(text(rda, "2.1")).isEqualTo(BOOK.text());
    Doc doubtful = rda.replaceMatch("<mods:form authority=\"rdacarrier\".*?</mods:form>", "");
    assertThat(text(doubtful, "2.1")).doesNotContain("descriptionStandard");
  }

  @Test
  void whatTheOwnerHidesIsUpgradedAllTheSame() {
    Doc quiet =
        BOOK.withSettings(
            "{\"severity\": \"error\", \"rules\": {\"value.former\": \"off\", \"version.publisher\": \"off\"}}");
    assertThat(text(quiet, "2.3")).isEqualTo(text(BOOK, "2.3"));
  }

  @Test
  void aFileThatDoesNotNameItsVersionCanBeUpgradedTwice() {
    Doc once = Doc.of(text(Samples.book(), "2.2"));
    assertThat(text(once, "2.2")).isEqualTo(once.text());
  }

  @Test
  void refusals() {
    assertRefused(BOOK, "3.0", "Choose one of: 1.1, ");
    assertRefused(BOOK, "2.0", "cannot be taken back to 2.0");
    assertRefused(from("2.4", BOOK), "2.3", "follows DMF 2.4");
    assertRefused(from("1.2", sample("2.3")), "2.1", "already uses MODS 3.8");
    assertRefused(Samples.book().replace("\"personal\"", "\"Personal\""), "2.0", "--dmf-version");
    assertRefused(BOOK.replace("</mods:title>", ""), "2.3", "Mend line");
    assertRefused(Doc.of("<html/>"), "2.3", "does not follow");
  }

  @Test
  void aPublishersContentAndAttributesMoveAsTheyAreWritten() {
    String name = "<!-- z tiráže -->Syn &amp; <![CDATA[spol.]]>";
    Doc doc = BOOK.replaceMatch("<mods:publisher>[^<]*", "<mods:publisher xml:lang='cs'>" + name);
    assertThat(text(doc, "2.3"))
        .containsPattern(
            "<mods:agent xml:lang='cs'>\\s*<mods:namePart>"
                + Pattern.quote(name)
                + "</mods:namePart>");
  }

  @Test
  void aSuppliedPublisherIsConvertedWithAWordAndNeverByABulkFix() {
    Doc doc = BOOK.replace("<mods:publisher>", "<mods:publisher supplied=\"yes\">");
    Upgrade result = upgrade(doc, "2.3");
    assertThat(result.document().text()).contains("<mods:agent supplied=\"yes\">");
    assertThat(result.errors()).isZero();
    assertThat(tasks(result)).singleElement().asString().contains("refuse the attribute supplied");

    Fix fix = from("2.3", doc).finding("version.publisher").fixes().get(0);
    assertThat(fix.safe()).isFalse();
    assertThat(fix.title().in(Language.EN)).contains("supplied");
  }

  @Test
  void anAttributeThatNoAgentTakesStaysAndIsListed() {
    Upgrade result =
        upgrade(BOOK.replace("<mods:publisher>", "<mods:publisher poznamka=\"x\">"), "2.3");
    assertThat(result.document().text()).contains("<mods:agent poznamka=\"x\">");
    assertThat(tasks(result)).singleElement().asString().contains("poznamka");
  }

  @Test
  void aPublisherWithMarkupInsideIsLeftToAPerson() {
    String written = "<mods:publisher><mods:namePart>Kdosi</mods:namePart>";
    Upgrade result = upgrade(BOOK.replaceMatch("<mods:publisher>[^<]*", written), "2.3");
    assertThat(result.document().text()).contains(written);
    assertThat(result.errors()).isPositive();
  }
}
