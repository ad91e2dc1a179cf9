package org.dmftools.check.pack;

import org.dmftools.catalog.ChecksumText;
import org.dmftools.catalog.Message;
import org.dmftools.document.FileRole;
import org.dmftools.pack.Damage;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackageView;
import org.dmftools.pack.Testimony;

/** What to do about a file that differs from its record: seal it, unless it looks damaged. */
record Advice(Message text, boolean maySeal) {
  private static final Advice SEAL = new Advice(ChecksumText.adviceSeal(), true);

  /** {@code intact} says that a checksum in the same entry still fits the file. */
  static Advice on(PackageFile file, Testimony testimony, boolean intact, PackageView state) {
    if (intact) {
      return SEAL;
    }
    if (file.isImage()) {
      return new Advice(ChecksumText.adviceImage(), false);
    }
    return state
        .damage(file)
        .filter(
            damage ->
                damage != Damage.EMPTY || file.role() != FileRole.TXT || testimony.showsContent())
        .map(damage -> new Advice(ChecksumText.adviceDamaged(damage.describe()), false))
        .orElse(SEAL);
  }
}
