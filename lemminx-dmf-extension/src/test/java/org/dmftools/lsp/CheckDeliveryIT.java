package org.dmftools.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.dmftools.lsp.session.Uris;
import org.dmftools.testing.Editor;
import org.dmftools.testing.Samples;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Accepting a delivery, as an editor drives it. */
class CheckDeliveryIT {
  @AutoClose private static Editor editor;
  @TempDir Path folder;
  private Path delivery;
  private Path report;

  @BeforeAll
  static void start() throws Exception {
    editor =
        new Editor(
            "{language: 'en', rules: {'package.missing': 'off'}}",
            "{window: {workDoneProgress: true}}");
    editor.awaitCommands();
  }

  @BeforeEach
  void copy() throws IOException {
    delivery = Samples.copy("tutorial/dodavka", folder.resolve("dodávka 1"));
    report = folder.resolve("protokol.html");
  }

  private JsonObject check(Path target) {
    return editor
        .execute("dmf.checkDelivery", Map.of("uri", Uris.of(delivery), "report", Uris.of(target)))
        .getAsJsonObject();
  }

  @Test
  void noSettingHidesAFault() throws IOException {
    Files.writeString(delivery.resolve(".dmf.json"), "{\"rules\": {\"element.missing\": \"off\"}}");
    Files.writeString(report, "The report of last week");

    JsonObject result = check(report);

    assertThat(result.get("packages").getAsInt()).isEqualTo(2);
    assertThat(result.get("rejected").getAsInt()).isEqualTo(1);
    assertThat(result.get("errors").getAsInt()).isEqualTo(2);
    assertThat(result.getAsJsonArray("failures")).isEmpty();
    assertThat(report)
        .content(UTF_8)
        .contains("shelfLocator", "uc_tst001-000012_0002.jp2", "lang=\"en\"")
        .doesNotContain("last week", folder.toString());
    assertThat(editor.progress()).isNotEmpty();
  }

  @Test
  void whatWasNotCheckedLeadsTheSummary() throws IOException {
    Files.writeString(delivery.resolve("tst001-000013.7z"), "7z");

    JsonObject result = check(report);

    assertThat(result.get("summary").getAsString()).startsWith("The check is not complete");
    assertThat(result.get("failures").toString()).contains("tst001-000013.7z");
    assertThat(report).content(UTF_8).contains("tst001-000013.7z");
  }

  @ParameterizedTest
  @CsvSource({
    "tst001-000011/report.html, outside the package tst001-000011",
    "tst001-000011/alto/report.html, outside the package tst001-000011",
    "report.xml, must end in .html",
    "absent/report.html, could not be written"
  })
  void anUnfitPlaceForTheReportIsRefused(String place, String reason) {
    Path target = delivery.resolve(place);

    assertThatThrownBy(() -> check(target)).hasMessageContaining(reason);
    assertThat(target).doesNotExist();
  }
}
