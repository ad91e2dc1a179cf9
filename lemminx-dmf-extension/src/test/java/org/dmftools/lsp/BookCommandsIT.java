package org.dmftools.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.dmftools.testing.AltoSheet;
import org.dmftools.testing.Books;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Editor;
import org.dmftools.testing.OcrPackage;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BookCommandsIT {
  @AutoClose private static Editor editor;

  @BeforeAll
  static void start() throws IOException {
    editor = new Editor("{}");
  }

  private static TextDocumentIdentifier open(String... labels) throws InterruptedException {
    TextDocumentIdentifier file =
        editor.open(Books.of(labels).replaceMatch("\\s+xsi:schemaLocation=\"[^\"]*\"", "").text());
    editor.diagnostics(file);
    return file;
  }

  private static JsonObject run(String command, TextDocumentIdentifier file, String fields) {
    JsonObject argument = JsonParser.parseString("{" + fields + "}").getAsJsonObject();
    argument.addProperty("uri", file.getUri());
    return editor.execute(command, argument).getAsJsonObject();
  }

  private static List<String> labels(TextDocumentIdentifier file) {
    return Books.labels(Doc.of(editor.text(file)));
  }

  @Test
  void previewsWithoutEditing() throws Exception {
    TextDocumentIdentifier file = open("1", "2", "9");
    JsonObject result = run("dmf.renumber", file, "from: 0, to: 2, label: '1', preview: true");
    assertThat(result.get("pages"))
        .isEqualTo(
            JsonParser.parseString("[{oldIndex: 2, newIndex: 2, oldLabel: '9', newLabel: '3'}]"));
    assertThat(labels(file)).containsExactly("1", "2", "9");
  }

  @Test
  void runsEveryCommand() throws Exception {
    TextDocumentIdentifier file = open("", "3", "2", "9");
    run("dmf.movePages", file, "pages: [2], before: 1");
    run("dmf.renumber", file, "pages: [3], label: '4'");
    run("dmf.numberUnprinted", file, "");
    run("dmf.insertPages", file, "before: 2, count: 2, type: 'map'");
    run("dmf.removePages", file, "pages: [2]");
    run("dmf.setPageType", file, "pages: [4], type: 'blank'");
    run("dmf.setRepresentativePage", file, "page: 2");
    run("dmf.addPart", file, "kind: 'chapter', from: 1, to: 3, title: 'Úvod'");
    assertThat(labels(file)).containsExactly("[1]", "2", "[2a]", "3", "4");
    assertThat(editor.text(file))
        .contains("type=\"map\">reprePage", "TYPE=\"blank\"", "LABEL=\"Úvod\"");
    assertThat(editor.shownMessages()).anyMatch(message -> message.contains("na disku"));
  }

  @Test
  void editsLabelsAndPartsQuietly() throws Exception {
    TextDocumentIdentifier file = open("1", "2", "3");
    int shown = editor.shownMessages().size();

    JsonObject labelled = run("dmf.setLabel", file, "page: 1, label: '55 [2]', quiet: true");
    run("dmf.addPart", file, "kind: 'chapter', pages: [0], title: 'Úvod', quiet: true");
    run(
        "dmf.editPart",
        file,
        "part: [0, 0, 0], title: 'Závěr', type: 'preface', from: 1, to: 2, quiet: true");
    JsonObject part = run("dmf.partAt", file, "part: [0, 0, 0]");
    run("dmf.removePart", file, "part: [0, 0, 0], quiet: true");

    assertThat(labels(file)).containsExactly("1", "55 [2]", "3");
    assertThat(labelled.getAsJsonArray("notes")).isNotEmpty();
    assertThat(part.remove("types").toString()).contains("{\"value\":\"preface\",\"name\":");
    assertThat(part)
        .isEqualTo(
            JsonParser.parseString(
                "{editable: true, kind: 'chapter', title: 'Závěr', type: 'preface', pages: [1, 2]}"));
    assertThat(run("dmf.partAt", file, "part: [0, 0]").get("editable").getAsBoolean()).isFalse();
    assertThat(editor.text(file)).doesNotContain("CHAP");
    assertThat(editor.shownMessages()).hasSize(shown);
  }

  @Test
  void listsWhatPromptsOffer() throws Exception {
    assertThat(run("dmf.bookChoices", open("1"), "").toString())
        .contains("I · II · III", "titlePage", "supplement", "preface");
  }

  @Test
  void refusesInTheUsersLanguage() throws Exception {
    TextDocumentIdentifier file = open("1", "2");
    assertThatThrownBy(() -> run("dmf.removePages", file, "from: 0, to: 2000000000"))
        .hasMessageContaining("Sken");
    assertThatThrownBy(() -> run("dmf.removePages", file, "pages: [0], version: 99"))
        .hasMessageContaining("změnil");
    assertThat(labels(file)).containsExactly("1", "2");
  }

  @Test
  void lensesWorkWithoutPrompts() throws Exception {
    showLenses();
    TextDocumentIdentifier file = open("", "2", "3", "41", "5");
    for (String expected : List.of("dmf.numberUnprinted", "dmf.renumber")) {
      Command command = lenses(file).get(0).getCommand();
      assertThat(command.getCommand()).isEqualTo(expected);
      editor.execute(command.getCommand(), command.getArguments().toArray());
    }
    assertThat(labels(file)).containsExactly("[1]", "2", "3", "4", "5");
    assertThat(lenses(file)).isEmpty();
  }

  @Test
  void proposesAndWritesLabelsFromTheOcr(@TempDir Path folder) throws Exception {
    OcrPackage pack =
        OcrPackage.write(
            folder,
            Books.numbered(6).replaceMatch("\\s+xsi:schemaLocation=\"[^\"]*\"", ""),
            AltoSheet.book("# _ 3 4 5 #"));
    TextDocumentIdentifier file = editor.open(pack.mets(), pack.book().text());
    editor.diagnostics(file);
    JsonObject proposal = run("dmf.proposeLabels", file, "");
    assertThat(proposal.get("enough").getAsBoolean()).isTrue();
    JsonObject blank = proposal.getAsJsonArray("pages").get(1).getAsJsonObject();
    assertThat(blank.remove("numberAt").getAsJsonObject().keySet())
        .containsExactlyInAnyOrder("x", "y", "width", "height");
    assertThat(blank)
        .isEqualTo(
            JsonParser.parseString(
                "{index: 1, label: '[2]', source: 'inferred', doubtful: false, type: 'blank', typeName: 'prázdná strana',"
                    + " reason: 'Dopočítáno zpět od prvního přečteného čísla.'}"));
    showLenses();
    Command lens = lenses(file).get(0).getCommand();
    assertThat(lens.getCommand()).isEqualTo("dmf.paginate");
    run("dmf.paginate", file, "pages: [0]");
    assertThat(labels(file)).containsExactly("[1]", "2", "3", "4", "5", "6");
    run("dmf.paginate", file, "");
    assertThat(labels(file)).containsExactly("[1]", "[2]", "3", "4", "5", "[6]");
    assertThat(lenses(file)).isEmpty();
  }

  @Test
  void proposesNothingWithoutOcr() throws Exception {
    TextDocumentIdentifier file = open("1", "2");
    JsonObject proposal = run("dmf.proposeLabels", file, "");
    assertThat(proposal.get("enough").getAsBoolean()).isFalse();
    assertThat(proposal.getAsJsonArray("pages"))
        .hasSize(2)
        .noneMatch(page -> page.getAsJsonObject().has("label"));
    JsonObject change = run("dmf.paginate", file, "");
    assertThat(change.get("changed").getAsBoolean()).isFalse();
    assertThat(change.get("notes").toString()).contains("ALTO");
  }

  private static void showLenses() {
    editor
        .server()
        .getWorkspaceService()
        .didChangeConfiguration(
            new DidChangeConfigurationParams(
                JsonParser.parseString("{xml: {codeLens: {enabled: true}}}")));
  }

  private static List<? extends CodeLens> lenses(TextDocumentIdentifier file) {
    return Editor.await(
        editor.server().getTextDocumentService().codeLens(new CodeLensParams(file)));
  }
}
