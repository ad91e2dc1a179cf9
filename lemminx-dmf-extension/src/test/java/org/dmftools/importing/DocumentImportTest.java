package org.dmftools.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Severity;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Marc;
import org.dmftools.testing.Samples;
import org.dmftools.testing.VersionSamples;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentImportTest {
  private static final Doc FILLED = imported(Samples.book(), Marc.BOOK);

  private static ImportedEdits importing(Doc doc, String marc) {
    return Marc.importOf(marc).into(doc.analysis(), null);
  }

  /** Also holds that the text is that of the edits, and that a second import changes nothing. */
  private static Doc imported(Doc doc, String marc) {
    ImportedEdits result = importing(doc, marc);
    Doc after = doc.edited(result.edits());
    assertThat(after.text()).isEqualTo(result.text());
    assertThat(importing(after, marc).edits()).isEmpty();
    return after;
  }

  private static List<String> notes(Doc doc, String marc) {
    return importing(doc, marc).notes().stream().map(note -> note.in(Language.EN)).toList();
  }

  private static XmlElement volume(Doc doc) {
    return doc.analysis().document().pageOwner().orElseThrow().mods();
  }

  private static List<String> serious(Doc doc) {
    return doc.brief().stream()
        .filter(line -> line.matches("(error|warning) .*|\\w+ (dc|header|structure)\\..*"))
        .toList();
  }

  @Test
  void anotherBookKeepsOnlyWhatNoCatalogueKnows() {
    assertThat(serious(FILLED)).isEmpty();
    assertThat(FILLED.text())
        .doesNotContain("Rok ve smyšlené zahradě")
        .contains(
            "LABEL=\"Řeřicha a šťovík, 2019\"",
            "LABEL=\"Řeřicha a šťovík\"",
            "<dc:title>Řeřicha a šťovík</dc:title>");
    XmlElement old = volume(Samples.book());
    for (String[] path :
        List.of(
            new String[] {"location", "shelfLocator"},
            new String[] {"recordInfo", "recordCreationDate"},
            new String[] {"genre"})) {
      assertThat(volume(FILLED).valueAt(path)).isNotEmpty().isEqualTo(old.valueAt(path));
    }
    ModsRecord record = Samples.book().analysis().document().pageOwner().orElseThrow();
    assertThat(volume(FILLED).children("identifier"))
        .map(XmlElement::value)
        .contains(
            record.identifiers("uuid").get(0).value(), record.identifiers("urnnbn").get(0).value());
  }

  @ParameterizedTest
  @ValueSource(strings = {"single-volume-rda", "set-aacr", "map", "graphic", "sheet-music"})
  void everyValueThatGoesIsNamed(String sample) {
    Doc doc = Samples.load("clean/" + sample);
    Doc after = imported(doc, Marc.BOOK);
    assertThat(serious(after)).filteredOn(line -> line.startsWith("error")).isEmpty();
    String said = String.join("\n", notes(doc, Marc.BOOK)) + volume(after).span().of(after.text());
    volume(doc)
        .walk(
            element ->
                assertThat(said)
                    .contains(
                        element.parent().name().equals("mods")
                                && element.name().equals("genre")
                                && element.attributes().isEmpty()
                            ? ""
                            : element.value()));
  }

  @ParameterizedTest
  @MethodSource("org.dmftools.importing.MarcSourcesTest#versions")
  void aBookKeepsTheVersionThatItsContentShows(String version) {
    Doc doc = VersionSamples.undeclared(version);
    Doc after = imported(doc, Marc.BOOK);
    assertThat(serious(after)).isSubsetOf(serious(doc));
    assertThat(after.analysis().standard().version())
        .isEqualTo(doc.analysis().standard().version());
  }

  @Test
  void blanksAreFilledAndNothingIsSaidToBeReplaced() {
    Doc blank =
        Doc.of(
            FILLED
                .text()
                .replaceAll(
                    "(<(?:mods:(?:title|subTitle|namePart|publisher|dateIssued|extent|topic|geographic|nameIdentifier|roleTerm)|dc:(?:title|date))(?: [^>]*)?>)[^<]+<",
                    "$1<")
                .replaceAll("LABEL=\"Řeř[^\"]*", "LABEL=\""));
    Doc after = imported(blank, Marc.BOOK);
    assertThat(volume(after).span().of(after.text()))
        .isEqualTo(volume(FILLED).span().of(FILLED.text()));
    assertThat(after.text()).contains("LABEL=\"Řeřicha a šťovík, 2019\"");
    assertThat(serious(after)).isEmpty();
    assertThat(notes(blank, Marc.BOOK)).noneMatch(note -> note.matches("(Replaced|Removed).*"));
  }

  @Test
  void aCorrectionChangesOnlyItsValues() {
    String corrected =
        Marc.BOOK
            .replace("1970-$", "1970-2020$")
            .replace("Řeřicha a šťovík", "Řeřicha a špenát")
            .replace("$c2019", "$c[2018]");
    assertThat(imported(FILLED, corrected).text().replaceAll("\\s*<dc:date>.*", ""))
        .isEqualTo(
            FILLED
                .text()
                .replaceAll("\\s*<dc:date>.*", "")
                .replace("1970-<", "1970-2020<")
                .replace("šťovík, 2019", "šťovík, [2018]")
                .replace("šťovík", "špenát")
                .replace("<mods:dateIssued>2019", "<mods:dateIssued>[2018]"));
  }

  @Test
  void whatAPersonAddedStays() {
    Doc edited =
        FILLED
            .replace("<mods:extent>", "<mods:note>poškozená vazba</mods:note><mods:extent>")
            .replace(
                "<mods:location>",
                "<mods:note>Dar autorky</mods:note><!-- ověřeno --><mods:identifier type=\"barcode\">123</mods:identifier><mods:location>")
            .replace(
                "<mods:nameIdentifier>",
                "<mods:affiliation>Spolek</mods:affiliation><mods:nameIdentifier>")
            .replace("<dc:language>", "<dc:rights>volné dílo</dc:rights><dc:language>");
    assertThat(imported(edited, Marc.BOOK.replace("1970-$", "1970-2020$")).text())
        .contains(
            "poškozená vazba", "Dar autorky", "<!-- ověřeno -->", ">123<", "Spolek", "volné dílo");
    assertThat(notes(edited, Marc.BOOK))
        .contains("Kept, though not in the catalogue (volume, note): \"Dar autorky\"");
  }

  @Test
  void whatTheCatalogueDroppedGoesFromDublinCoreToo() {
    String marc = Marc.book("700", "650 07 $abyliny$2czenas");
    assertThat(imported(FILLED, marc).text())
        .doesNotContain("Nebyl", ">zahrady<", "Česko")
        .contains("<dc:subject>byliny<");
    assertThat(notes(FILLED, marc)).contains("Removed (volume, name): \"Nebyl, Ctibor, ill\"");
  }

  @Test
  void aChoiceAmongTheCataloguesIsbnsStays() {
    String marc = Marc.book("020 ## $a978-80-00-00001-5", "020 ## $a978-80-00-00000-8");
    assertThat(importing(FILLED, marc).edits()).isEmpty();
    assertThat(notes(FILLED, marc))
        .anyMatch(note -> note.startsWith("Not taken") && note.contains("00001-5"));
    assertThat(imported(FILLED, Marc.book("020 ## $z978-80-00-00000-8")).text())
        .contains("invalid=\"yes\">978")
        .doesNotContain("isbn:978");
  }

  @Test
  void theDocumentKeepsItsStyle() {
    UnaryOperator<String> style =
        text ->
            text.replace("\n", "\r\n")
                .replaceAll("(</?|xmlns:)mods([:=])", "$1m$2")
                .replace('"', '\'');
    assertThat(imported(Doc.of(style.apply(Samples.book().text())), Marc.BOOK).text())
        .isEqualTo(style.apply(FILLED.text()));
  }

  @Test
  void otherRulesAndAnotherKindLeaveNothingOfTheOld() {
    Doc map =
        imported(
            FILLED,
            Marc.book(
                "LDR 00000nem#a2200000#a#4500", "040", "264", "260 ## $aVzorov :$bTisk,$c2019"));
    assertThat(map.analysis().summary()).isEqualTo("DMF 2.1 · mapa · AACR2");
    assertThat(serious(map)).allMatch(line -> line.startsWith("warning validator."));
    assertThat(map.text())
        .doesNotContain("eventType", "rdacarrier", "model:monograph", ">bez média<");
  }

  @Test
  void aSetGetsItsTitleAndTheVolumeKeepsItsOwn() {
    Doc set = imported(Samples.book(), Marc.SET);
    assertThat(set.text()).contains("DMDID=\"MODSMD_TITLE_0001\"", "model:monographunit");
    assertThat(serious(set)).isEmpty();
    Doc narrowed = set.replace(">ilustrace ; 21 cm</mods:extent>", ">60 s.</mods:extent>");
    narrowed =
        narrowed.edited(
            List.of(
                Edits.append(
                    volume(narrowed).first("titleInfo"),
                    List.of(new NewElement(Namespaces.MODS, "partNumber").text("2")))));
    XmlElement volume = volume(imported(narrowed, Marc.SET.replace("rok v zahradě", "dva roky")));
    assertThat(volume.first("titleInfo").children())
        .map(XmlElement::value)
        .containsExactly("Řeřicha a šťovík", "dva roky", "2");
    assertThat(volume.valueAt("physicalDescription", "extent")).isEqualTo("60 s.");
  }

  @Test
  void onlyTheHoldersShelfMarkIsTaken() {
    Doc blank = FILLED.replaceMatch("<mods:shelfLocator>[^<]*", "<mods:shelfLocator>");
    String sigla = volume(blank).valueAt("location", "physicalLocation");
    assertThat(
            volume(imported(blank, Marc.book("910 ## $aYYY001$bcizí")))
                .valueAt("location", "shelfLocator"))
        .isEmpty();
    assertThat(
            volume(
                    imported(
                        blank, Marc.book("910 ## $aYYY001$bcizí", "910 ## $a" + sigla + "$bnaše")))
                .valueAt("location", "shelfLocator"))
        .isEqualTo("naše");
  }

  @Test
  void aPositionChoosesACataloguedRecord() {
    Doc doc = Samples.set();
    Function<String, String> titleAt =
        id ->
            Marc.importOf(Marc.BOOK)
                .into(doc.analysis(), doc.text().indexOf("ID=\"" + id))
                .title()
                .in(Language.EN);
    assertThat(Stream.of("MODS_TITLE", "DCMD_SUPPL", "MODS_PAGE").map(titleAt))
        .map(title -> title.replaceFirst(".*: ", ""))
        .containsExactly("title", "supplement", "volume of a set");
  }

  @Test
  void aBareRecordOrAMetsWithoutOneIsFilled() {
    Doc bare =
        imported(
            Doc.of("<mods xmlns=\"http://www.loc.gov/mods/v3\" ID=\"MODS_VOLUME_0001\"/>\n"),
            Marc.BOOK);
    assertThat(bare.findings())
        .filteredOn(finding -> finding.severity() == Severity.ERROR)
        .singleElement()
        .satisfies(finding -> assertThat(finding.message().in(Language.EN)).contains("urnnbn"));
    Doc without = Samples.book().without("mets:dmdSec").without("mets:dmdSec");
    assertThat(serious(imported(without, Marc.BOOK)))
        .containsExactly("error element.missing mods:mods");
  }

  @Test
  void aDocumentThatCannotTakeItIsRefused() {
    assertThatThrownBy(() -> importing(Samples.book().replace("</mods:title>", ""), Marc.BOOK))
        .hasMessageContaining("Mend the XML");
    assertThatThrownBy(() -> importing(Doc.of("<a/>"), Marc.BOOK))
        .hasMessageContaining("Open a main METS");
  }
}
