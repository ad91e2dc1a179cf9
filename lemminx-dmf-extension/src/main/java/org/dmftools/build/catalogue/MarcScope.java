package org.dmftools.build.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.dmftools.marc.MarcField;
import org.dmftools.marc.MarcPiece;
import org.dmftools.marc.MarcPlace;
import org.dmftools.marc.MarcRecord;
import org.jspecify.annotations.Nullable;

/**
 * What a rule of the mapping sees: the record, and the field or subfield that it is applied to.
 *
 * @param flags the words that hold for the record being written, such as {@code rda}
 * @param subfield the index of the one subfield at hand, or -1
 * @param first whether the field is the first that the rule is applied to
 */
record MarcScope(
    MarcRecord record, Set<String> flags, @Nullable MarcField field, int subfield, boolean first) {
  static MarcScope of(MarcRecord record, Set<String> flags) {
    return new MarcScope(record, flags, null, -1, true);
  }

  /** A scope for each field at those places, or for each subfield where they name subfields. */
  List<MarcScope> each(List<MarcPlace> places) {
    List<MarcScope> scopes = new ArrayList<>();
    boolean bySubfield = !places.get(0).codes().isEmpty();
    for (List<MarcPiece> pieces : piecesByField(places)) {
      for (MarcPiece piece : bySubfield ? pieces : pieces.subList(0, 1)) {
        scopes.add(
            new MarcScope(
                record,
                flags,
                piece.field(),
                bySubfield ? piece.subfield() : -1,
                scopes.isEmpty()));
      }
    }
    return scopes;
  }

  /** What stands at those places, in the record's order. A field without any is left out. */
  List<List<MarcPiece>> piecesByField(List<MarcPlace> places) {
    if (places.get(0).tag().isEmpty()) {
      List<MarcPiece> own =
          field == null
              ? List.of()
              : places.get(0).piecesOf(field).stream()
                  .filter(piece -> subfield < 0 || piece.subfield() == subfield)
                  .toList();
      return own.isEmpty() ? List.of() : List.of(own);
    }
    List<List<MarcPiece>> found = new ArrayList<>();
    for (MarcField each : record.fields()) {
      for (MarcPlace place : places) {
        List<MarcPiece> pieces = place.isIn(each) ? place.piecesOf(each) : List.of();
        if (!pieces.isEmpty()) {
          found.add(pieces);
        }
      }
    }
    return found;
  }
}
