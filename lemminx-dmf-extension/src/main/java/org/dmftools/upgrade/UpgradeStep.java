package org.dmftools.upgrade;

import java.util.List;
import java.util.function.Function;
import org.dmftools.analysis.Analysis;
import org.dmftools.edit.Edit;

/**
 * A mechanical change that no rule offers as a safe fix. A step reads the document under the target
 * version and ignores where it came from, so running it twice changes nothing.
 *
 * @param key the message that names the change
 * @param changes the edits of each place that needs one
 */
record UpgradeStep(String key, Function<Analysis, List<List<Edit>>> changes) {
  static final List<UpgradeStep> BEFORE_FIXES =
      List.of(
          new UpgradeStep("upgrade.change.info-form", InfoForm::withoutNamespace),
          new UpgradeStep("upgrade.change.info-attribute", InfoForm::lowerCaseAttributes),
          new UpgradeStep("upgrade.change.mods-version", VersionMarks::ofRecords),
          new UpgradeStep("upgrade.change.schema-hint", VersionMarks::ofSchemaHints));

  /** These add to the file, and copy values that the fixes have respelt. */
  static final List<UpgradeStep> AFTER_FIXES =
      List.of(
          new UpgradeStep("upgrade.change.supplied-agent", SuppliedPublishers::toAgents),
          new UpgradeStep("upgrade.change.description-standard", Inferences::descriptionStandard),
          new UpgradeStep("upgrade.change.section-id", Inferences::administrativeIds),
          new UpgradeStep("upgrade.change.page-type", PageUpgrade::types),
          new UpgradeStep("upgrade.change.page-coverage", PageUpgrade::coverage),
          new UpgradeStep("upgrade.change.page-records", PageUpgrade::records),
          new UpgradeStep("upgrade.change.info-version", VersionMarks::ofInfo));
}
