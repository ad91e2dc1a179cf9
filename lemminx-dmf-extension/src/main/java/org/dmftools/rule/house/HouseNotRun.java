package org.dmftools.rule.house;

import org.dmftools.catalog.HouseNotRunText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Scope;
import org.dmftools.house.HouseRules;
import org.dmftools.house.Outcome;
import org.dmftools.xml.XmlElement;

/** House rules that did not run are never taken for rules that hold. */
public final class HouseNotRun implements Check {
  @Override
  public Scope scope() {
    return Scope.ANY_XML;
  }

  @Override
  public void run(CheckContext context) {
    XmlElement root = context.document().tree().root();
    if (root == null || context.settings().houseRules().isEmpty()) {
      return;
    }
    if (!context.settings().trusted()) {
      context.report(root.nameSpan(), HouseNotRunText.untrusted()).atMost(Severity.INFO);
    }
    for (HouseRuns.Result result : HouseRuns.of(context).results()) {
      Outcome outcome = result.outcome();
      if (outcome.status() == Outcome.Status.TIMED_OUT) {
        context.report(
            root.nameSpan(),
            HouseNotRunText.timedOut(result.fileName(), HouseRules.TIME_LIMIT_SECONDS));
      } else if (outcome.status() == Outcome.Status.FAULTY) {
        context.report(
            root.nameSpan(), HouseNotRunText.faulty(result.fileName(), outcome.detail()));
      }
    }
  }
}
