package org.dmftools.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dmftools.lsp.session.Uris;
import org.dmftools.testing.Editor;
import org.dmftools.testing.Pack;
import org.dmftools.testing.Scans;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From scans to delivery, as an editor drives it. */
class NewBookIT {
  @AutoClose private static Editor editor;

  @TempDir Path folder;
  private Scans scans;

  @BeforeEach
  void copy() throws IOException {
    scans = Scans.copyInto(folder);
  }

  @BeforeAll
  static void start() throws Exception {
    editor = new Editor("{language: 'en'}", "{window: {workDoneProgress: true}}");
    editor.awaitCommands();
  }

  @AfterEach
  void closeDocuments() {
    editor.closeDocuments();
  }

  private static JsonObject run(String command, Map<String, Object> arguments) {
    return editor.execute(command, arguments).getAsJsonObject();
  }

  private Map<String, Object> order() {
    return new HashMap<>(
        Map.of(
            "uri",
            Uris.of(scans.output()),
            "masters",
            Uris.of(scans.input().file("masters")),
            "userCopies",
            Uris.of(scans.input().file("user-copies")),
            "alto",
            Uris.of(scans.input().file("alto")),
            "marc",
            Uris.of(scans.input().file("marc.xml"))));
  }

  @Test
  void aBookIsMadeNamedAndPrepared() throws Exception {
    Map<String, Object> order = order();
    assertThatThrownBy(() -> run("dmf.newBook", order)).hasMessageContaining("creator");
    order.putAll(Map.of("creator", "XXX001", "archivist", "XXX001"));
    JsonObject made = run("dmf.newBook", order);
    assertThat(made.get("pages").getAsInt()).isEqualTo(6);
    assertThat(made.get("errors").getAsInt()).isEqualTo(2);
    assertThat(made.get("notes").toString()).contains("URN:NBN");

    String uuid = scans.made().get(0);
    String mets = made.get("mets").getAsString();
    JsonObject asked = run("dmf.workshop", Map.of("uri", mets));
    assertThat(Uris.toPath(asked.get("file").getAsString()))
        .isEqualTo(scans.output().resolve(".dmf.json"))
        .doesNotExist();
    assertThat(asked.get("fields").toString())
        .contains("\"pattern\"", "\"choices\"")
        .doesNotContain("\"value\":\"XXX001\"");
    assertThatThrownBy(
            () ->
                run(
                    "dmf.workshop",
                    Map.of("uri", mets, "values", Map.of("opticalResolution", "high"))))
        .hasMessageContaining("high");
    JsonElement values =
        JsonParser.parseString(scans.input().read("workshop.json"))
            .getAsJsonObject()
            .get("workshop");
    assertThat(run("dmf.workshop", Map.of("uri", mets, "values", values)).get("fields").toString())
        .contains("\"value\":\"TST0001\"");

    JsonObject named = run("dmf.setUrnNbn", Map.of("uri", mets, "urnnbn", Scans.URN));
    assertThat(Uris.toPath(named.get("mets").getAsString()))
        .isEqualTo(scans.onlyPackage().file(Scans.METS));

    JsonObject prepared = run("dmf.prepare", Map.of("uri", named.get("folder").getAsString()));
    assertThat(prepared.get("errors").getAsInt() + prepared.get("warnings").getAsInt()).isZero();
    assertThat(prepared.get("validator").getAsString()).isEqualTo("passes");
    assertThat(prepared.get("changes").toString()).contains("package.workshop");
    assertThat(Uris.toPath(prepared.get("report").getAsString()))
        .hasFileName(Scans.NAME + ".dmf-report.html")
        .content(UTF_8)
        .contains("package.workshop");
    assertThat(editor.progress()).isNotEmpty();
    assertThat(editor.shownMessages())
        .noneMatch(shown -> shown.contains(uuid) || shown.contains(Scans.NAME));
  }

  @Test
  void severalRecordsNeedAChoice() throws IOException {
    scans.knowWorkshop();
    String record = scans.input().read("marc.xml").replaceFirst("(?s).*?(<record)", "$1");
    scans
        .input()
        .write(
            "marc.xml",
            "<collection>" + record + record.replace("Včely", "Vosy") + "</collection>");
    Map<String, Object> order = order();

    JsonObject second =
        run("dmf.newBook", order).getAsJsonArray("records").get(1).getAsJsonObject();
    assertThat(second.get("name").getAsString()).contains("Vosy");
    assertThat(scans.made()).isEmpty();

    order.put("record", second.get("value").getAsInt());
    assertThat(Uris.toPath(run("dmf.newBook", order).get("mets").getAsString()))
        .content(UTF_8)
        .contains("LABEL=\"Vosy");
  }

  @Test
  void unsavedChangesAreRefused() throws Exception {
    Pack pack = Pack.copyInto(scans.output());
    editor.diagnostics(
        editor.open(pack.file(Pack.METS), pack.read(Pack.METS) + "<!-- unsaved -->"));

    for (String command : List.of("dmf.prepare", "dmf.setUrnNbn")) {
      assertThatThrownBy(
              () -> run(command, Map.of("uri", Uris.of(pack.folder()), "urnnbn", Scans.URN)))
          .hasMessageContaining(Pack.METS);
    }
    assertThat(scans.made()).containsExactly(Pack.ID);
  }
}
