package org.dmftools.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.dmftools.testing.Books;
import org.dmftools.testing.Editor;
import org.dmftools.xml.LineIndex;
import org.dmftools.xml.Span;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.junit.jupiter.api.Test;

/** The server builds each version on the last, while requests for older ones still run. */
class TypingIT {
  private static final List<String> TYPED = List.of("<", "\"", "</", "x", "7", "<a>", "\n", "<!--");

  @Test
  void afterAnyBurstOfEditsTheDiagnosticsAreThoseOfTheTextOpenedAfresh() throws Exception {

    try (Editor editor = new Editor("{}")) {
      TextDocumentIdentifier document = editor.open(Books.numbered(40).text());
      Random random = new Random(8);
      for (int burst = 0; burst < 12; burst++) {
        for (int key = 0; key < 8; key++) {
          int at = random.nextInt(editor.text(document).length());
          String typed = TYPED.get(random.nextInt(TYPED.size()));
          replace(editor, document, new Span(at, at), typed);
          replace(editor, document, new Span(at, at + typed.length()), "");
        }
        int label = editor.text(document).indexOf("ORDERLABEL=\"" + (burst + 20)) + 12;
        replace(editor, document, new Span(label, label), "?");

        List<Diagnostic> afresh = editor.diagnostics(editor.open(editor.text(document)));
        // Another LemMinX does not say which version its diagnostics are of, so older ones may come
        // first.
        List<Diagnostic> typedIn =
            editor.diagnostics(document, found -> Editor.usesOurLauncher() || found.equals(afresh));
        assertThat(typedIn).isNotEmpty().isEqualTo(afresh);
      }
    }
  }

  @SuppressWarnings("deprecation") // Another LemMinX needs rangeLength.
  private static void replace(
      Editor editor, TextDocumentIdentifier document, Span span, String typed) {
    String text = editor.text(document);
    LineIndex lines = new LineIndex(text);
    Position start = new Position(lines.line(span.start()), lines.column(span.start()));
    Position end = new Position(lines.line(span.end()), lines.column(span.end()));
    editor.change(
        document,
        text.substring(0, span.start()) + typed + text.substring(span.end()),
        List.of(
            new TextDocumentContentChangeEvent(
                new Range(start, end), span.end() - span.start(), typed)));
    var unused =
        editor.server().getTextDocumentService().completion(new CompletionParams(document, start));
  }
}
