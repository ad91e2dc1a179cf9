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
  SIGLA,
  MD5,
  PUID,
  INTEGER,
  BYTES,
  YEAR,
  DATE,
  DATE_TIME_MINUTES,
  DATE_TIME_SECONDS,
  DATE_ISSUED;

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
