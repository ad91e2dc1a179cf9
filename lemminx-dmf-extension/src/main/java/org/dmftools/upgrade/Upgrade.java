package org.dmftools.upgrade;

import com.google.gson.JsonObject;
import java.util.List;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.IdFormText;
import org.dmftools.catalog.Message;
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
import org.dmftools.standard.Family;
import org.dmftools.standard.FamilyVersion;

/**
 * One file brought to a later DMF version: the safe fixes of that version, and the {@link
 * UpgradeStep}s that they leave. See docs/manual/versions.md.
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
   * Upgrades a file to a version of its own family.
   *
   * @throws RefusalException for an unknown target, a downgrade, or text that is not well-formed
   */
  public static Upgrade of(Analysis original, String target, Runnable checkCancelled) {
    if (!takes(original.document())) {
      throw new RefusalException(UpgradeText.refusalNotOurs());
    }
    FamilyVersion version = new FamilyVersion(original.document().family(), target);
    requireKnown(version);
    Direction.requireNotStatedLater(original, target);
    UpgradeRun run = new UpgradeRun(original.aloneUnder(under(original.settings(), version)));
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

  public static boolean takes(DmfDocument document) {
    return document.kind().isJudged() || document.isInfoInANamespace();
  }

  public static void requireKnown(FamilyVersion target) {
    List<String> known = target.family().versions();
    if (!known.contains(target.version())) {
      throw new RefusalException(UpgradeText.refusalUnknown(target.version(), known));
    }
  }

  /** Why a file is left alone by an upgrade to a version of another family's DMF. */
  public static Message ofOtherFamily(Family own) {
    return UpgradeText.refusalOtherFamily(
        new FamilyVersion(own, own.versions().get(own.versions().size() - 1)).toString());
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

  private static Settings under(Settings own, FamilyVersion target) {
    JsonObject rules = new JsonObject();
    RENAMING.stream()
        .filter(rule -> isSilenced(rule, own))
        .forEach(rule -> rules.addProperty(rule.code(), "info"));
    JsonObject layer = new JsonObject();
    layer.add("rules", rules);
    return own.with(layer)
        .with("version", target.toString())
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
