package org.dmftools.rule.premis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dmftools.catalog.PremisFormatText;
import org.dmftools.catalog.Severity;
import org.dmftools.catalog.ValueText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.FileRole;
import org.dmftools.document.MetsFile;
import org.dmftools.document.Subject;
import org.dmftools.document.TechKind;
import org.dmftools.document.TechRecord;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.edit.Edits;
import org.dmftools.jpeg2000.Examination;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackageView;
import org.dmftools.pack.PathInPackage;
import org.dmftools.rule.support.KnownFormat;
import org.dmftools.rule.support.PageMetsCheck;
import org.dmftools.xml.XmlElement;

/** PREMIS and MIX name the format that a file has. */
public final class PremisFormat implements PageMetsCheck {
  /** TIFF was published in revisions 3.0 to 6.0. Words round the number do no harm. */
  private static final Pattern TIFF_REVISION = Pattern.compile("(?<![\\d.,])[3-6](?!\\d)");

  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.PAGE_METS)
        .reading(Input.ADMINISTRATIVE, Input.FILES, Input.PACKAGE);
  }

  @Override
  public void run(CheckContext context, TechnicalMetadata technical) {
    technical.find(TechKind.OBJECT, Subject.SCAN).ifPresent(scan -> checkScan(context, scan));
    checkRevision(context, technical);
    for (FileRole role : ListedFiles.DESCRIBED) {
      technical
          .file(role)
          .filter(file -> file.path().toLowerCase(Locale.ROOT).endsWith(role.extension()))
          .filter(file -> !isMisnamed(context, file))
          .ifPresent(file -> check(context, technical, file, role));
    }
  }

  /** The scan is gone, so its record can only contradict itself. */
  private static void checkScan(CheckContext context, TechRecord scan) {
    for (XmlElement format : scan.element().all("objectCharacteristics", "format")) {
      XmlElement name = format.first("formatDesignation", "formatName");
      XmlElement key = format.first("formatRegistry", "formatRegistryKey");
      if (name != null && key != null) {
        KnownFormat.statedIn(key)
            .filter(keyed -> KnownFormat.statedIn(name).orElse(keyed) != keyed)
            .ifPresent(
                keyed ->
                    context
                        .report(
                            key.valueSpan(),
                            PremisFormatText.scan(key.value(), keyed.name(), name.value()))
                        .unless(Prior.in(format.span())));
      }
    }
  }

  /** PREMIS and MIX may differ, since a file of revision 5.0 meets 6.0 as well. */
  private static void checkRevision(CheckContext context, TechnicalMetadata technical) {
    List<XmlElement> names =
        technical.all().stream()
            .filter(record -> record.subject() == Subject.SCAN)
            .flatMap(record -> KnownFormat.statementsOf(record).stream())
            .toList();
    // Where the records disagree on the format, the version may be right for the other one.
    if (!names.stream()
        .flatMap(name -> KnownFormat.statedIn(name).stream())
        .distinct()
        .toList()
        .equals(List.of(KnownFormat.TIFF))) {
      return;
    }
    names.stream()
        .filter(name -> KnownFormat.statedIn(name).isPresent())
        .flatMap(name -> Objects.requireNonNull(name.parent()).children("formatVersion").stream())
        .filter(
            version -> !version.value().isEmpty() && !TIFF_REVISION.matcher(version.value()).find())
        .findFirst()
        .ifPresent(
            version ->
                context
                    .report(version.valueSpan(), PremisFormatText.revision(version.value()))
                    .atMost(Severity.WARNING)
                    .unless(Prior.in(version.span())));
  }

  /** An image of another format under this name has a finding, and its records may be true. */
  private static boolean isMisnamed(CheckContext context, MetsFile file) {
    PackageView pack = context.analysis().pack();
    PackageFile found = pack == null ? null : pack.listing().find(PathInPackage.parse(file.path()));
    return pack != null
        && found != null
        && pack.examination(found).orElse(null) instanceof Examination.Foreign;
  }

  private static void check(
      CheckContext context, TechnicalMetadata technical, MetsFile file, FileRole role) {
    KnownFormat real = role == FileRole.MC ? KnownFormat.JP2 : KnownFormat.XML;
    List<XmlElement> wrong =
        new ArrayList<>(wrongIn(technical.describing(file, TechKind.OBJECT), real));
    boolean mendable = true;
    if (role == FileRole.MC) {
      List<TechRecord> records = technical.describing(file, TechKind.MIX);
      List<XmlElement> inMix = wrongIn(records, real);
      wrong.addAll(inMix);
      // A record that lacks the data of JPEG 2000 needs more than another name.
      mendable =
          inMix.isEmpty()
              || records.stream()
                  .allMatch(
                      mix ->
                          mix.element()
                                  .first(
                                      "BasicImageInformation",
                                      "SpecialFormatCharacteristics",
                                      "JPEG2000")
                              != null);
    }
    if (wrong.isEmpty()) {
      return;
    }
    XmlElement first = wrong.get(0);
    String right = real.valueFor(first);
    Draft draft =
        context
            .report(
                first.valueSpan(),
                PremisFormatText.other(
                    first.value(),
                    KnownFormat.statedIn(first).orElseThrow().name(),
                    Subject.of(role).label(),
                    real.name(),
                    right))
            .unless(Prior.in(List.of(first.span(), Objects.requireNonNull(file.href()).span())));
    if (mendable) {
      draft.fix(
          Fix.manual(
              ValueText.fixChange(right),
              () ->
                  wrong.stream().map(each -> Edits.setValue(each, real.valueFor(each))).toList()));
    }
  }

  /** Those of the record that fits best, since the others may describe earlier generations. */
  private static List<XmlElement> wrongIn(List<TechRecord> records, KnownFormat real) {
    return records.stream()
        .map(
            record ->
                KnownFormat.statementsOf(record).stream()
                    .filter(each -> KnownFormat.statedIn(each).orElse(real) != real)
                    .toList())
        .min(Comparator.comparingInt(List::size))
        .orElse(List.of());
  }
}
