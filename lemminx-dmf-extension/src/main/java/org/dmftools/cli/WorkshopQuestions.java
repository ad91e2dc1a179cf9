package org.dmftools.cli;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.RefusalException;
import org.dmftools.catalog.WorkshopText;
import org.dmftools.delivery.Failures;
import org.dmftools.settings.SettingsLookup;
import org.dmftools.settings.WorkshopFile;
import org.dmftools.workshop.Workshop;
import org.dmftools.workshop.WorkshopField;

/** Asks the person at a terminal for the workshop's details, and keeps them for the next book. */
record WorkshopQuestions(Terminal terminal, Language language, SettingsLookup lookup) {
  /**
   * Asks nothing where there is no keyboard, or no settings file to keep the answers in.
   *
   * @param known the settings' details, under those of the flags
   * @return the same with the answers
   */
  Workshop ask(Path folder, Workshop known, Collection<WorkshopField> wanted) {
    Supplier<Optional<String>> keyboard = terminal.keyboard();
    Path file = lookup.fileFor(folder).orElse(null);
    if (keyboard == null || file == null || wanted.stream().allMatch(known::has)) {
      return known;
    }
    say(WorkshopText.askIntro(file));
    Workshop kept = lookup.forPath(folder).workshop();
    JsonObject answers = new JsonObject();
    for (WorkshopField field : wanted) {
      String value = known.has(field) ? known.get(field) : answer(field, keyboard);
      if (!kept.has(field) && !value.isEmpty()) {
        answers.addProperty(field.key(), value);
      }
    }
    try {
      WorkshopFile.save(file, answers);
    } catch (IOException | RefusalException e) {
      terminal.complain(WorkshopText.askNotSaved(file, Failures.explain(e)), language);
    }
    return known.with(answers);
  }

  /** Empty if it is skipped. A choice may be given by its number. */
  private String answer(WorkshopField field, Supplier<Optional<String>> keyboard) {
    terminal.out().println();
    say(WorkshopText.askQuestion(field.label(), field.hint()));
    Map<String, String> byNumber = new HashMap<>();
    field
        .choices()
        .forEach(
            (value, name) -> {
              byNumber.put(Integer.toString(byNumber.size() + 1), value);
              say(WorkshopText.askChoice(byNumber.size(), name));
            });
    while (true) {
      terminal.out().print("> ");
      terminal.flush();
      String typed = keyboard.get().orElse("").strip();
      String value = byNumber.getOrDefault(typed, typed);
      Optional<Message> fault = value.isEmpty() ? Optional.empty() : field.fault(value);
      if (fault.isEmpty()) {
        return value;
      }
      say(fault.get());
    }
  }

  private void say(Message message) {
    terminal.out().println(message.in(language));
  }
}
