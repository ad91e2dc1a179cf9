package org.dmftools.rule.header;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmftools.catalog.HeaderLabelText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fixes;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** The LABEL of a main METS gives the title and the year of issue (DMF 7.1). */
public final class HeaderLabel implements MainMetsCheck {
  /** A year, or the decade or century that a catalogue writes as 196- or 19--. */
  private static final Pattern YEAR =
      Pattern.compile("(?<!\\d)(?:1\\d|20)(?:\\d[\\du?-]|[u?-]{2})(?!\\d)");

  private static final Pattern NOT_LETTERS = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final List<String> DATES =
      List.of("dateIssued", "dateCreated", "dateOther", "copyrightDate");

  /** Programs cut long titles short. */
  private static final int COMPARED_LETTERS = 12;

  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS).reading(Input.HEADER, Input.NON_PAGE_RECORDS);
  }

  @Override
  public void run(CheckContext context, Mets mets) {
    XmlAttribute label = mets.root().attribute("LABEL");
    ModsRecord owner = context.document().pageOwner().orElse(null);
    if (label == null || label.value().isEmpty() || owner == null) {
      return;
    }
    List<XmlElement> records =
        Stream.concat(
                Stream.of(owner),
                mets.records().stream().filter(record -> record.level().isShared()))
            .map(ModsRecord::mods)
            .toList();
    List<XmlElement> titles = filled(records, "titleInfo", "title");
    checkYear(context, label, records, titles);
    checkTitle(context, label, titles);
  }

  private static void checkYear(
      CheckContext context, XmlAttribute label, List<XmlElement> records, List<XmlElement> titles) {
    List<XmlElement> dates =
        DATES.stream().flatMap(name -> filled(records, "originInfo", name).stream()).toList();
    XmlElement issued =
        dates.stream()
            .filter(date -> date.name().equals("dateIssued") && !yearsIn(date.value()).isEmpty())
            .findFirst()
            .orElse(null);
    if (issued == null) {
      return;
    }
    // A year in the title, as in "Praha 1848", says nothing of the edition.
    String rest =
        titles.stream()
            .map(XmlElement::value)
            .filter(label.value()::startsWith)
            .findFirst()
            .map(title -> label.value().substring(title.length()))
            .orElse(label.value());
    List<String> written = yearsIn(rest);
    List<String> known =
        dates.stream().flatMap(date -> yearsIn(date.value()).stream()).sorted().toList();
    Prior faulty = Prior.in(List.of(label.span(), issued.span()));
    if (written.isEmpty() && dates.stream().noneMatch(date -> rest.contains(date.value()))) {
      String title = CharMatcher.anyOf(", ").trimTrailingFrom(label.value());
      context
          .report(label.valueSpan(), HeaderLabelText.noYear(issued.value()))
          .unless(faulty)
          .fix(Fixes.changeValue(context, label, title + ", " + issued.value(), true));
    } else if (!written.isEmpty() && written.stream().noneMatch(year -> isAmong(year, known))) {
      context
          .report(
              label.valueSpan(),
              HeaderLabelText.otherYear(written.get(written.size() - 1), issued.value()))
          .atMost(Severity.INFO)
          .unless(faulty);
    }
  }

  /** Whether the year lies between the first and the last of the sorted ones. */
  private static boolean isAmong(String year, List<String> sorted) {
    return filledWith(year, "9").compareTo(filledWith(sorted.get(0), "0")) >= 0
        && sorted.stream()
            .anyMatch(known -> filledWith(year, "0").compareTo(filledWith(known, "9")) <= 0);
  }

  private static String filledWith(String year, String digit) {
    return year.replaceAll("\\D", digit);
  }

  private static void checkTitle(
      CheckContext context, XmlAttribute label, List<XmlElement> titles) {
    String written = lettersOf(label.value());
    if (!titles.isEmpty()
        && titles.stream()
            .noneMatch(
                title ->
                    written.contains(
                        Ascii.truncate(lettersOf(title.value()), COMPARED_LETTERS, "")))) {
      context
          .report(label.valueSpan(), HeaderLabelText.noTitle(titles.get(0).value()))
          .atMost(Severity.INFO)
          .unless(Prior.in(List.of(label.span(), titles.get(0).span())));
    }
  }

  private static List<XmlElement> filled(List<XmlElement> records, String... path) {
    return records.stream()
        .flatMap(mods -> mods.all(path).stream())
        .filter(element -> !element.value().isEmpty())
        .toList();
  }

  private static List<String> yearsIn(String text) {
    return YEAR.matcher(text).results().map(MatchResult::group).toList();
  }

  /** Without case, accents and punctuation. */
  private static String lettersOf(String text) {
    return NOT_LETTERS
        .matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
        .replaceAll("")
        .toLowerCase(Locale.ROOT);
  }
}
