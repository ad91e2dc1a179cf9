package org.dmftools.upgrade;

import com.google.gson.JsonObject;
import java.util.List;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.IdFormText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.catalog.Rule;
import org.dmftools.catalog.Severity;
import org.dmftools.catalog.UpgradeText;
import org.dmftools.catalog.ValueFormerText;
import org.dmftools.catalog.VersionPublisherText;
import org.dmftools.catalog.VersionStaleText;
import org.dmftools.catalog.VersionSuppliedText;
import org.dmftools.check.Finding;
import org.dmftools.document.DmfDocument;
import org.dmftools.edit.Edit;
import org.dmftools.settings.Authority;
import org.dmftools.settings.Settings;
import org.dmftools.standard.Families;

/**
 * One file brought to a later DMF version: the safe fixes of that version, and the {@link
 * UpgradeStep}s that they leave. See docs/upgrading.md.
 *
 * @param document the new text
 * @param edits to the original text
 * @param forAPerson the errors under the target version, and what it has withdrawn or may refuse
 */
public record Upgrade(
    DmfDocument document, List<Edit> edits, List<Change> changes, List<Finding> forAPerson) {

  /** The rules whose fixes rename things. An owner who has silenced them still wants those done. */
  private static final List<Rule> RENAMING =
      List.of(ValueFormerText.rule(), VersionPublisherText.rule(), IdFormText.rule());

  /**
   * Upgrades a file.
   *
   * @throws RefusalException for an unknown target, a downgrade, or text that is not well-formed
   */
  public static Upgrade of(Analysis original, String target, Runnable checkCancelled) {
    requireKnown(target);
    if (!takes(original.document())) {
      throw new RefusalException(UpgradeText.refusalNotOurs());
    }
    Direction.requireNotStatedLater(original, target);
    UpgradeRun run = new UpgradeRun(original.aloneUnder(under(original.settings(), target)));
    List<Finding> remaining = run.complete(checkCancelled);
    if (!run.edits().isEmpty()) {
      Direction.requireNotSeemingLater(original, target);
    }
    return new Upgrade(
        run.document(),
        run.edits(),
        run.changes(),
        remaining.stream().filter(finding -> needsAPerson(finding, original.settings())).toList());
  }

  /** The target is a bare version, and so one of the primary family. */
  public static boolean takes(DmfDocument document) {
    return document.family().isPrimary()
        && (document.kind().isJudged() || document.isInfoInANamespace());
  }

  public static void requireKnown(String target) {
    List<String> known = Families.primary().versions();
    if (!known.contains(target)) {
      throw new RefusalException(UpgradeText.refusalUnknown(target, known));
    }
  }

  public int count() {
    return changes.stream().mapToInt(Change::count).sum();
  }

  public int errors() {
    return (int) forAPerson.stream().filter(found -> found.severity() == Severity.ERROR).count();
  }

  /** The line of a finding in the new text, from 1. */
  public int lineOf(Finding finding) {
    return document.tree().lines().line(finding.span().start()) + 1;
  }

  private static Settings under(Settings own, String target) {
    JsonObject rules = new JsonObject();
    RENAMING.stream()
        .filter(rule -> isSilenced(rule, own))
        .forEach(rule -> rules.addProperty(rule.code(), "info"));
    JsonObject layer = new JsonObject();
    layer.add("rules", rules);
    return own.with(layer)
        .with("version", target)
        .with("severity", "info")
        .with("judge", Authority.DMF.id());
  }

  private static boolean isSilenced(Rule rule, Settings settings) {
    String chosen = settings.ruleSetting(rule.code());
    return Settings.OFF.equals(chosen) || "hint".equals(chosen);
  }

  private static boolean needsAPerson(Finding finding, Settings own) {
    // info.xml is upgraded last, and a notice says so where it is not.
    if (finding.rule().equals(VersionStaleText.rule())) {
      return false;
    }
    return finding.severity() == Severity.ERROR
        || (finding.isRejected() && finding.severity() == Severity.WARNING)
        || finding.rule().equals(VersionSuppliedText.rule())
        || (finding.rule().equals(ValueFormerText.rule()) && !isSilenced(finding.rule(), own));
  }
}
