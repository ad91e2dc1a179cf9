package org.dmftools.standard;

import org.dmftools.catalog.DataFiles;

/** The families that {@code families.json} lists. */
public final class Families {
  private static final Family PRIMARY =
      new Family(DataFiles.BUNDLED, DataFiles.BUNDLED.read("families").texts("families").get(0));

  private Families() {}

  /**
   * The family that a bare version means, and that a file is taken for when nothing shows another.
   */
  public static Family primary() {
    return PRIMARY;
  }
}
