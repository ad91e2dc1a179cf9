package org.dmftools.rule.info;

import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.dmftools.catalog.InfoSizeText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fixes;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.pack.Claim;
import org.dmftools.pack.ItemList;
import org.dmftools.pack.MetsSummary;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackageView;
import org.dmftools.pack.TotalSize;
import org.dmftools.rule.support.pack.CheckInPackage;
import org.dmftools.rule.support.pack.PackageScopes;
import org.dmftools.rule.support.pack.WrittenPaths;
import org.dmftools.xml.XmlElement;

/**
 * {@code size} is that of the package's other files, where no other finding explains a difference.
 */
public final class InfoSize implements CheckInPackage {

  @Override
  public Scope scope() {
    return PackageScopes.INFO;
  }

  @Override
  public void run(CheckContext context, PackageView pack) {

    XmlElement info = context.document().tree().root();
    XmlElement written = info == null ? null : info.first("size");
    if (written == null || !listsExactlyTheFiles(context, pack) || hasStaleFiles(pack)) {
      return;
    }
    TotalSize size =
        new TotalSize(
            pack.listing().files().stream()
                .filter(file -> !file.path().equals(pack.root().info()))
                .map(PackageFile::size)
                .toList());
    if (!size.accepts(written.value())) {
      context
          .report(written.mark(), InfoSizeText.differs(written.value(), size.kilobytes()))
          .unless(Prior.in(written.span()))
          .fix(Fixes.changeValue(context, written, Long.toString(size.kilobytes()), false));
    }
  }

  private static boolean listsExactlyTheFiles(CheckContext context, PackageView pack) {
    List<String> found =
        WrittenPaths.of(context, pack).entries().stream()
            .flatMap(entry -> Stream.ofNullable(entry.file()))
            .map(PackageFile::path)
            .toList();
    return ItemList.in(context.document())
            .filter(list -> list.items().size() == found.size())
            .isPresent()
        && new HashSet<>(found).size() == pack.listing().files().size();
  }

  /** Whether a file has changed since sealing, which a whole check reports by itself. */
  private static boolean hasStaleFiles(PackageView pack) {
    if (!pack.isWhole()) {
      return false;
    }
    PackageFile mets = pack.listing().find(pack.root().mets());
    String md5 = mets == null ? null : pack.md5(mets);
    boolean metsChanged =
        md5 != null
            && pack.md5File()
                .filter(
                    sums ->
                        sums.lines().stream().noneMatch(line -> line.hash().equalsIgnoreCase(md5)))
                .isPresent();
    return metsChanged
        || pack.listing().files().stream().anyMatch(file -> hasOtherSizeInMets(file, pack));
  }

  private static boolean hasOtherSizeInMets(PackageFile file, PackageView pack) {
    MetsSummary.Recorded recorded = pack.recorded(file.path());
    return recorded != null
        && !recorded.size().isEmpty()
        && !Claim.isSize(recorded.size(), file.size());
  }
}
