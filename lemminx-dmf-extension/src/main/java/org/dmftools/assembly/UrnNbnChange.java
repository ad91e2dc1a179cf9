package org.dmftools.assembly;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.dmftools.catalog.AssemblyText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.RefusalException;
import org.dmftools.delivery.Failures;
import org.dmftools.delivery.ProgressListener;
import org.dmftools.disk.FolderLock;
import org.dmftools.pack.OwnNames;
import org.dmftools.pack.PackageRoot;
import org.dmftools.pack.PathInPackage;
import org.dmftools.seal.Seal;
import org.dmftools.settings.Settings;
import org.dmftools.settings.SettingsLookup;
import org.dmftools.store.Documents;
import org.dmftools.store.PackageReader;
import org.dmftools.store.Packages;

/**
 * Gives a package its URN:NBN and the names that follow from it. The new form is made and sealed
 * beside the old, which stays untouched until two renames exchange them.
 *
 * @param mets the main METS in its new place
 */
public record UrnNbnChange(Path folder, Path mets, Message summary) {
  private static final String SET_ASIDE = ".old";

  /** A refusal leaves the package as it was. */
  public static UrnNbnChange make(
      PackageRoot given,
      String written,
      SettingsLookup lookup,
      Supervisor supervisor,
      ProgressListener progress) {
    UrnNbn urnNbn = UrnNbn.of(written);
    try {
      Path folder =
          Files.isSymbolicLink(given.folder())
              ? given.folder().toRealPath()
              : given.folder().toAbsolutePath().normalize();
      Path target = folder.resolveSibling(urnNbn.packageName());
      if (!Files.exists(target) || !Files.isSameFile(target, folder)) {
        Staging.requireFree(target);
      }
      try (Staging staging =
          Staging.in(Objects.requireNonNull(folder.getParent()), progress::checkCancelled)) {
        Path copy = staging.resolve(urnNbn.packageName());
        Optional<String> replaced;
        // Windows renames no folder with an open lock in it.
        try (FolderLock unused = supervisor.lock(folder)) {
          replaced = writeCopy(folder, copy, urnNbn, lookup.forPath(folder), progress);
          progress.checkCancelled();
          supervisor.beforeChanging();
        }
        Path aside = exchange(folder, copy, target);
        Message done =
            replaced
                .map(old -> AssemblyText.urnReplaced(urnNbn.value(), old, target))
                .orElse(AssemblyText.urnDone(urnNbn.value(), target));
        return new UrnNbnChange(
            target,
            target.resolve(new OwnNames(urnNbn.packageName()).mets()),
            discard(aside, staging) ? done : AssemblyText.urnLeft(done, aside));
      }
    } catch (IOException | RefusalException e) {
      throw new RefusalException(AssemblyText.urnRefused(Failures.explain(e)));
    }
  }

  /** Returns the URN:NBN that the new one replaces. */
  private static Optional<String> writeCopy(
      Path folder, Path copy, UrnNbn urnNbn, Settings settings, ProgressListener progress)
      throws IOException {
    PackageRoot root =
        Packages.ON_DISK.at(folder).orElseThrow(() -> new NoSuchFileException(folder.toString()));
    PackageReader old = Packages.ON_DISK.whole(root);
    Seal.plan(old, () -> settings, new Phase(progress, 0, 80)).requireTrust(suspect -> false);
    UrnNbnEdits edits =
        new UrnNbnEdits(
            Documents.analyse(folder.resolve(Objects.requireNonNull(root.mets())), settings),
            urnNbn);
    PackageReader renamed = new RenamedCopy(old, edits, copy, progress::checkCancelled).write();
    Seal.plan(renamed, () -> settings, new Phase(progress, 80, 100))
        .write(suspect -> false, unused -> {});
    if (!old.listing().hasSameFiles(Packages.ON_DISK.list(folder))) {
      throw new RefusalException(AssemblyText.urnChanged());
    }
    return edits.replaced();
  }

  /** The old form stays in sight until the new one is in its place. Returns where it is. */
  private static Path exchange(Path folder, Path copy, Path target) throws IOException {
    Path aside = folder.resolveSibling(PathInPackage.nameOf(folder) + SET_ASIDE);
    try {
      Staging.rename(folder, aside);
    } catch (IOException e) {
      throw new RefusalException(AssemblyText.urnHeld(Failures.explain(e)));
    }
    try {
      Staging.rename(copy, target);
    } catch (IOException | RefusalException e) {
      Staging.rename(aside, folder);
      throw e;
    }
    return aside;
  }

  private static boolean discard(Path aside, Staging staging) {
    try {
      Staging.rename(aside, staging.resolve(SET_ASIDE));
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
