package org.dmftools.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Editor;
import org.dmftools.testing.Samples;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.junit.jupiter.api.Test;

class QuickFixesIT {
  private static final String CLEAN = Samples.book().text();
  private static final String FAULTY =
      Samples.book().replace("TYPE=\"Monograph\"", "TYPE=\"monograph\"").text();
  private static final String LITERALS =
      "\"codeActionLiteralSupport\": {\"codeActionKind\": {\"valueSet\": []}}";

  @Test
  void anEditorWithoutDocumentChangesGetsPlainChanges() throws Exception {
    try (Editor editor =
        new Editor(
            "{}",
            "{\"workspace\": {\"configuration\": true}, \"textDocument\": {\"codeAction\": {"
                + LITERALS
                + "}}}")) {
      TextDocumentIdentifier document = editor.open(FAULTY);
      WorkspaceEdit edit =
          editor.fixes(document, editor.diagnostics(document).get(0)).get(0).getEdit();
      assertThat(edit.getDocumentChanges()).isNull();
      editor.apply(edit);
      assertThat(editor.text(document)).isEqualTo(CLEAN);
      assertThat(editor.configurationRequests()).isEqualTo(Editor.usesOurLauncher() ? 0 : 1);
    }
  }

  @Test
  void anEditorThatResolvesGetsTheEditLaterAndNeverAStaleOne() throws Exception {
    String capabilities =
        "{\"textDocument\": {\"codeAction\": {"
            + LITERALS
            + ", \"dataSupport\": true, \"resolveSupport\": {\"properties\": [\"edit\"]}}}}";
    try (Editor editor = new Editor("{}", capabilities)) {
      TextDocumentIdentifier document = editor.open(FAULTY);
      CodeAction action = editor.fixes(document, editor.diagnostics(document).get(0)).get(0);
      assertThat(action.getEdit()).isNull();
      editor.apply(
          Editor.await(editor.server().getTextDocumentService().resolveCodeAction(action))
              .getEdit());
      assertThat(editor.text(document)).isEqualTo(CLEAN);

      assertThat(
              Editor.await(editor.server().getTextDocumentService().resolveCodeAction(action))
                  .getEdit())
          .isNull();
      assertThat(editor.shownMessages()).singleElement().asString().contains("se mezitím změnil");
    }
  }

  @Test
  void aFindingThatOutlivesAnEditElsewhereMovesAndIsStillMended() throws Exception {
    String title = "<mods:titleInfo>";
    String spaced = "\n\n" + title;
    Doc faulty = Samples.book().replace("LOCTYPE=\"URL\"", "LOCTYPE=\"url\"");
    try (Editor editor = new Editor("{}")) {
      TextDocumentIdentifier document = editor.open(faulty.text());
      int line = editor.diagnostics(document).get(0).getRange().getStart().getLine();

      editor.change(document, faulty.replace(title, spaced).text());
      Diagnostic moved = editor.diagnostics(document).get(0);
      editor.apply(editor.fixes(document, moved).get(0).getEdit());

      assertThat(moved.getRange().getStart().getLine()).isEqualTo(line + 2);
      assertThat(editor.text(document)).isEqualTo(Samples.book().replace(title, spaced).text());
    }
  }

  @Test
  void anEditorWithoutLiteralsGetsACommand() throws Exception {
    try (Editor editor = new Editor("{}", "{\"workspace\": {\"applyEdit\": true}}")) {
      TextDocumentIdentifier document = editor.open(FAULTY);
      Diagnostic diagnostic = editor.diagnostics(document).get(0);
      CodeActionParams params =
          new CodeActionParams(
              document, diagnostic.getRange(), new CodeActionContext(List.of(diagnostic)));
      Command command =
          Editor.await(editor.server().getTextDocumentService().codeAction(params))
              .get(0)
              .getLeft();
      if (!Editor.usesOurLauncher()) {
        assertThat(command.getArguments().toString()).contains("\"newText\":\"Monograph\"");
        return;
      }
      editor.execute(command.getCommand(), command.getArguments().toArray());
      assertThat(editor.text(document)).isEqualTo(CLEAN);
      assertThatThrownBy(
              () -> editor.execute(command.getCommand(), command.getArguments().toArray()))
          .hasMessageContaining("se mezitím změnil");
    }
  }
}
