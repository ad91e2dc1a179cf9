package org.dmftools.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CatalogTest {
  private static final Path MESSAGES = Path.of("../rules/src/main/resources/dmf/messages");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\d}");

  static List<String> families() throws IOException {
    try (Stream<Path> files = Files.list(MESSAGES)) {
      return files
          .map(file -> file.getFileName().toString().replace(".json", ""))
          .filter(name -> !name.equals("index"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("families")
  void everyTextExistsInBothLanguagesWithTheSameArguments(String family) {
    List<JsonObject> texts = new ArrayList<>();
    collectTexts(RuleFiles.read("messages/" + family), texts);
    assertThat(texts)
        .isNotEmpty()
        .allSatisfy(
            text -> {
              assertThat(text.keySet()).containsExactly("cs", "en");
              assertThat(text.get("cs").getAsString()).isNotBlank();
              assertThat(placeholders(text, "cs"))
                  .as("%s", text)
                  .isEqualTo(placeholders(text, "en"));
            });
  }

  @ParameterizedTest
  @MethodSource("families")
  void everyRuleIsListedAndExplained(String family) {
    Set<String> codes = RuleFiles.object(RuleFiles.read("messages/" + family), "rules").keySet();
    assertThat(Catalog.rules().stream().map(Rule::code)).containsAll(codes);
    for (String code : codes) {
      assertThat(Catalog.rule(code).title().in(Language.CS)).isNotBlank();
      assertThat(Catalog.rule(code).about().in(Language.EN)).isNotBlank();
    }
  }

  @Test
  void aValueFromAFileStaysPlainText() {
    String message = ValueFormatText.year("\u001b[2J{0}\n  x\u202e").message().in(Language.EN);
    assertThat(message).startsWith("\"\ufffd[2J{0} x\ufffd\" is not");
  }

  private static void collectTexts(JsonObject node, List<JsonObject> texts) {
    if (node.get("cs") instanceof JsonPrimitive || node.get("en") instanceof JsonPrimitive) {
      texts.add(node);
    } else {
      node.asMap().values().stream()
          .filter(JsonElement::isJsonObject)
          .forEach(child -> collectTexts(child.getAsJsonObject(), texts));
    }
  }

  private static Set<String> placeholders(JsonObject text, String language) {
    return PLACEHOLDER
        .matcher(text.get(language).getAsString())
        .results()
        .map(match -> match.group())
        .collect(Collectors.toSet());
  }
}
