package org.dmftools.cli;

import java.util.ArrayList;
import java.util.List;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.UsageText;
import org.jspecify.annotations.Nullable;

/**
 * What one command accepts.
 *
 * @param example the words after the command's name, in a typical use
 * @param all its options and operands, in the order of its help
 */
record Syntax(Message summary, String example, List<Option> all) {
  static final Option LANGUAGE = Option.choice("--lang", Language.values(), UsageText.optionLang());
  static final Option HELP = Option.flag("--help", UsageText.optionHelp());
  static final Option VERSION = Option.flag("--version", UsageText.optionVersion());

  /** What may stand before a command, and after any. */
  static final Syntax PROGRAM = new Syntax(UsageText.about(), "", List.of(LANGUAGE, HELP, VERSION));

  static Syntax of(Message summary, String example, List<Option> shared, Option... own) {
    List<Option> all = new ArrayList<>(List.of(own));
    all.addAll(shared);
    all.addAll(PROGRAM.all());
    return new Syntax(summary, example, List.copyOf(all));
  }

  List<Option> options() {
    return those(false);
  }

  List<Option> operands() {
    return those(true);
  }

  @Nullable Option option(String typed) {
    String name =
        switch (typed) {
          case "-h", "-?", "/?", "-hV", "-Vh" -> HELP.name();
          case "-V" -> VERSION.name();
          default -> typed;
        };
    for (Option option : all) {
      if (!option.isOperand() && option.name().equals(name)) {
        return option;
      }
    }
    return null;
  }

  private List<Option> those(boolean operands) {
    List<Option> those = new ArrayList<>();
    for (Option option : all) {
      if (option.isOperand() == operands) {
        those.add(option);
      }
    }
    return those;
  }
}
