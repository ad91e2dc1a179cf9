package org.dmftools.rule.checksum;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dmftools.catalog.ChecksumMismatchText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.PackageSizeText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fixes;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.pack.Digests;
import org.dmftools.pack.InfoAttributes;
import org.dmftools.pack.ListedSums;
import org.dmftools.pack.Md5File;
import org.dmftools.pack.MetsSummary;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackageView;
import org.dmftools.pack.RecordedDigest;
import org.dmftools.pack.Testimony;
import org.dmftools.rule.support.pack.CheckInPackage;
import org.dmftools.rule.support.pack.Md5Lines;
import org.dmftools.rule.support.pack.OwnFile;
import org.dmftools.rule.support.pack.PackageScopes;
import org.dmftools.rule.support.pack.SealAdvice;
import org.dmftools.rule.support.pack.StaleClaim;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlValue;

/** A file has another checksum than the one recorded for it. */
public final class ChecksumMismatch {

  private ChecksumMismatch() {}

  /** In a METS. A wrong size of the same file says it already. */
  public static final class InMets implements CheckInPackage {
    @Override
    public Scope scope() {
      return PackageScopes.METS_CLAIMS;
    }

    @Override
    public void run(CheckContext context, PackageView pack) {

      for (StaleClaim claim : StaleClaim.allIn(context, pack)) {
        claim
            .withUnreported(context, (later, stale) -> report(later, pack, stale))
            .unless(
                Prior.in(claim.sizes().stream().map(XmlValue::valueSpan).toList())
                    .of(PackageSizeText.rule()));
      }
    }

    private static void report(CheckContext context, PackageView pack, StaleClaim stale) {
      String path = stale.file().path();
      if (stale.sizes().isEmpty() && stale.md5s().isEmpty()) {
        Map.Entry<XmlValue, RecordedDigest> other = stale.others().entrySet().iterator().next();
        RecordedDigest actual = other.getValue();
        stale.report(
            context,
            pack,
            other.getKey(),
            remedy -> ChecksumMismatchText.other(path, actual.hex(), remedy, actual.algorithm()));
        return;
      }
      String md5 = String.valueOf(pack.md5(stale.file()));
      stale
          .firstOwn(stale.md5s(), MetsSummary.Recorded::md5, context, pack)
          .ifPresent(
              node ->
                  stale.report(
                      context, pack, node, remedy -> ChecksumMismatchText.file(path, md5, remedy)));
    }
  }

  /** In info.xml, which records that of the MD5 file. */
  public static final class InInfo implements CheckInPackage {
    @Override
    public Scope scope() {
      return PackageScopes.INFO;
    }

    @Override
    public void run(CheckContext context, PackageView pack) {

      XmlElement element = OwnFile.MD5.elementIn(context.document());
      XmlAttribute written =
          element == null
              ? null
              : element.attribute(InfoAttributes.name(context.standard(), "checksum", "checksum"));
      PackageFile file = pack.listing().find(pack.root().md5());
      String md5 = file == null ? null : pack.md5(file);
      if (file == null || md5 == null || written == null || written.value().equalsIgnoreCase(md5)) {
        return;
      }
      SealAdvice remedy = SealAdvice.forChanged(file, new Testimony(List.of(), List.of()), pack);
      Draft draft =
          context
              .report(written.mark(), ChecksumMismatchText.file(file.path(), md5, remedy.text()))
              .clause("DMF 5.1")
              .unless(Prior.in(written.span()));
      if (remedy.maySeal()) {
        draft.fix(
            Fixes.changeValue(context, written, Digests.writtenLike(written.value(), md5), false));
      }
    }
  }

  /** In the MD5 file, unless it only repeats the main METS. */
  public static final class InMd5File implements CheckInPackage {
    @Override
    public Scope scope() {
      return PackageScopes.MD5;
    }

    @Override
    public void run(CheckContext context, PackageView pack) {

      for (Md5Lines.Line line : Md5Lines.of(context, pack).lines()) {
        PackageFile file = line.file();
        ListedSums.Entry lenient = line.lenient();
        if (file != null) {
          compare(context, pack, line.written(), file);
        } else if (lenient != null) {
          compareLeniently(context, pack, line.written(), lenient);
        }
      }
    }

    private static void compare(
        CheckContext context, PackageView pack, Md5File.Line line, PackageFile file) {
      String md5 = pack.md5(file);
      if (md5 != null
          && !md5.equalsIgnoreCase(line.hash())
          && answersFor(file, line.hash(), pack)) {
        context.report(
            line.hashSpan(),
            ChecksumMismatchText.file(
                file.path(),
                md5,
                remedy(file, RecordedDigest.read(Digests.MD5, line.hash()), pack)));
      }
    }

    /** A line in another program's form, or with another machine's path, may still show damage. */
    private static void compareLeniently(
        CheckContext context, PackageView pack, Md5File.Line line, ListedSums.Entry entry) {
      PackageFile file = entry.file();
      RecordedDigest recorded = entry.digest();
      String actual = pack.digest(file, recorded.algorithm());
      if (actual != null && !recorded.fits(actual) && answersFor(file, recorded.hex(), pack)) {
        context.report(
            line.span(),
            ChecksumMismatchText.other(
                file.path(),
                actual,
                remedy(file, Optional.of(recorded), pack),
                recorded.algorithm()));
      }
    }

    private static boolean answersFor(PackageFile file, String written, PackageView pack) {
      MetsSummary.Recorded inMain = pack.recorded(file.path());
      return !pack.root().needsNoChecksum(file)
          && (inMain == null || !inMain.md5().equalsIgnoreCase(written));
    }

    private static Message remedy(
        PackageFile file, Optional<RecordedDigest> recorded, PackageView pack) {
      return SealAdvice.forChanged(file, new Testimony(List.of(), recorded.stream().toList()), pack)
          .text();
    }
  }
}
