package org.dmftools.upgrade;

import java.util.List;
import java.util.function.Function;
import org.dmftools.document.Analysis;
import org.dmftools.edit.Edit;

/**
 * A mechanical change that no rule offers as a safe fix. A step reads the document under the target
 * version and ignores where it came from, so running it twice changes nothing.
 *
 * @param key the message that names the change
 * @param changes the edits of each place that needs one
 */
record Step(String key, Function<Analysis, List<List<Edit>>> changes) {
  static final List<Step> BEFORE_FIXES =
      List.of(
          new Step("upgrade.change.info-form", InfoForm::withoutNamespace),
          new Step("upgrade.change.info-attribute", InfoForm::lowerCaseAttributes),
          new Step("upgrade.change.mods-version", VersionMarks::ofRecords),
          new Step("upgrade.change.schema-hint", VersionMarks::ofSchemaHints));

  /** These add to the file, and copy values that the fixes have respelt. */
  static final List<Step> AFTER_FIXES =
      List.of(
          new Step("upgrade.change.supplied-agent", SuppliedPublishers::toAgents),
          new Step("upgrade.change.description-standard", Inferences::descriptionStandard),
          new Step("upgrade.change.section-id", Inferences::administrativeIds),
          new Step("upgrade.change.page-type", PageUpgrade::types),
          new Step("upgrade.change.page-coverage", PageUpgrade::coverage),
          new Step("upgrade.change.page-records", PageUpgrade::records),
          new Step("upgrade.change.info-version", VersionMarks::ofInfo));
}
