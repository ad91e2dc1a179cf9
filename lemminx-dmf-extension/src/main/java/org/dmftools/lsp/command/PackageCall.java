package org.dmftools.lsp.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.dmftools.assembly.Supervisor;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.PackageText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.catalog.SealText;
import org.dmftools.delivery.ProgressListener;
import org.dmftools.disk.FolderLock;
import org.dmftools.pack.Listing;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackageRoot;
import org.dmftools.store.Packages;
import org.dmftools.xml.SourceFile;

/** What the commands on a whole package share. */
final class PackageCall {
  private PackageCall() {}

  /** The package that "uri" names: its folder, or any file in it. */
  static PackageRoot root(CommandCall call) {
    Path path = call.path().toAbsolutePath().normalize();
    return (Files.isDirectory(path) ? Packages.ON_DISK.at(path) : Packages.ON_DISK.around(path))
        .orElseThrow(() -> new RefusalException(PackageText.notInPackage(path)));
  }

  /** The files of the package that are open with a text other than the one on disk. */
  static List<PackageFile> unsaved(CommandCall call, Listing listing) throws IOException {
    List<PackageFile> unsaved = new ArrayList<>();
    for (PackageFile file : listing.files()) {
      if (file.regular()
          && call.session().isOpen(file.location())
          && differsInEditor(
              call, file.location(), SourceFile.decode(Packages.ON_DISK.bytes(file)).text())) {
        unsaved.add(file);
      }
    }
    return unsaved;
  }

  /** Refuses, in the words of {@code refusal}, while such files exist. */
  static void requireSaved(
      CommandCall call, PackageRoot root, Function<List<String>, Message> refusal)
      throws IOException {
    List<PackageFile> unsaved = unsaved(call, Packages.ON_DISK.list(root.folder()));
    if (!unsaved.isEmpty()) {
      throw new RefusalException(refusal.apply(unsaved.stream().map(PackageFile::path).toList()));
    }
  }

  static boolean differsInEditor(CommandCall call, Path file, String saved) {
    return call.session().isOpen(file)
        && call.session()
            .find(file)
            .filter(open -> !lines(open.analysis().document().text()).equals(lines(saved)))
            .isPresent();
  }

  /** Editors drop the byte order mark and even out line ends. */
  private static List<String> lines(String text) {
    return text.substring(text.startsWith("\uFEFF") ? 1 : 0).lines().toList();
  }

  /**
   * Waits for the lock without a word, and looks for unsaved changes once more at the last moment.
   */
  static Supervisor supervisor(CommandCall call, PackageRoot root, Runnable beforeChanging) {
    return new Supervisor() {
      @Override
      public FolderLock lock(Path folder) throws IOException {
        return FolderLock.take(folder, reason -> {}, call::checkCancelled);
      }

      @Override
      public void beforeChanging() throws IOException {
        requireSaved(call, root, SealText::unsaved);
        beforeChanging.run();
      }
    };
  }

  static ProgressListener progress(CommandCall call, Message title, PackageRoot root) {
    return call.progress(title).ofPackage(root);
  }
}
