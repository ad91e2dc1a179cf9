package org.dmftools.rule.support.pack;

import org.dmftools.check.Input;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;

/** The scopes that the rules about a package's files share. */
public final class PackageScopes {
  /** The paths in the {@code fileSec} of a main or a page METS. */
  public static final Scope METS_PATHS =
      Scope.of(DocumentKind.MAIN_METS, DocumentKind.PAGE_METS).reading(Input.FILES, Input.PACKAGE);

  /** The sizes and checksums in a METS, those of PREMIS and MIX included. */
  public static final Scope METS_CLAIMS =
      METS_PATHS.reading(Input.FILES, Input.ADMINISTRATIVE, Input.PACKAGE);

  public static final Scope INFO = whole(DocumentKind.INFO);
  public static final Scope MD5 = whole(DocumentKind.MD5);

  /** The two files that list all the others. */
  public static final Scope LISTS = whole(DocumentKind.INFO, DocumentKind.MD5);

  public static final Scope FOLDER = whole(DocumentKind.PACKAGE);

  private PackageScopes() {}

  private static Scope whole(DocumentKind... kinds) {
    return Scope.of(kinds).reading(Input.WHOLE_FILE, Input.PACKAGE);
  }
}
