package org.dmftools.standard;

import java.util.Locale;

/** A UUID may be written with or without {@code uuid:}, in either case. */
public final class Uuids {
  public static final String PREFIX = "uuid:";

  private Uuids() {}

  public static boolean hasPrefix(String value) {
    return value.regionMatches(true, 0, PREFIX, 0, PREFIX.length());
  }

  /** The value without the prefix, otherwise as written. */
  public static String bare(String value) {
    return hasPrefix(value) ? value.substring(PREFIX.length()) : value;
  }

  /** The bare value in lower case, for comparing. */
  public static String key(String value) {
    return bare(value).toLowerCase(Locale.ROOT);
  }
}
