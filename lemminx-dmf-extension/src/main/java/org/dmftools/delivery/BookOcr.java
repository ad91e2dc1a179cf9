package org.dmftools.delivery;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.dmftools.document.Mets;
import org.dmftools.pack.AltoClues;
import org.dmftools.pack.Listing;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackageRoot;
import org.dmftools.pagination.ocr.PageClues;
import org.dmftools.parallel.Parallel;
import org.dmftools.store.AltoLabels;
import org.dmftools.store.Packages;

/** Reads the ALTO of each page of a book, on all cores. */
public final class BookOcr {
  private BookOcr() {}

  /** An entry for each page of a main METS that lies in this package. */
  public static List<PageClues> read(Mets mets, PackageRoot root, ProgressListener progress)
      throws IOException {
    Listing listing = Packages.ON_DISK.list(root.folder());
    List<Optional<PackageFile>> files =
        mets.pages().stream().map(page -> AltoClues.fileOf(mets, page, listing)).toList();
    List<PackageFile> present = files.stream().flatMap(Optional::stream).distinct().toList();
    long total = present.stream().mapToLong(PackageFile::size).sum();
    AtomicLong done = new AtomicLong();
    Map<PackageFile, PageClues> clues = new ConcurrentHashMap<>();
    Parallel.forEach(
        present,
        file -> {
          progress.checkCancelled();
          clues.put(file, AltoLabels.cluesIn(file.location()));
          progress.advanced(root.folder(), done.addAndGet(file.size()), total);
        });
    return files.stream().map(file -> file.map(clues::get).orElse(PageClues.UNKNOWN)).toList();
  }
}
