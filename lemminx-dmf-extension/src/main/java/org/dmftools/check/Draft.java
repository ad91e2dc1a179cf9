package org.dmftools.check;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.Rule;
import org.dmftools.catalog.Severity;
import org.dmftools.settings.Settings;
import org.dmftools.standard.Family;
import org.dmftools.standard.Row;
import org.dmftools.standard.Standard;
import org.dmftools.xml.Span;
import org.jspecify.annotations.Nullable;

/** A finding as its check states it, before precedence and the settings have had their say. */
public final class Draft extends Note<Draft> {
  private final Span span;
  private final Complaint complaint;
  private final List<Prior> replaced = new ArrayList<>(0);
  private List<Fix> fixes = new ArrayList<>(1);
  private Severity cap = Severity.ERROR;
  private @Nullable String clause;
  private boolean cause;

  public Draft(Span span, Complaint complaint) {
    this.span = span;
    this.complaint = complaint;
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

  /** Takes the place of such findings, since it states the same fault better. */
  @CanIgnoreReturnValue
  public Draft replacing(Prior prior) {
    replaced.add(prior);
    return this;
  }

  public boolean isCause() {
    return cause;
  }

  Span span() {
    return span;
  }

  Complaint complaint() {
    return complaint;
  }

  List<Prior> replaced() {
    return replaced;
  }

  /** Advice changes a copy, so that a check's notes can be taken again after an edit elsewhere. */
  Draft copy() {
    Draft copy = new Draft(span, complaint);
    copy.fixes = new ArrayList<>(fixes);
    copy.cap = cap;
    copy.clause = clause;
    copy.cause = cause;
    return copy;
  }

  void changeFixes(UnaryOperator<List<Fix>> change) {
    fixes = new ArrayList<>(change.apply(fixes));
  }

  @Override
  Draft self() {
    return this;
  }

  /** The finding as the version and the user's settings rank it; empty if they hide it. */
  public Optional<Finding> finish(Standard standard, Settings settings) {
    Rule rule = complaint.rule();
    String chosen = settings.ruleSetting(rule.code());
    Optional<Severity> severity =
        chosen == null ? Optional.of(standard.severity(rule).atMost(cap)) : Severity.parse(chosen);
    return severity
        .filter(rank -> standard.applies(rule) && rank.isAtLeast(settings.severity()))
        .map(
            rank ->
                new Finding(
                    rule,
                    rank,
                    span,
                    complaint.message(),
                    clauseIn(standard.family()),
                    List.copyOf(fixes)));
  }

  private String clauseIn(Family family) {
    return clause == null ? family.clause(complaint.rule()) : family.cite(clause);
  }
}
