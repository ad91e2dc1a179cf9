package org.dmftools.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Rule;
import org.dmftools.catalog.Severity;
import org.dmftools.check.Finding;
import org.dmftools.check.Fix;
import org.dmftools.engine.Engine;

/** Holds the fixes that a document is offered to their promises. */
public final class FixAudit {
  private FixAudit() {}

  /** The errors and warnings. */
  public static List<Finding> faults(Doc doc) {
    return Engine.check(doc.analysis()).stream()
        .filter(finding -> finding.severity().isAtLeast(Severity.WARNING))
        .toList();
  }

  /** A fix that carries a label says which, and the label is then judged like any other. */
  private static boolean judgesCarriedLabel(Fix fix, Finding left) {
    return fix.title().key().startsWith("page.fix.label-to-")
        && left.code().matches("page\\.label-(sequence|form|note|choice)");
  }

  /** What is wrong with any fix of the document's {@code faults}. */
  public static List<String> flaws(Doc doc, List<Finding> faults) {
    List<String> flaws = new ArrayList<>();
    for (Finding finding : faults) {
      for (Fix fix : finding.fixes()) {
        flaw(doc, faults, finding, fix)
            .ifPresent(flaw -> flaws.add("[" + fix.title().in(Language.EN) + "] " + flaw));
      }
    }
    return flaws;
  }

  /** What is wrong with a fix of one of the document's {@code faults}; nothing if it is sound. */
  public static Optional<String> flaw(Doc doc, List<Finding> faults, Finding finding, Fix fix) {
    Doc mended = doc.edited(fix.edits().get());
    List<String> before = new ArrayList<>(faults.stream().map(Finding::code).toList());
    before.remove(finding.code());
    List<Finding> added =
        faults(mended).stream().filter(other -> !before.remove(other.code())).toList();
    List<String> announced =
        fix.fillIns().stream().flatMap(left -> left.rules().stream()).map(Rule::code).toList();
    List<String> unannounced =
        added.stream()
            .filter(other -> !announced.contains(other.code()) && !judgesCarriedLabel(fix, other))
            .map(mended::brief)
            .toList();
    if (!unannounced.isEmpty()) {
      return Optional.of("leaves " + unannounced);
    }
    if (announced.isEmpty()) {
      return Optional.empty();
    }
    // Otherwise a fix could pass by always saying so.
    if (added.isEmpty()
        && fix.edits().get().stream().noneMatch(edit -> edit.replacement().contains("=\"\""))) {
      return Optional.of("leaves nothing to fill in");
    }
    boolean said =
        fix.title().in(Language.EN).contains("you then fill in")
            && fix.title().in(Language.CS).contains("ručně pak doplníte");
    return said && !fix.safe() ? Optional.empty() : Optional.of("does not warn of its blanks");
  }
}
