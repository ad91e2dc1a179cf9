package org.dmftools.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dmftools.testing.Editor;
import org.dmftools.testing.Samples;
import org.dmftools.testing.Saving;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Files as people save them, and bad ones, through the protocol. */
class SavedFilesIT {
  private static final String CLEAN = Samples.book().text();
  private static final String FAULTY = CLEAN.replaceFirst("type=\"personal\"", "type=\"Personal\"");
  @AutoClose private static Editor editor;

  @BeforeAll
  static void start() throws IOException {
    editor = new Editor("{\"language\": \"en\"}");
  }

  @AfterEach
  void closeDocuments() {
    editor.closeDocuments();
  }

  @ParameterizedTest
  @EnumSource(names = {"OTHER_PREFIXES", "CDATA", "PADDED", "PADDED_ATTRIBUTES"})
  void theFaultIsMarkedAndFixedBesideAFormThatIsRefused(Saving saving) throws Exception {
    String text = saving.of(FAULTY);
    TextDocumentIdentifier document = editor.open(text);
    assertThat(editor.diagnostics(document))
        .filteredOn(found -> found.getCode().getLeft().equals("value.not-allowed"))
        .extracting(
            found ->
                text.substring(
                    offset(text, found.getRange().getStart()),
                    offset(text, found.getRange().getEnd())))
        .containsExactly("Personal");

    editor.execute("dmf.fixAll", Map.of("uri", document.getUri()));
    assertThat(editor.diagnostics(document)).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"OTHER_PREFIXES", "CDATA", "PADDED", "PADDED_ATTRIBUTES"})
  void theFaultIsMarkedAndFixedInItsPlace(Saving saving) throws Exception {
    String text = saving.of(FAULTY);
    TextDocumentIdentifier document = editor.open(text);
    List<Diagnostic> found = editor.diagnostics(document);
    assertThat(found).hasSize(1);
    int start = offset(text, found.get(0).getRange().getStart());
    int end = offset(text, found.get(0).getRange().getEnd());
    assertThat(Saving.essence(text.substring(start, end))).isEqualTo("Personal");

    editor.execute("dmf.fixAll", Map.of("uri", document.getUri()));
    assertThat(Saving.essence(editor.text(document))).isEqualTo(Saving.essence(saving.of(CLEAN)));
    assertThat(editor.text(document)).startsWith(text.substring(0, start).stripTrailing());
    assertThat(editor.diagnostics(document)).isEmpty();
  }

  private static int offset(String text, Position position) {
    String[] lines = text.split("(?<=\n)|(?<=\r)(?!\n)", -1);
    return Stream.of(lines).limit(position.getLine()).mapToInt(String::length).sum()
        + position.getCharacter();
  }

  @Test
  void aCodePageOpenedAsUtf8IsNamed(@TempDir Path folder) throws Exception {
    byte[] bytes = FAULTY.getBytes(Charset.forName("windows-1250"));
    Path file = Files.write(folder.resolve("mets a.xml"), bytes);
    assertThat(editor.diagnostics(editor.open(file, new String(bytes, StandardCharsets.UTF_8))))
        .extracting(Diagnostic::getMessage)
        .singleElement()
        .asString()
        .contains("contradict the encoding UTF-8");
  }

  @ParameterizedTest
  @CsvSource({
    "<?xml />, 1, xml.syntax",
    "<?a>b, 1, xml.syntax",
    "<a/>, 1000000, xml.limit",
    "<a></b>, 200000, xml.limit"
  })
  void aDocumentSurvivesWhatLemminxCannotParse(String slip, int times, String code)
      throws Exception {
    assumeTrue(Editor.usesOurLauncher());
    String text = CLEAN.replaceFirst("<mods:titleInfo>", "<mods:titleInfo>" + slip.repeat(times));
    TextDocumentIdentifier document = editor.open(text);
    assertThat(editor.diagnostics(document))
        .extracting(found -> found.getCode().getLeft())
        .containsExactly(code);

    List<? extends TextEdit> formatting =
        Editor.await(
            editor
                .server()
                .getTextDocumentService()
                .formatting(
                    new DocumentFormattingParams(document, new FormattingOptions(2, true))));
    editor.apply(document, formatting == null ? List.of() : formatting);
    assertThat(editor.text(document).replaceAll("\\s", "").equals(text.replaceAll("\\s", "")))
        .as("formatting loses nothing")
        .isTrue();

    editor.change(document, CLEAN);
    assertThat(editor.diagnostics(document, List::isEmpty)).isEmpty();
  }
}
