package org.dmftools.store;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.dmftools.pack.AltoClues;
import org.dmftools.pagination.PaginationPolicy;
import org.dmftools.pagination.ocr.OcrLabels;
import org.dmftools.pagination.ocr.OcrProposal;
import org.dmftools.pagination.ocr.PageClues;
import org.dmftools.xml.SourceFile;
import org.dmftools.xml.XmlTree;

/** Proposes labels and types from ALTO files alone, for a book that has no METS yet. */
public final class AltoLabels {
  /** A few books of 3,000 pages. */
  private static final int MOST_REMEMBERED = 20_000;

  private static final PackageStore DISK = Packages.ON_DISK.store();
  private static final FileMemo<PageClues> MEMO =
      new FileMemo<>(DISK, file -> read(DISK.read(file)), MOST_REMEMBERED);

  private AltoLabels() {}

  /** The files are in page order; an empty one stands for a page without ALTO. */
  public static OcrProposal propose(List<Optional<Path>> files, PaginationPolicy policy) {
    return OcrLabels.propose(
        files.stream()
            .map(file -> file.map(AltoLabels::cluesIn).orElse(PageClues.UNKNOWN))
            .toList(),
        policy);
  }

  /**
   * Unknown if the file cannot be read as ALTO. It is read again only when its size or time
   * changes.
   */
  public static PageClues cluesIn(Path file) {
    return MEMO.get(file).orElse(PageClues.UNKNOWN);
  }

  /** The same of a file's content, for {@link OcrLabels#propose}. */
  public static PageClues cluesIn(byte[] alto) {
    return read(SourceFile.decode(alto)).orElse(PageClues.UNKNOWN);
  }

  private static Optional<PageClues> read(SourceFile source) {
    return AltoClues.of(XmlTree.parse(source.text()));
  }
}
