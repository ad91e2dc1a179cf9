package org.dmftools.rule.page;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.Message;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.pagination.LabelProblem;
import org.dmftools.xml.Span;
import org.jspecify.annotations.Nullable;

/**
 * What the pagination rules have against one written label.
 *
 * @param certain whether the remedy only mends the form, and nothing in the book disputes it
 */
record Objection(
    LabelProblem problem,
    Span span,
    String label,
    @Nullable Relabelling remedy,
    boolean certain,
    @Nullable TwoLabels sides) {
  Message expectation() {
    return Relabelling.expectation(problem.suggestion());
  }

  /** Reports it under its own clause, with the remedy as its fix. */
  @CanIgnoreReturnValue
  Draft report(CheckContext context, Complaint complaint) {
    Draft draft = context.report(span, complaint).clause("PPM " + problem.clause());
    if (sides != null && !certain) {
      sides.fixes(remedy).forEach(draft::fix);
      return draft;
    }
    return remedy == null ? draft : draft.fix(remedy.fix(certain));
  }
}
