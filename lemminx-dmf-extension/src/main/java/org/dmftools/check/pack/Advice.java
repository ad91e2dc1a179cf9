package org.dmftools.check.pack;

import org.dmftools.catalog.Message;
import org.dmftools.document.FileRole;
import org.dmftools.document.pack.Damage;
import org.dmftools.document.pack.PackageFile;
import org.dmftools.document.pack.PackageState;
import org.dmftools.document.pack.Testimony;

/** What to do about a file that differs from its record: seal it, unless it looks damaged. */
record Advice(Message text, boolean maySeal) {
  private static final Advice SEAL = new Advice(Message.of("checksum.advice.seal"), true);

  /** {@code intact} says that a checksum in the same entry still fits the file. */
  static Advice on(PackageFile file, Testimony testimony, boolean intact, PackageState state) {
    if (intact) {
      return SEAL;
    }
    if (file.isImage()) {
      return new Advice(Message.of("checksum.advice.image"), false);
    }
    return state
        .damage(file)
        .filter(
            damage ->
                damage != Damage.EMPTY || file.role() != FileRole.TXT || testimony.showsContent())
        .map(damage -> new Advice(Message.of("checksum.advice.damaged", damage.describe()), false))
        .orElse(SEAL);
  }
}
