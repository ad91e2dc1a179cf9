package org.dmftools.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.util.List;
import org.dmftools.lsp.session.Diagnostics;
import org.dmftools.testing.Books;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Editor;
import org.dmftools.testing.Samples;
import org.dmftools.xml.SourceFile;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class LauncherIT {
  @AutoClose private static Editor editor;

  @BeforeAll
  static void start() throws IOException {
    editor = new Editor("{}");
  }

  @Test
  void commandsAreAdvertised() throws Exception {
    editor.diagnostics(editor.open("<a/>"));
    if (Editor.usesOurLauncher()) {
      assertThat(editor.capabilities().getExecuteCommandProvider().getCommands())
          .contains("dmf.status", "xml.validation.current.file");
      assertThat(editor.capabilities().getRenameProvider().getRight().getPrepareProvider())
          .isTrue();
      assertThat(editor.registrations()).isEmpty();
    } else {
      assertThat(editor.registrations().toString()).contains("dmf.status");
    }
  }

  @Test
  void theHostRaisesNoAlarm() throws Exception {
    editor.diagnostics(editor.open(Samples.book().text()));
    assertThat(editor.shownMessages()).isEmpty();
  }

  @Test
  void diagnosticsNeverGoBackInVersion() throws Exception {
    assumeTrue(Editor.usesOurLauncher());
    String clean = Books.numbered(100).text();
    TextDocumentIdentifier document = editor.open(clean);
    int first = editor.publication(document).getVersion();
    for (int i = 1; i <= 30; i++) {
      editor.change(
          document, i == 30 ? clean : clean.replace("TYPE=\"Monograph\"", "TYPE=\"M" + i + "\""));
    }
    int latest = first;
    PublishDiagnosticsParams next;
    do {
      next = editor.publication(document);
      assertThat(next.getVersion()).isGreaterThanOrEqualTo(latest);
      latest = next.getVersion();
    } while (latest < first + 30);
    assertThat(next.getDiagnostics()).isEmpty();
  }

  @Test
  void aChangeNeedsNoRangeLength() throws Exception {
    assumeTrue(Editor.usesOurLauncher());
    Doc book = Samples.book();
    TextDocumentIdentifier document =
        editor.open(book.replace("TYPE=\"Monograph\"", "TYPE=\"mmonograph\"").text());
    Range fault = editor.diagnostics(document).get(0).getRange();
    editor.change(
        document, book.text(), List.of(new TextDocumentContentChangeEvent(fault, "Monograph")));
    assertThat(editor.diagnostics(document)).isEmpty();
  }

  @Test
  void aFaultOnEachOf3000PagesIsCappedAndTheOutlineIsWhole() throws Exception {
    TextDocumentIdentifier document =
        editor.open(
            Books.numbered(3000)
                .text()
                .replace("MIMETYPE=\"text/plain\" ", "MIMETYPE=\"text/plain\" STRAY=\"1\" "));
    List<Diagnostic> found = editor.diagnostics(document);
    assertThat(found).hasSize(Diagnostics.MAX_PER_RULE + 1);
    assertThat(found.get(Diagnostics.MAX_PER_RULE).getMessage()).contains("ještě 2900");

    assertThat(
            Editor.await(
                editor
                    .server()
                    .getTextDocumentService()
                    .documentSymbol(new DocumentSymbolParams(document))))
        .filteredOn(symbol -> symbol.getRight().getName().equals("Strany"))
        .singleElement()
        .satisfies(pages -> assertThat(pages.getRight().getChildren()).hasSize(3000));
    assertThat(editor.shownMessages()).isEmpty();
    editor.server().getTextDocumentService().didClose(new DidCloseTextDocumentParams(document));
  }

  @Test
  void aDocumentOverTheLimitIsRefusedUntilItShrinks() throws Exception {
    String book = "<mets xmlns='http://www.loc.gov/METS/' TYPE='Monograph'/>";
    try (Editor own = new Editor("{}")) {
      TextDocumentIdentifier document =
          own.open(book + " ".repeat(SourceFile.MAX_MEGABYTES * 1024 * 1024));
      assertThat(own.diagnostics(document))
          .extracting(d -> d.getCode().getLeft())
          .containsExactly("xml.limit");
      own.change(document, Samples.book().text());
      assertThat(own.diagnostics(document)).isEmpty();
    }
  }

  @Test
  void theServerEndsWithItsInput() throws Exception {
    assumeTrue(Editor.usesOurLauncher());
    try (Editor leaving = new Editor("{}")) {
      leaving.diagnostics(leaving.open("<a/>"));
      leaving.process().getOutputStream().close();
      assertThat(Editor.await(leaving.process().onExit()).exitValue()).isZero();
    }
  }

  @Test
  void theServerEndsWhenTold() throws Exception {
    try (Editor leaving = new Editor("{}")) {
      Editor.await(leaving.server().shutdown());
      leaving.server().exit();
      assertThat(Editor.await(leaving.process().onExit()).exitValue()).isZero();
    }
  }
}
