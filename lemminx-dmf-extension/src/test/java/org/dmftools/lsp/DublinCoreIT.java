package org.dmftools.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Editor;
import org.dmftools.testing.Samples;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.junit.jupiter.api.Test;

class DublinCoreIT {
  private static final String COMMAND = "dmf.generateDublinCore";

  @Test
  void refreshesOneRecordOrAll() throws Exception {
    Doc doc = Samples.book().without("dc:date").replace("<dc:type>model:page</dc:type>", "");

    try (Editor editor = new Editor("{}")) {
      TextDocumentIdentifier file = editor.open(doc.text());
      assertThat(editor.diagnostics(file))
          .filteredOn(diagnostic -> "dmf".equals(diagnostic.getSource()))
          .hasSize(2);

      editor.execute(
          COMMAND, Map.of("uri", file.getUri(), "position", editor.after(file, "<dc:title>")));
      assertThat(Doc.of(editor.text(file)).brief()).containsExactly("error dc.model oai_dc:dc");

      assertThatThrownBy(() -> editor.execute(COMMAND, Map.of("uri", file.getUri(), "position", 3)))
          .hasMessageContaining("position");
      editor.execute(COMMAND, Map.of("uri", file.getUri()));
      assertThat(Doc.of(editor.text(file)).brief()).isEmpty();
    }
  }
}
