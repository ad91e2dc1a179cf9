package org.dmftools.document;

import java.util.Locale;

/** Where a file lies. Some files look like ours, but lie where our standard does not apply. */
public enum Place {
  /** In no package. */
  ALONE,
  IN_PACKAGE,
  /** In a package that follows another standard, and not as its main METS. */
  IN_OTHER_STANDARD;

  /** Whether the place can change what a file with such content is. */
  public static boolean bearsOn(DocumentKind byContent) {
    return byContent != DocumentKind.FOREIGN
        && byContent != DocumentKind.MAIN_METS
        && byContent != DocumentKind.MODS;
  }

  /** The kind of a file here; {@code askedFor} says that a person named it. */
  DocumentKind settle(DocumentKind byContent, String fileName, boolean askedFor) {
    boolean ours =
        switch (this) {
          // ALTO is used all over the world, so outside a package only its name shows it is ours.
          case ALONE ->
              byContent != DocumentKind.ALTO
                  || askedFor
                  || fileName.toLowerCase(Locale.ROOT).startsWith("alto");
          case IN_PACKAGE -> true;
          case IN_OTHER_STANDARD -> !bearsOn(byContent);
        };
    return ours ? byContent : DocumentKind.FOREIGN;
  }
}
