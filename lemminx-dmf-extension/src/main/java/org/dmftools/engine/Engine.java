package org.dmftools.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.Forecast;
import org.dmftools.catalog.Severity;
import org.dmftools.check.Check;
import org.dmftools.check.Draft;
import org.dmftools.check.Finding;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.DocumentKind;
import org.dmftools.rule.house.HouseNotRun;
import org.dmftools.rule.house.HouseRule;
import org.dmftools.settings.Authority;
import org.dmftools.standard.ValidatorStance;
import org.dmftools.xml.XmlElement;

/** Judges one file. Every finding of the editor and of the command line comes from here. */
public final class Engine {
  private Engine() {}

  /** Loads the checks ahead of their use. */
  public static void prepare() {
    Objects.requireNonNull(Checks.ALL);
  }

  public static List<Finding> check(Analysis analysis) {
    return check(analysis, () -> {});
  }

  /** The findings in text order; {@code checkCancelled} throws to abandon the work. */
  public static List<Finding> check(Analysis analysis, Runnable checkCancelled) {
    return check(analysis, Checks.ALL, checkCancelled);
  }

  static List<Finding> check(Analysis analysis, List<Check> checks, Runnable checkCancelled) {
    return rank(
        Dispatch.run(analysis, checks, null, checkCancelled), analysis, checks, checkCancelled);
  }

  /** As {@link #check}, and with what the settings hid. */
  public static Verdict judge(Analysis analysis, Runnable checkCancelled) {
    return judge(analysis, new CheckMemory(), checkCancelled);
  }

  /** The same verdict, sooner if the memory has seen an earlier version of the document. */
  public static Verdict judge(Analysis analysis, CheckMemory memory, Runnable checkCancelled) {
    Pass pass = Dispatch.run(analysis, Checks.ALL, memory.latest(), checkCancelled);
    memory.keep(pass);
    return judge(pass, Checks.ALL, checkCancelled);
  }

  static Verdict judge(Pass pass, List<Check> checks, Runnable checkCancelled) {
    Analysis analysis = pass.analysis();
    Forecast baseline =
        analysis.kind().isJudged() ? analysis.standard().validator().baseline() : Forecast.UNKNOWN;
    return Verdict.of(
        analysis,
        under -> rank(pass, under, checks, checkCancelled),
        pass.drafts().stream()
            .map(draft -> draft.weight(analysis))
            .reduce(baseline, Forecast::and));
  }

  private static List<Finding> rank(
      Pass pass, Analysis analysis, List<Check> checks, Runnable checkCancelled) {
    DmfDocument document = analysis.document();
    List<Finding> causes = new ArrayList<>();
    List<Finding> findings = finish(pass.drafts(), analysis, causes);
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
                Analysis mended = pass.analysis().withText(text);
                return finish(
                    Dispatch.run(mended, own, pass, checkCancelled).drafts(),
                    mended.rankedBy(analysis.settings()),
                    new ArrayList<>());
              });
    }
    if (analysis.settings().judge() == Authority.VALIDATOR && analysis.kind().isJudged()) {
      ValidatorStance validator = analysis.standard().validator();
      findings =
          findings.stream()
              .filter(each -> each.isRejected() || validator.preventsForecast(each.rule()))
              .toList();
    }
    XmlElement root = document.tree().root();
    // OCR programs make the same fault on every word.
    return root != null && analysis.kind() == DocumentKind.ALTO
        ? Repeats.fold(findings, root)
        : findings;
  }

  /** Returns every finding, and adds to {@code causes} those that others may follow from. */
  private static List<Finding> finish(List<Draft> drafts, Analysis analysis, List<Finding> causes) {
    List<Finding> findings = new ArrayList<>();
    for (Draft draft : drafts) {
      Optional<Finding> finding = draft.finish(analysis);
      finding.ifPresent(findings::add);
      // Only an error may stand for others, or a faulty file could pass.
      finding
          .filter(each -> draft.isCause() && each.severity() == Severity.ERROR)
          .ifPresent(causes::add);
    }
    findings.sort(Comparator.comparingInt(finding -> finding.span().start()));
    return List.copyOf(findings);
  }
}
