package org.dmftools.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dmftools.catalog.Catalog;
import org.dmftools.catalog.Rule;
import org.dmftools.testing.Cli;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CompletionScriptTest {
  private static final Path BASH = Path.of("/bin/bash");

  @ParameterizedTest
  @EnumSource(CompletionScript.class)
  void eachScriptIsAsciiAndKnowsEveryWord(CompletionScript shell) {
    String script = Cli.run("completion", shell).out();

    assertThat(script)
        .matches("\\p{ASCII}+")
        .contains(Verb.words())
        .contains(Catalog.rules().stream().map(Rule::code).toList());
    for (Verb verb : Verb.values()) {
      assertThat(script).contains(verb.syntax().options().stream().map(Option::name).toList());
    }
  }

  /** The words are those that bash would make of the line; "_" is the empty one after a space. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      se                                | set-urnnbn seal
      --lang _                          | cs en
      --lang en ch                      | check
      --lang = en ch                    | check
      check --fo                        | --format
      check x --format _                | text json sarif html
      check --format = s                | sarif
      check --format =                  | text json sarif html
      check --no-config _               | ''
      fix --rule page.label-seq         | page.label-sequence
      explain --format html xml.lim     | xml.limit
      upgrade --to periodical : 2.2     | 2.2
      help pa                           | paginate
      completion _                      | bash zsh powershell
      """)
  void bashCompletes(String words, String offered, @TempDir Path folder) throws Exception {
    assumeTrue(Files.isExecutable(BASH));
    Path script = Files.writeString(folder.resolve("dmf.bash"), CompletionScript.BASH.text());
    List<String> command =
        new ArrayList<>(
            List.of(
                BASH.toString(),
                "-c",
                "source \"$0\"; COMP_WORDS=(dmf \"$@\"); COMP_CWORD=$#; _dmf; echo \"${COMPREPLY[*]}\"",
                script.toString()));
    Stream.of(words.split(" ", -1)).forEach(word -> command.add(word.equals("_") ? "" : word));

    Process bash = new ProcessBuilder(command).redirectErrorStream(true).start();

    assertThat(bash.inputReader(UTF_8).lines()).containsExactly(offered);
  }
}
