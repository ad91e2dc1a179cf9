package org.dmftools.standard;

import com.google.common.base.Suppliers;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.dmftools.catalog.DataNode;
import org.jspecify.annotations.Nullable;

/** A list of values, in the order they are offered. */
public final class Vocabulary {
  private final String name;
  private final Map<String, Term> terms = new LinkedHashMap<>();
  private final Supplier<Map<String, Term>> bySpelling = Suppliers.memoize(this::indexSpellings);
  private final List<Term> current;
  private final @Nullable Pattern pattern;

  Vocabulary(
      String name, DataNode values, String clause, Family family, @Nullable Pattern pattern) {
    this.pattern = pattern;
    this.name = name;
    for (DataNode value : values.members()) {
      if (!value.isNull()) {
        terms.put(value.key(), Term.read(value, clause, family));
      }
    }
    for (Term term : terms.values()) {
      if (term.replacedBy() != null && !terms.containsKey(term.replacedBy())) {
        throw values.get(term.value()).get("replacedBy").fault("the list has no such value");
      }
      if (!terms.keySet().containsAll(term.within())) {
        throw values.get(term.value()).get("within").fault("the list has no such value");
      }
      if (term.mistakenFor() != null && !terms.containsKey(term.mistakenFor())) {
        throw values.get(term.value()).get("mistakenFor").fault("the list has no such value");
      }
    }
    current = terms.values().stream().filter(term -> term.status() == Term.Status.CURRENT).toList();
  }

  private Map<String, Term> indexSpellings() {
    Map<String, Term> bySpelling = new HashMap<>();
    current.forEach(term -> bySpelling.putIfAbsent(Spelling.fold(term.value()), term));
    for (Term term : terms.values()) {
      String other = term.replacedBy() == null ? term.mistakenFor() : term.replacedBy();
      Term today = terms.getOrDefault(Objects.requireNonNullElse(other, ""), term);
      bySpelling.putIfAbsent(Spelling.fold(term.value()), today);
    }
    for (Term term : current) {
      term.aliases().forEach(alias -> bySpelling.putIfAbsent(Spelling.fold(alias), term));
    }
    return bySpelling;
  }

  /** The name of the vocabulary's file; empty for values listed in a row. */
  public String name() {
    return name;
  }

  public Optional<Term> find(String value) {
    return Optional.ofNullable(terms.get(value));
  }

  /** Whether a value belongs to an endless series, of which the list has only the first members. */
  public boolean continuesWith(String value) {
    return pattern != null && pattern.matcher(value).matches();
  }

  public Collection<Term> all() {
    return Collections.unmodifiableCollection(terms.values());
  }

  /** The values to offer. */
  public List<Term> current() {
    return current;
  }

  /**
   * The value that {@code written} certainly means: it differs in case or spacing, or is an alias.
   */
  public Optional<Term> meantBy(String written) {
    return Optional.ofNullable(bySpelling.get().get(Spelling.fold(written)));
  }

  /** A guess at the value meant: the nearest spelling, or the one with that Czech name. */
  public Optional<Term> nearest(String written) {
    return current.stream()
        .filter(term -> term.name().equalsIgnoreCase(written))
        .findFirst()
        .or(
            () ->
                Spelling.nearest(written, current.stream().map(Term::value).toList())
                    .flatMap(this::find));
  }
}
