package org.dmftools.store;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.document.DocumentKind;
import org.dmftools.pack.AltoBlocks;
import org.dmftools.pack.Claim;
import org.dmftools.pack.Digests;
import org.dmftools.pack.Listing;
import org.dmftools.pack.Md5File;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PathInPackage;
import org.jspecify.annotations.Nullable;

/** What the checks of one file need from the other files of its package, and no more. */
final class Needs {
  private final Analysis analysis;
  private final PackageReader reader;
  private final Listing listing;
  private final DocumentKind kind;

  Needs(Analysis analysis, PackageReader reader) {
    this.analysis = analysis;
    this.reader = reader;
    listing = reader.listing();
    kind = analysis.kind();
  }

  /** The main METS itself is compared with its saved form only where it stands in for info.xml. */
  boolean mainMets() {
    return switch (kind) {
      case PAGE_METS, INFO, MD5, MISPLACED, ALTO, IMAGE -> true;
      case MAIN_METS -> !reader.root().infoIsOurs();
      default -> false;
    };
  }

  /** The files whose content it records. */
  Collection<PackageFile> compared() {
    return switch (kind) {
      case MAIN_METS, MD5 -> listing.files();
      case PAGE_METS -> filesAt(analysis.claims().stream().map(Claim::path));
      case ALTO, IMAGE -> ofSamePage();
      case INFO -> filesAt(Stream.of(reader.root().mets(), reader.root().md5()));
      default -> List.of();
    };
  }

  /** The files that may differ from its record of them: were they edited, or damaged? */
  Collection<PackageFile> damageOf() {
    return switch (kind) {
      case MAIN_METS, PAGE_METS -> differingFromClaims();
      case INFO -> filesAt(Stream.of(reader.root().md5())).stream().filter(this::isHashed).toList();
      // A faulty line may mean any file. The texts have all been read by now.
      case MD5 -> hasDoubtfulLine(reader.md5File()) ? listing.files() : List.of();
      default -> List.of();
    };
  }

  private List<PackageFile> ofSamePage() {
    String path = String.valueOf(reader.root().pathOf(analysis.document()));
    return filesAt(
        Stream.concat(
            Stream.of(path),
            reader.mets().stream().flatMap(mets -> mets.besides(path).values().stream())));
  }

  private boolean isHashed(PackageFile file) {
    return reader.digest(file, Digests.MD5) != null;
  }

  private boolean hasDoubtfulLine(@Nullable Md5File sums) {
    return sums != null && !sums.lines().stream().allMatch(line -> line.isBlank() || fits(line));
  }

  private boolean fits(Md5File.Line line) {
    PackageFile file = listing.find(PathInPackage.parse(line.path()));
    return file != null && line.hash().equalsIgnoreCase(reader.digest(file, Digests.MD5));
  }

  private List<PackageFile> differingFromClaims() {
    List<PackageFile> differing = new ArrayList<>();
    for (Claim claim : analysis.claims()) {
      PackageFile file = listing.find(claim.path());
      if (file != null && mayDiffer(claim, file) && !file.isImage()) {
        differing.add(file);
      }
    }
    return differing;
  }

  /** The ALTO files that its areas point into. */
  List<PackageFile> blocksOf() {
    return kind != DocumentKind.MAIN_METS
        ? List.of()
        : AltoBlocks.areasIn(analysis.document(), listing).stream()
            .map(AltoBlocks.Area::alto)
            .toList();
  }

  private boolean mayDiffer(Claim claim, PackageFile file) {
    return !claim.wrongSizes(file.size()).isEmpty()
        || !claim.wrongMd5s(reader.digest(file, Digests.MD5)).isEmpty()
        || !claim.wrongOtherDigests(algorithm -> reader.digest(file, algorithm)).isEmpty();
  }

  private List<PackageFile> filesAt(Stream<@Nullable String> paths) {
    return paths.flatMap(path -> Stream.ofNullable(listing.find(path))).toList();
  }
}
