package org.dmftools.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dmftools.testing.Books;
import org.dmftools.testing.Editor;
import org.dmftools.testing.Pack;
import org.dmftools.testing.Samples;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.InsertTextMode;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What an editor asks for while a person types into a file. */
class HandTypingIT {
  @AutoClose private static Editor editor;

  @BeforeAll
  static void start() throws IOException {
    assumeTrue(Editor.usesOurLauncher());
    editor =
        new Editor(
            "{}",
            Editor.CAPABILITIES.replace(
                "\"snippetSupport\": true",
                "\"snippetSupport\": true, \"insertTextModeSupport\": {\"valueSet\": [1, 2]}"));
  }

  private static JsonElement closeTag(TextDocumentIdentifier document, String before) {
    return editor.closeTag(document, editor.after(document, before));
  }

  private static JsonElement answer(String snippet) {
    return JsonParser.parseString("{snippet: '" + snippet + "'}");
  }

  @Test
  void tagsCloseInALongBookAndNothingIsDeleted() {
    String book = Books.numbered(3000).text();
    String page = "<mets:div ID=\"DIV_P_PAGE_2000\"";
    TextDocumentIdentifier document = editor.open(book);
    Map<String, String> snippets =
        Map.of(
            "<mets:div ID=\"x\">",
            "$0</mets:div>",
            "<mets:div ID=\"x\"/",
            ">$0",
            "<mets:div ID=\"x\"></",
            "mets:div>$0");

    snippets.forEach(
        (typed, snippet) -> {
          editor.change(document, book.replace(page, typed + "\n" + page));
          assertThat(closeTag(document, typed)).isEqualTo(answer(snippet));
        });
  }

  @Test
  void anEmptyElementLosesItsEndTag() {
    TextDocumentIdentifier document =
        editor.open(Samples.book().replace("<mods:language>", "<x/></x><mods:language>").text());
    JsonObject range = closeTag(document, "<x/").getAsJsonObject().getAsJsonObject("range");

    assertThat(range.getAsJsonObject("end").get("character").getAsInt())
        .isEqualTo(editor.after(document, "<x/></x>").getCharacter());
  }

  @Test
  void tagsCloseInOtherXml() {
    assertThat(closeTag(editor.open("<a><b>\n</a>"), "<b>")).isEqualTo(answer("$0</b>"));
    assertThat(closeTag(editor.open("<a><a x='y'/\n<b/></a>"), "'y'/")).isEqualTo(answer(">$0"));
    assertThat(closeTag(editor.open("<a/></"), "></").isJsonNull()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ORDERLABEL=\"12|ORDERLABEL=\"77|<mods:number>12|číslo „77“",
        "<mods:number>12|<mods:number>77|ORDERLABEL=\"12|číslo „77“",
        "TYPE=\"normalPage|TYPE=\"blank|<mods:genre type=\"normalPage|typ blank"
      })
  void anEditIsOfferedToBeCarriedAtBothPlaces(
      String old, String typed, String other, String carried) throws InterruptedException {
    TextDocumentIdentifier document =
        editor.open(Books.of("11", "12", "13").replace(old, typed).text());
    List<Diagnostic> diagnostics = editor.diagnostics(document);

    assertThat(titlesAt(document, typed, diagnostics))
        .hasSize(2)
        .first()
        .asString()
        .startsWith("Přenést " + carried);
    assertThat(titlesAt(document, other, List.of()))
        .isEqualTo(titlesAt(document, typed, diagnostics));
    assertThat(titlesAt(document, "<mets:metsHdr", List.of())).isEmpty();
  }

  private static List<String> titlesAt(
      TextDocumentIdentifier document, String before, List<Diagnostic> diagnostics) {
    Position cursor = editor.after(document, before);
    CodeActionParams params =
        new CodeActionParams(
            document, new Range(cursor, cursor), new CodeActionContext(diagnostics));
    return Editor.await(editor.server().getTextDocumentService().codeAction(params)).stream()
        .map(action -> action.getRight().getTitle())
        .toList();
  }

  private static CompletionItem item(String text, String before, String label) {
    TextDocumentIdentifier document = editor.open(text);
    return Editor.await(
            editor
                .server()
                .getTextDocumentService()
                .completion(new CompletionParams(document, editor.after(document, before))))
        .getRight()
        .getItems()
        .stream()
        .filter(item -> item.getLabel().startsWith(label))
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(strings = {"náz", "<náz", "<naz"})
  void aCzechNameLeadsTheFilterAndTheFilesIndentationStays(String typed) {
    String before = "</mods:titleInfo>\n     " + typed;
    CompletionItem item =
        item(Samples.book().replace("</mods:titleInfo>", before).text(), before, "mods:titleInfo");

    assertThat(item.getFilterText()).startsWith(typed + "ev");
    assertThat(item.getTextEdit().getLeft().getRange().getStart())
        .extracting(Position::getCharacter)
        .isEqualTo(5);
    assertThat(item.getInsertTextMode()).isEqualTo(InsertTextMode.AsIs);
    assertThat(item.getTextEdit().getLeft().getNewText())
        .startsWith("<mods:titleInfo>\n       <mods:title>");
  }

  @Test
  void aNewFileIsIndentedByTheEditor() {
    CompletionItem item = item("", "", "Nový hlavní METS");

    assertThat(item.getInsertTextMode()).isEqualTo(InsertTextMode.AdjustIndentation);
    assertThat(item.getTextEdit().getLeft().getNewText()).contains("\n\t<mets:metsHdr");
  }

  @Test
  void aPackagesFindingsNameTheEditorsCommands(@TempDir Path folder) throws Exception {
    Pack pack = Pack.copyInto(folder);
    pack.edit(Pack.METS, "</mets:mets>", "</mets:mets> ");

    editor.execute("dmf.checkPackage", pack.folder().toUri().toString());

    Editor.eventually(
        () ->
            assertThat(editor.problems().toString())
                .contains("Zapečetit balíček")
                .doesNotContain("dmf seal"));
  }
}
