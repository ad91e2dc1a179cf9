package org.dmftools.workshop;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmftools.jpeg2000.Jp2Image;

/** A program with its version, or neither. */
public record Software(String name, String version) {
  public static final Software UNKNOWN = new Software("", "");

  private static final int LONGEST = 1000;
  private static final Pattern NAMED =
      Pattern.compile(
          "(?i)(?:created by |creator: )?(.*?\\S)[ -]+(?:(?:version|verze|v)\\.? ?)?(\\d.*)");

  /** Other comments of an image, such as a copyright, have no such version. */
  private static final Pattern SIGNATURE = Pattern.compile(".{1,60}[ -][vV]?\\d+(\\.\\d+)+\\w*");

  /** From a text such as "Copinet 3.7". */
  public static Software named(String text) {
    Matcher named = NAMED.matcher(text.strip());
    return text.length() <= LONGEST && named.matches()
        ? new Software(named.group(1), named.group(2))
        : UNKNOWN;
  }

  /** The encoder that has signed an image, as with "Kakadu-v7.8". */
  public static Software thatEncoded(Jp2Image image) {
    return image
        .coding()
        .comment()
        .map(String::trim)
        .filter(SIGNATURE.asMatchPredicate())
        .map(Software::named)
        .orElse(UNKNOWN);
  }

  public boolean isKnown() {
    return !name.isEmpty();
  }

  Software or(Software other) {
    return isKnown() ? this : other;
  }

  String inFull() {
    return isKnown() ? name + " " + version : "";
  }
}
