package org.dmftools.rule.pack;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dmftools.catalog.ChecksumMismatchText;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.FileSequenceText;
import org.dmftools.catalog.PackageForeignPageText;
import org.dmftools.catalog.PackageSizeText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.pack.Claim;
import org.dmftools.pack.MetsSummary;
import org.dmftools.pack.PackageView;
import org.dmftools.pack.PathInPackage;
import org.dmftools.rule.support.pack.CheckInPackage;
import org.dmftools.xml.Span;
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
