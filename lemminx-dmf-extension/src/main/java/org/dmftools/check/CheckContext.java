package org.dmftools.check;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.Message;
import org.dmftools.document.DmfDocument;
import org.dmftools.settings.Settings;
import org.dmftools.standard.Profile;
import org.dmftools.xml.Span;

/** What one check reads, and where it leaves its notes. */
public final class CheckContext {
  private final Facts facts;
  private final List<Note<?>> notes = new ArrayList<>();
  private final Precedence legacy;

  public CheckContext(Facts facts, Precedence legacy) {
    this.facts = facts;
    this.legacy = legacy;
  }

  public Analysis analysis() {
    return facts.analysis();
  }

  public DmfDocument document() {
    return analysis().document();
  }

  public Profile profile() {
    return analysis().profile();
  }

  public Settings settings() {
    return analysis().settings();
  }

  public Facts facts() {
    return facts;
  }

  @CanIgnoreReturnValue
  public Draft report(Span span, Complaint complaint) {
    Draft draft = new Draft(span, complaint);
    notes.add(draft);
    return draft;
  }

  @CanIgnoreReturnValue
  public Advice advise(Advice advice) {
    notes.add(advice);
    return advice;
  }

  /**
   * For a finding that lists or counts parts: has {@code report} speak of those that turn out to
   * have no prior finding, if there are any.
   */
  @CanIgnoreReturnValue
  public <P> Remainder<P> withUnreported(
      List<P> parts, Function<P, Prior> findingsOn, BiConsumer<CheckContext, List<P>> report) {
    Remainder<P> remainder =
        new Remainder<>(
            parts,
            findingsOn,
            left -> {
              CheckContext later = new CheckContext(facts, legacy);
              report.accept(later, left);
              return later.notes();
            });
    notes.add(remainder);
    return remainder;
  }

  /** Throws {@code CancellationException} when the result is no longer wanted. */
  public void checkCancelled() {
    facts.checkCancelled();
  }

  public List<Note<?>> notes() {
    return List.copyOf(notes);
  }

  // MIGRATION: everything below goes.

  @CanIgnoreReturnValue
  public Draft report(String key, Span span, Object... arguments) {
    Draft draft = new Draft(key, span, arguments);
    notes.add(draft);
    return draft;
  }

  private Precedence flushed() {
    legacy.take(notes);
    notes.clear();
    return legacy;
  }

  public boolean isReported(Span span) {
    return flushed().exists(Prior.in(span));
  }

  @CanIgnoreReturnValue
  public boolean withdraw(BiPredicate<Span, Message> superseded) {
    List<Draft> found =
        flushed().touchable(Prior.in(new Span(0, Integer.MAX_VALUE))).stream()
            .filter(
                draft ->
                    !draft.isWithdrawn()
                        && superseded.test(draft.span(), draft.complaint().message()))
            .toList();
    found.forEach(Draft::withdraw);
    return !found.isEmpty();
  }

  public List<Draft> reportedAt(Span span) {
    return flushed().touchable(Prior.at(span));
  }
}
