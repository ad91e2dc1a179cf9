package org.dmftools.marc;

import java.util.List;

/**
 * A field of a MARC record, the leader included. A blank indicator is a space.
 *
 * @param value the content of a field without subfields; empty for any other
 */
public record MarcField(
    String tag, char first, char second, String value, List<Subfield> subfields) {
  public static final String LEADER = "LDR";

  static MarcField control(String tag, String value) {
    return new MarcField(tag, ' ', ' ', FixedFields.restored(tag, value), List.of());
  }

  /** Empty subfields are dropped. */
  static MarcField data(String tag, char first, char second, List<Subfield> subfields) {
    return new MarcField(
        tag,
        indicator(first),
        indicator(second),
        "",
        subfields.stream()
            .map(each -> new Subfield(each.code(), MarcCharacters.tidy(each.value())))
            .filter(each -> !each.value().isEmpty())
            .toList());
  }

  /** The first subfield with that code; empty when there is none. */
  public String valueOf(char code) {
    return subfields.stream()
        .filter(each -> each.code() == code)
        .map(Subfield::value)
        .findFirst()
        .orElse("");
  }

  private static char indicator(char written) {
    return written >= '0' && written <= '9' ? written : ' ';
  }
}
