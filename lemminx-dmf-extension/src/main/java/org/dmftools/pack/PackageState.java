package org.dmftools.pack;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.dmftools.catalog.RefusalException;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.FileRole;
import org.dmftools.xml.SourceFile;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/**
 * A package on disk as the checks see it: its listing, and what has been learnt from its files.
 * Safe to share between threads. It never hashes a file itself.
 */
public final class PackageState {
  private static final Set<String> BELOW_BLOCKS = Set.of("TextLine", "Shape");

  private final PackageRoot root;
  private final Listing listing;
  private final boolean whole;
  private final Map<PackageFile, String> hashes = new ConcurrentHashMap<>();
  private final Map<PackageFile, Map<String, String>> otherHashes = new ConcurrentHashMap<>();
  private final Map<PackageFile, Optional<Damage>> damages = new ConcurrentHashMap<>();
  private final Map<PackageFile, Optional<Set<String>>> blocks = new ConcurrentHashMap<>();
  private final Map<PackageFile, Optional<MetsSummary>> summaries = new ConcurrentHashMap<>();
  private volatile @Nullable Md5File md5File;

  private PackageState(PackageRoot root, boolean whole) throws IOException {
    this.root = root;
    this.listing = Listing.of(root.folder());
    this.whole = whole;
  }

  /** For checking every file at once, so that a cause is reported in one of them only. */
  public static PackageState whole(PackageRoot root) throws IOException {
    return new PackageState(root, true);
  }

  /** For checking the one file that is open, which then shows all that is wrong with it. */
  public static PackageState live(PackageRoot root) throws IOException {
    return new PackageState(root, false);
  }

  /** Takes over what an earlier state knows of the files that have not changed since. */
  public void inherit(PackageState earlier) {
    keep(earlier.hashes, hashes);
    keep(earlier.otherHashes, otherHashes);
    keep(earlier.damages, damages);
    keep(earlier.blocks, blocks);
    keep(earlier.summaries, summaries);
  }

  private <T> void keep(Map<PackageFile, T> from, Map<PackageFile, T> to) {
    from.forEach(
        (file, known) -> {
          if (file.equals(listing.find(file.path()))) {
            to.put(file, known);
          }
        });
  }

  public PackageRoot root() {
    return root;
  }

  public Listing listing() {
    return listing;
  }

  public boolean isWhole() {
    return whole;
  }

  /** The path in this package of a document's file; null when it has none. */
  public @Nullable String pathOf(DmfDocument document) {
    Path file = document.path();
    return file == null
        ? null
        : PackagePath.parse(
            root.folder()
                .toAbsolutePath()
                .normalize()
                .relativize(file.toAbsolutePath().normalize())
                .toString());
  }

  public void noteMd5(PackageFile file, String md5) {
    hashes.put(file, md5);
  }

  /** A file's MD5, if somebody has worked it out. */
  public @Nullable String md5(PackageFile file) {
    return hashes.get(file);
  }

  public void noteDigest(PackageFile file, String algorithm, String digest) {
    otherHashes.computeIfAbsent(file, unused -> new ConcurrentHashMap<>()).put(algorithm, digest);
  }

  /** A file's checksum by an algorithm of {@link Digests}, if somebody has worked it out. */
  public @Nullable String digest(PackageFile file, String algorithm) {
    return algorithm.equals(Digests.MD5)
        ? md5(file)
        : otherHashes.getOrDefault(file, Map.of()).get(algorithm);
  }

  /** What is plainly wrong with a text or XML file; nothing for any other. */
  public Optional<Damage> damage(PackageFile file) {
    return damages.computeIfAbsent(file, this::readDamage);
  }

  private Optional<Damage> readDamage(PackageFile file) {
    try {
      if (file.hasExtension(".xml")) {
        return Damage.ofXml(SourceFile.decode(file.bytes()));
      }
      return file.role() == FileRole.TXT || file.path().equals(root.md5())
          ? Damage.ofText(SourceFile.decode(file.bytes()))
          : Optional.empty();
    } catch (IOException | RefusalException e) {
      // Whoever hashes the file reports why it cannot be read.
      return Optional.empty();
    }
  }

  public void noteMd5File(Md5File file) {
    md5File = file;
  }

  /** The MD5 file, if somebody has read it. */
  public @Nullable Md5File md5File() {
    return md5File;
  }

  /** Keeps what other files need from a document, so that it is not read again. */
  public void note(PackageFile file, DmfDocument document) {
    damages.put(
        file,
        document
            .tree()
            .syntaxFault()
            .map(fault -> Damage.ofXml(document.source()).orElse(Damage.MALFORMED)));
    if (file.path().equals(root.mets())) {
      summaries.put(file, MetsSummary.of(document));
    } else {
      blocks.put(file, blocksOf(document));
    }
  }

  /** The main METS as saved; empty when it is missing or cannot be read as one. */
  public Optional<MetsSummary> mets() {
    PackageFile file = listing.find(root.mets());
    return file == null
        ? Optional.empty()
        : summaries.computeIfAbsent(file, unused -> read(file).flatMap(MetsSummary::of));
  }

  /** What the main METS records about a path; null if it does not name it. */
  public MetsSummary.@Nullable Recorded recorded(String path) {
    return mets().map(summary -> summary.file(path)).orElse(null);
  }

  /** The IDs in an ALTO file down to its blocks; empty when it cannot be read as ALTO. */
  public Optional<Set<String>> blocks(PackageFile alto) {
    return blocks.computeIfAbsent(alto, unused -> read(alto).flatMap(PackageState::blocksOf));
  }

  private static Optional<DmfDocument> read(PackageFile file) {
    try {
      return Optional.of(DmfDocument.inPackage(SourceFile.decode(file.bytes()), file.location()));
    } catch (IOException | RefusalException e) {
      return Optional.empty();
    }
  }

  private static Optional<Set<String>> blocksOf(DmfDocument document) {
    XmlElement alto = document.tree().root();
    if (alto == null
        || document.kind() != DocumentKind.ALTO
        || document.tree().syntaxFault().isPresent()) {
      return Optional.empty();
    }
    Set<String> ids = new LinkedHashSet<>();
    alto.children("Layout").forEach(layout -> addIds(layout, ids));
    ids.remove("");
    return Optional.of(ids);
  }

  private static void addIds(XmlElement element, Set<String> ids) {
    if (!BELOW_BLOCKS.contains(element.name())) {
      ids.add(element.get("ID"));
      element.children().forEach(child -> addIds(child, ids));
    }
  }
}
