package org.dmftools.rule.premis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dmftools.testing.SamplePackage.amd;
import static org.dmftools.testing.SamplePackage.assertMended;
import static org.dmftools.testing.SamplePackage.in;
import static org.dmftools.testing.SamplePackage.section;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmftools.catalog.Forecast;
import org.dmftools.testing.Doc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PageMetsTest {
  @ParameterizedTest
  @CsvSource({
    "OBJ_001, OBJ_1, premis.id",
    "OBJ_002, master, premis.id",
    "OBJ_003, OBJ_007, premis.id",
    "MIX_001, MIX_005, mix.id",
    "MIX_002, mix002, mix.id",
    "EVT_002, EVENT_2, premis.id",
    "AGENT_003, agent, premis.id"
  })
  void aWrongIdIsRenamedWithItsReferences(String right, String wrong, String rule) {
    Doc doc = Doc.of(amd().text().replace(right, wrong));
    assertThat(doc.brief()).containsExactly("error " + rule + " " + wrong);
    assertThat(doc.fixed(rule).text()).isEqualTo(amd().text());
  }

  @Test
  void aBrokenIdLeavesTheRecordsRulesOn() {
    Doc doc = amd().replace("\"MIX_001\"", "\"scan\"").without("mix:orientation");
    assertThat(doc.brief())
        .containsExactly("error mix.id scan", "error element.missing mix:ImageCaptureMetadata");
  }

  @Test
  void swappedIdsAreTwoWrongIdsAndNothingElse() {
    Doc doc =
        Doc.of(
            amd()
                .text()
                .replace("OBJ_001", "@")
                .replace("OBJ_002", "OBJ_001")
                .replace("@", "OBJ_002"));
    assertThat(doc.brief()).containsExactly("error premis.id OBJ_002", "error premis.id OBJ_001");
  }

  @Test
  void thePreservationLevelFollowsWhatIsDescribed() {
    assertMended(
        amd().replace(">deleted<", ">preservation<"), "error value.not-allowed preservation");
    assertMended(amd().replace(">preservation<", ">deleted<"), "error value.not-allowed deleted");
  }

  @Test
  void aMigratedMasterCopyKeepsItsOlderRecords() {
    Doc doc = amd();
    for (String kind : List.of("OBJ", "MIX")) {
      Matcher old = Pattern.compile(section(kind + "_002"), Pattern.DOTALL).matcher(doc.text());
      assertThat(old.find()).isTrue();
      doc =
          doc.replace(
              old.group(),
              old.group().replaceFirst("<premis:size>", "$0" + 9)
                  + old.group().replace(kind + "_002", kind + "_004"));
    }
    doc = doc.replace("OBJ_002 MIX_002", "OBJ_004 MIX_004");
    assertThat(doc.brief())
        .containsExactly("warning validator.premis-duplicate mc_tst001-000008_0003");
    assertThat(Doc.of(doc.text().replace("MIX_004", "MIX_005")).brief("mix."))
        .containsExactly("error mix.id MIX_005");
  }

  @Test
  void noNumberIsSetAsideForASectionThatKeepsItsSharedId() {
    Doc doc =
        amd().replace(" ID=\"MIX_002\"", " ID=\"EVT_001\"").replace(" ID=\"EVT_002\"", " ID=\"X\"");
    assertThat(doc.fixed("premis.id").text()).contains(" ID=\"EVT_002\"");
  }

  @Test
  void mdTypeFitsTheContent() {
    assertMended(amd().replace("\"NISOIMG\"", "\"PREMIS\""), "error premis.mdtype PREMIS");
  }

  @Test
  void eachRecordHasASectionOfItsOwnKind() {
    assertThat(
            amd().replaceMatch("digiprovMD( ID=\"EVT_001.*?)digiprovMD", "techMD$1techMD").brief())
        .containsExactly("error premis.section mets:techMD");
    assertThat(in(amd(), "AGENT_002", "</mets:xmlData>.*?<mets:xmlData>", "").brief())
        .containsExactly("error premis.section premis:agent");
    assertThat(
            amd()
                .replace("<mets:digiprovMD", "</mets:amdSec><mets:amdSec ID=\"B\"><mets:digiprovMD")
                .brief())
        .containsExactly("error premis.section mets:amdSec");
  }

  @Test
  void aRecordInAnotherNamespaceIsNotAlsoMissing() {
    assertThat(amd().replace("<premis:agent>", "<premis:agent xmlns:premis=\"urn:other\">").brief())
        .containsExactly("error premis.section premis:agent");
  }

  @ParameterizedTest
  @CsvSource({
    "OBJ_001, error premis.object-missing mets:amdSec",
    "MIX_001, error mix.record-missing mets:amdSec",
    "EVT_001, error premis.link event_001",
    "EVT_002, error premis.link event_002",
    "AGENT_001, error premis.link agent_001"
  })
  void aLostSectionIsOneFinding(String id, String finding) {
    assertThat(amd().replaceMatch(section(id), "").brief()).containsExactly(finding);
  }

  @Test
  void eventsOfUserCopyAndTextAreOptional() {
    assertThat(
            amd().replaceMatch(section("EVT_003"), "").replaceMatch(section("EVT_005"), "").brief())
        .isEmpty();
  }

  @Test
  void eventDetailMayBeWordedFreely() {
    assertThat(Doc.of(amd().text().replaceAll("(<premis:eventDetail>)[^<]*", "$1krok")).brief())
        .isEmpty();
  }

  @Test
  void theScanLinksToItsDeletion() {
    Doc unlinked =
        amd()
            .replaceMatch(
                "(</premis:linkingEventIdentifier>).*?</premis:linkingEventIdentifier>", "$1");
    assertThat(unlinked.brief()).containsExactly("error premis.scan-link premis:object");
    assertThat(unlinked.fixed("premis.scan-link").text()).isEqualTo(amd().text());
    assertThat(unlinked.replaceMatch(section("EVT_006"), "").brief())
        .containsExactly("error premis.event-missing mets:amdSec");
  }

  @Test
  void aSlipInALinkIsMended() {
    assertMended(amd().replace(">agent_002<", ">Agent_002<"), "error premis.link Agent_002");
    assertMended(
        in(amd(), "OBJ_002", ">ps_tst001-000008_0003<", ">ps_tst001-000008_003<"),
        "error premis.link ps_tst001-000008_003");
    assertThat(in(amd(), "EVT_001", ">ps_tst001-000008_0003<", ">raw<").brief())
        .containsExactly("warning premis.link raw");
  }

  @Test
  void onlyTheValidatorMindsAnObjectNamedByItsPathOrInAnotherScheme() {
    assertThat(
            in(amd(), "OBJ_002", ">ps_tst001-000008_0003<", ">scans/PS_tst001-000008_0003.TIF<")
                .brief())
        .containsExactly("warning validator.premis-link scans/PS_tst001-000008_0003.TIF");
    assertThat(
            in(amd(), "EVT_001", ">file<", ">URN<")
                .replaceMatch("(linkingObjectIdentifierValue>)ps[^<]*", "$1urn:x")
                .brief())
        .containsExactly("warning validator.premis-link urn:x");
  }

  @Test
  void eventsHaveDistinctIdentifiers() {
    assertThat(in(amd(), "EVT_004", "event_004", "event_003").brief())
        .containsExactly("warning premis.duplicate event_003");
  }

  @Test
  void filesNameTheirTechnicalMetadata() {
    assertMended(amd().replace(" ADMID=\"OBJ_003\"", ""), "error premis.admid mets:file");
    assertMended(amd().replace("OBJ_002 MIX_002", "OBJ_002"), "error premis.admid OBJ_002");
    assertMended(
        amd().replace("OBJ_002 MIX_002", "OBJ_001 MIX_001"), "error premis.admid OBJ_001 MIX_001");
  }

  @Test
  void everyFileIsListedAndMapped() {
    assertMended(amd().without("mets:fptr"), "error premis.pointer mets:div");
    assertMended(amd().replace("text/plain", "text/xml"), "error premis.file-type text/xml");
    assertMended(amd().replace("MONOGRAPH_PAGE", "PAGE"), "error value.not-allowed PAGE");
    assertThat(amd().without("mets:fptr").without("mets:fileGrp").brief())
        .containsExactly("error premis.file-missing mets:fileSec");
  }

  @Test
  void onlyTheValidatorMindsFilesInOneGroup() {
    assertThat(amd().replaceMatch("</mets:fileGrp>\\s*<mets:fileGrp[^>]*>", "").brief())
        .containsExactly("warning validator.amd-files mets:fileSec");
  }

  @Test
  void sizeAndChecksumAgreeWithTheFileSection() {
    assertMended(
        in(amd(), "OBJ_002", "<premis:size>\\d+", "<premis:size>7"), "error premis.fixity 7");
    assertMended(
        in(amd(), "OBJ_003", "Digest>\\w{32}", "Digest>" + "a".repeat(32)),
        "error premis.fixity " + "a".repeat(32));
    assertThat(in(amd(), "OBJ_003", "Digest>\\w{32}", "Digest>xyz").brief())
        .containsExactly("error value.format xyz");
    assertMended(
        in(amd(), "MIX_002", "<mix:FormatD", "<mix:fileSize>7</mix:fileSize><mix:FormatD"),
        "warning mix.size 7");
  }

  @Test
  void mixMayStandInsideItsObject() {
    Matcher mix = Pattern.compile("<mix:mix>.*?</mix:mix>", Pattern.DOTALL).matcher(amd().text());
    assertThat(mix.find()).isTrue();
    Doc doc =
        amd()
            .replaceMatch(section("MIX_001"), "")
            .replace(
                "</premis:objectCharacteristics>",
                "<premis:objectCharacteristicsExtension>"
                    + mix.group()
                    + "</premis:objectCharacteristicsExtension></premis:objectCharacteristics>");
    assertThat(doc.brief()).containsExactly("warning validator.amd-section mix:mix");
    assertThat(doc.without("mix:scannerSensor").brief("element."))
        .containsExactly("error element.missing mix:ScannerCapture");
  }

  @Test
  void aCameraStandsInForTheScanner() {
    Doc neither = amd().without("mix:ScannerCapture");
    assertThat(neither.message("element.missing")).contains("<ScannerCapture>");
    Doc camera = neither.replace("reflection print scanner", "digital still camera");
    assertThat(camera.brief()).hasSize(1);
    assertThat(camera.fixed("element.missing").text()).contains("<mix:cameraSensor");
  }

  @Test
  void resolutionIsNeededOnlyWithAUnit() {
    Doc doc = amd().without("mix:xSamplingFrequency");
    assertThat(doc.brief()).containsExactly("error element.missing mix:SpatialMetrics");
    assertThat(
            doc.replace("FrequencyUnit>in.", "FrequencyUnit>no absolute unit of measurement")
                .brief())
        .isEmpty();
  }

  @Test
  void eachChannelHasItsOwnDepth() {
    Doc one = amd().without("mix:bitsPerSampleValue").without("mix:bitsPerSampleValue");
    assertThat(one.brief()).containsExactly("warning mix.channels 3");
    assertMended(one.replace("SampleValue>8<", "SampleValue>8,8,8<"), "error mix.channels 8,8,8");
  }

  @ParameterizedTest
  @CsvSource({
    "OBJ_002, ps_tst001-000008_0003, mc_tst001-000008_0003, error",
    "OBJ_002, ps_tst001-000008_0003, alto_tst001-000008_0003, error",
    "OBJ_003, ps_tst001-000008_0003, alto_tst001-000008_0003, error",
    "OBJ_002, event_002, event_006, warning",
    "OBJ_002, event_002, event_001, warning",
    "OBJ_003, event_004, event_002, warning",
    "EVT_006, ps_tst001-000008_0003, mc_tst001-000008_0003, warning",
    "EVT_001, ps_tst001-000008_0003, alto_tst001-000008_0003, warning",
    "EVT_002, mc_tst001-000008_0003, alto_tst001-000008_0003, warning"
  })
  void aLinkLeadsToARecordThatItCanMean(
      String section, String right, String wrong, String severity) {
    Doc doc = in(amd(), section, ">" + right + "<", ">" + wrong + "<");
    assertThat(doc.brief()).containsExactly(severity + " premis.link-target " + wrong);
    assertThat(doc.fixed("premis.link-target").text()).isEqualTo(amd().text());
  }

  @Test
  void altoMayComeFromTheMasterCopyAndAnEventMayNameItsInput() {
    assertThat(in(amd(), "OBJ_003", ">ps_", ">mc_").brief()).isEmpty();
    assertThat(in(amd(), "EVT_002", ">mc_", ">ps_").brief()).isEmpty();
    assertThat(
            in(amd(), "OBJ_002", ">ps_", ">alto_").replace("created from", "is source of").brief())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "OBJ_002, image/jp2, image/tiff",
    "OBJ_002, x-fmt/392, fmt/353",
    "MIX_002, image/jp2, TIFF",
    "OBJ_003, fmt/101, x-fmt/392",
  })
  void aRecordNamesItsFilesFormat(String section, String right, String wrong) {
    Doc doc = in(amd(), section, ">" + right, ">" + wrong);
    assertThat(doc.brief()).containsExactly("error premis.format " + wrong);
    assertThat(doc.fixed("premis.format").text()).isEqualTo(amd().text());
  }

  @Test
  void aWrongFormatInEveryRecordIsOneFinding() {
    assertMended(
        Doc.of(amd().text().replace(">image/jp2", ">image/tiff").replace("x-fmt/392", "fmt/353")),
        "error premis.format image/tiff");
  }

  @Test
  void aFormatHasManyNamesAndTheScanAnyFormat() {
    assertThat(amd().replace(">image/jp2", ">JPEG 2000").replace("fmt/353", "fmt/10").brief())
        .isEmpty();
    Doc jpeg = amd().replace("image/tiff", "image/jpeg");
    assertThat(jpeg.brief()).containsExactly("error premis.format fmt/353");
    assertThat(jpeg.replace("fmt/353", "fmt/43").brief()).isEmpty();
  }

  /** Adds OBJ_004, which is like the master copy's object but for its name and checksum. */
  private static Doc withFurtherObject(String prefix) {
    Matcher master = Pattern.compile(section("OBJ_002"), Pattern.DOTALL).matcher(amd().text());
    assertThat(master.find()).isTrue();
    String further =
        master
            .group()
            .replace("OBJ_002", "OBJ_004")
            .replace(">mc_", ">" + prefix)
            .replaceFirst("Digest>\\w{32}", "Digest>" + "a".repeat(32));
    return amd().replace(master.group(), master.group() + further);
  }

  @Test
  void theUserCopyAndTheTextHaveNoObject() {
    for (Doc doc :
        List.of(
            withFurtherObject("uc_"),
            withFurtherObject("txt_"),
            withFurtherObject("x_").replace("ID=\"UC_tst", "ADMID=\"OBJ_004\" ID=\"UC_tst"))) {
      assertThat(doc.brief()).containsExactly("warning premis.object-surplus premis:object");
    }
  }

  @Test
  void aFurtherImageHasItsMix() {
    Doc doc = withFurtherObject("new_");
    assertThat(doc.brief()).containsExactly("warning mix.record-missing premis:object");
    assertThat(doc.replace("OBJ_002 MIX_002", "OBJ_002 MIX_002 OBJ_004 MIX_004").brief())
        .containsExactly("error mix.record-missing premis:object");
    assertThat(
            in(in(doc, "OBJ_004", "image/jp2", "application/pdf"), "OBJ_004", "x-fmt/392", "fmt/95")
                .brief())
        .isEmpty();
  }

  @Test
  void aFileNamesNoOtherFilesMetadata() {
    assertMended(
        amd().replace("OBJ_002 MIX_002", "OBJ_001 MIX_001 OBJ_002 MIX_002"),
        "warning premis.admid OBJ_001 MIX_001 OBJ_002 MIX_002");
    assertThat(amd().replace("OBJ_002 MIX_002", "OBJ_002 MIX_002 EVT_002").brief("premis."))
        .isEmpty();
  }

  @Test
  void onlyTheEncoderHasANote() {
    assertMended(
        in(amd(), "AGENT_002", ">software<", ">person<"),
        "warning element.forbidden premis:agentNote");
    String note = "</premis:agentType><premis:agentNote>%s</premis:agentNote>";
    assertMended(
        amd().replace("</premis:agentType>", note.formatted("sken")),
        "info element.forbidden premis:agentNote");
    assertThat(
            amd()
                .replace("software</premis:agentType>", "person" + note.formatted(""))
                .brief("element."))
        .isEmpty();
  }

  @Test
  void thePagesDivHoldsNoOther() {
    assertMended(
        amd().replace("</mets:div>", "<mets:div TYPE=\"PART\"/></mets:div>"),
        "error element.forbidden mets:div");
    Doc nested =
        amd().replaceMatch("(<mets:fptr.*)</mets:div>", "<mets:div>$1</mets:div></mets:div>");
    assertMended(nested, "error element.forbidden mets:div");
    assertThat(nested.finding("element.forbidden").validator()).isEqualTo(Forecast.REJECTS);
  }

  @Test
  void optionalThingsAreNotRecalledOnEveryPage() {
    assertThat(amd().without("mix:captureDevice").without("premis:eventOutcomeInformation").brief())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "banana, true",
    "1.0, true",
    "2016, true",
    "5.0, false",
    "6, false",
    "TIFF 6.0, false"
  })
  void aTiffGivesItsRevision(String version, boolean wrong) {
    Doc doc = Doc.of(amd().text().replace("formatVersion>6.0", "formatVersion>" + version));
    assertThat(doc.brief())
        .isEqualTo(wrong ? List.of("warning premis.format " + version) : List.of());
  }

  @Test
  void theRevisionsInPremisAndMixMayDiffer() {
    assertThat(amd().replace("mix:formatVersion>6.0", "mix:formatVersion>5.0").brief()).isEmpty();
    assertThat(amd().replace("mix:formatVersion>6.0", "mix:formatVersion>x").brief())
        .containsExactly("warning premis.format x");
  }

  @Test
  void aScanFromACameraMayBeExif() {
    Doc exif = amd().replace("fmt/353", "x-fmt/391");
    assertThat(exif.brief()).containsExactly("error premis.format x-fmt/391");
    assertThat(
            Doc.of(exif.text().replace("image/tiff", "image/jpeg").replace(">6.0<", ">2.2<"))
                .brief())
        .isEmpty();
    assertThat(amd().replace("fmt/353", "x-fmt/387").brief()).isEmpty();
  }

  @Test
  void theScanHasOneSizeInMixAndPremis() {
    String place = "<mix:FormatDesignation>";
    assertThat(amd().replace(place, "<mix:fileSize>5</mix:fileSize>" + place).brief())
        .containsExactly("warning mix.size 5");
    assertThat(amd().replace(place, "<mix:fileSize>13005312</mix:fileSize>" + place).brief())
        .isEmpty();
    assertThat(amd().replace(place, "<mix:fileSize>13 MB</mix:fileSize>" + place).brief("mix.size"))
        .isEmpty();
  }

  @Test
  void aBookScannerMayBeBuiltFromACamera() {
    assertThat(amd().replace("reflection print scanner", "digital still camera").brief()).isEmpty();
  }
}
