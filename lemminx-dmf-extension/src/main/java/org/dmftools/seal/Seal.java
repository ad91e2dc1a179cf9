package org.dmftools.seal;

import com.google.common.collect.Sets;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.dmftools.catalog.PackageText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.catalog.SealText;
import org.dmftools.delivery.Failures;
import org.dmftools.delivery.ProgressListener;
import org.dmftools.disk.AtomicFile;
import org.dmftools.pack.Listing;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackageRoot;
import org.dmftools.settings.Settings;
import org.dmftools.settings.SettingsLookup;
import org.dmftools.store.Litter;
import org.dmftools.store.PackageReader;
import org.dmftools.store.Packages;

/**
 * What sealing a package changes. Everything is worked out before anything is written, so a refusal
 * leaves the package as it was. The plan depends only on the files, so it can be made again after
 * an interruption.
 *
 * @param rewrites in the order of writing: new page files, amd_mets, the main METS, the MD5 file,
 *     info.xml
 * @param suspects the files that may be damaged
 * @param listing the package's files as the plan found them
 */
public record Seal(
    List<FileRewrite> rewrites, List<Suspect> suspects, PackageRoot root, Listing listing) {
  private static final int MOST_NAMED = 10;

  /**
   * Reads and hashes the package.
   *
   * @throws RefusalException when it cannot be sealed
   */
  public static Seal plan(PackageRoot root, SettingsLookup settings, ProgressListener progress)
      throws IOException {
    return plan(Packages.ON_DISK.whole(root), () -> settings.forPath(root.folder()), progress);
  }

  /**
   * The same, without hashing what the reader knows. Only a file that is created needs the
   * settings.
   */
  public static Seal plan(
      PackageReader reader, Supplier<Settings> settings, ProgressListener progress)
      throws IOException {
    return new Planner(reader, settings, progress).plan();
  }

  /** Refuses unless the user has vouched for every file that may be damaged. */
  public void requireTrust(Predicate<Suspect> accepted) {
    List<Suspect> open = suspects.stream().filter(accepted.negate()).toList();
    if (!open.isEmpty()) {
      long images = open.stream().filter(Suspect::image).count();
      Object named = firstOf(open.stream().map(Suspect::describe).toList());
      throw new RefusalException(
          images == open.size()
              ? SealText.changedImages(named)
              : images == 0 ? SealText.damagedTexts(named) : SealText.damagedFiles(named));
    }
  }

  /** Writes the files in order, and tells {@code onWritten} of each. The caller holds the lock. */
  public void write(Predicate<Suspect> accepted, Consumer<FileRewrite> onWritten)
      throws IOException {
    requireTrust(accepted);
    requireUnchanged(Set.of());
    requireReplaceable();
    Litter.leftoversIn(listing).forEach(AtomicFile::discard);
    for (FileRewrite rewrite : rewrites) {
      try {
        rewrite.write();
      } catch (IOException e) {
        throw new RefusalException(SealText.writeFailed(rewrite.path(), Failures.explain(e)));
      }
      onWritten.accept(rewrite);
    }
    if (!rewrites.isEmpty()) {
      requireUnchanged(rewrites.stream().map(FileRewrite::path).collect(Collectors.toSet()));
    }
  }

  /** Refuses if a file that must change is read-only or held open. */
  public void requireReplaceable() throws IOException {
    for (FileRewrite rewrite : rewrites) {
      if (rewrite.oldMd5() != null) {
        AtomicFile.requireReplaceable(rewrite.file());
      }
    }
  }

  /** A file that was saved, added or removed since it was hashed would be sealed as it was. */
  private void requireUnchanged(Set<String> written) throws IOException {
    Sets.symmetricDifference(
            Set.copyOf(listing.files()), Set.copyOf(Packages.ON_DISK.list(root.folder()).files()))
        .stream()
        .map(PackageFile::path)
        .filter(path -> !written.contains(path))
        .min(Comparator.naturalOrder())
        .ifPresent(
            path -> {
              throw new RefusalException(SealText.changedMeanwhile(path));
            });
  }

  /** The first few of many paths, as the argument of a message. */
  public static Object firstOf(List<?> paths) {
    return paths.size() <= MOST_NAMED
        ? paths
        : PackageText.andMore(List.copyOf(paths.subList(0, MOST_NAMED)), paths.size());
  }
}
