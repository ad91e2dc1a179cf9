package org.dmftools.standard;

import java.util.Locale;

/** The forms of value that a row may demand. */
public enum FormatName {
  UUID,
  URNNBN,
  CCNB,
  ISBN,
  ISMN,
  ISSN,
  /** An ISSN as it is printed, with its hyphen and nothing else. */
  ISSN_HYPHENATED,
  SIGLA,
  MD5,
  PUID,
  INTEGER,
  BYTES,
  YEAR,
  DATE,
  DATE_TIME_MINUTES,
  DATE_TIME_SECONDS,
  /** A date of issue as PPM 5 has it written. */
  DATE_ISSUED,
  /** The same before PPM 2.4, when an inferred date stood in brackets. */
  DATE_ISSUED_BRACKETED,
  /** A date of issue as the catalogue words it. */
  DATE_CATALOGUED,
  /** A year as MARC's field 008 codes it. */
  DATE_CODED,
  /** A day, a month or a year, or a range of them; see {@link Period}. */
  PERIOD,
  /** A year or a range of years. */
  PERIOD_YEARS,
  /** The number of a unit in a series, or of several that came out as one. */
  NUMBERING;

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
