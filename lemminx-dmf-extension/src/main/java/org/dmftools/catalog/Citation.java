package org.dmftools.catalog;

import java.util.regex.Pattern;

/** How a clause is written for people. Data and machine reports keep the bare "DMF 1.4". */
public final class Citation {
  private static final Pattern BEFORE_NUMBER =
      Pattern.compile("(?<=^|, )(DMF|PPM|Knihovny\\.cz) (?=\\d+(?:\\.\\d+)*(?:$|[, ]))");

  private Citation() {}

  /** The section sign keeps a clause from reading as a version. */
  public static String of(String clause) {
    return BEFORE_NUMBER.matcher(clause).replaceAll("$1 § ");
  }
}
