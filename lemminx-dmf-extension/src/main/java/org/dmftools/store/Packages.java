package org.dmftools.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Optional;
import org.dmftools.analysis.Analysis;
import org.dmftools.analysis.Surroundings;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.Place;
import org.dmftools.pack.Digests;
import org.dmftools.pack.Listing;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackageRoot;
import org.dmftools.settings.Settings;
import org.dmftools.xml.SourceFile;

/** The packages in a store, and what they say about the files in them. Safe between threads. */
public final class Packages {
  public static final Packages ON_DISK = new Packages(new DiskStore());

  private final PackageStore store;
  private final PackageFinder finder;
  private final VersionSources versions;

  public Packages(PackageStore store) {
    this.store = store;
    finder = new PackageFinder(store);
    versions = new VersionSources(store, finder);
  }

  public PackageStore store() {
    return store;
  }

  /** The package that a folder is. */
  public Optional<PackageRoot> at(Path folder) {
    return finder.at(folder);
  }

  /** The package that a file lies in. */
  public Optional<PackageRoot> around(Path file) {
    return finder.around(file);
  }

  public Listing list(Path folder) throws IOException {
    return Lister.list(store, folder);
  }

  /** For checking every file at once, so that a cause is reported in one of them only. */
  public PackageReader whole(PackageRoot root) throws IOException {
    return new PackageReader(this, root, list(root.folder()), true);
  }

  /** For checking the one file that is open, which then shows all that is wrong with it. */
  public PackageReader live(PackageRoot root) throws IOException {
    return new PackageReader(this, root, list(root.folder()), false);
  }

  /** The document as what it is where it lies. */
  public DmfDocument place(DmfDocument document) {
    Path file = document.path();
    if (file == null || !Place.bearsOn(document.kind())) {
      return document;
    }
    String name = String.valueOf(file.getFileName());
    return document.at(
        around(file)
            .map(
                root ->
                    root.otherStandard() && !name.equals(root.mets())
                        ? Place.IN_OTHER_STANDARD
                        : Place.inPackageOf(root.family()))
            .orElse(Place.ALONE));
  }

  /** The analysis of a file by itself, under the version that the files around it give. */
  public Analysis analyse(DmfDocument document, Settings settings) {
    return new Analysis(
        document, settings, Surroundings.saying(versions.about(document, settings)));
  }

  /** Whether no file has been added, removed or renamed since; it costs one look per folder. */
  public boolean hasSameFolders(Listing listing) {
    try {
      for (Map.Entry<Path, FileTime> folder : listing.folderTimes().entrySet()) {
        if (!store.describeTarget(folder.getKey()).modified().equals(folder.getValue())) {
          return false;
        }
      }
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  public InputStream open(PackageFile file) throws IOException {
    if (!file.regular()) {
      throw new IOException("Not a regular file: " + file.location());
    }
    return store.open(file.location());
  }

  /**
   * The content of a text.
   *
   * @throws RefusalException when it is too big for one
   */
  public byte[] bytes(PackageFile file) throws IOException {
    SourceFile.requireFitting(file.size());
    try (InputStream in = open(file)) {
      return StoredTexts.bytesOf(in);
    }
  }

  /** Reads the file as a stream; {@code checkCancelled} throws to abandon it. */
  public String digest(String algorithm, PackageFile file, Runnable checkCancelled)
      throws IOException {
    try (InputStream in = open(file)) {
      return Digests.of(algorithm, in, file.size(), checkCancelled);
    }
  }
}
