package org.dmftools.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dmftools.catalog.ConfigInvalidText;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Rule;
import org.dmftools.catalog.Surface;
import org.dmftools.catalog.example.ExampleSide;
import org.dmftools.catalog.example.RuleExample;
import org.dmftools.report.ReferencePage;
import org.dmftools.testing.Editor;
import org.dmftools.testing.Samples;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RulePagesIT {
  private static final String FAULTY =
      Samples.book().replace("TYPE=\"Monograph\"", "TYPE=\"monograph\"").text();

  @TempDir Path folder;

  @Test
  void aCodeLinksToItsRuleInTheLanguageOfTheSettings() throws Exception {
    Path work = folder.resolve("work folder");
    try (Editor editor = serverWorkingIn(work)) {
      TextDocumentIdentifier document = editor.open(FAULTY);
      Path czech = pageOf(editor.diagnostics(document).get(0));
      assertThat(czech).startsWith(work);
      assertThat(Files.readString(czech)).contains("id=\"value.not-allowed\"", "Chybně");

      editor.configure("{\"language\": \"en\"}");
      List<Diagnostic> english =
          editor.diagnostics(document, all -> all.get(0).getMessage().contains("The value"));
      assertThat(Files.readString(pageOf(english.get(0))))
          .contains("id=\"value.not-allowed\"", "Faulty");
    }
  }

  @Test
  void aCommandGivesThePageOfAllRules() throws Exception {
    try (Editor editor = serverWorkingIn(folder)) {
      TextDocumentIdentifier document = editor.open(FAULTY);
      // Plain LemMinX has no commands until its first validation has started the extensions.
      editor.diagnostics(document);
      String uri =
          editor
              .execute("dmf.ruleReference", document.getUri())
              .getAsJsonObject()
              .get("uri")
              .getAsString();

      Surface.EDITOR.enter();
      assertThat(Files.readString(Path.of(URI.create(uri))))
          .isEqualTo(ReferencePage.ofAllRules(Language.CS));
    } finally {
      Surface.COMMAND_LINE.enter();
    }
  }

  @Test
  void aFolderThatCannotBeWrittenCostsOnlyTheLink() throws Exception {
    Files.writeString(folder.resolve("dmf"), "a file in the place of the folder");
    try (Editor editor = serverWorkingIn(folder)) {
      assertThat(editor.diagnostics(editor.open(FAULTY)))
          .singleElement()
          .extracting(Diagnostic::getCodeDescription)
          .isNull();
    }
  }

  @Test
  void theExampleOfFaultySettingsIsADiagnosticInAnEditor() throws Exception {
    Rule rule = ConfigInvalidText.rule();
    Files.writeString(
        folder.resolve(".dmf.json"),
        RuleExample.of(rule).passages().get(0).linesOn(ExampleSide.FAULTY).get(0).text());
    try (Editor editor = serverWorkingIn(folder)) {
      List<Diagnostic> diagnostics =
          editor.diagnostics(editor.open(folder.resolve("mets.xml"), Samples.book().text()));

      assertThat(diagnostics)
          .singleElement()
          .satisfies(each -> assertThat(pageOf(each)).hasFileName(rule.code() + ".dmf-rule.html"));
    }
  }

  private static Editor serverWorkingIn(Path work) throws IOException {
    return Editor.withJavaOption("-Dlemminx.workdir=" + work);
  }

  private static Path pageOf(Diagnostic diagnostic) {
    return Path.of(URI.create(diagnostic.getCodeDescription().getHref()));
  }
}
