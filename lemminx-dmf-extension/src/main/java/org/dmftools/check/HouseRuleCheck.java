package org.dmftools.check;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.dmftools.catalog.HouseNotRunText;
import org.dmftools.catalog.PlainText;
import org.dmftools.catalog.Severity;
import org.dmftools.house.HouseRules;
import org.dmftools.house.Locations;
import org.dmftools.house.Outcome;
import org.dmftools.settings.HouseRuleFile;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlTree;
import org.dmftools.xml.XmlValue;

/** Reports what the Schematron files of a {@code .dmf.json} find. */
public final class HouseRuleCheck implements Check {
  @Override
  public void run(CheckContext context) {
    XmlTree tree = context.document().tree();
    XmlElement root = tree.root();
    List<HouseRuleFile> files = context.settings().houseRules();
    if (root == null || files.isEmpty()) {
      return;
    }
    if (!context.settings().trusted()) {
      context.report(root.nameSpan(), HouseNotRunText.untrusted()).atMost(Severity.INFO);
      return;
    }
    Path path = context.document().path();
    for (HouseRuleFile file : files) {
      context.checkCancelled();
      Outcome outcome =
          HouseRules.shared()
              .run(
                  file,
                  root.span().of(tree.text()),
                  (path == null ? file.workspace() : path).toUri().toString());
      report(outcome, String.valueOf(file.file().getFileName()), root, context);
    }
  }

  private static void report(
      Outcome outcome, String fileName, XmlElement root, CheckContext context) {
    if (outcome.status() == Outcome.Status.TIMED_OUT) {
      context.report(
          root.nameSpan(), HouseNotRunText.timedOut(fileName, HouseRules.TIME_LIMIT_SECONDS));
    } else if (outcome.status() == Outcome.Status.FAULTY) {
      context.report(root.nameSpan(), HouseNotRunText.faulty(fileName, outcome.detail()));
    }
    Locations locations = new Locations(root);
    for (Outcome.Assertion assertion : outcome.assertions()) {
      XmlValue node = locations.find(assertion.location());
      context
          .report(
              assertion.text().isEmpty() ? "house.rule.unexplained" : "house.rule.broken",
              node instanceof XmlAttribute ? node.mark() : node.nameSpan(),
              assertion.text())
          .clause(
              PlainText.of(
                  assertion.id().isEmpty() ? fileName : fileName + ", " + assertion.id(), 100))
          .atMost(severityOf(assertion.role()));
    }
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
