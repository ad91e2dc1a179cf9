package org.dmftools.catalog.example;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dmftools.catalog.ExampleText;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.Rule;

/**
 * The faulty and the right example of a rule; docs/rule-data.md has the format.
 *
 * @param samples the files or folders of test-workspace that the test puts the passages into
 * @param alsoRaises the other errors and warnings that the fault brings with it
 * @param notes what is wrong, in every language; empty where the lines speak for themselves
 */
public record RuleExample(
    List<String> samples,
    List<Remedy> remedies,
    List<Rule> alsoRaises,
    Map<Language, String> notes,
    List<ExamplePassage> passages) {

  public static RuleExample of(Rule rule) {
    String name = "examples/" + rule.code() + ".diff";
    try (InputStream in = RuleExample.class.getResourceAsStream("/dmf/" + name)) {
      if (in == null) {
        throw new IllegalStateException("No rule file " + name);
      }
      return ExampleParser.parse(name, new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new IllegalStateException("Unreadable rule file " + name, e);
    }
  }

  public Optional<String> note(Language language) {
    return Optional.ofNullable(notes.get(language));
  }

  /** What is said below the two sides: the other findings, and what mends the fault. */
  public List<Message> remarks() {
    List<Message> remarks = new ArrayList<>();
    if (!alsoRaises.isEmpty()) {
      remarks.add(ExampleText.alsoRaises(alsoRaises.stream().map(Rule::code).toList()));
    }
    remedies.forEach(remedy -> remarks.add(remedy.description()));
    return remarks;
  }
}
