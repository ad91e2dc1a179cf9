package org.dmftools.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.List;
import org.dmftools.testing.Editor;
import org.dmftools.testing.Samples;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.InsertReplaceEdit;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.api.Test;

class OvertakenRequestsIT {
  @Test
  void aCompletionIsNeverOfATextThatCameAfterItsRequest() throws Exception {
    assumeTrue(Editor.usesOurLauncher());
    String start = "authority=\"iso639-2b\">";
    String typed = Samples.book().replace(start + "cze<", start + "ge<").text();
    String later = Samples.book().replace(start + "cze<", start + "ger<").text();
    try (Editor editor = new Editor("{}")) {
      TextDocumentIdentifier document = editor.open(typed);
      Position cursor = editor.after(document, start + "ge");
      List<CompletionItem> items = new ArrayList<>();
      for (int round = 0; round < 60; round++) {
        editor.change(document, typed);
        var answer =
            editor
                .server()
                .getTextDocumentService()
                .completion(new CompletionParams(document, cursor))
                .thenApply(list -> list.getRight().getItems());
        if (round > 0) {
          editor.change(document, later);
        }
        items.addAll(Editor.await(answer.exceptionally(cancelled -> List.of())));
      }

      assertThat(items)
          .extracting(
              item ->
                  item.getTextEdit()
                      .map(TextEdit::getRange, InsertReplaceEdit::getReplace)
                      .getEnd())
          .containsOnly(cursor);
    }
  }
}
