package org.dmftools.store;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.RefusalException;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.FileRole;
import org.dmftools.document.Mets;
import org.dmftools.jpeg2000.Examination;
import org.dmftools.pack.AltoBlocks;
import org.dmftools.pack.AltoClues;
import org.dmftools.pack.AltoPage;
import org.dmftools.pack.Damage;
import org.dmftools.pack.Digests;
import org.dmftools.pack.ItemList;
import org.dmftools.pack.Listing;
import org.dmftools.pack.Md5File;
import org.dmftools.pack.MetsSummary;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackageRoot;
import org.dmftools.pack.PackageView;
import org.dmftools.pack.PageWords;
import org.dmftools.pagination.ocr.PageClues;
import org.dmftools.workshop.WorkshopField;
import org.dmftools.workshop.WorkshopPlace;
import org.dmftools.xml.SourceFile;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/**
 * One listing of a package, and what has been learnt from its files, so that none is read twice.
 * Safe to share between threads. It never hashes a file unasked.
 */
public final class PackageReader {
  /** What an open main METS sees of the package. An edit of its records does not change that. */
  private record LiveView(List<Object> sources, PackageView view) {}

  private final Packages packages;
  private final PackageRoot root;
  private final Listing listing;
  private final boolean whole;
  private final Map<PackageFile, Map<String, String>> digests = new ConcurrentHashMap<>();
  private final Map<PackageFile, Optional<Damage>> damages = new ConcurrentHashMap<>();
  private final Map<PackageFile, Optional<Map<String, String>>> blocks = new ConcurrentHashMap<>();
  private final Map<PackageFile, PageWords> words = new ConcurrentHashMap<>();
  private final Map<PackageFile, AltoPage> altoPages = new ConcurrentHashMap<>();
  private final Map<PackageFile, PageClues> clues = new ConcurrentHashMap<>();
  private final Map<PackageFile, Examination> images = new ConcurrentHashMap<>();
  private final Map<PackageFile, Optional<MetsSummary>> summaries = new ConcurrentHashMap<>();
  private final Map<PackageFile, Set<WorkshopField>> awaited = new ConcurrentHashMap<>();
  private volatile @Nullable Md5File md5File;
  private volatile Set<String> listedInInfo = Set.of();
  private final AtomicLong learnt = new AtomicLong();
  private volatile @Nullable LiveView liveView;

  PackageReader(Packages packages, PackageRoot root, Listing listing, boolean whole) {
    this.packages = packages;
    this.root = root;
    this.listing = listing;
    this.whole = whole;
  }

  /** Takes over what an earlier reader knows of the files that have not changed since. */
  public void inherit(PackageReader earlier) {
    keep(earlier.digests, digests);
    keep(earlier.damages, damages);
    keep(earlier.blocks, blocks);
    keep(earlier.words, words);
    keep(earlier.altoPages, altoPages);
    keep(earlier.clues, clues);
    keep(earlier.images, images);
    keep(earlier.awaited, awaited);
    keep(earlier.summaries, summaries);
    learnt.incrementAndGet();
  }

  private <T> void keep(Map<PackageFile, T> from, Map<PackageFile, T> to) {
    from.forEach(
        (file, known) -> {
          if (file.equals(listing.find(file.path()))) {
            to.put(file, known);
          }
        });
  }

  /** Where the package is kept. */
  public Packages packages() {
    return packages;
  }

  public PackageRoot root() {
    return root;
  }

  public Listing listing() {
    return listing;
  }

  /** The package with nothing but its listing, which costs no read. */
  public PackageView outline() {
    return new PackageView(
        root, listing, whole, Optional.empty(), Optional.empty(), Set.of(), Map.of());
  }

  /** The analysis within this package, after reading what the checks of that file need. */
  public Analysis surround(Analysis analysis, Runnable checkCancelled) {
    Mets mets = whole ? null : analysis.document().mainMets();
    if (mets == null) {
      return analysis.within(viewFor(analysis, checkCancelled));
    }
    List<Object> sources = new ArrayList<>(List.of(learnt.get()));
    for (XmlElement section : mets.root().children()) {
      if (!section.name().equals("dmdSec")) {
        sources.add(section.version());
      }
    }
    LiveView known = liveView;
    if (known == null || !known.sources().equals(sources)) {
      known = new LiveView(sources, viewFor(analysis, checkCancelled));
      liveView = known;
    }
    return analysis.within(known.view());
  }

  private PackageView viewFor(Analysis analysis, Runnable checkCancelled) {
    Needs needs = new Needs(analysis, this);
    for (PackageFile file : needs.damageOf()) {
      checkCancelled.run();
      var unused = damage(file);
    }
    for (PackageFile alto : needs.blocksOf()) {
      checkCancelled.run();
      blocks.computeIfAbsent(alto, unused -> read(alto).flatMap(AltoBlocks::namesIn));
    }
    Map<String, PackageView.Content> contents = new HashMap<>();
    needs.compared().forEach(file -> contents.put(file.path(), contentOf(file)));
    return new PackageView(
        root,
        listing,
        whole,
        needs.mainMets() ? mets() : Optional.empty(),
        Optional.ofNullable(md5File),
        listedInInfo,
        Collections.unmodifiableMap(contents));
  }

  private PackageView.Content contentOf(PackageFile file) {
    return new PackageView.Content(
        digests.getOrDefault(file, Map.of()),
        damages.getOrDefault(file, Optional.empty()).orElse(null),
        blocks.getOrDefault(file, Optional.empty()).orElse(null),
        words.get(file),
        altoPages.get(file),
        clues.get(file),
        images.get(file),
        awaited.getOrDefault(file, Set.of()));
  }

  public void noteDigest(PackageFile file, String algorithm, String digest) {
    digests.merge(
        file,
        Map.of(algorithm, digest),
        (known, more) ->
            ImmutableMap.<String, String>builder().putAll(known).putAll(more).buildKeepingLast());
    learnt.incrementAndGet();
  }

  /** A file's checksum by an algorithm of {@link Digests}, if somebody has worked it out. */
  public @Nullable String digest(PackageFile file, String algorithm) {
    return digests.getOrDefault(file, Map.of()).get(algorithm);
  }

  /** Works out a checksum, unless it is known. */
  public void measure(PackageFile file, String algorithm, Runnable checkCancelled)
      throws IOException {
    if (digest(file, algorithm) == null) {
      noteDigest(file, algorithm, packages.digest(algorithm, file, checkCancelled));
    }
  }

  /** Reads an image's structure and works out its MD5 in one pass, unless that was done. */
  public void examine(PackageFile image, Runnable checkCancelled) throws IOException {
    if (!images.containsKey(image)) {
      try (InputStream in = packages.open(image)) {
        note(image, ImageReading.of(in, checkCancelled));
      }
    }
  }

  /** What an image turned out to be, if somebody has read it. */
  public @Nullable Examination examination(PackageFile image) {
    return images.get(image);
  }

  /** What is plainly wrong with a text or XML file; nothing for any other. */
  public Optional<Damage> damage(PackageFile file) {
    return damages.computeIfAbsent(file, this::readDamage);
  }

  private Optional<Damage> readDamage(PackageFile file) {
    try {
      if (file.hasExtension(".xml")) {
        return Damage.ofXml(SourceFile.decode(packages.bytes(file)));
      }
      return file.role() == FileRole.TXT || file.path().equals(root.md5())
          ? Damage.ofText(SourceFile.decode(packages.bytes(file)))
          : Optional.empty();
    } catch (IOException | RefusalException e) {
      // Whoever hashes the file reports why it cannot be read.
      return Optional.empty();
    }
  }

  /** The MD5 file, if somebody has read it. */
  public @Nullable Md5File md5File() {
    return md5File;
  }

  /** Keeps what one pass over an image has yielded, so that it is not read again. */
  public void note(PackageFile image, ImageReading reading) {
    noteDigest(image, Digests.MD5, reading.md5());
    images.put(image, reading.examination());
    learnt.incrementAndGet();
  }

  /**
   * Keeps what other files need from a document, so that it is not read again.
   *
   * @throws RefusalException for an MD5 file of too many lines
   */
  public void note(PackageFile file, DmfDocument document) {
    damages.put(file, damageOf(document));
    PageWords.of(document).ifPresent(read -> words.put(file, read));
    AltoPage.of(document).ifPresent(page -> altoPages.put(file, page));
    if (document.kind() == DocumentKind.ALTO) {
      AltoClues.of(document.tree()).ifPresent(read -> clues.put(file, read));
    }
    Mets pageMets = document.kind() == DocumentKind.PAGE_METS ? document.mets() : null;
    if (pageMets != null) {
      awaited.put(file, WorkshopPlace.awaitedBy(pageMets.root()));
    }
    if (document.kind() == DocumentKind.MD5) {
      md5File = Md5File.of(document.source());
    } else if (file.path().equals(root.mets())) {
      summaries.put(file, MetsSummary.of(document));
    } else if (document.kind().isXml()) {
      blocks.put(file, AltoBlocks.namesIn(document));
    }
    if (root.infoIsOurs()
        && file.path().equals(root.info())
        && document.tree().syntaxFault().isEmpty()) {
      listedInInfo =
          ItemList.in(document).map(list -> Set.copyOf(list.byPath().keySet())).orElse(Set.of());
    }
    learnt.incrementAndGet();
  }

  private static Optional<Damage> damageOf(DmfDocument document) {
    return document.kind().isXml()
        ? document
            .tree()
            .syntaxFault()
            .map(fault -> Damage.ofXml(document.source()).orElse(Damage.MALFORMED))
        : Damage.ofText(document.source());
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

  private Optional<DmfDocument> read(PackageFile file) {
    try {
      return Optional.of(
          DmfDocument.inPackage(
              SourceFile.decode(packages.bytes(file)), file.location(), root.family()));
    } catch (IOException | RefusalException e) {
      return Optional.empty();
    }
  }
}
