package org.dmftools.cli;

import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.UsageText;
import org.dmftools.standard.Spelling;
import org.jspecify.annotations.Nullable;

/** Words an unknown command or option, with what was probably meant. */
final class UsageFaults {
  private UsageFaults() {}

  static Message unknownCommand(String word) {
    Message fault = UsageText.faultCommand(word);
    Optional<String> meant =
        word.equals("version") ? Optional.of(Syntax.VERSION.name()) : meant(word, Verb.words());
    return meant
        .or(() -> new File(word).exists() ? Optional.of("dmf check " + word) : Optional.empty())
        .map(other -> UsageText.faultMeant(fault, other))
        .orElse(fault);
  }

  static Message unknownOption(String name, @Nullable Verb verb) {
    List<String> owners =
        Stream.of(Verb.values())
            .filter(each -> each.syntax().option(name) != null)
            .map(Verb::word)
            .toList();
    if (!owners.isEmpty()) {
      return verb == null
          ? UsageText.faultEarly(name)
          : UsageText.faultElsewhere(verb.word(), name, owners);
    }
    Message fault = UsageText.faultOption(name);
    Syntax syntax = verb == null ? Syntax.PROGRAM : verb.syntax();
    return meant(name, syntax.options().stream().map(Option::name).toList())
        .map(other -> UsageText.faultMeant(fault, other))
        .orElse(fault);
  }

  /** A slip of a known word, else the only one that it shortens or draws out. */
  private static Optional<String> meant(String typed, List<String> known) {
    String start = Spelling.fold(typed);
    List<String> alike =
        known.stream()
            .filter(
                word ->
                    Spelling.fold(word).startsWith(start) || start.startsWith(Spelling.fold(word)))
            .toList();
    return Spelling.nearest(typed, known)
        .or(() -> alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty());
  }
}
