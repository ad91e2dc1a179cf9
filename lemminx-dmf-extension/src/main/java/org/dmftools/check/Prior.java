package org.dmftools.check;

import java.util.List;
import java.util.function.Predicate;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.Rule;
import org.dmftools.xml.Span;

/**
 * Describes findings of higher {@linkplain Precedence precedence} by where they start, without
 * knowing whether there are any. It outlives its version of the text, so {@code says} holds no
 * element.
 */
public record Prior(List<Span> places, Predicate<Complaint> says) {

  /** Those that start anywhere in the span. */
  public static Prior in(Span span) {
    return new Prior(List.of(span), complaint -> true);
  }

  /** Those that start in any of the spans. */
  public static Prior in(List<Span> spans) {
    return new Prior(List.copyOf(spans), complaint -> true);
  }

  /** Those that start where the span does. */
  public static Prior at(Span span) {
    return in(Span.at(span.start()));
  }

  /** Only those of a rule. */
  public Prior of(Rule rule) {
    return saying(complaint -> complaint.rule().equals(rule));
  }

  /** Only those whose message has this argument, such as the name of a missing attribute. */
  public Prior naming(String argument) {
    return saying(complaint -> complaint.message().arguments().contains(argument));
  }

  public Prior saying(Predicate<Complaint> test) {
    return new Prior(places, says.and(test));
  }
}
