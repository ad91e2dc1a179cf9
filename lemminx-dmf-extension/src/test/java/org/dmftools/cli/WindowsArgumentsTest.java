package org.dmftools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowsArgumentsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      check "C:\\a b\\" --format json      ; check|C:\\a b\\|--format|json
      "C:\\a b\\"   "D:\\Příliš & spol\\"  ; C:\\a b\\|D:\\Příliš & spol\\
      --config="a b.json" "" x             ; --config=a b.json||x
      \\\\server\\share\\ "C:\\not closed  ; \\\\server\\share\\|C:\\not closed
      """)
  void quotesOnlyGroup(String line, String words) {
    assertThat(String.join("|", WindowsArguments.split(line))).isEqualTo(words);
  }

  @Test
  void anyWordsSurviveQuoting() {
    Random random = new Random(17);
    for (int round = 0; round < 500; round++) {
      List<String> words =
          Stream.generate(
                  () ->
                      random
                          .ints(random.nextInt(6), 0, 8)
                          .mapToObj(i -> "ař \\&^%-".substring(i, i + 1))
                          .collect(Collectors.joining()))
              .limit(random.nextInt(5))
              .toList();
      String line =
          words.stream()
              .map(
                  word ->
                      word.isEmpty() || word.contains(" ") || random.nextBoolean()
                          ? '"' + word + '"'
                          : word)
              .collect(Collectors.joining(" "));

      assertThat(WindowsArguments.split(line)).as(line).isEqualTo(words);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      check|C:\\a b"                         ; check|C:\\a b\\
      check|C:\\a b" --format json           ; check|C:\\a b\\|--format|json
      check|C:\\a b" D:\\c"                  ; check|C:\\a b\\|D:\\c\\
      check|C:\\a b" --output C:\\x|y\\r.txt ; check|C:\\a b" --output C:\\x|y\\r.txt
      check|a"b                              ; check|a"b
      """)
  void theLaunchersQuoteIsMendedOnlyWhereThatIsCertain(String given, String words) {
    assertThat(String.join("|", WindowsArguments.mended(List.of(given.split("\\|", -1)))))
        .isEqualTo(words);
  }

  @Test
  void wildcardsNameTheFilesInOrder(@TempDir Path folder) throws IOException {
    for (String name : List.of("ř[1].XML", "a.xml", "a.xml.bak")) {
      Files.createFile(folder.resolve(name));
    }
    String start = folder + "/";

    assertThat(WindowsArguments.split('"' + start + "*.xml\""))
        .containsExactly(start + "a.xml", start + "ř[1].XML");
    assertThat(WindowsArguments.split('"' + start + "?[1].xml\""))
        .containsExactly(start + "ř[1].XML");
    assertThat(WindowsArguments.split('"' + start + "*.zip\" \"*\""))
        .containsExactly(start + "*.zip", "*");
  }
}
