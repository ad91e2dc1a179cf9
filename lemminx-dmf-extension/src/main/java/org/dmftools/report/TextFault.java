package org.dmftools.report;

import java.util.ArrayList;
import java.util.List;
import org.dmftools.catalog.Citation;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.PlainText;
import org.dmftools.catalog.ReportText;

/** One fault in the report for a terminal. */
record TextFault(Fault fault, Language language) {
  private static final int MOST_LINES_LISTED = 10;
  private static final int MOST_RANGES_LISTED = 6;

  /** How much room a fault takes, the most first. */
  enum Form {
    WITH_SOURCE,
    TWO_LINES,
    ONE_LINE
  }

  List<String> lines(Form form) {
    return switch (form) {
      case WITH_SOURCE -> withSource();
      case TWO_LINES -> List.of(headline(), "  = " + notes());
      case ONE_LINE -> List.of(headline() + " (" + notes() + ")");
    };
  }

  private String headline() {
    ReportedFinding finding = fault.first();
    return String.join(
        ":",
        PlainText.of(fault.file().path(), Integer.MAX_VALUE),
        Integer.toString(finding.line()),
        Integer.toString(finding.column()),
        " "
            + SeverityNames.of(finding.severity()).in(language)
            + " ["
            + finding.rule()
            + "] "
            + fault.message());
  }

  private List<String> withSource() {
    List<String> lines = new ArrayList<>(List.of(headline()));
    Excerpt excerpt = fault.first().excerpt();
    String number = Integer.toString(fault.first().line());
    String margin = " ".repeat(number.length() + 3);
    String source = excerpt.before() + excerpt.marked() + excerpt.after();
    if (!source.isEmpty()) {
      lines.add("  " + number + " | " + source);
      lines.add(
          margin
              + "| "
              + " ".repeat(width(excerpt.before()))
              + "^".repeat(Math.max(1, width(excerpt.marked()))));
    }
    lines.add(margin + "= " + notes());
    lines.add("");
    return lines;
  }

  private String notes() {
    List<String> notes = new ArrayList<>();
    if (!fault.first().clause().isEmpty()) {
      notes.add(Citation.of(fault.first().clause()));
    }
    notes.add(ForecastWords.of(fault.file(), fault.first()).in(language));
    if (fault.spansFiles()) {
      notes.add(fault.extent(MOST_RANGES_LISTED).in(language));
    } else if (!fault.others().isEmpty()) {
      notes.add(otherLines());
    }
    fault.remedy().ifPresent(remedy -> notes.add(remedy.in(language)));
    return String.join("; ", notes);
  }

  private String otherLines() {
    List<Fault.Place> others = fault.others();
    List<Integer> lines =
        others.stream().limit(MOST_LINES_LISTED).map(other -> other.finding().line()).toList();
    return ReportText.repeated(others.size(), lines).in(language)
        + (others.size() > lines.size() ? ", …" : "");
  }

  private static int width(String text) {
    return (int)
        text.codePoints()
            .filter(character -> Character.getType(character) != Character.NON_SPACING_MARK)
            .count();
  }
}
