package org.dmftools.seal;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.SealText;
import org.dmftools.document.FileRole;
import org.dmftools.pack.Claim;
import org.dmftools.pack.Damage;
import org.dmftools.pack.ListedSums;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.RecordedDigest;
import org.dmftools.pack.Testimony;
import org.dmftools.store.PackageReader;

/**
 * Holds images and OCR texts to every size and checksum recorded for them. Safe between threads.
 */
final class Evidence {
  private static final int HEAD_BYTES = 512;

  private final PackageReader reader;
  private final Stamps stamps;
  private final Map<String, Suspect> suspects = new ConcurrentHashMap<>();
  private final Set<PackageFile> confirmed = ConcurrentHashMap.newKeySet();
  private final Map<PackageFile, String> uncompared = new ConcurrentHashMap<>();

  Evidence(PackageReader reader, Stamps stamps) {
    this.reader = reader;
    this.stamps = stamps;
  }

  /** Hears the entries of a METS; {@code source} is its path. */
  void hearClaims(List<Claim> claims, String source) throws IOException {
    for (Claim claim : claims) {
      PackageFile file = reader.listing().locate(claim.href().value());
      if (file != null) {
        hear(file, Testimony.of(claim), source);
      }
    }
  }

  /** Hears a list of checksums. */
  void hearList(Collection<ListedSums.Entry> entries, String source) throws IOException {
    for (ListedSums.Entry entry : entries) {
      hear(entry.file(), Testimony.of(entry.digest()), source);
    }
  }

  private void hear(PackageFile file, Testimony testimony, String source) throws IOException {
    if (!isGuarded(file)) {
      return;
    }
    boolean intact = false;
    for (RecordedDigest digest : testimony.digests()) {
      if (!digest.comparable()) {
        uncompared.put(file, digest.algorithm());
      } else if (digest.fits(stamps.digest(file, digest.algorithm()))) {
        intact = true;
        confirmed.add(file);
      } else if (!file.isImage() && isSwapped(file, digest)) {
        intact = true;
      } else {
        changed(file, testimony, SealText.suspectDigest(digest.algorithm(), source));
      }
    }
    // Beside a checksum that fits, a wrong size is only a slip.
    for (long size : intact ? List.<Long>of() : testimony.sizes()) {
      if (size != file.size()) {
        changed(file, testimony, SealText.suspectSize(file.size(), size, source));
      }
    }
  }

  /** Whether two texts have only changed places, so that neither is lost. */
  private boolean isSwapped(PackageFile file, RecordedDigest digest) {
    return stamps
        .pathWith(digest.hex())
        .map(reader::recorded)
        .filter(other -> other.md5().equalsIgnoreCase(stamps.of(file.path()).md5()))
        .isPresent();
  }

  /** People correct OCR, so a changed text is suspect only when it also looks damaged. */
  private void changed(PackageFile file, Testimony testimony, Message difference) {
    if (file.isImage()) {
      suspect(file, difference);
    } else {
      reader
          .damage(file)
          .filter(damage -> damage != Damage.EMPTY || testimony.showsContent())
          .ifPresent(damage -> suspect(file, damage.describe()));
    }
  }

  /**
   * The suspects, with the files that no checksum vouches for and that look damaged as they are.
   */
  List<Suspect> suspects() throws IOException {
    for (PackageFile file : reader.listing().files()) {
      if (isGuarded(file) && !confirmed.contains(file) && !suspects.containsKey(file.path())) {
        judgeAlone(file).ifPresent(reason -> suspect(file, reason));
      }
    }
    return suspects.values().stream().sorted(Comparator.comparing(Suspect::path)).toList();
  }

  private Optional<Message> judgeAlone(PackageFile file) throws IOException {
    if (!file.isImage()) {
      // A blank page has an empty text.
      return reader.damage(file).filter(damage -> damage != Damage.EMPTY).map(Damage::describe);
    }
    try (InputStream in = reader.packages().open(file)) {
      byte[] head = in.readNBytes(HEAD_BYTES);
      return Arrays.equals(head, new byte[head.length])
          ? Optional.of(SealText.suspectNoImage())
          : Optional.ofNullable(uncompared.get(file))
              .map(algorithm -> SealText.suspectUncompared(algorithm));
    }
  }

  private void suspect(PackageFile file, Message reason) {
    suspects.putIfAbsent(file.path(), new Suspect(file.path(), file.isImage(), reason));
  }

  private boolean isGuarded(PackageFile file) {
    return !reader.root().isOwnFile(file.path())
        && (file.isImage() || file.role() == FileRole.TXT || file.role() == FileRole.ALTO);
  }
}
