package org.dmftools.assist;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Message;
import org.dmftools.check.Names;
import org.dmftools.standard.Obligation;
import org.dmftools.standard.Row;
import org.dmftools.standard.Term;
import org.dmftools.standard.Vocabulary;

/** Puts rows and terms into words, in the user's language. */
public record Wording(Language language) {
  public static Wording of(Analysis analysis) {
    return new Wording(analysis.settings().language());
  }

  /** The message of that name in {@code messages/assist.json}. */
  public String say(String name, Object... arguments) {
    return Message.of("assist." + name, arguments).in(language);
  }

  public static String joined(String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(" · "));
  }

  /** One line with the obligation and the MARC source. */
  public String summary(Row row, boolean binding) {
    return binding ? joined(obligation(row), marc(row)) : say("related");
  }

  /** A row that is not {@code binding} is one of the record's own, seen in a related item. */
  public Card card(Row row, boolean binding) {
    String dc = row.dc();
    String fixed = row.dcValue();
    String target =
        dc == null || !binding
            ? ""
            : "Dublin Core: dc:" + dc + (fixed == null ? "" : " = " + fixed);
    return Card.of(
        Names.of(row),
        row.text(),
        values(row),
        joined(summary(row, binding), target),
        row.clause());
  }

  public Card card(Term term, Vocabulary vocabulary) {
    String replacement = term.replacedBy();
    String status =
        term.status() != Term.Status.FORMER
            ? ""
            : replacement == null ? say("term.former") : say("term.replaced", replacement);
    String duty =
        switch (vocabulary.name()) {
          case "page-types" -> say(term.mandatory() ? "term.page-mandatory" : "term.page-optional");
          case "chapter-types", "picture-types" -> say("term.part-optional");
          case "languages", "relators", "countries" -> say("term." + vocabulary.name());
          default -> "";
        };
    return Card.of(
        term.name().isEmpty() ? term.value() : term.value() + " – " + term.name(),
        term.text(),
        status,
        duty,
        term.clause());
  }

  private String obligation(Row row) {
    String words = say("use." + row.use().name().toLowerCase(Locale.ROOT));
    return row.isSituational() && row.use() != Obligation.O ? say("use.situational", words) : words;
  }

  private static String marc(Row row) {
    return row.marc() == null ? "" : "MARC 21: " + row.marc();
  }

  private String values(Row row) {
    Vocabulary vocabulary = row.vocabulary();
    if (vocabulary == null || vocabulary.current().isEmpty() || !vocabulary.name().isEmpty()) {
      return "";
    }
    return say(
        row.isOpen() ? "values.open" : "values.closed",
        vocabulary.current().stream().map(Term::value).toList());
  }
}
