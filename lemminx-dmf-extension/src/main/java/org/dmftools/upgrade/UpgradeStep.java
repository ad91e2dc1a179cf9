package org.dmftools.upgrade;

import java.util.List;
import java.util.function.Function;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.UpgradeText;
import org.dmftools.edit.Edit;

/**
 * A mechanical change that no rule offers as a safe fix. A step reads the document under the target
 * version and ignores where it came from, so running it twice changes nothing.
 *
 * @param name what people are told was changed
 * @param changes the edits of each place that needs one
 */
record UpgradeStep(Message name, Function<Analysis, List<List<Edit>>> changes) {
  static final List<UpgradeStep> BEFORE_FIXES =
      List.of(
          new UpgradeStep(UpgradeText.changeInfoForm(), InfoForm::withoutNamespace),
          new UpgradeStep(UpgradeText.changeInfoAttribute(), InfoForm::lowerCaseAttributes),
          new UpgradeStep(UpgradeText.changeTypeAsGenre(), TypesAsGenres::moved),
          new UpgradeStep(UpgradeText.changeModel(), BareModels::replaced),
          new UpgradeStep(UpgradeText.changeModsVersion(), VersionMarks::ofRecords),
          new UpgradeStep(UpgradeText.changeSchemaHint(), VersionMarks::ofSchemaHints));

  /** These add to the file, and copy values that the fixes have respelt. */
  static final List<UpgradeStep> AFTER_FIXES =
      List.of(
          new UpgradeStep(UpgradeText.changeSuppliedAgent(), SuppliedPublishers::toAgents),
          new UpgradeStep(UpgradeText.changeDescriptionStandard(), Inferences::descriptionStandard),
          new UpgradeStep(UpgradeText.changeSectionId(), Inferences::administrativeIds),
          new UpgradeStep(UpgradeText.changePageType(), PageUpgrade::types),
          new UpgradeStep(UpgradeText.changePageCoverage(), PageUpgrade::coverage),
          new UpgradeStep(UpgradeText.changePageRecords(), PageUpgrade::records),
          new UpgradeStep(UpgradeText.changeInfoVersion(), VersionMarks::ofInfo));
}
