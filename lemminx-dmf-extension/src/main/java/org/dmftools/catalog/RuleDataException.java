package org.dmftools.catalog;

/** A fault in the rule data, with the file and the place in it. */
public final class RuleDataException extends IllegalStateException {
  private static final long serialVersionUID = 1L;

  RuleDataException(String file, String place, String fault) {
    super("dmf/" + file + ".json" + (place.isEmpty() ? "" : ", at " + place) + ": " + fault);
  }
}
