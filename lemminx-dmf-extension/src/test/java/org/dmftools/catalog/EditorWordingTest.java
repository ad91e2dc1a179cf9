package org.dmftools.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Holds every message that can reach an editor to the editor's commands and notifications. */
class EditorWordingTest {
  private static final Path SOURCES = Path.of("src/main/java/org/dmftools");

  /** About what VS Code shows of a notification until it is unfolded. */
  private static final int SHOWN = 100;

  /** Stands for an argument, such as a file's name. */
  private static final String VALUE = "x".repeat(20);

  private static final Pattern COMMAND_LINE =
      Pattern.compile("(?<![.\\w])dmf [a-z]|(?<![-\\w!])--[a-z]");
  private static final Pattern NAMED_COMMAND =
      Pattern.compile("(?:[Pp]říkaz(?:em)? „|command \")([^“\"{]+)");
  private static final Pattern IMPERATIVE =
      Pattern.compile("(?<!\\p{L})(?!jste|chcete|máte|smíte)\\p{L}{2,}te(?![-\\p{L}])");
  private static final Pattern SENTENCE = Pattern.compile("(?<=\\.) (?=[\\p{Lu}„\"x])");
  private static final Pattern USE = Pattern.compile("([A-Z]\\w*Text)\\s*(?:\\.|::)\\s*(\\w+)");

  /** The code whose messages are refusals, notes and summaries, and not findings. */
  private static final Pattern NOTIFYING =
      Pattern.compile("(lsp|book|seal|disk|upgrade|rewrite)/.*|.*(IdRename|DublinCore)\\.java");

  @AfterEach
  void leaveTheEditor() {
    Surface.COMMAND_LINE.enter();
  }

  private static List<String> keys() throws IOException {
    return CatalogTest.families().stream()
        .flatMap(
            name ->
                MessageFile.read(name, DataFiles.BUNDLED.read("messages/" + name))
                    .texts()
                    .keySet()
                    .stream())
        .sorted()
        .toList();
  }

  /** The keys of the messages that the source files with such paths make. */
  private static List<String> keysUsedIn(Predicate<String> path) throws IOException {
    Set<String> used = new HashSet<>();
    try (Stream<Path> files = Files.walk(SOURCES)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (path.test(SOURCES.relativize(file).toString().replace('\\', '/'))) {
          USE.matcher(Files.readString(file))
              .results()
              .forEach(
                  use -> used.add(letters(use.group(1).replaceFirst("Text$", "") + use.group(2))));
        }
      }
    }
    return keys().stream().filter(key -> used.contains(letters(key))).toList();
  }

  private static String letters(String name) {
    return name.replaceAll("[.-]", "").toLowerCase(Locale.ROOT);
  }

  private static Stream<String> inEditor(String key) {
    return Stream.of(Language.values()).map(language -> Surface.EDITOR.template(key, language));
  }

  @Test
  void noneNamesACommandOrFlagOfTheCommandLine() throws IOException {
    List<String> reaching = new ArrayList<>(keys());
    List<String> onlyInTerminal = new ArrayList<>(keysUsedIn(path -> path.startsWith("cli/")));
    onlyInTerminal.removeAll(keysUsedIn(path -> !path.startsWith("cli/")));
    reaching.removeAll(onlyInTerminal);

    assertThat(reaching)
        .as("to be worded in in-editor.json")
        .filteredOn(key -> inEditor(key).anyMatch(COMMAND_LINE.asPredicate()))
        .isEmpty();
  }

  @Test
  void eachCommandThatOneNamesIsInThePalette() throws IOException {
    String manifest =
        Files.readString(Path.of("../vscode-client/manifest-strings.json")).replace("…", "");
    List<String> named =
        keys().stream()
            .flatMap(EditorWordingTest::inEditor)
            .flatMap(text -> NAMED_COMMAND.matcher(text).results().map(name -> name.group(1)))
            .filter(COMMAND_LINE.asPredicate().negate())
            .toList();

    assertThat(named)
        .isNotEmpty()
        .filteredOn(name -> !manifest.contains('"' + name + '"'))
        .isEmpty();
  }

  @Test
  void theFirstInstructionOfANotificationEndsBeforeItIsCutOff() throws IOException {
    List<String> notifications = keysUsedIn(NOTIFYING.asMatchPredicate());
    notifications =
        notifications.stream()
            .filter(key -> !key.matches("upgrade.change.*|editor.findings.more"))
            .toList();

    assertThat(notifications)
        .hasSizeGreaterThan(100)
        .filteredOn(EditorWordingTest::isCutOff)
        .isEmpty();
  }

  /** Czech marks its imperatives, and the English text has the same sentences. */
  private static boolean isCutOff(String key) {
    List<List<String>> texts =
        inEditor(key)
            .map(text -> List.of(SENTENCE.split(text.replaceAll("\\{\\d}", VALUE), -1)))
            .toList();
    List<String> czech = texts.get(0);
    int instruction =
        IntStream.range(0, czech.size())
            .filter(i -> IMPERATIVE.matcher(czech.get(i)).find())
            .findFirst()
            .orElse(-1);
    return texts.stream()
        .anyMatch(
            text ->
                text.stream().limit(instruction + 1L).collect(Collectors.joining(" ")).length()
                    > SHOWN);
  }

  @Test
  void eachRewordingIsOfAMessageAndTakesOnlyItsArguments() {
    for (DataNode reworded : DataFiles.BUNDLED.read("in-editor").members()) {
      String original = Catalog.template(reworded.key(), Language.EN);
      inEditor(reworded.key())
          .flatMap(text -> Pattern.compile("\\{\\d}").matcher(text).results())
          .forEach(argument -> assertThat(original).contains(argument.group()));
    }
  }

  @Test
  void eachSurfaceNamesItsOwnCommand() {
    Message advice = ChecksumText.adviceSeal();
    assertThat(advice.in(Language.EN)).contains("dmf seal");

    Surface.EDITOR.enter();

    assertThat(advice.in(Language.CS)).contains("Zapečetit balíček").doesNotContain("dmf");
  }
}
