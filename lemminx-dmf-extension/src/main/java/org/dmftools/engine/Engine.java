package org.dmftools.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.Severity;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Facts;
import org.dmftools.check.Finding;
import org.dmftools.check.Precedence;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.DocumentKind;
import org.dmftools.rule.document.DocumentOutOfScope;
import org.dmftools.rule.house.HouseNotRun;
import org.dmftools.rule.house.HouseRule;
import org.dmftools.rule.internal.InternalFailure;
import org.dmftools.rule.xml.XmlSyntax;
import org.dmftools.xml.XmlElement;

/**
 * Runs the checks that take a file of its kind. Every finding of the editor and of the command line
 * comes from here.
 */
public final class Engine {
  private Engine() {}

  public static List<Finding> check(Analysis analysis) {
    return check(analysis, () -> {});
  }

  /** The findings in text order; {@code checkCancelled} throws to abandon the work. */
  public static List<Finding> check(Analysis analysis, Runnable checkCancelled) {
    return check(analysis, Checks.ALL, checkCancelled);
  }

  static List<Finding> check(Analysis analysis, List<Check> checks, Runnable checkCancelled) {
    return rank(run(analysis, checks, checkCancelled), analysis, checks, checkCancelled);
  }

  /** As {@link #check}, and with what the settings hid. */
  public static Verdict judge(Analysis analysis, Runnable checkCancelled) {
    List<Draft> drafts = run(analysis, Checks.ALL, checkCancelled);
    return Verdict.of(analysis, under -> rank(drafts, under, Checks.ALL, checkCancelled));
  }

  private static List<Finding> rank(
      List<Draft> drafts, Analysis analysis, List<Check> checks, Runnable checkCancelled) {
    DmfDocument document = analysis.document();
    List<Finding> causes = new ArrayList<>();
    List<Finding> findings = finish(drafts, analysis, causes);
    if (!causes.isEmpty() && document.tree().syntaxFault().isEmpty()) {
      List<Check> own =
          checks.stream()
              .filter(check -> !(check instanceof HouseRule || check instanceof HouseNotRun))
              .toList();
      findings =
          Cascades.drop(
              document.text(),
              findings,
              causes,
              text -> {
                Analysis mended = analysis.withText(text);
                return finish(run(mended, own, checkCancelled), mended, new ArrayList<>());
              });
    }
    XmlElement root = document.tree().root();
    // OCR programs make the same fault on every word.
    return root != null && analysis.kind() == DocumentKind.ALTO
        ? Repeats.fold(findings, root)
        : findings;
  }

  private static List<Draft> run(Analysis analysis, List<Check> checks, Runnable checkCancelled) {
    Facts facts = new Facts(analysis, checkCancelled);
    Precedence precedence = new Precedence();
    CheckContext reading = new CheckContext(facts, precedence);
    DmfDocument document = analysis.document();
    XmlElement root = document.tree().root();
    if (analysis.kind() == DocumentKind.OUT_OF_SCOPE && root != null) {
      DocumentOutOfScope.report(reading, root);
      // LemMinX is kept from these files, since it would download their schemas.
      document.tree().syntaxFault().ifPresent(fault -> XmlSyntax.report(fault, reading));
    } else if (analysis.kind().isJudged()) {
      Readability readability = Readability.ANY;
      if (analysis.kind().isXml()) {
        ReadAhead.start(facts);
        readability = Readability.judge(reading);
      }
      Set<DocumentKind> kinds = analysis.kinds();
      precedence.takeForGood(reading.notes());
      for (Check check : checks) {
        if (!Collections.disjoint(check.scope().kinds(), kinds) && readability.allows(check)) {
          CheckContext context = new CheckContext(facts, precedence);
          runGuarded(check, context);
          precedence.take(context.notes());
        }
      }
      return precedence.standing(readability::isInDamagedPart);
    }
    precedence.take(reading.notes());
    return precedence.standing(span -> false);
  }

  /** Returns every finding, and adds to {@code causes} those that others may follow from. */
  private static List<Finding> finish(List<Draft> drafts, Analysis analysis, List<Finding> causes) {
    List<Finding> findings = new ArrayList<>();
    for (Draft draft : drafts) {
      Optional<Finding> finding = draft.finish(analysis.profile(), analysis.settings());
      finding.ifPresent(findings::add);
      // Only an error may stand for others, or a faulty file could pass.
      finding
          .filter(each -> draft.isCause() && each.severity() == Severity.ERROR)
          .ifPresent(causes::add);
    }
    findings.sort(Comparator.comparingInt(finding -> finding.span().start()));
    return List.copyOf(findings);
  }

  private static void runGuarded(Check check, CheckContext context) {
    context.checkCancelled();
    try {
      check.run(context);
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError | LinkageError e) {
      InternalFailure.report(context, check, e);
    }
  }
}
