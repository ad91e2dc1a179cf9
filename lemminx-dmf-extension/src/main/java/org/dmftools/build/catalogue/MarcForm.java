package org.dmftools.build.catalogue;

import java.util.List;
import org.dmftools.marc.FilingTitle;
import org.dmftools.marc.Isbd;
import org.dmftools.marc.MarcCharacters;
import org.dmftools.marc.MarcField;
import org.dmftools.marc.MarcPiece;

/** How the subfields of a value are cleaned. */
enum MarcForm {
  /** Without the punctuation that leads to the next subfield. */
  BARE,
  /** As written, for notes and notations. */
  WRITTEN,
  /** Bare, and without the parentheses round a printer's details. */
  UNENCLOSED,
  /** The start of a title that does not sort. */
  ARTICLE,
  /** The rest of that title. */
  TITLE;

  /** The text of pieces that are all of one field. */
  String of(List<MarcPiece> pieces, String joint, Isbd isbd) {
    MarcPiece first = pieces.get(0);
    if (first.subfield() < 0) {
      return first.text();
    }
    MarcField field = first.field();
    List<Integer> indexes = pieces.stream().map(MarcPiece::subfield).toList();
    return switch (this) {
      case BARE -> MarcCharacters.unmarked(isbd.bare(field, indexes, joint));
      case WRITTEN -> MarcCharacters.unmarked(Isbd.joined(field, indexes, joint));
      case UNENCLOSED -> MarcCharacters.unmarked(isbd.unenclosed(field, indexes, joint));
      case ARTICLE -> FilingTitle.of(field, isbd.bare(field, indexes, joint)).article();
      case TITLE -> FilingTitle.of(field, isbd.bare(field, indexes, joint)).rest();
    };
  }
}
