package org.dmftools.delivery;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmftools.catalog.PackageText;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackageRoot;
import org.dmftools.pack.PathInPackage;
import org.dmftools.store.PackageStore;

/** Tells a folder that should have been a package, such as an interrupted copy, from any other. */
final class Remnants {
  /** The end of a URN:NBN, or a UUID (DMF 6). */
  private static final Pattern PACKAGE_NAME =
      Pattern.compile(
          "(?i)[a-z0-9]{2,6}-\\d[a-z0-9]{5}|\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

  private static final Pattern SCAN = Pattern.compile(".*\\.(jp[2xf]|j2k|tiff?)");
  private static final Pattern NUMBERED = Pattern.compile(".*\\d\\.\\w+");
  private static final int MOST_LOOKED_AT = 20;

  private Remnants() {}

  /** Why a folder that is no package looks like a part of one; {@code children} has no litter. */
  static Optional<Search.Skipped> in(PackageStore store, Path folder, List<Path> children) {
    List<Path> pageFolders = children.stream().filter(child -> isPageFolder(store, child)).toList();
    if (pageFolders.size() > 1
        || (pageFolders.size() == 1
            && (children.size() == 1 || holdsPageFiles(store, pageFolders.get(0))))) {
      return Optional.of(
          new Search.Skipped(
              folder,
              PackageText.skipNoMets(pageFolders.stream().map(Path::getFileName).toList()),
              true));
    }
    List<String> names = children.stream().map(PathInPackage::foldedName).toList();
    // One logo or photograph beside other things is no book.
    boolean images =
        names.stream().anyMatch(SCAN.asMatchPredicate())
            || (!names.isEmpty() && names.stream().allMatch(PackageFile::isImageName))
            || names.stream()
                    .filter(PackageFile::isImageName)
                    .filter(NUMBERED.asMatchPredicate())
                    .count()
                > 1;
    if (images) {
      return Optional.of(Search.Skipped.beside(folder, PackageText.skipImages()));
    }
    return names.stream().anyMatch(name -> name.startsWith("md5_") && name.endsWith(".md5"))
        ? Optional.of(new Search.Skipped(folder, PackageText.skipOnlyMd5(), true))
        : Optional.empty();
  }

  static boolean isNamedLikeAPackage(Path folder) {
    return PACKAGE_NAME.matcher(PathInPackage.foldedName(Search.absolute(folder))).matches();
  }

  static boolean isPageFolder(PackageStore store, Path path) {
    return PackageRoot.roleOfFolder(PathInPackage.foldedName(path)).isPresent()
        && store.leadsToFolder(path);
  }

  private static boolean holdsPageFiles(PackageStore store, Path folder) {
    try (Stream<Path> files = store.list(folder)) {
      return files
          .limit(MOST_LOOKED_AT)
          .map(PathInPackage::foldedName)
          .anyMatch(NUMBERED.asMatchPredicate());
    } catch (IOException | UncheckedIOException e) {
      // The search reports a folder that it cannot list.
      return false;
    }
  }
}
