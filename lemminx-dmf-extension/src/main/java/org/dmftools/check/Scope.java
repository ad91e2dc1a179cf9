package org.dmftools.check;

import java.util.Set;
import org.dmftools.document.DocumentKind;

/**
 * When a check runs.
 *
 * @param kinds the kinds of file that it takes
 * @param survivesBrokenXml whether its findings on the intact sections hold while another section
 *     is half typed
 */
public record Scope(Set<DocumentKind> kinds, Set<Input> inputs, boolean survivesBrokenXml) {
  /** Every XML file of the standard, read as a whole. */
  public static final Scope ANY_XML =
      of(
          DocumentKind.MAIN_METS,
          DocumentKind.PAGE_METS,
          DocumentKind.MODS,
          DocumentKind.INFO,
          DocumentKind.ALTO,
          DocumentKind.DAMAGED);

  /** The files of these kinds, read as a whole unless {@link #reading} narrows that. */
  public static Scope of(DocumentKind... kinds) {
    return new Scope(Set.of(kinds), Set.of(Input.WHOLE_FILE), false);
  }

  public Scope reading(Input... read) {
    return new Scope(kinds, Set.of(read), survivesBrokenXml);
  }

  public Scope evenInBrokenXml() {
    return new Scope(kinds, inputs, true);
  }
}
