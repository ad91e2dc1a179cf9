package org.dmftools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.Product;
import org.dmftools.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest {
  private static Cli run(String line) {
    return Cli.run((Object[]) line.split(" ", -1));
  }

  private static Invocation parse(String line) {
    return InvocationParser.parse(CommandLine.exactly(line.split(" ", -1)));
  }

  @ParameterizedTest
  @EnumSource(Verb.class)
  void everyCommandHasItsHelpInBothLanguages(Verb verb) {
    Cli czech = run(verb.word() + " --help");
    Cli english = run("--lang en help " + verb.word());

    assertThat(czech).isEqualTo(run("help " + verb.word())).isEqualTo(run("-h " + verb.word()));
    assertThat(czech.exitCode()).isZero();
    assertThat(czech.out()).startsWith("Použití: dmf " + verb.word());
    assertThat(english).isEqualTo(run(verb.word() + " -h --lang=EN"));
    assertThat(english.out()).startsWith("Usage: dmf " + verb.word()).matches("\\p{ASCII}+");
    for (Cli help : List.of(czech, english)) {
      assertThat(help.out()).contains(verb.syntax().options().stream().map(Option::name).toList());
      assertThat(help.out().lines()).allMatch(line -> line.length() <= 80);
    }
  }

  @ParameterizedTest
  @EnumSource(Verb.class)
  void everyExampleIsValid(Verb verb) {
    assertThat(parse(verb.word() + " " + verb.syntax().example()).fault()).isNull();
  }

  @Test
  void withoutACommandAllAreListed() {
    Cli bare = Cli.run();

    assertThat(bare.exitCode()).isEqualTo(2);
    assertThat(bare.err()).contains(Verb.words());
    assertThat(List.of(run("--help"), run("help"), run("/?")))
        .containsOnly(new Cli(0, bare.err(), ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--version", "-V", "check -V"})
  void theVersionIsTold(String line) {
    assertThat(run(line).out().strip()).isEqualTo("dmf " + Product.version());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      chek x                           | Nemá to být „check“?          | Did you mean "check"?
      chek --help                      | Příkaz „chek“ neexistuje      | no command "chek"
      help seel                        | Nemá to být „seal“?           | Did you mean "seal"?
      pom.xml                          | „dmf check pom.xml“           | "dmf check pom.xml"
      check --form json x              | Nemá to být „--format“?       | Did you mean "--format"?
      check -x x                       | Neznámá volba „-x“            | Unknown option "-x"
      check --diff x                   | Příkaz check nemá volbu       | seal, fix, paginate, upgrade
      --format json check x            | až za název příkazu           | after the name of the command
      check                            | Chybí argument CESTA          | PATH is missing
      upgrade x                        | Chybí povinná volba --to      | --to is missing
      new --masters x                  | --user-copies, --output       | Required options are missing
      check x --config                 | Za volbou --config chybí      | lacks its FILE
      check x --format xml             | text, json, sarif, html       | "xml" is not a valid value
      completion fish                  | bash, zsh, powershell         | "fish" is not a valid value
      import x --record two            | celé číslo                    | whole number
      fix x --diff=maybe               | bez hodnoty                   | takes no value
      check x --judge dmf --judge dmf  | jen jednou                    | only once
      prepare moje kniha               | „kniha“ je navíc              | in quotes
      fix x --output y                 | jen spolu s --diff            | only together with --diff
      export --to cpk x --output y --output-file - | ne obě            | not both
      """)
  void aFaultIsToldInTheLanguageWhereverThatIsChosen(String line, String czech, String english) {
    Cli plain = run(line);

    assertThat(plain.exitCode()).isEqualTo(2);
    assertThat(plain.out()).isEmpty();
    assertThat(plain.err()).contains(czech);
    assertThat(run("--lang en " + line).err()).contains(english);
    assertThat(run(line + " --lang en").err()).contains(english);
  }

  @Test
  void theSettingsChooseTheLanguageOfFaultsToo(@TempDir Path folder) throws IOException {
    Path settings = Files.writeString(folder.resolve(".dmf.json"), "{\"language\": \"en\"}");

    assertThat(Cli.run("check", "--nonsense", folder).err()).contains("Unknown option");
    assertThat(Cli.run("check", "--help", "--config", settings).out()).startsWith("Usage");
    assertThat(Cli.run("fix", "--rule", "no.such", folder).err()).matches("\\p{ASCII}+");
    assertThat(Cli.run("prepare", folder.resolve("absent")).err()).contains("no such file");
    assertThat(Cli.run("check", "--nonsense", folder, "--no-config").err()).contains("Neznámá");
    assertThat(Cli.run("--lang", "cs", "check", "--nonsense", folder).err()).contains("Neznámá");
  }

  @Test
  void theUsualFormsOfArgumentsAreRead() {
    Invocation given =
        parse(
            "--lang cs fix a --diff=false --dmf-version=2.1 --lang EN --dmf-version periodical:1.7 -1 -- --diff");

    assertThat(given.fault()).isNull();
    assertThat(given.language()).isEqualTo(Language.EN);
    assertThat(given.has(Redirection.DIFF)).isFalse();
    assertThat(given.texts(SettingOptions.VERSION)).containsExactly("2.1", "periodical:1.7");
    assertThat(given.operandPaths()).map(Path::toString).containsExactly("a", "-1", "--diff");
  }

  @Test
  void anyWordsGiveACommandOrAFaultInBothLanguages() {
    List<String> words =
        new ArrayList<>(
            List.of("", "-", "--", "=", "--=", "--lang=", "x", "1", "99999999999", "\u001b[2J"));
    for (Verb verb : Verb.values()) {
      words.add(verb.word());
      verb.syntax().options().forEach(option -> words.add(option.name()));
    }
    Random random = new Random(17);
    for (int round = 0; round < 2000; round++) {
      String first = Verb.words().get(random.nextInt(Verb.values().length));
      String line =
          first
              + random
                  .ints(random.nextInt(5), 0, words.size())
                  .mapToObj(i -> " " + words.get(i))
                  .collect(Collectors.joining());
      Invocation given = parse(line);
      Message fault = given.fault();

      assertThat(given.verb()).isEqualTo(Verb.named(first));
      if (fault != null) {
        assertThat(fault.in(Language.CS))
            .isNotEqualTo(fault.in(Language.EN))
            .doesNotContain("\u001b");
      } else {
        assertThat(given.verb().syntax().all())
            .as(line)
            .filteredOn(Option::isRequired)
            .allMatch(given::has);
      }
    }
  }
}
