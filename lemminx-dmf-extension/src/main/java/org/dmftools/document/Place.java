package org.dmftools.document;

import java.util.Locale;
import org.dmftools.standard.Family;
import org.jspecify.annotations.Nullable;

/** Where a file lies. Some files look like ours, but lie where our standard does not apply. */
public final class Place {
  private enum Situation {
    ALONE,
    IN_PACKAGE,
    IN_OTHER_STANDARD
  }

  /** In no package. */
  public static final Place ALONE = new Place(Situation.ALONE, null);

  /** In a package whose family is still being found out. */
  static final Place IN_PACKAGE = new Place(Situation.IN_PACKAGE, null);

  /** In a package of a family that is not judged, and not as its main METS. */
  public static final Place IN_OTHER_STANDARD = new Place(Situation.IN_OTHER_STANDARD, null);

  private final Situation situation;
  private final @Nullable Family ofPackage;

  private Place(Situation situation, @Nullable Family ofPackage) {
    this.situation = situation;
    this.ofPackage = ofPackage;
  }

  public static Place inPackageOf(Family family) {
    return new Place(Situation.IN_PACKAGE, family);
  }

  /** A file without records does not show its family, and so has that of its package. */
  Family familyOf(Recognised byContent) {
    // What is foreign may be an early info.xml, which an upgrade takes.
    boolean showsNone = bearsOn(byContent.kind()) || byContent.kind() == DocumentKind.FOREIGN;
    return ofPackage != null && showsNone ? ofPackage : byContent.judgedAs();
  }

  /** Whether the place can change what a file with such content is. */
  public static boolean bearsOn(DocumentKind byContent) {
    return byContent != DocumentKind.FOREIGN
        && byContent != DocumentKind.MAIN_METS
        && byContent != DocumentKind.MODS;
  }

  /** The kind of a file here; {@code askedFor} says that a person named it. */
  DocumentKind settle(DocumentKind byContent, String fileName, boolean askedFor) {
    boolean ours =
        switch (situation) {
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
