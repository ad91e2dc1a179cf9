package org.dmftools.settings;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.dmftools.testing.Cli;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Pack;
import org.dmftools.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OverridesTest {
  private static final Doc NO_URN_NBN =
      Samples.book()
          .replaceMatch("<mods:identifier type=\"urnnbn\">.*?</mods:identifier>", "")
          .replaceMatch("<dc:identifier>[^<]*urn:nbn[^<]*</dc:identifier>", "")
          .without("mods:issuance");

  @TempDir Path folder;

  private static String overrides(String... entries) {
    return "{\"overrides\": [" + String.join(",", entries) + "]}";
  }

  private static String missing(String limit, String value, String severity) {
    return new Gson().toJson(Map.of("rule", "element.missing", limit, value, "severity", severity));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "identifier",
        "identifier type=urnnbn",
        "identifier type='urnnbn'",
        "<identifier type=\"urnnbn\">",
        "mods:mods/mods:identifier type=urnnbn"
      })
  void oneMissingElementIsLoweredAndTheOthersStay(String element) {
    Doc doc = NO_URN_NBN.withSettings(overrides(missing("element", element, "info")));

    assertThat(doc.brief())
        .containsExactly("info element.missing mods:mods", "error element.missing mods:originInfo");
  }

  @ParameterizedTest
  @ValueSource(strings = {"identifier type=uuid", "relatedItem/identifier", "ident", "title"})
  void anotherElementChangesNothing(String element) {
    Doc doc = NO_URN_NBN.withSettings(overrides(missing("element", element, "off")));

    assertThat(doc.brief()).isEqualTo(NO_URN_NBN.brief());
  }

  @Test
  void anElementCoversWhatIsInsideIt() {
    Doc doc =
        NO_URN_NBN.withSettings(
            overrides(missing("element", "dmdSec ID=MODSMD_VOLUME_0001", "off")));

    assertThat(doc.brief()).isEmpty();
  }

  @Test
  void theLastOverrideWinsAndAnyGoesBeforeTheRulesSetting() {
    Doc doc =
        NO_URN_NBN
            .withSettings("{\"rules\": {\"element.missing\": \"off\"}}")
            .withSettings(
                overrides(
                    missing("element", "issuance", "info"),
                    missing("element", "originInfo/issuance", "warning")));

    assertThat(doc.brief()).containsExactly("warning element.missing mods:originInfo");
  }

  @Test
  void aKindOfFileIsLoweredAndTheReportSaysSo() throws IOException {
    Pack pack = Pack.copyInto(folder);
    pack.edit(Pack.AMD, "<premis:originalName>.*?</premis:originalName>", "");
    pack.edit(Pack.METS, "<mods:issuance>.*?</mods:issuance>", "");
    pack.seal();
    Files.writeString(folder.resolve(".dmf.json"), overrides(missing("files", "amd", "warning")));

    assertThat(pack.findings())
        .containsExactlyInAnyOrder("mets error element.missing", "amd warning element.missing");
    assertThat(Cli.run("check", "--lang", "en", pack.folder()).out())
        .contains("Overrides: element.missing / amd as warning.", "hidden: 0, lowered: 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {}                                                            | a list of objects
          ["id.form"]                                                   | a list of objects
          [{"rule": "id.form"}]                                         | Each needs
          [{"rule": "id.form", "severity": "off", "element": null}]     | Each needs
          [{"rule": "id.from", "severity": "off"}]                      | no rule "id.from"
          [{"rule": "id.form", "severity": "low"}]                      | cannot be "low"
          [{"rule": "id.form", "severity": "off", "file": "amd"}]       | Unknown key "overrides.file"
          [{"rule": "id.form", "severity": "off", "files": "*.xml"}]    | mets, amd
          [{"rule": "id.form", "severity": "off", "element": "//a[@b]"}] | does not name an element
          [{"rule": "id.form", "severity": "off", "element": ""}]       | does not name an element
          """)
  void aFaultyEntryIsRefusedWithItsCause(String list, String cause) throws IOException {
    Path settings = Files.writeString(folder.resolve("s.json"), "{\"overrides\": " + list + "}");

    Cli run = Cli.run("check", "--lang", "en", "--config", settings, Samples.path("clean/map"));

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }
}
