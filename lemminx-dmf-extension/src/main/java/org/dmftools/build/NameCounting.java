package org.dmftools.build;

import com.google.common.base.Strings;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmftools.document.IdIndex;

/** Counts on in names that end with a number. */
public final class NameCounting {
  private static final Pattern LAST_NUMBER = Pattern.compile("\\d{1,9}(?=(\\.\\w{1,5})?$)");

  private NameCounting() {}

  /** {@code OBJ_002} after {@code OBJ_001}; a file's extension stays. */
  public static String next(String name) {
    OptionalInt number = numberIn(name);
    return number.isPresent() ? renumbered(name, number.getAsInt() + 1) : name + "_0001";
  }

  /** The number that a name ends with, before any extension. */
  public static OptionalInt numberIn(String name) {
    Matcher number = LAST_NUMBER.matcher(name);
    return number.find() ? OptionalInt.of(Integer.parseInt(number.group())) : OptionalInt.empty();
  }

  /** The name with another number, padded alike; empty if it has none to show the pattern. */
  public static String renumbered(String name, int number) {
    Matcher old = LAST_NUMBER.matcher(name);
    return old.find()
        ? name.substring(0, old.start())
            + Strings.padStart(Integer.toString(number), old.group().length(), '0')
            + name.substring(old.end())
        : "";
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
