package org.dmftools.rule.pack;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.dmftools.catalog.ChecksumMismatchText;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.FileSequenceText;
import org.dmftools.catalog.PackageForeignPageText;
import org.dmftools.catalog.PackageSizeText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.FileRole;
import org.dmftools.document.MetsFile;
import org.dmftools.document.TechKind;
import org.dmftools.document.TechRecord;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.pack.Claim;
import org.dmftools.pack.MetsSummary;
import org.dmftools.pack.PackageView;
import org.dmftools.pack.PathInPackage;
import org.dmftools.rule.support.pack.CheckInPackage;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlValue;
import org.jspecify.annotations.Nullable;

/** A page's METS lists the files of the page that points to it, and of no other (DMF 7.5.2). */
public final class PackageForeignPage implements CheckInPackage {
  private record Listed(Claim claim, MetsSummary.PagePlace page) {}

  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.PAGE_METS).reading(Input.FILES, Input.PACKAGE);
  }

  @Override
  public void run(CheckContext context, PackageView pack) {
    String ownPath = pack.root().pathOf(context.document());
    MetsSummary.PagePlace own = pageOf(ownPath, pack);
    if (ownPath == null || own == null) {
      return;
    }
    String number = PathInPackage.numberIn(ownPath);
    List<Listed> listed = new ArrayList<>();
    for (Claim claim : context.analysis().claims()) {
      MetsSummary.PagePlace page = pageOf(claim.path(), pack);
      if (page != null) {
        // Where the names agree, it is the main METS that has mixed the files up.
        boolean namesake =
            !number.isEmpty() && number.equals(PathInPackage.numberIn(claim.href().value()));
        listed.add(new Listed(claim, namesake ? own : page));
      }
    }
    List<Listed> foreign = listed.stream().filter(each -> !each.page().equals(own)).toList();
    if (foreign.size() > 1 && listed.stream().map(Listed::page).distinct().count() == 1) {
      MetsSummary.PagePlace other = foreign.get(0).page();
      report(
          context,
          foreign,
          PackageForeignPageText.whole(
              own.index() + 1, own.label(), other.index() + 1, other.label()));
      return;
    }
    for (Listed file : foreign) {
      MetsSummary.PagePlace other = file.page();
      report(
          context,
          List.of(file),
          PackageForeignPageText.file(
              own.index() + 1,
              own.label(),
              other.index() + 1,
              other.label(),
              file.claim().href().value()));
    }
  }

  /** The master copy's MIX record is not identified by the name of another page's master copy. */
  public static final class InMix implements CheckInPackage {
    @Override
    public Scope scope() {
      return Scope.of(DocumentKind.PAGE_METS)
          .reading(Input.ADMINISTRATIVE, Input.FILES, Input.PACKAGE);
    }

    @Override
    public void run(CheckContext context, PackageView pack) {
      TechnicalMetadata technical =
          Objects.requireNonNull(context.analysis().bindings().technical());
      MetsFile file = technical.file(FileRole.MC).orElse(null);
      String path = file == null ? null : PathInPackage.parse(file.path());
      MetsSummary.PagePlace own = pageOf(pack.root().pathOf(context.document()), pack);
      if (file == null || path == null || own == null || !own.equals(pageOf(path, pack))) {
        return;
      }
      // Files are renumbered in production, so a name that PREMIS gives too is a former one.
      Set<String> former = new HashSet<>();
      for (TechRecord object : technical.describing(file, TechKind.OBJECT)) {
        former.add(stemOf(object.element().valueAt("originalName")));
        valuesOf(object).forEach(value -> former.add(stemOf(value.value())));
      }
      String folder = path.substring(0, path.lastIndexOf('/') + 1);
      for (TechRecord mix : technical.describing(file, TechKind.MIX)) {
        for (XmlElement value : valuesOf(mix)) {
          String stem = stemOf(value.value());
          MetsSummary.PagePlace other = pageOf(folder + stem + FileRole.MC.extension(), pack);
          if (other != null && !other.equals(own) && !former.contains(stem)) {
            context
                .report(
                    value.valueSpan(),
                    PackageForeignPageText.mix(value.value(), other.index() + 1, other.label()))
                .clause("DMF 7.4.4")
                .atMost(Severity.WARNING);
          }
        }
      }
    }

    private static List<XmlElement> valuesOf(TechRecord record) {
      return record.identifiers().stream()
          .flatMap(identifier -> identifier.children("objectIdentifierValue").stream())
          .toList();
    }

    private static String stemOf(String name) {
      String last = PathInPackage.fold(PathInPackage.nameOf(name.replace('\\', '/')));
      String extension = FileRole.MC.extension();
      return last.endsWith(extension)
          ? last.substring(0, last.length() - extension.length())
          : last;
    }
  }

  /** Sizes and checksums that do not fit these files only follow from the wrong path. */
  private static void report(CheckContext context, List<Listed> files, Complaint complaint) {
    List<Span> figures =
        files.stream()
            .flatMap(
                file -> Stream.concat(file.claim().sizes().stream(), file.claim().md5s().stream()))
            .map(XmlValue::span)
            .toList();
    Span href = files.get(0).claim().href().valueSpan();
    context
        .report(href, complaint)
        .unless(Prior.in(href))
        .replacing(Prior.in(figures).of(PackageSizeText.rule()))
        .replacing(Prior.in(figures).of(ChecksumMismatchText.rule()))
        .replacing(
            Prior.in(files.stream().map(file -> file.claim().file().element().span()).toList())
                .of(FileSequenceText.rule()));
  }

  private static MetsSummary.@Nullable PagePlace pageOf(@Nullable String path, PackageView pack) {
    MetsSummary.Recorded recorded = path == null ? null : pack.recorded(path);
    return recorded == null ? null : recorded.page();
  }
}
