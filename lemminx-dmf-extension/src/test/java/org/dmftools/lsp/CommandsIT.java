package org.dmftools.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.dmftools.testing.Editor;
import org.dmftools.testing.Samples;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class CommandsIT {
  @AutoClose private static Editor editor;

  @BeforeAll
  static void start() throws IOException {
    editor = new Editor("{}");
  }

  private static TextDocumentIdentifier open(String text) throws InterruptedException {
    TextDocumentIdentifier document = editor.open(text);
    editor.diagnostics(document);
    return document;
  }

  @Test
  void statusTellsWhatADocumentIsJudgedAs() throws Exception {
    JsonObject status =
        editor.execute("dmf.status", open(Samples.book().text()).getUri()).getAsJsonObject();
    assertThat(status.get("judged").getAsBoolean()).isTrue();
    assertThat(status.get("summary").getAsString()).isEqualTo("DMF 2.1 · svazek · RDA");
    assertThat(status.getAsJsonArray("versions")).contains(status.get("version"));

    status =
        editor.execute("dmf.status", Map.of("uri", open("<other/>").getUri())).getAsJsonObject();
    assertThat(status.get("judged").getAsBoolean()).isFalse();
    assertThat(status.has("version")).isFalse();
  }

  @Test
  void outlineListsPagesAndParts() throws Exception {
    String text =
        Samples.set()
            .text()
            .replaceFirst("<mods:genre type=\"frontCover\"", "<mods:genre type=\"nonsense\"");
    JsonObject outline = editor.execute("dmf.outline", open(text).getUri()).getAsJsonObject();
    JsonArray pages = outline.getAsJsonArray("pages");
    assertThat(pages.get(0).getAsJsonObject().get("typeName").getAsString())
        .isEqualTo("přední desky");
    assertThat(pages.get(0).getAsJsonObject().get("severity").getAsString()).isEqualTo("error");
    assertThat(pages.get(1).getAsJsonObject().has("severity")).isFalse();
    assertThat(outline.get("structure").toString()).contains("\"typeName\":\"kapitola\"");
    assertThat(outline.getAsJsonArray("pageTypes")).hasSize(37);
  }

  @Test
  void pagesAtFindsAPageFromEachOfItsParts() throws Exception {
    TextDocumentIdentifier book = open(Samples.book().text());
    for (String inThirdPage :
        List.of(
            "ID=\"DIV_P_PAGE_0003\"",
            "ID=\"MODS_PAGE_0003\"",
            "ID=\"DCMD_PAGE_0003\"",
            "mastercopy/mc_tst001-000001_0003")) {
      Position inside = editor.after(book, inThirdPage);
      Position lineStart = new Position(inside.getLine(), 0);
      Position lineEnd = new Position(inside.getLine(), 999);
      for (Position cursor : List.of(inside, lineStart, lineEnd)) {
        assertThat(pagesAt(book, cursor, cursor)).as("%s %s", inThirdPage, cursor).isEqualTo("[2]");
      }
    }
    Position header = editor.after(book, "<mets:metsHdr");
    assertThat(pagesAt(book, header, header)).isEqualTo("[]");
    Position second = editor.after(book, "ID=\"DIV_P_PAGE_0002\"");
    Position fourth = editor.after(book, "ID=\"DIV_P_PAGE_0004\"");
    assertThat(pagesAt(book, second, fourth)).isEqualTo("[1,2,3]");
    assertThat(pagesAt(book, second, new Position(fourth.getLine(), 0))).isEqualTo("[1,2]");
  }

  private static String pagesAt(TextDocumentIdentifier book, Position start, Position end) {
    return editor
        .execute("dmf.pagesAt", Map.of("uri", book.getUri(), "start", start, "end", end))
        .getAsJsonObject()
        .get("pages")
        .toString()
        .replace(".0", "");
  }

  @Test
  void pingTellsOneServerFromAnother() throws Exception {
    String uri = open("<other/>").getUri();
    JsonElement answer = editor.execute("dmf.ping", uri);
    assertThat(editor.execute("dmf.ping", "untitled:none")).isEqualTo(answer);
    try (Editor other = new Editor("{}")) {
      other.diagnostics(other.open("<other/>"));
      assertThat(other.execute("dmf.ping", uri)).isNotEqualTo(answer);
    }
  }

  @Test
  void badArgumentsAreRefusedInCzech() throws Exception {
    open("<other/>");
    assertThatThrownBy(() -> editor.execute("dmf.status"))
        .hasMessageContaining("očekává jeden objekt JSON");
    assertThatThrownBy(() -> editor.execute("dmf.status", Map.of()))
        .hasMessageContaining("chybí údaj „uri“");
    assertThatThrownBy(() -> editor.execute("dmf.status", Map.of("uri", 7)))
        .hasMessageContaining("má být text, ale je 7");
    assertThatThrownBy(() -> editor.execute("dmf.status", "file:///absent.xml"))
        .hasMessageContaining("není otevřen");
  }
}
