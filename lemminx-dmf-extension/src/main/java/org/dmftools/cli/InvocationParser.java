package org.dmftools.cli;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.UsageText;
import org.jspecify.annotations.Nullable;

/**
 * Reads a command line against the {@link Syntax} of its command. It goes on after a fault, since a
 * later word may choose the language in which to tell of it.
 *
 * <p>Every check starts here, so this uses no reflection and reads no text. A library would take a
 * fifth of the time of a small check, and word its faults in English.
 */
final class InvocationParser {
  private final Deque<String> rest;
  private final Map<String, List<String>> values = new HashMap<>();
  private @Nullable Verb verb;
  private Syntax syntax = Syntax.PROGRAM;
  private int operands;
  private boolean optionsEnded;
  private @Nullable Message fault;

  private InvocationParser(List<String> words) {
    rest = new ArrayDeque<>(words);
  }

  static Invocation parse(CommandLine line) {
    InvocationParser parser = new InvocationParser(line.words());
    while (!parser.rest.isEmpty()) {
      parser.take(parser.rest.remove());
    }
    parser.requireAll();
    return new Invocation(parser.verb, parser.values, line.paths(), parser.fault);
  }

  private void take(String word) {
    if (!optionsEnded && word.equals("--")) {
      optionsEnded = true;
    } else if (!optionsEnded && looksLikeOption(word)) {
      option(word);
    } else if (verb != null) {
      operand(word);
    } else if (fault == null) {
      command(word);
    }
  }

  private static boolean looksLikeOption(String word) {
    return word.equals("/?")
        || (word.length() > 1 && word.charAt(0) == '-' && !Character.isDigit(word.charAt(1)));
  }

  private void command(String word) {
    verb = Verb.named(word);
    if (verb == null) {
      note(UsageFaults.unknownCommand(word));
    } else {
      syntax = verb.syntax();
    }
  }

  private void operand(String word) {
    List<Option> places = syntax.operands();
    if (operands >= places.size()) {
      note(UsageText.faultSurplus(word));
      return;
    }
    Option place = places.get(operands);
    enter(place, word);
    if (!place.isRepeatable()) {
      operands++;
    }
  }

  private void option(String word) {
    String name = nameIn(word);
    String attached = name.equals(word) ? null : word.substring(name.length() + 1);
    Option option = syntax.option(name);
    if (option == null) {
      note(UsageFaults.unknownOption(name, verb));
    } else if (option.kind() == OptionKind.FLAG) {
      if (attached == null || attached.equalsIgnoreCase("true")) {
        enter(option, "");
      } else if (!attached.equalsIgnoreCase("false")) {
        note(UsageText.faultTakesNoValue(name));
      }
    } else if (attached != null) {
      enter(option, attached);
    } else if (rest.isEmpty()
        || rest.element().equals("--")
        || syntax.option(nameIn(rest.element())) != null) {
      note(UsageText.faultNoValue(name, option.label()));
    } else {
      enter(option, rest.remove());
    }
  }

  private static String nameIn(String word) {
    int equals = word.indexOf('=');
    return equals < 0 ? word : word.substring(0, equals);
  }

  private void enter(Option option, String typed) {
    String value = option.kind() == OptionKind.CHOICE ? typed.toLowerCase(Locale.ROOT) : typed;
    if (option.kind() == OptionKind.CHOICE && !option.choices().contains(value)) {
      note(
          option.isOperand()
              ? UsageText.faultWord(typed, option.choices())
              : UsageText.faultChoice(typed, option.name(), option.choices()));
      return;
    }
    if (option.kind() == OptionKind.INTEGER && !value.matches("[-+]?[0-9]{1,9}")) {
      note(UsageText.faultNumber(option.name(), typed));
      return;
    }
    List<String> earlier = values.get(option.name());
    if (earlier != null && option.isRepeatable()) {
      earlier.add(value);
    } else if (earlier == null || Syntax.PROGRAM.option(option.name()) != null) {
      // An alias may put --lang before the command, and its user another one after it.
      values.put(option.name(), new ArrayList<>(List.of(value)));
    } else {
      note(UsageText.faultTwice(option.name()));
    }
  }

  private void requireAll() {
    List<String> options = new ArrayList<>();
    for (Option option : syntax.all()) {
      if (option.isRequired() && !values.containsKey(option.name())) {
        if (option.isOperand()) {
          note(UsageText.faultMissingOperand(option.label()));
        } else {
          options.add(option.name());
        }
      }
    }
    if (!options.isEmpty()) {
      note(
          options.size() == 1
              ? UsageText.faultMissingOption(options)
              : UsageText.faultMissingOptions(options));
    }
  }

  /** Later faults often only follow from the first. */
  private void note(Message found) {
    if (fault == null) {
      fault = found;
    }
  }
}
