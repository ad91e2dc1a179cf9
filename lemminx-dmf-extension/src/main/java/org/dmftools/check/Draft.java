package org.dmftools.check;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.Forecast;
import org.dmftools.catalog.Rule;
import org.dmftools.catalog.Severity;
import org.dmftools.document.DmfDocument;
import org.dmftools.settings.Authority;
import org.dmftools.settings.Settings;
import org.dmftools.standard.Family;
import org.dmftools.standard.Row;
import org.dmftools.standard.Sources;
import org.dmftools.standard.Standard;
import org.dmftools.standard.ValidatorStance;
import org.dmftools.xml.Span;
import org.jspecify.annotations.Nullable;

/** A finding as its check states it, before precedence and the settings have had their say. */
public final class Draft extends Note<Draft> {
  private final Span span;
  private final Complaint complaint;
  private final List<Prior> replaced = new ArrayList<>(0);
  private final List<Prior> confirmed = new ArrayList<>(0);
  private final List<Prior> overruled = new ArrayList<>(0);

  /** The findings that it stands for, since they tell of the same fault. */
  private final List<Draft> absorbed = new ArrayList<>(0);

  private @Nullable Forecast forecast;
  private List<Fix> fixes = new ArrayList<>(1);
  private Severity cap = Severity.ERROR;
  private @Nullable String clause;
  private boolean cause;
  private boolean toldElsewhere;

  public Draft(Span span, Complaint complaint) {
    this.span = span;
    this.complaint = complaint;
    if (complaint.rule().isObjection()) {
      forecast = Forecast.REJECTS;
    }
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

  /**
   * Is not shown, since another file of the package tells of it. What it replaces stays replaced.
   */
  @CanIgnoreReturnValue
  public Draft toldElsewhere() {
    toldElsewhere = true;
    return this;
  }

  /** Takes the place of such findings, since it states the same fault better. */
  @CanIgnoreReturnValue
  public Draft replacing(Prior prior) {
    replaced.add(prior);
    return this;
  }

  /**
   * Lapses if such an error tells of the same fault. Takes the place and the fixes of lesser
   * findings, since the fault is graver than they say.
   */
  @CanIgnoreReturnValue
  public Draft overruling(Prior prior) {
    overruled.add(prior);
    return this;
  }

  /** Says that the Library's validator rejects this, whatever the data says of the rule. */
  @CanIgnoreReturnValue
  public Draft rejected() {
    forecast = Forecast.REJECTS;
    return this;
  }

  /** Says that the Library's validator passes this, whatever the data says of the rule. */
  @CanIgnoreReturnValue
  public Draft passed() {
    forecast = Forecast.PASSES;
    return this;
  }

  /**
   * For an objection of the validator: lapses if such a warning or error tells of the same fault,
   * and marks the nearest one as rejected. The first description that fits counts. A lesser finding
   * that fits the first description gives way to the objection.
   */
  @CanIgnoreReturnValue
  public Draft confirming(Prior prior) {
    confirmed.add(prior);
    return this;
  }

  List<Prior> confirmed() {
    return confirmed;
  }

  List<Prior> overruled() {
    return overruled;
  }

  void absorb(Draft other) {
    absorbed.add(other);
  }

  boolean isMarkedRejected() {
    return forecast == Forecast.REJECTS;
  }

  List<Fix> fixes() {
    return fixes;
  }

  public boolean isCause() {
    return cause;
  }

  public Span span() {
    return span;
  }

  public Complaint complaint() {
    return complaint;
  }

  List<Prior> replaced() {
    return replaced;
  }

  /** Advice changes a copy, so that a check's notes can be taken again after an edit elsewhere. */
  Draft copy() {
    return copyAt(span, new ArrayList<>(fixes));
  }

  @Override
  Draft bodyCarriedBy(Carrier carrier, Supplier<Note<?>> fresh) {
    Draft carried =
        copyAt(carrier.span(span), carrier.fixes(fixes, () -> ((Draft) fresh.get()).fixes));
    carried.replaced.addAll(carrier.priors(replaced));
    carried.confirmed.addAll(carrier.priors(confirmed));
    carried.overruled.addAll(carrier.priors(overruled));
    return carried;
  }

  private Draft copyAt(Span place, List<Fix> ownFixes) {
    Draft copy = new Draft(place, complaint);
    copy.fixes = ownFixes;
    copy.cap = cap;
    copy.clause = clause;
    copy.cause = cause;
    copy.toldElsewhere = toldElsewhere;
    copy.forecast = forecast;
    return copy;
  }

  void changeFixes(UnaryOperator<List<Fix>> change) {
    fixes = new ArrayList<>(change.apply(fixes));
  }

  @Override
  Draft self() {
    return this;
  }

  /** How grave the standard holds it; empty if the version has no such rule. */
  Optional<Severity> severityIn(Standard standard) {
    Rule rule = complaint.rule();
    return standard.applies(rule)
        ? Optional.of(standard.severity(rule).atMost(cap))
        : Optional.empty();
  }

  /** Its own source, unless a finding that it stands for has a firmer one, such as a schema. */
  private String citation(Standard standard) {
    Sources sources = standard.family().sources();
    String own = clauseIn(standard.family());
    return sources.isFirm(own)
        ? own
        : absorbed.stream()
            .filter(other -> other.severityIn(standard).equals(Optional.of(Severity.ERROR)))
            .map(other -> other.citation(standard))
            .filter(other -> !other.isEmpty() && sources.isFirm(other))
            .findFirst()
            .orElse(own);
  }

  private Forecast forecast(Analysis analysis) {
    return analysis.standard().validator().hasProfile() ? byDemands(analysis) : Forecast.UNKNOWN;
  }

  /** Known also in a version between two profiles, which gets no forecast. */
  private Forecast byDemands(Analysis analysis) {
    ValidatorStance validator = analysis.standard().validator();
    if (!analysis.kind().isJudged() || !validator.hasDemands()) {
      return Forecast.UNKNOWN;
    }
    for (Draft other : absorbed) {
      if (other.counts(analysis) && other.byDemands(analysis) == Forecast.REJECTS) {
        return Forecast.REJECTS;
      }
    }
    return forecast != null
        ? forecast
        : validator.of(complaint, analysis.document().kind().fileKind());
  }

  /** What it means for its package. Hiding a finding does not make the validator overlook it. */
  public Forecast weight(Analysis analysis) {
    return counts(analysis) ? forecast(analysis) : Forecast.PASSES;
  }

  private boolean counts(Analysis analysis) {
    Rule rule = complaint.rule();
    Standard standard = analysis.standard();
    boolean leftOut =
        standard.validator().isOptional(rule)
            && Settings.OFF.equals(analysis.settings().ruleSetting(rule.code()));
    return standard.applies(rule) && !leftOut;
  }

  /** The finding as the version and the user's settings rank it; empty if they hide it. */
  public Optional<Finding> finish(Analysis analysis) {
    Rule rule = complaint.rule();
    Settings settings = analysis.settings();
    Forecast validator = forecast(analysis);
    boolean rejected =
        byDemands(analysis) == Forecast.REJECTS
            && !analysis.standard().validator().isPrescribed(rule);
    DmfDocument document = analysis.document();
    String chosen =
        settings.ruleSetting(
            complaint,
            document.kind().fileKind(),
            () -> Optional.ofNullable(document.tree().elementAt(span.start())));
    boolean askedFor = settings.judge() == Authority.VALIDATOR && validator == Forecast.REJECTS;
    Family family = analysis.standard().family();
    Sources sources = family.sources();
    String citation = citation(analysis.standard());
    return severityIn(analysis.standard())
        .filter(unused -> !toldElsewhere)
        .map(own -> sources.rank(own, citation, rejected))
        .flatMap(own -> chosen == null ? Optional.of(own) : Severity.parse(chosen))
        .filter(rank -> askedFor || rank.isAtLeast(settings.severity()))
        .map(
            rank ->
                new Finding(
                    rule,
                    rank,
                    span,
                    family.word(complaint.message()),
                    rejected ? sources.ofRejected(citation) : citation,
                    family.hasOwnWords()
                        ? fixes.stream().map(fix -> fix.wordedFor(family)).toList()
                        : List.copyOf(fixes),
                    validator));
  }

  private String clauseIn(Family family) {
    return family
        .sources()
        .of(complaint)
        .orElseGet(() -> clause == null ? family.clause(complaint.rule()) : family.cite(clause));
  }
}
