package org.dmftools.delivery;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.dmftools.pack.Claim;
import org.dmftools.pack.Digests;
import org.dmftools.pack.ListedSums;
import org.dmftools.pack.Md5File;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.RecordedDigest;
import org.dmftools.pack.Testimony;
import org.dmftools.parallel.Parallel;
import org.dmftools.store.PackageReader;

/** Works out the checksums other than MD5 that a package records, at the cost of a second read. */
record OtherDigests(PackageReader reader, ProgressListener progress, Failures failures) {
  private record Wanted(PackageFile file, String algorithm) {}

  void measureFor(List<Claim> claims) {
    List<Wanted> wanted = new ArrayList<>();
    for (Claim claim : claims) {
      PackageFile file =
          claim.otherDigests().isEmpty() ? null : reader.listing().find(claim.path());
      if (file != null) {
        Testimony.of(claim).digests().forEach(digest -> want(file, digest, wanted));
      }
    }
    Parallel.forEach(wanted, this::measure);
  }

  void measureFor(Md5File sums) {
    List<Wanted> wanted = new ArrayList<>();
    if (!sums.lines().stream().allMatch(line -> line.isBlank() || Md5File.isMd5(line.hash()))) {
      ListedSums.in(sums, reader.listing())
          .values()
          .forEach(entry -> want(entry.file(), entry.digest(), wanted));
    }
    Parallel.forEach(wanted, this::measure);
  }

  private void want(PackageFile file, RecordedDigest digest, List<Wanted> wanted) {
    if (file.regular()
        && digest.comparable()
        && !digest.algorithm().equals(Digests.MD5)
        && reader.digest(file, digest.algorithm()) == null) {
      wanted.add(new Wanted(file, digest.algorithm()));
    }
  }

  private void measure(Wanted wanted) {
    try {
      reader.measure(wanted.file(), wanted.algorithm(), progress::checkCancelled);
    } catch (IOException e) {
      failures.add(wanted.file().location(), e);
    }
  }
}
