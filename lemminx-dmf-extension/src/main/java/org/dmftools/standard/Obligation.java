package org.dmftools.standard;

/** The DMF's obligation codes (DMF 1.4), and X for what it rules out. */
public enum Obligation {
  M,
  MA,
  R,
  RA,
  O,
  X
}
