package org.dmftools.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import org.dmftools.catalog.ImportText;
import org.dmftools.document.ModsRecord;
import org.dmftools.standard.Families;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Marc;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarcImportTest {
  private static final String AACR = "LDR 00000nam#a2200000#a#4500";

  private static ImportedMods describe(String version, String marc) {
    return Marc.importOf(marc).describe(Families.primary().at(version));
  }

  /**
   * The children of that name, each as "name[attribute values]=text" or with its children in
   * braces.
   */
  private static String writtenFor(String version, String marc, String name) {
    return Doc.of(describe(version, marc).text()).root().children(name).stream()
        .map(MarcImportTest::brief)
        .collect(Collectors.joining("\n"));
  }

  private static String written(String name, String... lines) {
    return writtenFor("2.1", Marc.book(lines), name);
  }

  private static String brief(XmlElement element) {
    String attributes =
        element.attributes().stream().map(XmlAttribute::value).collect(Collectors.joining(" "));
    return element.name()
        + (attributes.isEmpty() ? "" : "[" + attributes + "]")
        + (element.children().isEmpty()
            ? "=" + element.paddedValue()
            : element.children().stream()
                .map(MarcImportTest::brief)
                .collect(Collectors.joining("|", "{", "}")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '"',
      textBlock =
          """
      245 14 $aThe garden :$ba year /$cby me ~ nonSort=The |title=garden|subTitle=a year
      245 13 $aThe garden ~ nonSort=The |title=garden
      245 12 $aL'herbe ~ nonSort=L'|title=herbe
      245 10 $a<<Der >>Garten <<und>> ich ~ nonSort=Der |title=Garten und ich
      245 14 $aZahrada ~ title=Zahrada
      245 12 $a--a dál ... ~ title=--a dál ...
      245 10 $aDějiny.$nDíl 2,$pNovověk.$pMěsta /$cX ~ title=Dějiny|partNumber=Díl 2|partName=Novověk|partName=Města
      245 10 $aKarel IV.$n1 ~ title=Karel IV.|partNumber=1
      245 10 $aVzorov a spol. :$b[katalog /$cX] ~ title=Vzorov a spol.|subTitle=[katalog]
      245 10 $aC++ & <XML>? =$bParallel ~ title=C++ & <XML>?|subTitle=Parallel
      """)
  void titles(String field, String expected) {
    assertThat(written("titleInfo", field)).isEqualTo("titleInfo{" + expected + "}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
      700 1# $aNovák, Jan A.,$cml.,$d1900-1950$7x1 ~ [personal]{namePart[family]=Novák|namePart[given]=Jan A.|namePart[termsOfAddress]=ml.|namePart[date]=1900-1950|nameIdentifier=x1}
      700 0# $aVzorek$bIV.,$ckrál ~ [personal]{namePart=Vzorek IV.|namePart[termsOfAddress]=král}
      700 3# $aNebylové (rod) ~ [family]{namePart=Nebylové (rod)}
      710 2# $aVzorov (Česko).$bArchiv$4pbl ~ [corporate]{namePart=Vzorov (Česko)|namePart=Archiv|role{roleTerm[code marcrelator]=pbl}}
      711 2# $aSjezd$n(2. :$d2014 :$cVzorov) ~ [conference]{namePart=Sjezd (2. : 2014 : Vzorov)}
      700 1# $aNebyl,$epřekladatel ~ [personal]{namePart=Nebyl|role{roleTerm[code marcrelator]=trl}}
      """)
  void names(String field, String expected) {
    assertThat(written("name", "100", "700", field)).isEqualTo("name" + expected);
  }

  @Test
  void aCatalogueThatClosesItsFieldsLosesOnlyThatFullStop() {
    String[] lines = {
      "264 #1 $aVzorov :$bNebyl a spol.,$c2019.",
      "245 10 $aZahrada.",
      "300 ## $a120 s.",
      "650 #0 $aGardens."
    };
    assertThat(written("titleInfo", lines)).isEqualTo("titleInfo{title=Zahrada}");
    assertThat(written("originInfo", lines)).contains("publisher=Nebyl a spol.|dateIssued=2019|");
    assertThat(written("physicalDescription", lines)).endsWith("extent=120 s.}");
    assertThat(written("subject", lines)).endsWith("subject[lcsh]{topic=Gardens}");
  }

  @Test
  void aacrHasOneOriginWithThePrinterInIt() {
    String marc =
        Marc.book(
            AACR,
            "040",
            "264",
            "008 190102q19001950xr#####e######000#0#cze##",
            "260 ## $a[Vzorov :$bs.n.,$c19--]$e(Nikdov :$fTisk,$g1930)");
    assertThat(writtenFor("2.1", marc, "originInfo"))
        .isEqualTo(
            "originInfo{place{placeTerm[code marccountry]=xr}|place{placeTerm[text]=[Vzorov]}|publisher=[s.n.]|publisher=Nikdov : Tisk, 1930|dateIssued=[19--]"
                + "|dateIssued[marc start approximate]=1900|dateIssued[marc end approximate]=1950|issuance=monographic}");
    assertThat(writtenFor("2.3", marc, "originInfo"))
        .contains(
            "agent{namePart=[s.n.]|role{roleTerm=publisher}}",
            "agent{namePart=Tisk|role{roleTerm=manufacturer}}")
        .doesNotContain("publisher=");
    assertThat(describe("2.1", marc).leftOut()).contains("338 $a svazek $b nc $2 rdacarrier");
  }

  @Test
  void bracketsMayEndInsideThePrintersParentheses() {
    assertThat(
            written("originInfo", AACR, "040", "264", "260 ## $aVzorov :$bNebyl,$c[1913$f(Tisk])"))
        .contains("publisher=Nebyl|publisher=[Tisk]|dateIssued=[1913]|");
  }

  @Test
  void rdaHasAnOriginForEachEvent() {
    assertThat(
            written(
                    "originInfo",
                    "264 #1 $aA :$bB,$c2019",
                    "264 #2 $bC,$c2020",
                    "264 #3 $aD :$bE",
                    "264 #4 $c©2018")
                .lines()
                .skip(1))
        .containsExactly(
            "originInfo[distribution]{publisher=C|dateOther[distribution]=2020|issuance=monographic}",
            "originInfo[manufacture]{place{placeTerm[text]=D}|publisher=E|issuance=monographic}",
            "originInfo[copyright]{copyrightDate=©2018|issuance=monographic}");
  }

  @Test
  void identifiersAndClassification() {
    assertThat(
            written(
                    "identifier",
                    "020 ## $a80-00-00000-X (brož.) :$z80-1",
                    "024 2# $a979-0-0000-0000-1",
                    "024 3# $a123")
                .lines()
                .skip(1))
        .containsExactly(
            "identifier[ccnb]=cnb009999991",
            "identifier[ccnb yes]=cnb009999992",
            "identifier[isbn]=80-00-00000-X",
            "identifier[isbn yes]=80-1",
            "identifier[ismn]=979-0-0000-0000-1");
    assertThat(written("classification"))
        .isEqualTo("classification[udc Konspekt]=635\nclassification[Konspekt]=24");
    assertThat(written("subject"))
        .isEqualTo(
            "subject[Konspekt]{topic=Zahradnictví}\nsubject[czenas]{topic=zahrady|geographic=Česko}");
  }

  @Test
  void aSeriesIsWrittenOnce() {
    assertThat(written("relatedItem", "490 1# $aKlíčky,$x0000-0019 ;$vsv. 2", "830 #0 $aKlíčky"))
        .isEqualTo(
            "relatedItem[series]{titleInfo{title=Klíčky|partNumber=sv. 2}|identifier[issn]=0000-0019}");
  }

  @Test
  void aMapHasItsScaleAndCoordinates() {
    String[] lines = {
      "LDR 00000nem#a2200000#i#4500",
      "034 1# $aa$dE0140000$eE0150000$fN0500000$gN0490000",
      "255 ## $aMěřítko 1:25 000 ;$bGauss"
    };
    assertThat(written("genre", lines)).startsWith("genre=cartographic");
    assertThat(written("subject", lines))
        .startsWith(
            "subject{cartographics{scale=Měřítko 1:25 000}}\nsubject{cartographics{coordinates=E0140000 E0150000 N0500000 N0490000}}");
  }

  @Test
  void aSetGivesTheTitleAndTheVolume() {
    List<ModsRecord> records =
        Doc.of(describe("2.1", Marc.SET).text()).analysis().document().records();
    assertThat(records).map(record -> record.kind().id()).containsExactly("title", "set-volume");
    assertThat(records)
        .map(record -> record.mods().valueAt("physicalDescription", "extent"))
        .containsExactly("120 stran : ilustrace ; 21 cm", "ilustrace ; 21 cm");
    assertThat(records)
        .map(record -> record.mods().valueAt("originInfo", "issuance"))
        .containsOnly("multipart monograph");
    assertThat(records)
        .map(record -> record.identifiers("uuid").get(0).value())
        .doesNotHaveDuplicates();
  }

  @Test
  void eachIdentifierOfASetStandsInOneRecord() {
    String marc =
        Marc.book(
            Marc.SET.substring(0, 28),
            "020 ## $a80-01$q(soubor ;$qváz.)",
            "020 ## $a80-02$q(1. díl)",
            "020 ## $a80-03 (sv. II)");
    assertThat(Doc.of(describe("2.1", marc).text()).root().children())
        .map(mods -> mods.children("identifier").stream().skip(1).map(XmlElement::value).toList())
        .containsExactly(
            List.of("cnb009999991", "cnb009999992", "80-01"), List.of("80-02", "80-03"));
  }

  @Test
  void theVersionDecidesWhatIsLeftOut() {
    assertThat(describe("2.1", Marc.BOOK).leftOut())
        .containsExactly("020 $q (vázáno) : $c Kč 295,00", "040 $d XXX002", "650 $7 tst0000002");
    assertThat(describe("1.2", Marc.BOOK).leftOut()).contains("100 $7 tst0000001");
    assertThat(writtenFor("2.2", Marc.BOOK, "recordInfo"))
        .contains("recordContentSource[siglaADR]=XXX002");
  }

  @Test
  void noLibraryIsChosenAmongSeveral() {
    String marc = Marc.book("910 ## $aXXX001$bA 1", "910 ## $aXXX002$bB 2");
    assertThat(writtenFor("2.1", marc, "location")).isEmpty();
    assertThat(describe("2.1", marc).leftOut()).contains("910 $a XXX001 $b A 1 | $a XXX002 $b B 2");
  }

  @ParameterizedTest
  @CsvSource({
    "LDR 00000nas#a2200000#i#4500, a serial",
    "LDR 00000nab#a2200000#i#4500, an article",
    "LDR 00000naa#a2200000#i#4500, only a part",
    "LDR 00000njm#a2200000#i#4500, no text",
    "245, no title"
  })
  void whatIsNoMonographIsRefused(String line, String reason) {
    assertThatThrownBy(() -> describe("2.1", Marc.book(line))).hasMessageContaining(reason);
  }

  @Test
  void withoutALeaderTheFormatOrTheFieldsTell() {
    assertThat(describe("2.1", Marc.book("LDR", "FMT MU")).kind().id()).isEqualTo("sheet-music");
    assertThat(describe("2.1", Marc.book("LDR")).notes()).contains(ImportText.noLeader());
    assertThatThrownBy(() -> describe("2.1", Marc.book("LDR", "310 ## $aRočně")))
        .hasMessageContaining("a serial");
  }

  @Test
  void aRecordPastTheLimitIsRefused() {
    assertThatThrownBy(
            () -> describe("2.1", Marc.book("996 ## " + "$bx".repeat(MarcImport.MOST_SUBFIELDS))))
        .hasMessageContaining("subfields");
  }
}
