package org.dmftools.check;

import com.google.common.collect.Sets;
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

  public Scope alsoReading(Input... read) {
    return new Scope(
        kinds, Sets.immutableEnumSet(Sets.union(inputs, Set.of(read))), survivesBrokenXml);
  }

  /** Reading the whole of a METS but for the inside of its records, and the IDs there. */
  public Scope outsideRecords() {
    return reading(
        Input.HEADER, Input.ADMINISTRATIVE, Input.FILES, Input.MAPS, Input.LINKS, Input.IDS);
  }

  public Scope evenInBrokenXml() {
    return new Scope(kinds, inputs, true);
  }
}
