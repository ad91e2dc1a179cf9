package org.dmftools.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.dmftools.testing.SpoiltData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CatalogTest {
  private static final Path MESSAGES = Path.of("../rules/src/main/resources/dmf/messages");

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
  void everyFileLoadsAndItsRulesAreListedAndExplained(String family) {
    Set<String> codes =
        MessageFile.read(family, DataFiles.BUNDLED.read("messages/" + family)).rules().keySet();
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      "severity": "error"|"severity": "eror"|at rules > link.missing > severity: expected one of error, warning
      "about": {|"abuot": {|unknown key "abuot"
      "cs": "|"cz": "|unknown key "cz"
      {0}|{7}|the two languages use different arguments
      "link.missing"|"lnik.missing"|must start with "link."
      """)
  void refusesASlipInAFileOfMessages(String right, String wrong, String fault) {
    DataFiles files = SpoiltData.with("messages/link", right, wrong);

    assertThatThrownBy(() -> MessageFile.read("link", files.read("messages/link")))
        .isInstanceOf(RuleDataException.class)
        .hasMessageStartingWith("dmf/messages/link.json")
        .hasMessageContaining(fault);
  }
}
