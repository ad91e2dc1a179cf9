package org.dmftools.book;

import java.util.List;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.BookText;
import org.dmftools.catalog.Message;
import org.dmftools.pagination.Pagination;
import org.dmftools.settings.Settings;

/** The ways of numbering that a person chooses from (PPM 1.1). */
public enum Scheme {
  ARABIC("1"),
  ROMAN("I"),
  BRACKETED("[1]"),
  LETTERED("[1a]"),
  LEAVES("1r"),
  PAIRS("1,2");

  private final String firstLabel;

  Scheme(String firstLabel) {
    this.firstLabel = firstLabel;
  }

  public String firstLabel() {
    return firstLabel;
  }

  /** Its name, with its first labels as an example. */
  public Message label() {
    String example = String.join(" · ", Pagination.renumber(firstLabel, 3));
    return switch (this) {
      case ARABIC -> BookText.schemeArabic(example);
      case ROMAN -> BookText.schemeRoman(example);
      case BRACKETED -> BookText.schemeBracketed(example);
      case LETTERED -> BookText.schemeLettered(example);
      case LEAVES -> BookText.schemeLeaves(example);
      case PAIRS -> BookText.schemePairs(example);
    };
  }

  /** Those that the owner's choices do not rule out. */
  public static List<Scheme> allowedBy(Analysis analysis) {
    Settings settings = analysis.settings();
    return Stream.of(values())
        .filter(scheme -> scheme != LEAVES || settings.paginationChoice("rectoVerso"))
        .filter(scheme -> scheme != PAIRS || settings.paginationChoice("pairs"))
        .toList();
  }
}
