package org.dmftools.book;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.dmftools.build.NameCounting;
import org.dmftools.document.FileRole;
import org.dmftools.pack.Digests;
import org.dmftools.pack.Listing;
import org.dmftools.pack.Md5File;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackageRoot;
import org.dmftools.store.Packages;
import org.dmftools.xml.SourceFile;

/**
 * The numbers of removed pages whose files are still in the package. A new page must not get them.
 */
final class SpentNumbers {
  private SpentNumbers() {}

  /** The highest of them, or {@code inUse} if none is above that. */
  static int highest(Path mainMets, int inUse) throws IOException {
    PackageRoot root = Packages.ON_DISK.around(mainMets).orElse(null);
    Listing listing = root == null ? null : Packages.ON_DISK.list(root.folder());
    PackageFile sums = root == null || listing == null ? null : listing.find(root.md5());
    if (listing == null || sums == null) {
      return inUse;
    }
    Map<Integer, List<Md5File.Line>> byNumber =
        Md5File.of(SourceFile.decode(Packages.ON_DISK.bytes(sums))).lines().stream()
            .filter(line -> FileRole.ofPath(line.path()).isPresent())
            .collect(Collectors.groupingBy(line -> NameCounting.numberIn(line.path()).orElse(0)));
    int highest = inUse;
    for (Map.Entry<Integer, List<Md5File.Line>> page : byNumber.entrySet()) {
      if (page.getKey() > highest && isLeftOfAPage(page.getValue(), listing)) {
        highest = page.getKey();
      }
    }
    return highest;
  }

  /**
   * It was sealed with an amd_mets, which a scan that waits for its page lacks, and a file remains.
   */
  private static boolean isLeftOfAPage(List<Md5File.Line> sealed, Listing listing)
      throws IOException {
    if (sealed.stream()
        .noneMatch(line -> FileRole.ofPath(line.path()).equals(Optional.of(FileRole.AMD)))) {
      return false;
    }
    for (Md5File.Line line : sealed) {
      PackageFile file = listing.locate(line.path());
      if (file != null
          && file.regular()
          && (file.role() == FileRole.AMD
              || Packages.ON_DISK
                  .digest(Digests.MD5, file, () -> {})
                  .equalsIgnoreCase(line.hash()))) {
        return true;
      }
    }
    return false;
  }
}
