package org.dmftools.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.UsageText;
import org.jspecify.annotations.Nullable;

/** Lays out the help of the program or of a command, for a terminal of 80 columns. */
record HelpPage(PrintWriter out, Language language) {
  private static final int WIDTH = 79;
  private static final int OPTION_COLUMN = 26;
  private static final int COMMAND_COLUMN = 14;

  /** Without a command, the list of all. */
  void write(@Nullable Verb verb) {
    Syntax syntax = verb == null ? Syntax.PROGRAM : verb.syntax();
    synopsis(verb);
    out.println();
    wrap("", 0, text(syntax.summary()));
    if (verb == null) {
      heading(UsageText.headingCommands());
      for (Verb each : Verb.values()) {
        wrap("  " + each.word(), COMMAND_COLUMN, text(each.syntax().summary()));
      }
    }
    list(UsageText.headingOperands(), syntax.operands());
    list(UsageText.headingOptions(), syntax.options());
    if (verb == null) {
      out.println();
      wrap("", 0, text(UsageText.exitCodes()));
      wrap("", 0, text(UsageText.more()));
    } else {
      heading(UsageText.headingExample());
      out.println("  dmf " + verb.word() + " " + syntax.example());
    }
  }

  /** What follows a usage error. */
  void remind(@Nullable Verb verb) {
    synopsis(verb);
    out.println(text(UsageText.see(verb == null ? "dmf --help" : "dmf help " + verb.word())));
  }

  private void synopsis(@Nullable Verb verb) {
    List<String> parts = new ArrayList<>();
    parts.add("dmf " + (verb == null ? text(UsageText.labelCommand()) : verb.word()));
    parts.add("[" + text(UsageText.labelOptions()) + "]");
    if (verb != null) {
      verb.syntax().options().stream()
          .filter(Option::isRequired)
          .map(this::form)
          .forEach(parts::add);
      verb.syntax()
          .operands()
          .forEach(each -> parts.add(each.isRequired() ? form(each) : "[" + form(each) + "]"));
    }
    String lead = text(UsageText.headingUsage());
    wrap(lead, lead.length() + 1, parts);
  }

  private void list(Message heading, List<Option> options) {
    if (!options.isEmpty()) {
      heading(heading);
    }
    for (Option option : options) {
      String alias =
          option.equals(Syntax.HELP) ? "-h, " : option.equals(Syntax.VERSION) ? "-V, " : "";
      boolean repeated = option.isRepeatable() && !option.isOperand();
      wrap(
          "  " + alias + form(option) + " ",
          OPTION_COLUMN,
          text(repeated ? UsageText.repeatable(option.help()) : option.help()));
    }
  }

  private String form(Option option) {
    String label = option.label() instanceof Message word ? text(word) : option.label().toString();
    if (option.isOperand()) {
      return option.isRepeatable() ? label + "..." : label;
    }
    return option.kind() == OptionKind.FLAG ? option.name() : option.name() + " " + label;
  }

  private void heading(Message heading) {
    out.println();
    out.println(text(heading));
  }

  private void wrap(String lead, int column, String text) {
    wrap(lead, column, List.of(text.split(" ", -1)));
  }

  /** The words start at a column: beside the lead if that fits before it, else under it. */
  private void wrap(String lead, int column, List<String> words) {
    boolean fits = lead.isEmpty() || lead.length() < column;
    if (!fits) {
      out.println(lead.stripTrailing());
    }
    StringBuilder line = new StringBuilder(fits ? lead : "");
    line.append(" ".repeat(column - line.length()));
    for (String word : words) {
      if (line.length() > column && line.length() + word.length() > WIDTH) {
        out.println(line.toString().stripTrailing());
        line = new StringBuilder(" ".repeat(column));
      }
      line.append(word).append(' ');
    }
    out.println(line.toString().stripTrailing());
  }

  private String text(Message message) {
    return message.in(language);
  }
}
