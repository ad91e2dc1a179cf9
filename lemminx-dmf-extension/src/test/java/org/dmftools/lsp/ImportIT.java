package org.dmftools.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.dmftools.testing.Editor;
import org.dmftools.testing.Marc;
import org.dmftools.testing.Samples;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportIT {
  private static final String COMMAND = "dmf.import";

  @Test
  void offersTheRecordsThenPreviewsThenEdits(@TempDir Path folder) throws Exception {
    String two = Marc.iso2709(Marc.book("245 10 $aPrvní"), UTF_8) + Marc.iso2709(Marc.BOOK, UTF_8);
    String file = Files.writeString(folder.resolve("two records.mrc"), two).toUri().toString();
    String original = Samples.book().text();
    try (Editor editor = new Editor("{}")) {
      TextDocumentIdentifier mets = editor.open(original);
      editor.diagnostics(mets);
      String uri = mets.getUri();
      assertThat(editor.execute(COMMAND, Map.of("uri", uri, "file", file)))
          .isEqualTo(
              JsonParser.parseString(
                  """
                  {"records": [{"value": 1, "name": "První / Smyšlená, Žofie, 2019"},
                    {"value": 2, "name": "Řeřicha a šťovík / Smyšlená, Žofie, 2019"}]}
                  """));

      JsonObject preview =
          editor
              .execute(COMMAND, Map.of("uri", uri, "file", file, "record", 2, "preview", true))
              .getAsJsonObject();
      assertThat(preview.keySet())
          .containsExactlyInAnyOrder("title", "changed", "diff", "newText", "leftOut", "notes");
      assertThat(preview.get("diff").getAsString()).containsPattern("\\+ +<mods:title>Řeřicha");
      assertThat(editor.text(mets)).isEqualTo(original);

      Map<String, Object> pasted =
          Map.of("uri", uri, "text", Marc.BOOK, "position", editor.after(mets, "<dc:title>"));
      assertThat(editor.execute(COMMAND, pasted).getAsJsonObject().get("changed").getAsBoolean())
          .isTrue();
      assertThat(editor.text(mets)).isEqualTo(preview.get("newText").getAsString());
      assertThat(editor.execute(COMMAND, pasted).getAsJsonObject().get("changed").getAsBoolean())
          .isFalse();

      assertThatThrownBy(
              () -> editor.execute(COMMAND, Map.of("uri", uri, "text", Marc.BOOK, "version", -5)))
          .hasMessageContaining("změnil");
      assertThatThrownBy(() -> editor.execute(COMMAND, Map.of("uri", uri)))
          .hasMessageContaining("file");
    }
  }
}
