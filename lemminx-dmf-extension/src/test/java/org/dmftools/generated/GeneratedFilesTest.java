package org.dmftools.generated;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dmftools.catalog.Language;
import org.dmftools.report.ReferencePage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Keeps the files that are made from the rules in step with them; {@code -Ddmf.regenerate} rewrites
 * them.
 */
class GeneratedFilesTest {
  @Test
  void theRuleReferenceIsCurrent() throws IOException {
    assertCurrent("docs/rules.md", RuleReference.rules());
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void theReferencePageIsCurrent(Language language) throws IOException {
    assertCurrent("docs/rules." + language.id() + ".html", ReferencePage.ofAllRules(language));
  }

  @Test
  void theTableOfObligationsIsCurrent() throws IOException {
    assertCurrent("docs/mods-obligations.md", RuleReference.obligations());
  }

  @Test
  void theSchemaOfTheSettingsFileIsCurrent() throws IOException {
    assertCurrent("vscode-client/dmf.schema.json", SettingsSchema.json());
  }

  private static void assertCurrent(String path, String expected) throws IOException {
    Path file = Path.of("..", path);
    if (System.getProperty("dmf.regenerate") != null) {
      Files.writeString(file, expected);
    }
    assertThat(file)
        .as("%s is stale; see docs/building.md", path)
        .usingCharset(StandardCharsets.UTF_8)
        .hasContent(expected);
  }
}
