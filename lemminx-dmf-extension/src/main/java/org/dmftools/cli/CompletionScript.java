package org.dmftools.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.catalog.Catalog;
import org.dmftools.catalog.Rule;
import org.dmftools.standard.Families;
import org.dmftools.standard.Family;

/**
 * A shell's script for completion: its own logic, round a table that is the same for all. The table
 * holds every word, so that a Tab starts no Java. It is ASCII, which survives any pipe.
 *
 * <p>A key is a command (or "dmf", before one) followed by: "-" for its options, an option for that
 * one's values, or a number for an operand, with "*" for any. In place of words, a value may be
 * "@file", "@folder", or "@text" for what cannot be completed.
 */
enum CompletionScript {
  BASH("completion.bash", "    '%s') words='%s' ;;"),
  ZSH("completion.zsh", "    '%s' '%s'"),
  POWERSHELL("completion.ps1", "        '%s' = '%s'");

  private final String template;
  private final String row;

  CompletionScript(String template, String row) {
    this.template = template;
    this.row = row;
  }

  String text() {
    String rows =
        table().entrySet().stream()
            .map(entry -> row.formatted(entry.getKey(), entry.getValue()))
            .collect(Collectors.joining("\n"));
    try (InputStream in =
        Objects.requireNonNull(CompletionScript.class.getResourceAsStream(template))) {
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n").replace("#TABLE", rows);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Map<String, String> table() {
    Map<String, String> table = new LinkedHashMap<>();
    enter("dmf", Syntax.PROGRAM, table);
    for (Verb verb : Verb.values()) {
      enter(verb.word(), verb.syntax(), table);
    }
    table.put("dmf 0", String.join(" ", Verb.words()));
    return table;
  }

  private static void enter(String command, Syntax syntax, Map<String, String> table) {
    table.put(
        command + " -",
        syntax.options().stream().map(Option::name).collect(Collectors.joining(" ")));
    int place = 0;
    for (Option option : syntax.all()) {
      if (option.isOperand()) {
        table.put(command + " " + (option.isRepeatable() ? "*" : place++), valuesOf(option));
      } else if (option.kind() != OptionKind.FLAG) {
        table.put(command + " " + option.name(), valuesOf(option));
      }
    }
  }

  private static String valuesOf(Option option) {
    return switch (option.kind()) {
      case CHOICE -> String.join(" ", option.choices());
      case COMMAND -> String.join(" ", Verb.words());
      case RULE -> Catalog.rules().stream().map(Rule::code).collect(Collectors.joining(" "));
      case VERSION ->
          Families.judged().stream()
              .flatMap(CompletionScript::versionsOf)
              .collect(Collectors.joining(" "));
      case FILE, PATH, PACKAGE -> "@file";
      case FOLDER -> "@folder";
      case FLAG, INTEGER, NUMBERING, YEAR, DATE, TYPE, URN, SIGLA -> "@text";
    };
  }

  private static Stream<String> versionsOf(Family family) {
    return family.versions().stream()
        .map(version -> family.isPrimary() ? version : family.id() + ":" + version);
  }
}
