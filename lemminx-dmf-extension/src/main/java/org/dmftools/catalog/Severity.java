package org.dmftools.catalog;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** How grave a finding is, gravest first. */
public enum Severity {
  ERROR,
  WARNING,
  INFO,
  HINT;

  private final String id = name().toLowerCase(Locale.ROOT);

  public static Optional<Severity> parse(String id) {
    return Arrays.stream(values()).filter(severity -> severity.id().equals(id)).findFirst();
  }

  /** The name used in settings and reports. */
  public String id() {
    return id;
  }

  public boolean isAtLeast(Severity other) {
    return compareTo(other) <= 0;
  }

  public Severity atMost(Severity cap) {
    return isAtLeast(cap) ? cap : this;
  }
}
