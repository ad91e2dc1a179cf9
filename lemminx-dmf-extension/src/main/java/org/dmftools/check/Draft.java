package org.dmftools.check;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.dmftools.catalog.Catalog;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.Rule;
import org.dmftools.catalog.Severity;
import org.dmftools.edit.Edit;
import org.dmftools.profile.Profile;
import org.dmftools.profile.Row;
import org.dmftools.settings.Settings;
import org.dmftools.xml.Span;

/** A finding that has been reported and may still be given details. */
public final class Draft {
  private final Rule rule;
  private final Span span;
  private final Message message;
  private final List<Fix> fixes = new ArrayList<>(1);
  private Severity cap = Severity.ERROR;
  private String clause;
  private boolean cause;
  private boolean withdrawn;

  /** {@code key} is a rule's code and the name of one of its messages, joined by a dot. */
  public Draft(String key, Span span, Object... arguments) {
    this.rule = Catalog.rule(key.substring(0, key.lastIndexOf('.')));
    this.span = span;
    this.message = Message.of(key, arguments);
    this.clause = rule.clause();
  }

  /** Names a clause more exact than the rule's. */
  @CanIgnoreReturnValue
  public Draft clause(String exact) {
    clause = exact;
    return this;
  }

  /** Lowers the severity where the standard is less firm than usual for this rule. */
  @CanIgnoreReturnValue
  public Draft atMost(Severity severity) {
    cap = cap.atMost(severity);
    return this;
  }

  /** Takes the clause and the highest severity from a table row. */
  @CanIgnoreReturnValue
  public Draft under(Row row) {
    return clause(row.clause()).atMost(row.atMost());
  }

  @CanIgnoreReturnValue
  public Draft fix(Fix fix) {
    fixes.add(fix);
    return this;
  }

  /** Says that findings which this error's first fix would end only follow from it. */
  @CanIgnoreReturnValue
  public Draft asCause() {
    cause = true;
    return this;
  }

  boolean isCause() {
    return cause;
  }

  /** Takes the finding back, for a later check that states the same fault better. */
  public void withdraw() {
    withdrawn = true;
  }

  public void replaceFixes(Fix better) {
    fixes.clear();
    fixes.add(better);
  }

  /** Whether the message has this argument, such as the name of a missing attribute. */
  public boolean mentions(String argument) {
    return message.arguments().contains(argument);
  }

  /** Adds further edits to every fix so far. */
  public void extendFixes(Supplier<List<Edit>> more) {
    fixes.replaceAll(fix -> fix.and(more));
  }

  /** Takes back the fixes that a later check knows to be wrong here. */
  public void dropFixes(Predicate<Fix> wrong) {
    fixes.removeIf(wrong);
  }

  Message message() {
    return message;
  }

  Span span() {
    return span;
  }

  /** The finding as the version and the user's settings rank it; empty if they hide it. */
  public Optional<Finding> finish(Profile profile, Settings settings) {
    String chosen = settings.ruleSetting(rule.code());
    Optional<Severity> severity =
        chosen == null ? Optional.of(profile.severity(rule).atMost(cap)) : Severity.parse(chosen);
    return severity
        .filter(rank -> !withdrawn && profile.applies(rule) && rank.isAtLeast(settings.severity()))
        .map(rank -> new Finding(rule, rank, span, message, clause, List.copyOf(fixes)));
  }
}
