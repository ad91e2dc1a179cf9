package org.dmftools.rule.house;

import java.util.Locale;
import org.dmftools.catalog.HouseRuleText;
import org.dmftools.catalog.PlainText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Scope;
import org.dmftools.house.Locations;
import org.dmftools.house.Outcome;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlValue;

/** What the Schematron files of a {@code .dmf.json} assert, holds. */
public final class HouseRule implements Check {
  @Override
  public Scope scope() {
    return Scope.ANY_XML;
  }

  @Override
  public void run(CheckContext context) {
    XmlElement root = context.document().tree().root();
    if (root == null) {
      return;
    }
    Locations locations = new Locations(root);
    for (HouseRuns.Result result : HouseRuns.of(context).results()) {
      result
          .outcome()
          .assertions()
          .forEach(
              assertion ->
                  report(
                      context, locations.find(assertion.location()), assertion, result.fileName()));
    }
  }

  private static void report(
      CheckContext context, XmlValue node, Outcome.Assertion assertion, String fileName) {
    context
        .report(
            node instanceof XmlAttribute ? node.mark() : node.nameSpan(),
            assertion.text().isEmpty()
                ? HouseRuleText.unexplained()
                : HouseRuleText.broken(assertion.text()))
        .clause(
            PlainText.of(
                assertion.id().isEmpty() ? fileName : fileName + ", " + assertion.id(), 100))
        .atMost(severityOf(assertion.role()));
  }

  private static Severity severityOf(String role) {
    String lower = role.toLowerCase(Locale.ROOT);
    return lower.startsWith("warn")
        ? Severity.WARNING
        : lower.startsWith("info")
            ? Severity.INFO
            : lower.equals("hint") ? Severity.HINT : Severity.ERROR;
  }
}
