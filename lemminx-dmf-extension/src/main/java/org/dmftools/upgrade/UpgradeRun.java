package org.dmftools.upgrade;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.Catalog;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.UpgradeText;
import org.dmftools.check.Finding;
import org.dmftools.document.DmfDocument;
import org.dmftools.edit.Edit;
import org.dmftools.edit.EditSequence;
import org.dmftools.engine.FixAll;

/** An upgrade under way: the text so far, and what was done to it. */
final class UpgradeRun {
  private final Map<Message, Integer> counts = new LinkedHashMap<>();
  private Analysis analysis;
  private EditSequence sequence;

  UpgradeRun(Analysis underTarget) {
    analysis = underTarget;
    sequence = EditSequence.startingFrom(underTarget.document().text());
  }

  /** Returns the findings that are left. */
  List<Finding> complete(Runnable checkCancelled) {
    // The fixes refuse a broken text, and say where it is broken.
    if (document().tree().syntaxFault().isEmpty()) {
      take(UpgradeStep.BEFORE_FIXES, checkCancelled);
    }
    List<Finding> remaining = fix(checkCancelled);
    // What was added may need its Dublin Core.
    return take(UpgradeStep.AFTER_FIXES, checkCancelled) ? fix(checkCancelled) : remaining;
  }

  /** Says whether anything changed. */
  @CanIgnoreReturnValue
  private boolean take(List<UpgradeStep> steps, Runnable checkCancelled) {
    boolean stepped = false;
    for (UpgradeStep step : steps) {
      checkCancelled.run();
      List<List<Edit>> places = step.changes().apply(analysis);
      if (!places.isEmpty()) {
        apply(places.stream().flatMap(List::stream).toList());
        counts.put(step.name(), places.size());
        stepped = true;
      }
    }
    return stepped;
  }

  private List<Finding> fix(Runnable checkCancelled) {
    FixAll result = FixAll.of(analysis, finding -> true, checkCancelled);
    apply(result.edits());
    result
        .fixed()
        .forEach(
            (code, count) ->
                counts.merge(
                    UpgradeText.changeFixed(Catalog.rule(code).title(), code),
                    count,
                    Integer::sum));
    return result.remaining();
  }

  private void apply(List<Edit> edits) {
    if (!edits.isEmpty()) {
      sequence = sequence.then(edits);
      analysis = analysis.withText(sequence.text());
    }
  }

  DmfDocument document() {
    return analysis.document();
  }

  List<Edit> edits() {
    return sequence.edits();
  }

  List<Change> changes() {
    return counts.entrySet().stream()
        .map(entry -> new Change(entry.getKey(), entry.getValue()))
        .toList();
  }
}
