package org.dmftools.pagination.ocr;

/** Why a page gets its label. */
public enum Ground {
  /** The book gives too little to go by, and the page gets none. */
  NONE(false),
  READ(false),
  /** Read once letters were taken for the digits that they look like. */
  READ_THROUGH_MISTAKES(false),
  /** Counted from the numbers round it; something else was read in its place. */
  MISREAD(false),
  BETWEEN(false),
  BEFORE_FIRST(false),
  AFTER_LAST(false),
  BACK_OF_LEAF(false),
  UNCOUNTED(false),
  /** Its text is that of a scan close by. */
  REPEATED(true),
  AFTER_GAP(true),
  AFTER_SHIFT(true),
  /** Another number was clearly read, and a misreading is not the only likely cause. */
  CONTRADICTED(true),
  /** No other number bears it out. */
  READ_ALONE(true),
  /** The numbers round it could be shared out otherwise. */
  AMBIGUOUS(true),
  /** Its number may or may not be printed. */
  BRACKETS_GUESSED(true),
  FAR_FROM_NUMBERS(true),
  NO_OCR(true);

  private final boolean doubtful;

  Ground(boolean doubtful) {
    this.doubtful = doubtful;
  }

  public boolean isDoubtful() {
    return doubtful;
  }
}
