package org.dmftools.marc;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A place in a record as cataloguers write it: {@code 245 $a}, {@code 264_1 $c}, {@code 5XX} or
 * {@code 008/07-10}.
 *
 * @param tag empty for subfields of whatever field is at hand
 * @param second the second indicator, or a space for any
 * @param from the first position in a fixed field, or -1 for all of it
 * @param codes the subfields; empty for all, and {@code *} for all whose code is a letter
 */
public record MarcPlace(String tag, char second, int from, int to, String codes) {
  private static final Pattern PART =
      Pattern.compile(
          "\\b(LDR|\\d[\\dX]{2})(?:_(\\d))?(?:/(\\d\\d)(?:-(\\d\\d))?)?\\b|\\$([a-z\\d*])");

  /** The places that a text names, in whatever words. Subfields belong to the tag before them. */
  public static List<MarcPlace> allIn(String text) {
    List<MarcPlace> places = new ArrayList<>();
    Matcher part = PART.matcher(text);
    while (part.find()) {
      if (part.group(1) != null) {
        int from = part.group(3) == null ? -1 : Integer.parseInt(part.group(3));
        int to = part.group(4) == null ? from : Integer.parseInt(part.group(4));
        places.add(
            new MarcPlace(
                part.group(1), Objects.toString(part.group(2), " ").charAt(0), from, to, ""));
      } else {
        MarcPlace last =
            places.isEmpty()
                ? new MarcPlace("", ' ', -1, -1, "")
                : places.remove(places.size() - 1);
        places.add(
            new MarcPlace(last.tag, last.second, last.from, last.to, last.codes + part.group(5)));
      }
    }
    return List.copyOf(places);
  }

  public boolean isIn(MarcField field) {
    boolean fits =
        field.tag().length() == tag.length() && (second == ' ' || second == field.second());
    for (int i = 0; fits && i < tag.length(); i++) {
      char actual = field.tag().charAt(i);
      fits = tag.charAt(i) == actual || (tag.charAt(i) == 'X' && Character.isDigit(actual));
    }
    return fits;
  }

  public boolean takes(char code) {
    return codes.isEmpty()
        || codes.indexOf(code) >= 0
        || (codes.equals("*") && Character.isLetter(code));
  }

  /** Whether it takes in a piece of a record. */
  public boolean names(MarcPiece piece) {
    return isIn(piece.field())
        && (piece.subfield() < 0 || takes(piece.code()))
        && (from < 0 || (from <= piece.from() && piece.to() <= to));
  }

  /** What it names in a field, whatever the field's tag. */
  public List<MarcPiece> piecesOf(MarcField field) {
    if (field.subfields().isEmpty()) {
      return codes.isEmpty() && to < field.value().length()
          ? List.of(new MarcPiece(field, -1, from, to))
          : List.of();
    }
    return IntStream.range(0, field.subfields().size())
        .filter(index -> takes(field.subfields().get(index).code()))
        .mapToObj(index -> new MarcPiece(field, index, -1, -1))
        .toList();
  }
}
