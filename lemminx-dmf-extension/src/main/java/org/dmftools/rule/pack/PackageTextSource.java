package org.dmftools.rule.pack;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.PackagePageFilesText;
import org.dmftools.catalog.PackageTextSourceText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.FileRole;
import org.dmftools.document.Mets;
import org.dmftools.document.MetsFile;
import org.dmftools.document.Page;
import org.dmftools.document.PageFiles;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackageView;
import org.dmftools.pack.PageWords;
import org.dmftools.pack.PathInPackage;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.rule.support.pack.CheckInPackage;
import org.dmftools.rule.support.pack.FileFaults;

/** A page's OCR text is made from its ALTO (DMF 7.8). One finding tells of all that are not. */
public final class PackageTextSource implements CheckInPackage {
  private record Read(MetsFile entry, PackageFile file, PageWords words) {}

  private record Pair(Page page, Read text, Read alto) {}

  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS).reading(Input.FILES, Input.MAPS, Input.PACKAGE);
  }

  @Override
  public void run(CheckContext context, PackageView pack) {
    Mets mets = MainMetsCheck.metsOf(context.facts());
    List<Pair> pairs = new ArrayList<>();
    for (Page page : mets.pages()) {
      read(mets, page, FileRole.TXT, pack)
          .flatMap(
              text -> read(mets, page, FileRole.ALTO, pack).map(alto -> new Pair(page, text, alto)))
          .ifPresent(pairs::add);
    }
    // A file that differs from its checksum, or that the page should not point to, is explained.
    context.withUnreported(
        pairs.stream()
            .filter(pair -> !pair.text().words().agreesWith(pair.alto().words()))
            .toList(),
        pair ->
            Prior.in(
                List.of(
                    pair.text().entry().element().span(),
                    pair.alto().entry().element().span(),
                    pair.page().div().contentSpan())),
        (later, differing) -> report(later, differing, pairs));
  }

  private static Optional<Read> read(Mets mets, Page page, FileRole role, PackageView pack) {
    MetsFile entry = PageFiles.find(mets, page, role).orElse(null);
    PackageFile file =
        entry == null ? null : pack.listing().find(PathInPackage.parse(entry.path()));
    return entry == null || file == null
        ? Optional.empty()
        : pack.words(file).map(words -> new Read(entry, file, words));
  }

  private static void report(CheckContext context, List<Pair> differing, List<Pair> all) {
    Pair first = differing.get(0);
    context
        .report(
            Objects.requireNonNull(first.text().entry().href()).valueSpan(),
            differing.size() == 1
                ? ofOne(first, all)
                : PackageTextSourceText.several(
                    differing.size(),
                    FileFaults.named(
                        differing.stream().map(pair -> pair.text().file().path()).toList())))
        .unless(
            Prior.in(MainMetsCheck.metsOf(context.facts()).root().span())
                .of(PackagePageFilesText.rule()));
  }

  private static Complaint ofOne(Pair pair, List<Pair> all) {
    PageWords words = pair.text().words();
    String text = pair.text().file().path();
    String own = pair.alto().file().path();
    return all.stream()
        .map(Pair::alto)
        .filter(
            alto ->
                !words.all().isEmpty()
                    && !alto.words().all().isEmpty()
                    && words.agreesWith(alto.words()))
        .findFirst()
        .map(source -> PackageTextSourceText.foreign(text, own, source.file().path()))
        .orElseGet(() -> PackageTextSourceText.differs(text, own));
  }
}
