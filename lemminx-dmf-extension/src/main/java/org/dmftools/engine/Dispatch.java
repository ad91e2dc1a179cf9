package org.dmftools.engine;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.dmftools.analysis.Analysis;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.EditReach;
import org.dmftools.check.Facts;
import org.dmftools.check.LastingFacts;
import org.dmftools.check.Precedence;
import org.dmftools.check.ValidatorCheck;
import org.dmftools.document.DocumentKind;
import org.dmftools.rule.document.DocumentOutOfScope;
import org.dmftools.rule.internal.InternalFailure;
import org.dmftools.rule.xml.XmlSyntax;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlTree;
import org.jspecify.annotations.Nullable;

/** Runs the checks that take a file of its kind, and has {@link Precedence} weigh their notes. */
final class Dispatch {
  /** Asking every check about every file of a package would take longer than many files do. */
  private static final Map<Set<DocumentKind>, List<Check>> BY_KINDS = new ConcurrentHashMap<>();

  private final Analysis analysis;
  private final @Nullable EditReach reach;
  private final Map<Check, CheckRun> earlierRuns;
  private final LastingFacts lasting;
  private final Facts facts;
  private final Facts forFixes;
  private final Precedence precedence;
  private final Map<Check, CheckRun> runs = new HashMap<>();

  private Dispatch(Analysis analysis, @Nullable Pass earlier, Runnable checkCancelled) {
    this.analysis = analysis;
    reach = earlier == null ? null : EditReach.between(earlier.analysis(), analysis).orElse(null);
    earlierRuns = earlier == null ? Map.of() : earlier.runs();
    lasting =
        earlier == null || reach == null ? new LastingFacts() : earlier.lasting().after(reach);
    facts = new Facts(analysis, checkCancelled, lasting);
    forFixes = new Facts(analysis, () -> {}, lasting);
    precedence = new Precedence(analysis.standard());
  }

  /** {@code earlier} is a pass over another version of the file, of which much may still hold. */
  static Pass run(
      Analysis analysis, List<Check> checks, @Nullable Pass earlier, Runnable checkCancelled) {
    Dispatch dispatch = new Dispatch(analysis, earlier, checkCancelled);
    List<Draft> drafts = analysis.kind().isJudged() ? dispatch.judge(checks) : dispatch.decline();
    return new Pass(analysis, drafts, dispatch.runs, dispatch.lasting);
  }

  private List<Draft> judge(List<Check> checks) {
    Readability readability = analysis.kind().isXml() ? readXml() : Readability.ANY;
    Set<DocumentKind> kinds = analysis.kinds();
    boolean forecasts = analysis.standard().validator().hasDemands();
    List<Supplier<CheckRun>> work = new ArrayList<>();
    for (Check check : taking(kinds, checks)) {
      if (readability.allows(check) && (forecasts || !(check instanceof ValidatorCheck))) {
        work.add(Suppliers.memoize(() -> runOf(check)));
      }
    }
    ReadAhead.start(analysis.document(), work);
    work.forEach(run -> take(run.get()));
    return precedence.standing(readability::isInDamagedPart);
  }

  private static List<Check> taking(Set<DocumentKind> kinds, List<Check> checks) {
    Function<Set<DocumentKind>, List<Check>> select =
        wanted ->
            checks.stream()
                .filter(check -> !Collections.disjoint(check.scope().kinds(), wanted))
                .toList();
    return checks.equals(Checks.ALL)
        ? BY_KINDS.computeIfAbsent(kinds, select)
        : select.apply(kinds);
  }

  private Readability readXml() {
    CheckContext context = new CheckContext(facts);
    Readability readability = Readability.judge(context);
    precedence.takeForGood(context.notes());
    return readability;
  }

  private CheckRun runOf(Check check) {
    CheckRun earlier = earlierRuns.get(check);
    return earlier == null || reach == null
        ? CheckRun.of(check, facts)
        : earlier.after(reach, facts, forFixes);
  }

  private void take(CheckRun run) {
    Check check = run.check();
    facts.checkCancelled();
    runs.put(check, run);
    run.failure().ifPresent(failure -> fail(check, failure));
    try {
      precedence.take(run.notes());
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError | LinkageError e) {
      // Weighing a note may call back into its check.
      runs.remove(check);
      fail(check, e);
    }
  }

  private void fail(Check check, Throwable failure) {
    CheckContext context = new CheckContext(facts);
    InternalFailure.report(context, check, failure);
    precedence.takeForGood(context.notes());
  }

  private List<Draft> decline() {
    XmlTree tree = analysis.document().tree();
    XmlElement root = analysis.kind() == DocumentKind.OUT_OF_SCOPE ? tree.root() : null;
    if (root == null) {
      return List.of();
    }
    CheckContext context = new CheckContext(facts);
    DocumentOutOfScope.report(context, root);
    // LemMinX is kept from these files, since it would download their schemas.
    tree.syntaxFault().ifPresent(fault -> XmlSyntax.report(fault, context));
    precedence.takeForGood(context.notes());
    return precedence.standing(span -> false);
  }
}
