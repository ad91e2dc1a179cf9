package org.dmftools.jpeg2000;

/** Ends the reading of a file that cannot be followed any further. */
final class BrokenFileException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient Defect defect;

  BrokenFileException(Defect defect) {
    super(defect.kind().name(), null, false, false);
    this.defect = defect;
  }

  Defect defect() {
    return defect;
  }
}
