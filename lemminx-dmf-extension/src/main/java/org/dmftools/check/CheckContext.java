package org.dmftools.check;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.Complaint;
import org.dmftools.document.DmfDocument;
import org.dmftools.settings.Settings;
import org.dmftools.standard.Standard;
import org.dmftools.xml.Span;

/** What one check reads, and where it leaves its notes. */
public final class CheckContext {
  private final Facts facts;
  private final List<Note<?>> notes = new ArrayList<>();

  public CheckContext(Facts facts) {
    this.facts = facts;
  }

  public Analysis analysis() {
    return facts.analysis();
  }

  public DmfDocument document() {
    return analysis().document();
  }

  public Standard standard() {
    return analysis().standard();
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
              CheckContext later = new CheckContext(facts);
              report.accept(later, left);
              return later.notes();
            });
    notes.add(remainder);
    return remainder;
  }

  /** An objection confirms such a finding, and knows better how to mend it. */
  public void handOver(Draft objection, Prior prior) {
    objection.confirming(prior);
    advise(Advice.takeOver(prior, objection));
  }

  /** Runs a part of a check, and returns the findings that it drafted, to take conditions. */
  public List<Draft> draftedBy(Runnable part) {
    int before = notes.size();
    part.run();
    return notes.subList(before, notes.size()).stream()
        .filter(Draft.class::isInstance)
        .map(Draft.class::cast)
        .toList();
  }

  /** Throws {@code CancellationException} when the result is no longer wanted. */
  public void checkCancelled() {
    facts.checkCancelled();
  }

  public List<Note<?>> notes() {
    return List.copyOf(notes);
  }
}
