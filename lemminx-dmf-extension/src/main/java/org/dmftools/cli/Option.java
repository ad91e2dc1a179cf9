package org.dmftools.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.dmftools.catalog.Message;

/**
 * An option or an operand of a command. Parsing, help and completion all read it.
 *
 * @param name as it is typed; that of an operand has no dashes, and is never shown
 */
record Option(
    String name,
    OptionKind kind,
    List<String> choices,
    Message help,
    boolean isRequired,
    boolean isRepeatable) {
  static Option of(String name, OptionKind kind, Message help) {
    return new Option(name, kind, List.of(), help, false, false);
  }

  static Option flag(String name, Message help) {
    return of(name, OptionKind.FLAG, help);
  }

  static Option choice(String name, Enum<?>[] values, Message help) {
    List<String> choices = new ArrayList<>();
    for (Enum<?> value : values) {
      choices.add(value.name().toLowerCase(Locale.ROOT));
    }
    return choice(name, choices, help);
  }

  static Option choice(String name, List<String> choices, Message help) {
    return new Option(name, OptionKind.CHOICE, List.copyOf(choices), help, false, false);
  }

  Option required() {
    return new Option(name, kind, choices, help, true, isRepeatable);
  }

  Option repeatable() {
    return new Option(name, kind, choices, help, isRequired, true);
  }

  Option describedAs(Message other) {
    return new Option(name, kind, choices, other, isRequired, isRepeatable);
  }

  boolean isOperand() {
    return !name.startsWith("-");
  }

  /** What stands for its value: a message, or the choices themselves. */
  Object label() {
    return kind == OptionKind.CHOICE ? String.join("|", choices) : kind.label();
  }
}
