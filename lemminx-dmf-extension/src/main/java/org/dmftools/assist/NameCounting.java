package org.dmftools.assist;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmftools.document.IdIndex;

/** Counts on in names that end with a number. */
public final class NameCounting {
  private static final Pattern LAST_NUMBER = Pattern.compile("\\d{1,9}(?=(\\.\\w{1,5})?$)");

  private NameCounting() {}

  /** {@code OBJ_002} after {@code OBJ_001}; a file's extension stays. */
  public static String next(String name) {
    Matcher number = LAST_NUMBER.matcher(name);
    if (!number.find()) {
      return name + "_0001";
    }
    String digits = Long.toString(Long.parseLong(number.group()) + 1);
    return name.substring(0, number.start())
        + "0".repeat(Math.max(0, number.group().length() - digits.length()))
        + digits
        + name.substring(number.end());
  }

  /** That ID, or the first unused one after it. */
  public static String freeFrom(String id, IdIndex ids) {
    String candidate = id;
    while (ids.element(candidate) != null) {
      candidate = next(candidate);
    }
    return candidate;
  }
}
