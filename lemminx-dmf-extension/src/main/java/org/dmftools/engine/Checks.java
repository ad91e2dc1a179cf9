package org.dmftools.engine;

import java.util.List;
import org.dmftools.check.Check;
import org.dmftools.rule.alto.AltoGraphics;
import org.dmftools.rule.alto.AltoHyphenation;
import org.dmftools.rule.alto.AltoMargins;
import org.dmftools.rule.alto.AltoMeasure;
import org.dmftools.rule.alto.AltoPlainHyphen;
import org.dmftools.rule.alto.AltoSpace;
import org.dmftools.rule.alto.AltoStyle;
import org.dmftools.rule.checksum.ChecksumCoverage;
import org.dmftools.rule.checksum.ChecksumMismatch;
import org.dmftools.rule.checksum.ChecksumSyntax;
import org.dmftools.rule.config.ConfigInvalid;
import org.dmftools.rule.cpk.CpkChainedValues;
import org.dmftools.rule.cpk.CpkIdentifierRepeated;
import org.dmftools.rule.cpk.CpkIdentifierShared;
import org.dmftools.rule.cpk.CpkNameForm;
import org.dmftools.rule.cpk.CpkPlaceholder;
import org.dmftools.rule.cpk.CpkYear;
import org.dmftools.rule.dc.DcCancelledIdentifier;
import org.dmftools.rule.dc.DcIncomplete;
import org.dmftools.rule.dc.DcModel;
import org.dmftools.rule.dc.DcRecommended;
import org.dmftools.rule.dc.DcValueDiffers;
import org.dmftools.rule.dc.DcValueMissing;
import org.dmftools.rule.dc.DublinCoreHints;
import org.dmftools.rule.dc.MandatoryValues;
import org.dmftools.rule.element.ElementForbidden;
import org.dmftools.rule.file.FileGroup;
import org.dmftools.rule.file.FileMissing;
import org.dmftools.rule.file.FileNoOcr;
import org.dmftools.rule.file.FileSequence;
import org.dmftools.rule.file.FileSurplus;
import org.dmftools.rule.file.FileUnused;
import org.dmftools.rule.file.MimeTypeHints;
import org.dmftools.rule.header.HeaderDates;
import org.dmftools.rule.header.HeaderLabel;
import org.dmftools.rule.header.HeaderSchemaLinks;
import org.dmftools.rule.house.HouseNotRun;
import org.dmftools.rule.house.HouseRule;
import org.dmftools.rule.id.CopyHints;
import org.dmftools.rule.id.IdDc;
import org.dmftools.rule.id.IdDuplicate;
import org.dmftools.rule.id.IdForm;
import org.dmftools.rule.id.IdHints;
import org.dmftools.rule.id.IdLevel;
import org.dmftools.rule.id.IdNumber;
import org.dmftools.rule.id.IdOnce;
import org.dmftools.rule.identifier.IdentifierDuplicate;
import org.dmftools.rule.info.InfoFileName;
import org.dmftools.rule.info.InfoItemlist;
import org.dmftools.rule.info.InfoItemtotal;
import org.dmftools.rule.info.InfoPackageid;
import org.dmftools.rule.info.InfoSize;
import org.dmftools.rule.info.InfoTitleid;
import org.dmftools.rule.link.LinkBlockPage;
import org.dmftools.rule.link.LinkDuplicate;
import org.dmftools.rule.link.LinkHints;
import org.dmftools.rule.link.LinkMissing;
import org.dmftools.rule.link.LinkNoPages;
import org.dmftools.rule.mix.MixChannels;
import org.dmftools.rule.mix.MixId;
import org.dmftools.rule.mix.MixSize;
import org.dmftools.rule.mods.DescriptionStandardHints;
import org.dmftools.rule.mods.EventTypeHints;
import org.dmftools.rule.mods.ModsDateRange;
import org.dmftools.rule.mods.ModsEtal;
import org.dmftools.rule.mods.ModsEventDate;
import org.dmftools.rule.mods.ModsFormAuthority;
import org.dmftools.rule.mods.ModsMixedRules;
import org.dmftools.rule.mods.ModsNamePart;
import org.dmftools.rule.mods.ModsNonSort;
import org.dmftools.rule.mods.ModsPartNumber;
import org.dmftools.rule.name.FileNames;
import org.dmftools.rule.name.NameCase;
import org.dmftools.rule.name.NameCharacters;
import org.dmftools.rule.name.NamePackage;
import org.dmftools.rule.pack.Outsiders;
import org.dmftools.rule.pack.PackageAltoBlock;
import org.dmftools.rule.pack.PackageContent;
import org.dmftools.rule.pack.PackageForeignPage;
import org.dmftools.rule.pack.PackageIncomplete;
import org.dmftools.rule.pack.PackageLitter;
import org.dmftools.rule.pack.PackageMissing;
import org.dmftools.rule.pack.PackagePageFiles;
import org.dmftools.rule.pack.PackagePath;
import org.dmftools.rule.pack.PackageSize;
import org.dmftools.rule.pack.PackageTextEncoding;
import org.dmftools.rule.pack.PackageTextSource;
import org.dmftools.rule.page.PageChapterRange;
import org.dmftools.rule.page.PageIndexMismatch;
import org.dmftools.rule.page.PageLabelAdvice;
import org.dmftools.rule.page.PageLabelChoice;
import org.dmftools.rule.page.PageLabelForm;
import org.dmftools.rule.page.PageLabelMismatch;
import org.dmftools.rule.page.PageLabelMissing;
import org.dmftools.rule.page.PageLabelNote;
import org.dmftools.rule.page.PageLabelSequence;
import org.dmftools.rule.page.PageOrderAdvice;
import org.dmftools.rule.page.PageRecordMissing;
import org.dmftools.rule.page.PageRecordUnused;
import org.dmftools.rule.page.PageRepresentative;
import org.dmftools.rule.page.PageTitlePage;
import org.dmftools.rule.page.PageTypeMismatch;
import org.dmftools.rule.premis.PremisAdmid;
import org.dmftools.rule.premis.PremisDuplicate;
import org.dmftools.rule.premis.PremisFileMissing;
import org.dmftools.rule.premis.PremisFileType;
import org.dmftools.rule.premis.PremisFixity;
import org.dmftools.rule.premis.PremisId;
import org.dmftools.rule.premis.PremisLink;
import org.dmftools.rule.premis.PremisMdtype;
import org.dmftools.rule.premis.PremisPointer;
import org.dmftools.rule.premis.PremisSection;
import org.dmftools.rule.premis.RequiredRecords;
import org.dmftools.rule.reference.ReferenceHints;
import org.dmftools.rule.reference.ReferenceMissing;
import org.dmftools.rule.reference.ReferenceTarget;
import org.dmftools.rule.rights.RightsContent;
import org.dmftools.rule.rights.RightsCountry;
import org.dmftools.rule.rights.RightsUnlinked;
import org.dmftools.rule.rights.RightsYears;
import org.dmftools.rule.schema.GrammarCheck;
import org.dmftools.rule.schema.SchemaReference;
import org.dmftools.rule.section.SectionContent;
import org.dmftools.rule.section.SectionOrder;
import org.dmftools.rule.section.SectionPair;
import org.dmftools.rule.section.SectionTechnical;
import org.dmftools.rule.section.SectionVolume;
import org.dmftools.rule.structure.LogicalMapHints;
import org.dmftools.rule.structure.StructureBlock;
import org.dmftools.rule.structure.StructureHierarchy;
import org.dmftools.rule.structure.StructureNesting;
import org.dmftools.rule.structure.StructureOrder;
import org.dmftools.rule.structure.StructurePart;
import org.dmftools.rule.structure.StructureReadingOrder;
import org.dmftools.rule.structure.StructureRights;
import org.dmftools.rule.structure.StructureTitle;
import org.dmftools.rule.structure.StructureType;
import org.dmftools.rule.support.pack.PackageScopes;
import org.dmftools.rule.table.FileTables;
import org.dmftools.rule.table.RecordTables;
import org.dmftools.rule.validator.MainMetsProfiles;
import org.dmftools.rule.validator.PageProfiles;
import org.dmftools.rule.validator.RecordProfiles;
import org.dmftools.rule.validator.RightsProfile;
import org.dmftools.rule.validator.ValidatorAlto;
import org.dmftools.rule.validator.ValidatorAmdFiles;
import org.dmftools.rule.validator.ValidatorAmdMap;
import org.dmftools.rule.validator.ValidatorAmdSection;
import org.dmftools.rule.validator.ValidatorIdentifier;
import org.dmftools.rule.validator.ValidatorInfo;
import org.dmftools.rule.validator.ValidatorLayout;
import org.dmftools.rule.validator.ValidatorPath;
import org.dmftools.rule.validator.ValidatorPremisDuplicate;
import org.dmftools.rule.validator.ValidatorPremisLink;
import org.dmftools.rule.validator.ValidatorReference;
import org.dmftools.rule.validator.ValidatorSection;
import org.dmftools.rule.value.ValuePlaceholder;
import org.dmftools.rule.version.VersionAlto;
import org.dmftools.rule.version.VersionPublisher;
import org.dmftools.rule.version.VersionStale;
import org.dmftools.rule.version.VersionSupplied;
import org.dmftools.rule.version.VersionUnknown;

/**
 * Every check, in the order of {@link Precedence}: a note may yield to, replace or advise on the
 * findings of the checks above its own. Findings at one place are shown in this order too.
 */
public final class Checks {
  public static final List<Check> ALL =
      List.of(
          // First, so that a skipped prompt is not also called a malformed value.
          new ValuePlaceholder(),
          // The rows of the tables.
          new FileTables(),
          new RecordTables(),
          // What a METS holds.
          new IdentifierDuplicate(),
          new FileGroup(),
          new FileNoOcr(),
          new MimeTypeHints(),
          new StructureType(),
          new SectionContent(),
          new SectionPair(),
          new SectionVolume(),
          new SectionTechnical(),
          // How its parts refer to each other.
          new LinkHints(),
          new LinkDuplicate(),
          new LinkMissing(),
          new LinkNoPages(),
          new ReferenceHints(),
          new ReferenceTarget(),
          new StructureRights(),
          new StructureTitle(),
          new StructureHierarchy(),
          new LogicalMapHints(),
          new StructurePart(),
          new FileSurplus(),
          new FileMissing(),
          new FileUnused(),
          new FileSequence(),
          new StructureOrder(),
          new ReferenceTarget.OfWrongKind(),
          new ReferenceMissing(),
          new StructureNesting(),
          new StructureBlock(),
          // Its IDs. A wrong one may be why a record seems out of order.
          new IdHints(),
          new IdOnce(),
          new IdForm(),
          new IdLevel(),
          new IdNumber(),
          new IdDuplicate(),
          new SectionOrder(),
          new IdDc(),
          new StructureReadingOrder(),
          new LinkBlockPage(),

          // Pages.
          new PageLabelMissing(),
          new PageLabelForm(),
          new PageLabelSequence(),
          new PageLabelNote(),
          new PageLabelChoice(),
          new PageLabelAdvice(),
          new PageLabelMismatch(),
          new PageChapterRange(),
          new PageTypeMismatch(),
          new PageRecordMissing(),
          new PageRecordUnused(),
          new PageIndexMismatch(),
          new PageRepresentative(),
          new PageOrderAdvice(),
          new PageTitlePage(),

          // What the MODS tables state in words, which a row cannot express.
          new ModsNonSort(),
          new ModsNamePart(),
          new ElementForbidden.EtalBesideAuthor(),
          new ModsEtal(),
          new ModsPartNumber(),
          new DescriptionStandardHints(),
          new ModsMixedRules(),
          new ModsFormAuthority(),
          new EventTypeHints(),
          new ModsEventDate(),
          new ModsDateRange(),
          // Dublin Core, against the MODS that it is made from.
          new DcCancelledIdentifier(),
          new DcModel(),
          new DcValueDiffers(),
          new DcValueMissing(),
          new MandatoryValues(),
          new DcIncomplete(),
          new DcRecommended(),
          new DublinCoreHints(),

          // The root and the header, after the records that they repeat.
          new HeaderSchemaLinks(),
          new HeaderLabel(),
          new HeaderDates(),
          // Technical metadata and OCR.
          new PremisSection(),
          new PremisMdtype(),
          new PremisId(),
          new MixId(),
          new PremisDuplicate(),
          new PremisLink(),
          new RequiredRecords(),
          new PremisPointer(),
          new PremisFileType(),
          new PremisAdmid(),
          new PremisFileMissing(),
          new FileNoOcr.OfPage(),
          new RightsContent(),
          new RightsYears(),
          new RightsCountry(),
          new RightsUnlinked(),
          new AltoStyle(),
          new AltoGraphics(),
          new AltoMeasure(),
          new AltoMargins(),
          new AltoHyphenation(),
          new AltoPlainHyphen(),
          new AltoSpace(),

          // The package around the file.
          new ConfigInvalid(),
          new PackageIncomplete.InMd5File(),
          new ChecksumSyntax.OfStorage(),
          new PackageIncomplete.InInfo(),
          new InfoFileName(),
          new PackagePath(PackageScopes.METS_PATHS),
          new PackagePath(PackageScopes.LISTS),
          new PackageMissing(PackageScopes.METS_PATHS),
          new PackageMissing(PackageScopes.LISTS),
          new PackagePageFiles.Shared(),
          new PackageSize(),
          new ChecksumCoverage.OfLines(),
          new ChecksumMismatch.InMets(),
          new ChecksumMismatch.InInfo(),
          new ChecksumMismatch.InMd5File(),
          new ChecksumSyntax.OfLines(),
          new ChecksumCoverage.OfFiles(),
          new PackagePageFiles.Numbers(),
          new PackageForeignPage(),
          new PackageTextSource(),
          new FileSequence.InPageMets(),
          new PackageAltoBlock(),
          new InfoItemlist.Repeated(),
          new InfoItemtotal(),
          new InfoSize(),
          new InfoTitleid(),
          new PackageTextEncoding(),
          new PackageContent.OfPageFile(),

          // The package as a whole, and among the others of its delivery.
          new PackageContent.OfInfo(),
          new PackageIncomplete.WithoutInfo(),
          new InfoItemlist.Unlisted(),
          new NamePackage(),
          new NameCharacters(),
          new NameCase(),
          new InfoPackageid(),
          new Outsiders(),
          new PackageLitter(),
          new FileNames(),
          new PackageIncomplete.InDelivery(),
          new CpkIdentifierShared(),

          // After the package, where the file itself shows which of two figures is wrong.
          new PremisFixity(),
          new MixSize(),
          new MixChannels(),

          // What belongs to another version of the DMF.
          new VersionUnknown(),
          new VersionStale(),
          new VersionAlto(),
          new VersionPublisher(),
          new VersionSupplied(),
          // Rules that the user asked for.
          new CpkYear(),
          new CpkIdentifierRepeated(),
          new CpkPlaceholder(),
          new CpkChainedValues(),
          new CpkNameForm(),

          // Whatever else breaks the formats' own grammars.
          new GrammarCheck(),
          new SchemaReference(),
          new IdDuplicate.Pasted(),
          new CopyHints(),
          // The validator's objections, which confirm the findings above: to the package and the
          // main METS,
          new MainMetsProfiles(),
          new ValidatorReference(),
          new ValidatorLayout.OfGroups(),
          new ValidatorLayout.OfFolder(),
          new ValidatorPath(PackageScopes.METS_PATHS),
          new ValidatorPath(PackageScopes.LISTS),
          new ValidatorInfo(),
          // to the records,
          new ValidatorSection(),
          new RecordProfiles(),
          new ValidatorIdentifier(),
          // and to a page's METS.
          new ValidatorAmdSection(),
          new PageProfiles(),
          new ValidatorPremisDuplicate(),
          new ValidatorPremisLink(),
          new ValidatorAmdFiles(),
          new ValidatorAmdMap(),
          new RightsProfile(),
          new ValidatorAlto(),
          // Last, so that a house rule never hides a finding of the standard.
          new HouseNotRun(),
          new HouseRule());

  private Checks() {}
}
