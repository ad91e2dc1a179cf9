package org.dmftools.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Editor;
import org.dmftools.testing.Samples;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.junit.jupiter.api.Test;

class DiagnosticsIT {
  @Test
  void aFaultIsPublishedAndItsQuickFixMendsIt() throws Exception {
    Doc book = Samples.book();
    try (Editor editor = new Editor("{}")) {
      TextDocumentIdentifier document =
          editor.open(book.replace("TYPE=\"Monograph\"", "TYPE=\"monograph\"").text());

      List<Diagnostic> diagnostics = editor.diagnostics(document);
      assertThat(diagnostics)
          .singleElement()
          .satisfies(
              diagnostic -> {
                assertThat(diagnostic.getSource()).isEqualTo("dmf");
                assertThat(diagnostic.getCode().getLeft()).isEqualTo("value.not-allowed");
                assertThat(diagnostic.getSeverity()).isEqualTo(DiagnosticSeverity.Error);
                assertThat(diagnostic.getMessage())
                    .isEqualTo(
                        "Hodnota „monograph“ se správně píše „Monograph“. (DMF § 7.1) [odhad: validátor odmítne]");
              });

      editor.apply(editor.fixes(document, diagnostics.get(0)).get(0).getEdit());
      assertThat(editor.text(document)).isEqualTo(book.text());
      assertThat(editor.diagnostics(document)).isEmpty();
    }
  }
}
