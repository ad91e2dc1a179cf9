package org.dmftools.marc;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One subfield of a record, or a field without subfields, or some of its positions.
 *
 * @param subfield the index of the subfield, or -1
 * @param from the first position, or -1
 */
public record MarcPiece(MarcField field, int subfield, int from, int to) {
  public char code() {
    return subfield < 0 ? ' ' : field.subfields().get(subfield).code();
  }

  public String text() {
    if (subfield >= 0) {
      return field.subfields().get(subfield).value();
    }
    return from < 0 ? field.value() : field.value().substring(from, to + 1);
  }

  /** Fields that read alike are still two, and comparing long ones would be slow. */
  @Override
  @SuppressWarnings("ReferenceEquality")
  public boolean equals(@Nullable Object other) {
    return other instanceof MarcPiece piece
        && field == piece.field
        && subfield == piece.subfield
        && from == piece.from
        && to == piece.to;
  }

  @Override
  public int hashCode() {
    return Objects.hash(System.identityHashCode(field), subfield, from, to);
  }
}
