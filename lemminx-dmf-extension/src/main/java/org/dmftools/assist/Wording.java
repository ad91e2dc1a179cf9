package org.dmftools.assist;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.AssistText;
import org.dmftools.catalog.Citation;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Message;
import org.dmftools.check.Names;
import org.dmftools.standard.Family;
import org.dmftools.standard.Obligation;
import org.dmftools.standard.Row;
import org.dmftools.standard.Term;
import org.dmftools.standard.Vocabulary;

/** Puts rows and terms into words, in the user's language. */
public record Wording(Language language, Family family) {
  public static Wording of(Analysis analysis) {
    return new Wording(analysis.settings().language(), analysis.standard().family());
  }

  public String say(Message message) {
    return family.word(message).in(language);
  }

  public static String joined(String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(" · "));
  }

  /** One line with the obligation and the MARC source. */
  public String summary(Row row, boolean binding) {
    return summary(row, Duty.of(row), binding);
  }

  public String summary(Row row, Duty duty, boolean binding) {
    return binding ? joined(obligation(duty), marc(row)) : say(AssistText.related());
  }

  /** A row that is not {@code binding} is one of the record's own, seen in a related item. */
  public Card card(Row row, boolean binding) {
    return card(row, Duty.of(row), binding);
  }

  public Card card(Row row, Duty duty, boolean binding) {
    String dc = row.dc();
    String fixed = row.dcValue();
    String target =
        dc == null || !binding
            ? ""
            : "Dublin Core: dc:" + dc + (fixed == null ? "" : " = " + fixed);
    return Card.of(
        String.join(" / ", Names.alternatives(row)),
        row.text(),
        values(row),
        joined(summary(row, duty, binding), target),
        Citation.of(row.clause()));
  }

  public Card card(Term term, Vocabulary vocabulary) {
    String replacement = term.replacedBy();
    String status =
        term.status() != Term.Status.FORMER
            ? ""
            : replacement == null
                ? say(AssistText.termFormer())
                : say(AssistText.termReplaced(replacement));
    return Card.of(
        term.name().isEmpty() ? term.value() : term.value() + " – " + term.name(),
        term.text(),
        status,
        duty(term, vocabulary.name()),
        Citation.of(term.clause()));
  }

  private String duty(Term term, String vocabulary) {
    if (vocabulary.equals(family.levels().page().types())) {
      return say(term.mandatory() ? AssistText.termPageMandatory() : AssistText.termPageOptional());
    }
    if (family.levels().parts().stream().anyMatch(part -> vocabulary.equals(part.types()))) {
      return say(AssistText.termPartOptional());
    }
    return switch (vocabulary) {
      case "languages" -> say(AssistText.termLanguages());
      case "relators" -> say(AssistText.termRelators());
      case "countries" -> say(AssistText.termCountries());
      default -> "";
    };
  }

  private String obligation(Duty duty) {
    String words =
        say(
            switch (duty.use()) {
              case M -> AssistText.useM();
              case MA -> AssistText.useMa();
              case R -> AssistText.useR();
              case RA -> AssistText.useRa();
              case O -> AssistText.useO();
              case X -> AssistText.useX();
            });
    return duty.situational() && duty.use() != Obligation.O
        ? say(AssistText.useSituational(words))
        : words;
  }

  private static String marc(Row row) {
    return row.marc() == null ? "" : "MARC 21: " + row.marc();
  }

  private String values(Row row) {
    Vocabulary vocabulary = row.vocabulary();
    if (vocabulary == null || vocabulary.current().isEmpty() || !vocabulary.name().isEmpty()) {
      return "";
    }
    List<String> values = vocabulary.current().stream().map(Term::value).toList();
    return say(row.isOpen() ? AssistText.valuesOpen(values) : AssistText.valuesClosed(values));
  }
}
