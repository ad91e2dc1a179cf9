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
import org.dmftools.pack.PackageFile;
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
    kind = analysis.document().kind();
  }

  /** The main METS itself is compared with its saved form only where it stands in for info.xml. */
  boolean mainMets() {
    return switch (kind) {
      case PAGE_METS, INFO -> true;
      case MAIN_METS -> !reader.root().infoIsOurs();
      default -> false;
    };
  }

  /** The files whose content it records. */
  Collection<PackageFile> compared() {
    return switch (kind) {
      case MAIN_METS -> listing.files();
      case PAGE_METS -> filesAt(analysis.claims().stream().map(Claim::path));
      case INFO -> filesAt(Stream.of(reader.root().mets(), reader.root().md5()));
      default -> List.of();
    };
  }

  /** The texts that may differ from its record of them: edited, or damaged? */
  List<PackageFile> damageOf() {
    if (kind == DocumentKind.INFO) {
      return compared().stream()
          .filter(file -> file.path().equals(reader.root().md5()))
          .filter(file -> reader.digest(file, Digests.MD5) != null)
          .toList();
    }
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
    return AltoBlocks.areasIn(analysis.document(), listing).stream()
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
