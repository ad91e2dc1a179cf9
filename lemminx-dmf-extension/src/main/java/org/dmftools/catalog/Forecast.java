package org.dmftools.catalog;

import java.util.Locale;

/** What the Library's validator is expected to say, gravest first. */
public enum Forecast {
  REJECTS,
  /** It has no profile for the version, or we could not check. */
  UNKNOWN,
  PASSES;

  /** The name used in reports. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The forecast for a whole that has both parts. */
  public Forecast and(Forecast other) {
    return compareTo(other) <= 0 ? this : other;
  }
}
