package org.dmftools.rewrite;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.dmftools.analysis.Analysis;
import org.dmftools.check.Finding;
import org.dmftools.engine.Engine;
import org.dmftools.engine.FixAll;

/** Applies the safe fixes in each file, also those that only its package shows. */
public final class FixVisitor implements EditableFiles.Visitor {
  /** What a command does with the fixes of one file. */
  public interface Outcome {
    void take(Path file, Analysis analysis, FixAll result) throws IOException;
  }

  private final Predicate<Finding> wanted;
  private final Runnable checkCancelled;
  private final Outcome outcome;

  public FixVisitor(Predicate<Finding> wanted, Runnable checkCancelled, Outcome outcome) {
    this.wanted = wanted;
    this.checkCancelled = checkCancelled;
    this.outcome = outcome;
  }

  @Override
  public void visit(Path file, Analysis analysis) throws IOException {
    checkCancelled.run();
    outcome.take(file, analysis, FixAll.of(analysis, wanted, checkCancelled));
  }

  @Override
  public void visitInPackage(Path file, Analysis analysis, Supplier<Analysis> within)
      throws IOException {
    checkCancelled.run();
    FixAll result = FixAll.of(within.get(), wanted, checkCancelled);
    // The sizes that these very fixes make stale are for a seal, and are not counted as left.
    List<Finding> left =
        result.remaining().isEmpty()
            ? List.of()
            : Engine.check(analysis.withText(result.text()), checkCancelled);
    outcome.take(file, analysis, new FixAll(result.text(), result.edits(), result.fixed(), left));
  }
}
