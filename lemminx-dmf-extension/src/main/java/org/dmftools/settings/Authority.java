package org.dmftools.settings;

import java.util.Locale;
import org.dmftools.catalog.Forecast;
import org.dmftools.catalog.Severity;

/** Whose verdict the user asks for. */
public enum Authority {
  DMF,
  VALIDATOR;

  /** The name used in settings. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether a finding keeps its file from passing. */
  public boolean fails(Severity severity, Forecast forecast) {
    return this == VALIDATOR ? forecast == Forecast.REJECTS : severity == Severity.ERROR;
  }
}
