package org.dmftools.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.dmftools.testing.Editor;
import org.dmftools.testing.Samples;
import org.dmftools.xml.LineIndex;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.LinkedEditingRangeParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.Test;

/** What LemMinX answers from a part of a book must be what it answers from all of it. */
class ExcerptIT {
  private static final List<String> TYPED =
      List.of("", "", "<", "</", "<mods:ti", "<x>", " ", "\"", "<!", "<!-- ", "&", "\r\n");

  @Test
  void answersAtACursorAreThoseFromTheWholeDocument() throws Exception {
    assumeTrue(Editor.usesOurLauncher());
    String book = Samples.book().text();
    try (Editor abridged = new Editor("{}");
        Editor whole = new Editor("{}")) {
      whole.sendSettings("{\"xml\": {\"colors\": [{\"pattern\": \"none\", \"expressions\": []}]}}");
      TextDocumentIdentifier one = abridged.open(book);
      TextDocumentIdentifier other = whole.open(book);
      Random random = new Random(5);
      for (int round = 0; round < 150; round++) {
        int at = random.nextInt(book.length());
        String before = book.substring(0, at) + TYPED.get(random.nextInt(TYPED.size()));
        String text = before + book.substring(at);
        LineIndex lines = new LineIndex(text);
        Position cursor = new Position(lines.line(before.length()), lines.column(before.length()));
        abridged.change(one, text);
        whole.change(other, text);
        assertThat(answers(abridged, one, cursor))
            .as(before.substring(Math.max(0, at - 80)))
            .isEqualTo(answers(whole, other, cursor));
      }
    }
  }

  private static List<Object> answers(
      Editor editor, TextDocumentIdentifier document, Position cursor) {
    TextDocumentService texts = editor.server().getTextDocumentService();
    return Arrays.asList(
        Editor.await(texts.completion(new CompletionParams(document, cursor)))
            .getRight()
            .getItems()
            .stream()
            // New identifiers and times differ from one request to the next.
            .map(
                item ->
                    item.getLabel().replaceAll("[-\\p{XDigit}]{36}|\\d{4}-\\d\\d-.*", "")
                        + (item.getTextEdit() == null
                            ? ""
                            : item.getTextEdit().getLeft().getRange()))
            .toList(),
        Editor.await(texts.hover(new HoverParams(document, cursor))),
        Editor.await(texts.documentHighlight(new DocumentHighlightParams(document, cursor))),
        Editor.await(texts.linkedEditingRange(new LinkedEditingRangeParams(document, cursor))));
  }

  @Test
  void foldingAndFormattingStillSeeTheWholeBook() throws Exception {
    try (Editor editor = new Editor("{}")) {
      String book = Samples.book().text();
      TextDocumentIdentifier document = editor.open(book);
      TextDocumentService texts = editor.server().getTextDocumentService();
      int last = editor.after(document, "<mets:structLink").getLine();
      assertThat(Editor.await(texts.foldingRange(new FoldingRangeRequestParams(document))))
          .anyMatch(range -> range.getStartLine() == last);
      List<? extends TextEdit> edits =
          Editor.await(
              texts.formatting(
                  new DocumentFormattingParams(document, new FormattingOptions(7, true))));
      assertThat(edits).anyMatch(edit -> edit.getRange().getEnd().getLine() > last);
    }
  }
}
