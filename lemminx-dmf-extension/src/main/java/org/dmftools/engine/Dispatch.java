package org.dmftools.engine;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.dmftools.analysis.Analysis;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Facts;
import org.dmftools.check.Precedence;
import org.dmftools.check.ValidatorCheck;
import org.dmftools.document.DocumentKind;
import org.dmftools.rule.document.DocumentOutOfScope;
import org.dmftools.rule.internal.InternalFailure;
import org.dmftools.rule.xml.XmlSyntax;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlTree;

/** Runs the checks that take a file of its kind, and has {@link Precedence} weigh their notes. */
final class Dispatch {
  private final Facts facts;
  private final Precedence precedence;

  private Dispatch(Facts facts) {
    this.facts = facts;
    precedence = new Precedence(facts.analysis().standard());
  }

  /** The findings that stand, before the settings rank them. */
  static List<Draft> run(Analysis analysis, List<Check> checks, Runnable checkCancelled) {
    Dispatch dispatch = new Dispatch(new Facts(analysis, checkCancelled));
    return analysis.kind().isJudged() ? dispatch.judge(checks) : dispatch.decline();
  }

  private List<Draft> judge(List<Check> checks) {
    Readability readability = facts.analysis().kind().isXml() ? readXml() : Readability.ANY;
    Set<DocumentKind> kinds = facts.analysis().kinds();
    boolean forecasts = facts.analysis().standard().validator().hasDemands();
    for (Check check : checks) {
      if (!Collections.disjoint(check.scope().kinds(), kinds)
          && readability.allows(check)
          && (forecasts || !(check instanceof ValidatorCheck))) {
        take(check);
      }
    }
    return precedence.standing(readability::isInDamagedPart);
  }

  private Readability readXml() {
    ReadAhead.start(facts);
    CheckContext context = new CheckContext(facts);
    Readability readability = Readability.judge(context);
    precedence.takeForGood(context.notes());
    return readability;
  }

  private void take(Check check) {
    facts.checkCancelled();
    CheckContext context = new CheckContext(facts);
    guarded(check, () -> check.run(context));
    // Weighing a note may call back into its check.
    guarded(check, () -> precedence.take(context.notes()));
  }

  private void guarded(Check check, Runnable work) {
    try {
      work.run();
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError | LinkageError e) {
      CheckContext context = new CheckContext(facts);
      InternalFailure.report(context, check, e);
      precedence.takeForGood(context.notes());
    }
  }

  private List<Draft> decline() {
    XmlTree tree = facts.analysis().document().tree();
    XmlElement root = facts.analysis().kind() == DocumentKind.OUT_OF_SCOPE ? tree.root() : null;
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
