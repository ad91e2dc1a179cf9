package org.dmftools.engine;

import java.util.List;
import org.dmftools.check.Check;
import org.dmftools.check.CopyCheck;
import org.dmftools.check.cpk.CpkCheck;
import org.dmftools.check.dc.DcCheck;
import org.dmftools.check.mets.MetsCheck;
import org.dmftools.check.mods.ModsProseCheck;
import org.dmftools.check.pack.AltoBlockCheck;
import org.dmftools.check.pack.FolderCheck;
import org.dmftools.check.pack.InfoCheck;
import org.dmftools.check.pack.MetsFilesCheck;
import org.dmftools.check.pack.PageNumbersCheck;
import org.dmftools.check.pack.PageSequenceCheck;
import org.dmftools.check.page.LabelCheck;
import org.dmftools.check.page.PageOrderCheck;
import org.dmftools.check.page.PageRecordCheck;
import org.dmftools.check.technical.AgreementCheck;
import org.dmftools.check.technical.AltoLayoutCheck;
import org.dmftools.check.technical.AltoTextCheck;
import org.dmftools.check.technical.AmdSectionCheck;
import org.dmftools.check.technical.PageFilesCheck;
import org.dmftools.check.technical.PremisLinkCheck;
import org.dmftools.check.technical.RequiredRecordsCheck;
import org.dmftools.check.technical.RightsCheck;
import org.dmftools.check.version.VersionCheck;
import org.dmftools.rule.house.HouseNotRun;
import org.dmftools.rule.house.HouseRule;
import org.dmftools.rule.schema.GrammarCheck;
import org.dmftools.rule.table.FileTables;
import org.dmftools.rule.table.RecordTables;
import org.dmftools.rule.value.ValuePlaceholder;

/**
 * Every check, in the order they run: a later one keeps silent about what an earlier one reported.
 */
final class Checks {
  static final List<Check> ALL =
      List.of(
          // First, so that a skipped prompt is not also called a malformed value.
          new ValuePlaceholder(),
          // The rows of the tables.
          new FileTables(),
          new RecordTables(),
          // IDs, sections, files and maps of a METS.
          new MetsCheck(),

          // Pages.
          new LabelCheck(),
          new PageRecordCheck(),
          new PageOrderCheck(),

          // Conditions on MODS records, and their Dublin Core.
          new ModsProseCheck(),
          new DcCheck(),

          // Technical metadata and OCR.
          new AmdSectionCheck(),
          new PremisLinkCheck(),
          new RequiredRecordsCheck(),
          new PageFilesCheck(),
          new RightsCheck(),
          new AltoLayoutCheck(),
          new AltoTextCheck(),

          // The package around the file.
          new MetsFilesCheck(),
          new PageNumbersCheck(),
          new PageSequenceCheck(),
          new AltoBlockCheck(),
          new InfoCheck(),
          new FolderCheck(),
          // After the package, where the file itself shows which of two figures is wrong.
          new AgreementCheck(),

          // What belongs to another version of the DMF.
          new VersionCheck(),
          // Rules that the user asked for.
          new CpkCheck(),

          // Whatever else breaks the formats' own grammars.
          new GrammarCheck(),
          new CopyCheck(),
          // Last, so that a house rule never hides a finding of the standard.
          new HouseNotRun(),
          new HouseRule());

  private Checks() {}
}
