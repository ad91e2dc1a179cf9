package org.dmftools.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.dmftools.testing.Editor;
import org.dmftools.testing.Samples;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentLinkParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NavigationIT {
  @AutoClose private static Editor editor;
  private static TextDocumentService texts;

  @BeforeAll
  static void start() throws IOException {
    editor = new Editor("{}");
    texts = editor.server().getTextDocumentService();
  }

  @Test
  void definitionAndReferencesFollowAnId() {
    TextDocumentIdentifier document = editor.open(Samples.book().text());
    Position reference = editor.after(document, "DMDID=\"MODSMD_PAGE_0002");
    Position definition = editor.after(document, " ID=\"MODSMD_PAGE_0002");
    assertThat(Editor.await(texts.definition(new DefinitionParams(document, reference))).getLeft())
        .extracting(location -> location.getRange().getStart().getLine())
        .containsExactly(definition.getLine());
    List<? extends Location> references =
        Editor.await(
            texts.references(
                new ReferenceParams(document, definition, new ReferenceContext(true))));
    assertThat(references)
        .extracting(location -> location.getRange().getEnd())
        .containsExactly(definition, reference);
  }

  @Test
  void pathsAreLinks() throws IOException {
    Path mets = Samples.path("clean/package/tst001-000008");
    assertThat(
            Editor.await(
                texts.documentLink(
                    new DocumentLinkParams(editor.open(mets, Files.readString(mets))))))
        .hasSize(20)
        .allSatisfy(
            link ->
                assertThat(Path.of(URI.create(link.getTarget())))
                    .isRegularFile()
                    .startsWith(mets.getParent()));
  }

  @Test
  void theOutlineNamesPages() {
    assertThat(
            Editor.await(
                    texts.documentSymbol(
                        new DocumentSymbolParams(editor.open(Samples.book().text()))))
                .toString())
        .contains("[1a] přední desky")
        .doesNotContain("mets:div");
  }

  @Test
  void anEditorWithoutNestedSymbolsGetsAList() throws IOException {
    try (Editor plain = new Editor("{}", "{}")) {
      DocumentSymbolParams params = new DocumentSymbolParams(plain.open(Samples.book().text()));
      assertThat(
              Editor.await(plain.server().getTextDocumentService().documentSymbol(params))
                  .toString())
          .contains("[1a] přední desky", "containerName = \"Strany\"");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {" ID=\"DIV_P_PAGE_0002", "xlink:to=\"DIV_P_PAGE_0002"})
  void renameWorksFromTheDefinitionAndFromAReference(String before) {
    String book = Samples.book().text();
    TextDocumentIdentifier document = editor.open(book);
    Position position = editor.after(document, before);
    assertThat(
            Editor.await(texts.prepareRename(new PrepareRenameParams(document, position)))
                .getSecond()
                .getPlaceholder())
        .isEqualTo("DIV_P_PAGE_0002");
    editor.apply(Editor.await(texts.rename(new RenameParams(document, position, "DRUHÁ"))));
    assertThat(editor.text(document)).isEqualTo(book.replace("DIV_P_PAGE_0002", "DRUHÁ"));
  }

  @ParameterizedTest
  @CsvSource({"2 b, nemůže být ID", "DIV_P_PAGE_0003, už má element na řádku"})
  void renameRefusesABadName(String name, String reason) {
    String book = Samples.book().text();
    TextDocumentIdentifier document = editor.open(book);
    CompletableFuture<WorkspaceEdit> answer =
        texts.rename(
            new RenameParams(document, editor.after(document, " ID=\"DIV_P_PAGE_0002"), name));
    if (Editor.usesOurLauncher()) {
      assertThatThrownBy(() -> Editor.await(answer)).hasMessageContaining(reason);
    } else {
      editor.apply(Editor.await(answer));
      assertThat(editor.text(document)).isEqualTo(book);
      assertThat(editor.shownMessages()).anyMatch(message -> message.contains(reason));
    }
  }

  @Test
  void renamingAnElementIsLeftToLemminx() {
    TextDocumentIdentifier document = editor.open("<a ID='x'><b></b></a>");
    editor.apply(
        Editor.await(texts.rename(new RenameParams(document, editor.after(document, "<b"), "c"))));
    assertThat(editor.text(document)).isEqualTo("<a ID='x'><c></c></a>");
  }
}
