package org.dmftools.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.dmftools.testing.Cli;
import org.dmftools.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the tutorial to the product. Its steps in VS Code are scenarios of the client. */
class TutorialTest {
  private static final Path PAGE = Path.of("../docs/manual/tutorial.cs.md");
  private static final Pattern BLOCK = Pattern.compile("(?s)```(\\w+)\n(.*?)```");
  private static final Pattern EDITOR_COMMAND = Pattern.compile("\\*\\*DMF: (.*?)\\*\\*");

  @TempDir Path folder;

  /** A block of text quotes what the command before it prints. */
  @Test
  void itsCommandLinesPrintWhatItSays() throws IOException {
    Samples.copy("tutorial", folder.resolve("samples/tutorial"));
    Samples.copy("new-book", folder.resolve("samples/new-book"));
    String printed = "";
    for (MatchResult block : BLOCK.matcher(Files.readString(PAGE)).results().toList()) {
      for (String line : block.group(2).strip().lines().map(String::strip).toList()) {
        if (block.group(1).equals("text")) {
          assertThat(printed).contains(line);
        } else {
          printed = run(line);
        }
      }
    }
    assertThat(folder.resolve("protokol.html"))
        .content(UTF_8)
        .contains("Smyšlený most", "shelfLocator", "uc_tst001-000012_0002.jp2");
    assertThat(folder.resolve("hotovo/tst001-000009.dmf-report.html")).exists();
  }

  private String run(String line) {
    List<String> words = List.of(line.split(" "));
    assertThat(words).startsWith("dmf");
    List<Object> arguments = new ArrayList<>();
    for (int i = 1; i < words.size(); i++) {
      String word = words.get(i);
      boolean isPath = word.contains("\\") || words.get(i - 1).equals("--output");
      arguments.add(isPath ? folder.resolve(word.replace('\\', '/')) : word);
    }
    Cli cli = Cli.run(arguments.toArray());
    assertThat(cli.exitCode()).as("%s%n%s", line, cli.err()).isLessThan(2);
    return cli.out();
  }

  @Test
  void itsEditorCommandsHaveThoseTitles() throws IOException {
    String titles = Files.readString(Path.of("../vscode-client/manifest-strings.json"));

    assertThat(EDITOR_COMMAND.matcher(Files.readString(PAGE)).results())
        .isNotEmpty()
        .allSatisfy(command -> assertThat(titles).contains('"' + command.group(1) + '"'));
  }
}
