package org.dmftools.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.dmftools.testing.Editor;
import org.dmftools.testing.Samples;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PeriodicalsIT {
  private static JsonObject run(Editor editor, String command, Map<String, Object> arguments) {
    return editor.execute(command, arguments).getAsJsonObject();
  }

  @Test
  void anIssueIsListedJudgedByItsOwnSettingAndGivenAnArticle(@TempDir Path folder)
      throws Exception {
    Path mets =
        Samples.copy(Samples.ISSUE, folder.resolve("tst001-000202"))
            .resolve("mets_tst001-000202.xml");
    try (Editor editor =
        new Editor("{\"versions\": {\"periodical\": \"2.1\"}, \"version\": \"1.4\"}")) {
      TextDocumentIdentifier issue = editor.open(mets, Files.readString(mets));
      editor.diagnostics(issue);
      Map<String, Object> uri = Map.of("uri", issue.getUri());

      JsonObject status = run(editor, "dmf.status", uri);
      assertThat(status.get("family").getAsString()).isEqualTo("periodical");
      assertThat(status.get("version").getAsString()).isEqualTo("2.1");
      assertThat(
              run(editor, "dmf.books", Map.of("uri", folder.toUri().toString()))
                  .getAsJsonArray("books"))
          .hasSize(1);
      assertThat(run(editor, "dmf.scans", uri).getAsJsonArray("pages").toString())
          .contains("[17]", "tst001-000202_0004.jp2");
      assertThat(run(editor, "dmf.bookChoices", uri).getAsJsonArray("partKinds").asList())
          .map(kind -> kind.getAsJsonObject().get("value").getAsString())
          .containsExactly("article", "picture", "supplement");

      run(
          editor,
          "dmf.addPart",
          Map.of(
              "uri",
              issue.getUri(),
              "kind",
              "article",
              "from",
              1,
              "to",
              2,
              "title",
              "Léto",
              "type",
              "news"));
      assertThat(editor.text(issue))
          .contains(
              "MODSMD_ART_0003",
              "LABEL=\"Léto\" TYPE=\"ARTICLE\"",
              "<mods:start>[18]</mods:start>");
    }
  }
}
