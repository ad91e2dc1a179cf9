package org.dmftools.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.dmftools.testing.Editor;
import org.dmftools.testing.Samples;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HoverIT {
  @AutoClose private static Editor editor;
  private static TextDocumentIdentifier book;

  @BeforeAll
  static void start() throws IOException {
    editor = new Editor("{}");
    book = editor.open(Samples.book().replaceMatch("\\s+xsi:schemaLocation=\"[^\"]*\"", "").text());
  }

  private static Hover hover(TextDocumentIdentifier document, String before) {
    return Editor.await(
        editor
            .server()
            .getTextDocumentService()
            .hover(new HoverParams(document, editor.after(document, before))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <mods:titleI           | povinné (M)
      </mods:titleI          | povinné (M)
      <mods:name ty          | **type**
      TYPE="front            | **frontCover – přední desky**
      iso639-2b">c           | čeština
      ORDERLABEL="[          | stojí před stranou 1
      DMDID="MODSMD_PAGE     | přední desky
      """)
  void namesValuesLabelsAndReferencesAreExplained(String before, String expected) {
    assertThat(hover(book, before).getContents().getRight().getValue()).contains(expected);
  }

  @Test
  void otherXmlGetsNoHover() {
    assertThat(hover(editor.open("<title>a</title>"), "<ti")).isNull();
  }
}
