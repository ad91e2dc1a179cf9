package org.dmftools.check;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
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

  private final Set<Input> alsoRead;

  public CheckContext(Facts facts) {
    this(facts, Collections.synchronizedSet(EnumSet.noneOf(Input.class)));
  }

  private CheckContext(Facts facts, Set<Input> alsoRead) {
    this.alsoRead = alsoRead;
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
  public <P> Remainder withUnreported(
      List<P> parts, Function<P, Prior> findingsOn, BiConsumer<CheckContext, List<P>> report) {
    List<P> all = List.copyOf(parts);
    Remainder remainder =
        new Remainder(
            all.isEmpty() ? List.of() : all.stream().map(findingsOn).toList(),
            left -> {
              CheckContext later = new CheckContext(facts, alsoRead);
              report.accept(later, left.stream().mapToObj(all::get).toList());
              return later.notes();
            });
    if (!all.isEmpty()) {
      notes.add(remainder);
    }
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

  /** Adds to the check's scope what it reads only now and then, such as to word a finding. */
  public void alsoReads(Input... inputs) {
    Collections.addAll(alsoRead, inputs);
  }

  public RunNotes runNotes() {
    return new RunNotes(notes(), alsoRead);
  }

  public List<Note<?>> notes() {
    return List.copyOf(notes);
  }
}
