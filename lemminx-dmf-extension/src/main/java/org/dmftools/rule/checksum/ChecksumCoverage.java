package org.dmftools.rule.checksum;

import java.util.List;
import org.dmftools.catalog.ChecksumCoverageText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Scope;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackageView;
import org.dmftools.pack.PathInPackage;
import org.dmftools.rule.support.pack.CheckInPackage;
import org.dmftools.rule.support.pack.FileFaults;
import org.dmftools.rule.support.pack.Md5Lines;
import org.dmftools.rule.support.pack.PackageScopes;
import org.dmftools.xml.Span;

/** The MD5 file names every file once, but for info.xml and itself (DMF 5.8). */
public final class ChecksumCoverage {

  private ChecksumCoverage() {}

  /** A line too many. */
  public static final class OfLines implements CheckInPackage {
    @Override
    public Scope scope() {
      return PackageScopes.MD5;
    }

    @Override
    public void run(CheckContext context, PackageView pack) {

      for (Md5Lines.Line line : Md5Lines.of(context, pack).lines()) {
        PackageFile file = line.file();
        Span span = line.written().pathSpan();
        if (file == null) {
          continue;
        }
        if (pack.root().needsNoChecksum(file)) {
          context.report(span, ChecksumCoverageText.exempt(file.path())).atMost(Severity.WARNING);
        } else if (line.namedBefore() && line.written().hash().equalsIgnoreCase(pack.md5(file))) {
          context.report(span, ChecksumCoverageText.repeated(file.path())).atMost(Severity.WARNING);
        }
      }
    }
  }

  /** A file without a line. A stray needs none, unless info.xml lists it. */
  public static final class OfFiles implements CheckInPackage {
    @Override
    public Scope scope() {
      return PackageScopes.MD5;
    }

    @Override
    public void run(CheckContext context, PackageView pack) {

      Md5Lines sums = Md5Lines.of(context, pack);
      List<String> uncovered =
          pack.listing().files().stream()
              .filter(
                  file ->
                      file.regular()
                          && !sums.covered().contains(file)
                          && !pack.root().needsNoChecksum(file))
              .filter(
                  file ->
                      pack.listedInInfo().contains(PathInPackage.fold(file.path()))
                          || !pack.isStray(file))
              .map(PackageFile::path)
              .toList();
      if (!sums.binary() && !uncovered.isEmpty()) {
        context.report(Span.at(0), ChecksumCoverageText.missing(FileFaults.named(uncovered)));
      }
    }
  }
}
