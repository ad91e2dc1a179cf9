package org.dmftools.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Map;
import org.dmftools.testing.Editor;
import org.dmftools.testing.Pack;
import org.dmftools.testing.Samples;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UpgradeIT {
  @TempDir Path folder;

  private static JsonObject upgrade(Editor editor, TextDocumentIdentifier document, String target) {
    return editor
        .execute("dmf.upgrade", Map.of("uri", document.getUri(), "to", target))
        .getAsJsonObject();
  }

  @Test
  void theMainMetsTakesItsInfoXmlAlongOpenOrNot() throws Exception {
    Pack pack = Pack.copyInto(folder);
    try (Editor editor = new Editor("{\"language\": \"en\"}")) {
      TextDocumentIdentifier mets = editor.open(pack.file(Pack.METS), pack.read(Pack.METS));
      editor.diagnostics(mets);

      JsonObject result = upgrade(editor, mets, "2.2");
      TextDocumentIdentifier info = new TextDocumentIdentifier(result.get("info").getAsString());
      assertThat(result.get("remaining").getAsInt()).isZero();
      assertThat(result.get("notices").toString()).contains("Save both files");
      assertThat(editor.text(mets)).contains("<mods:agent>");
      assertThat(editor.text(info)).contains("<metadataversion>2.2<");
      assertThat(pack.findings()).as("nothing is written").isEmpty();

      editor.diagnostics(info);
      upgrade(editor, mets, "2.3");
      assertThat(editor.text(info)).contains("<metadataversion>2.3<");
      assertThatThrownBy(() -> upgrade(editor, info, "2.3")).hasMessageContaining("main METS");

      pack.write(Pack.METS, editor.text(mets));
      pack.write(Pack.INFO, editor.text(info));
      pack.seal();
      assertThat(pack.findings()).isEmpty();
    }
  }

  @Test
  void aSettingThatHoldsTheOldVersionIsPointedOut() throws Exception {
    try (Editor editor = new Editor("{\"language\": \"en\", \"version\": \"1.2\"}")) {
      TextDocumentIdentifier document = editor.open(Samples.load("versions/1.2").text());
      editor.diagnostics(document);
      assertThatThrownBy(() -> upgrade(editor, document, "1.1")).hasMessageContaining("taken back");
      assertThat(upgrade(editor, document, "2.3").get("notices").toString())
          .contains("xml.dmf.version");
      assertThat(editor.text(document)).contains("MODS_PAGE_0001");
    }
  }

  @Test
  void anEarlyInfoXmlGoesAlongAndTheMessageAgreesWithTheStatus() throws Exception {
    Pack pack = Pack.copyInto(folder);
    pack.edit(
        Pack.INFO, "<info(.*)<metadataversion>.*</metadataversion>", "<info xmlns='urn:early'$1");
    try (Editor editor = new Editor("{\"language\": \"en\"}")) {
      TextDocumentIdentifier mets = editor.open(pack.file(Pack.METS), pack.read(Pack.METS));
      editor.diagnostics(mets);
      JsonObject result = upgrade(editor, mets, "2.3");
      String before = versionOf(editor, mets);
      assertThat(editor.shownMessages())
          .anyMatch(message -> message.contains("still judged by DMF " + before));
      pack.write(
          Pack.INFO, editor.text(new TextDocumentIdentifier(result.get("info").getAsString())));
      editor.change(mets, editor.text(mets) + "\n");
      assertThat(versionOf(editor, mets)).isEqualTo("2.3").isNotEqualTo(before);
    }
  }

  private static String versionOf(Editor editor, TextDocumentIdentifier document) {
    return editor
        .execute("dmf.status", document.getUri())
        .getAsJsonObject()
        .get("version")
        .getAsString();
  }
}
