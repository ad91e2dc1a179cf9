package org.dmftools.seal;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.dmftools.catalog.SealText;
import org.dmftools.edit.Edits;
import org.dmftools.pack.Claim;
import org.dmftools.pack.Digests;
import org.dmftools.pack.Listing;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.RecordedDigest;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlValue;

/** Brings the sizes and checksums in a main or a page METS up to date. */
final class MetsSeal {
  private MetsSeal() {}

  /** {@code settled} tells the files that are sealed before this one. */
  static Changes of(
      List<Claim> claims, Listing listing, Stamps stamps, Predicate<PackageFile> settled)
      throws IOException {
    Changes changes = new Changes();
    for (Claim claim : claims) {
      PackageFile file = listing.find(claim.path());
      if (file != null && settled.test(file)) {
        int before = changes.edits().size();
        update(claim, file, stamps, changes);
        if (changes.edits().size() > before) {
          Stamps.Stamp stamp = stamps.of(file.path());
          changes.note(SealText.noteFile(file.path(), stamp.size(), stamp.md5()));
        }
      }
    }
    return changes;
  }

  private static void update(Claim claim, PackageFile file, Stamps stamps, Changes changes)
      throws IOException {
    Stamps.Stamp stamp = stamps.of(file.path());
    String size = Long.toString(stamp.size());
    claim.sizes().stream()
        .filter(node -> !Claim.isSize(node.value(), stamp.size()))
        .forEach(node -> changes.set(node, size));
    claim.md5s().stream()
        .filter(node -> !node.value().equalsIgnoreCase(stamp.md5()))
        .forEach(node -> changes.set(node, Digests.writtenLike(node.value(), stamp.md5())));
    for (Map.Entry<XmlValue, String> other : claim.otherDigests().entrySet()) {
      String written = other.getKey().value();
      Optional<RecordedDigest> old =
          RecordedDigest.read(other.getValue(), written).filter(RecordedDigest::comparable);
      // A wrong label is a fault for a person; the value keeps the algorithm that it was made by.
      Optional<String> algorithm =
          old.map(RecordedDigest::algorithm).or(() -> Digests.algorithm(other.getValue()));
      if (algorithm.isPresent()) {
        String digest = stamps.digest(file, algorithm.get());
        if (!old.map(RecordedDigest::hex).equals(Optional.of(digest))) {
          changes.set(other.getKey(), Digests.writtenLike(written, digest));
        }
      }
    }
    XmlElement element = claim.file().element();
    addIfAbsent(element, "SIZE", size, changes);
    if (Set.of("", "MD5").contains(element.get("CHECKSUMTYPE"))) {
      addIfAbsent(element, "CHECKSUMTYPE", "MD5", changes);
      addIfAbsent(element, "CHECKSUM", stamp.md5(), changes);
    }
  }

  private static void addIfAbsent(XmlElement element, String name, String value, Changes changes) {
    if (element.attribute(name) == null) {
      changes.edits().add(Edits.setAttribute(element, name, value));
    }
  }
}
