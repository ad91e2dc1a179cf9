package org.dmftools.pack;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.FileRole;
import org.dmftools.jpeg2000.Examination;
import org.dmftools.jpeg2000.Jp2Image;
import org.dmftools.pagination.ocr.PageClues;
import org.dmftools.workshop.WorkshopField;
import org.jspecify.annotations.Nullable;

/**
 * A package as the checks of one of its files see it: the listing, and what was read from the other
 * files for this one. What nobody has read is unknown, and no check speaks of it.
 *
 * @param isWhole whether every file is being checked, so that a cause is reported in one only
 * @param mets the main METS as saved; empty also when it is missing or cannot be read as one
 * @param listedInInfo the folded paths of the items of info.xml
 * @param contents by the files' paths
 */
public record PackageView(
    PackageRoot root,
    Listing listing,
    boolean isWhole,
    Optional<MetsSummary> mets,
    Optional<Md5File> md5File,
    Set<String> listedInInfo,
    Map<String, Content> contents) {

  /**
   * What is known of one file's content.
   *
   * @param digests by their algorithms, as {@link Digests} names them
   * @param blocks the {@linkplain AltoBlocks#namesIn blocks} of an ALTO file
   */
  public record Content(
      Map<String, String> digests,
      @Nullable Damage damage,
      @Nullable Map<String, String> blocks,
      @Nullable PageWords words,
      @Nullable AltoPage altoPage,
      @Nullable PageClues clues,
      @Nullable Examination image,
      Set<WorkshopField> awaited) {
    static final Content UNKNOWN =
        new Content(Map.of(), null, null, null, null, null, null, Set.of());
  }

  public @Nullable String md5(PackageFile file) {
    return digest(file, Digests.MD5);
  }

  public @Nullable String digest(PackageFile file, String algorithm) {
    return contentOf(file).digests().get(algorithm);
  }

  /** What is plainly wrong with a text or XML file that differs from its record. */
  public Optional<Damage> damage(PackageFile file) {
    return Optional.ofNullable(contentOf(file).damage());
  }

  public Optional<Map<String, String>> blocks(PackageFile alto) {
    return Optional.ofNullable(contentOf(alto).blocks());
  }

  /** The words of an ALTO file or an OCR text. */
  public Optional<PageWords> words(PackageFile file) {
    return Optional.ofNullable(contentOf(file).words());
  }

  public Optional<AltoPage> altoPage(PackageFile alto) {
    return Optional.ofNullable(contentOf(alto).altoPage());
  }

  public PageClues clues(PackageFile alto) {
    return Objects.requireNonNullElse(contentOf(alto).clues(), PageClues.UNKNOWN);
  }

  /** The workshop's details that a page's METS waits for. */
  public Set<WorkshopField> awaitedBy(PackageFile pageMets) {
    return contentOf(pageMets).awaited();
  }

  public Optional<Examination> examination(PackageFile image) {
    return Optional.ofNullable(contentOf(image).image());
  }

  /** What the headers of an image say, if it was read and is whole. */
  public Optional<Jp2Image> image(PackageFile file) {
    return contentOf(file).image() instanceof Examination.Whole whole
        ? Optional.of(whole.image())
        : Optional.empty();
  }

  /** The file of a kind that belongs to the same page as a document. */
  public Optional<PackageFile> beside(DmfDocument document, FileRole role) {
    String path = root.pathOf(document);
    return path == null
        ? Optional.empty()
        : mets.map(summary -> summary.besides(path).get(role)).map(listing::find);
  }

  /** What the main METS records about a path; null if it does not name it. */
  public MetsSummary.@Nullable Recorded recorded(String path) {
    return mets.map(summary -> summary.file(path)).orElse(null);
  }

  /**
   * The names that its identifiers allow the package, the best first; none when they are unknown.
   */
  public List<String> allowedNames() {
    return mets.map(MetsSummary::packageNames).orElse(List.of());
  }

  /** Whether the whole package is being checked, and its main METS answers for this path. */
  public boolean isLeftToMainMets(String path) {
    return isWhole && recorded(path) != null;
  }

  /** Whether a file is neither one of the three own files nor named by the main METS. */
  public boolean isStray(PackageFile file) {
    if (root.isOwnFile(file.path())) {
      return false;
    }
    if (mets.isEmpty()) {
      return file.role() == null;
    }
    // Of two paths that differ only in case, the METS names one.
    return recorded(file.path()) == null
        || !file.equals(listing.find(PathInPackage.fold(file.path())));
  }

  private Content contentOf(PackageFile file) {
    return contents.getOrDefault(file.path(), Content.UNKNOWN);
  }
}
