package org.dmftools.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dmftools.lsp.session.Uris;
import org.dmftools.testing.Editor;
import org.dmftools.testing.Pack;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A fault that a program made in every page's file is shown and mended once. */
class FixPackageIT {
  @AutoClose private static Editor editor;
  @TempDir Path folder;
  private Pack pack;
  private String uri;

  @BeforeAll
  static void start() throws IOException, InterruptedException {
    editor = new Editor("{language: 'en'}");
    editor.diagnostics(editor.open("<other/>"));
  }

  @BeforeEach
  void copy() throws IOException {
    pack = Pack.copyInto(folder);
    uri = Uris.of(pack.folder());
    for (int page = 1; page <= 4; page++) {
      pack.edit(Pack.ALTO.replace("0003", "000" + page), "(<PrintSpace) ID=\"[^\"]*\"", "$1");
    }
    pack.seal();
  }

  @AfterEach
  void closeDocuments() {
    editor.closeDocuments();
  }

  @Test
  void aPreviewCountsAndUnsavedChangesAreRefused() throws Exception {
    Map<String, String> before = pack.snapshot();
    JsonObject preview =
        editor.execute("dmf.fixPackage", Map.of("uri", uri, "preview", true)).getAsJsonObject();
    assertThat(preview.get("fixed").getAsInt()).isEqualTo(4);
    assertThat(preview.get("files").getAsInt()).isEqualTo(4);

    editor.diagnostics(
        editor.open(pack.file(Pack.ALTO), pack.read(Pack.ALTO) + "<!-- unsaved -->"));
    assertThatThrownBy(() -> editor.execute("dmf.fixPackage", uri)).hasMessageContaining(Pack.ALTO);
    assertThat(pack.snapshot()).isEqualTo(before);
  }

  @Test
  void aQuickFixInOnePageMendsAllPages() throws Exception {
    TextDocumentIdentifier alto = editor.open(pack.file(Pack.ALTO), pack.read(Pack.ALTO));
    Command command =
        editor.fixes(alto, editor.diagnostics(alto).get(0)).stream()
            .filter(action -> action.getTitle().contains("whole package"))
            .map(CodeAction::getCommand)
            .findFirst()
            .orElseThrow();
    editor.execute(command.getCommand(), command.getArguments().toArray());
    pack.seal();
    assertThat(pack.findings()).isEmpty();
  }

  @Test
  void aBrokenFileIsNamedAndTheOthersAreMended() throws Exception {
    pack.edit(Pack.ALTO, "</Layout>", "");
    JsonObject result = editor.execute("dmf.fixPackage", uri).getAsJsonObject();
    assertThat(result.get("files").getAsInt()).isEqualTo(3);
    assertThat(result.get("summary").getAsString()).contains("_0003.xml");
  }

  @Test
  void theListOfProblemsLeadsWithTheForecastAndHasTheFaultOnce() throws Exception {
    pack.write("Thumbs.db", "litter");
    JsonObject result =
        editor.execute("dmf.checkPackage", Map.of("uri", uri, "overview", true)).getAsJsonObject();
    assertThat(result.get("validator").getAsString()).isEqualTo("rejects");
    Editor.eventually(
        () -> {
          Map<String, List<Diagnostic>> problems = editor.problems();
          assertThat(problems.get(uri))
              .singleElement()
              .satisfies(
                  lead ->
                      assertThat(lead.getRelatedInformation().get(0).getMessage())
                          .contains("Thumbs.db"));
          assertThat(
                  problems.entrySet().stream()
                      .filter(
                          file -> file.getKey().startsWith(uri) && file.getKey().contains("/alto/"))
                      .flatMap(file -> file.getValue().stream()))
              .hasSize(1);
        });
  }
}
