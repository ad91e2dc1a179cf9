package org.dmftools.rule.support.pack;

import org.dmftools.catalog.ChecksumText;
import org.dmftools.catalog.Message;
import org.dmftools.document.FileRole;
import org.dmftools.pack.Damage;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackageView;
import org.dmftools.pack.Testimony;

/** What to do about a file that differs from its record: seal it, unless it looks damaged. */
public record SealAdvice(Message text, boolean maySeal) {
  static final SealAdvice SEAL = new SealAdvice(ChecksumText.adviceSeal(), true);

  /** For a file that no checksum in {@code testimony} fits. */
  public static SealAdvice forChanged(PackageFile file, Testimony testimony, PackageView pack) {
    if (file.isImage()) {
      return new SealAdvice(ChecksumText.adviceImage(), false);
    }
    return pack.damage(file)
        .filter(
            damage ->
                damage != Damage.EMPTY || file.role() != FileRole.TXT || testimony.showsContent())
        .map(damage -> new SealAdvice(ChecksumText.adviceDamaged(damage.describe()), false))
        .orElse(SEAL);
  }
}
