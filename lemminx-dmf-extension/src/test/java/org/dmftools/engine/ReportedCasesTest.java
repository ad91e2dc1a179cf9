package org.dmftools.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dmftools.testing.Cli;
import org.dmftools.testing.Reference;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The small files in which people met a missed fault, a false finding or a poor message. */
class ReportedCasesTest {
  /** The cases share these: they are sparse, and their images are placeholders. */
  private static final Pattern BESIDE_THE_POINT =
      Pattern.compile("^(validator\\.|element.if-available|dc.incomplete)|holds text, and not");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      dc-id.xml | info id.dc
      dc-id-other.xml | error id.form
      catalogue-date-brackets.xml | ''
      catalogue-date-roman.xml | ''
      recto-verso-run.xml | ''
      second-publisher.xml | error element.missing
      marc-change-date.xml | error date.format
      dc-urn-isbn.xml | error dc.value-missing
      catalogue-record.xml | error attribute.missing, error element.missing
      stale-version | error version.stale
      card-index.xml | info document.out-of-scope
      index-runs-on.xml | warning page.index-mismatch
      chapter-range-type.xml | error attribute.missing
      no-ocr | error file.no-ocr
      amd-of-another-page | error package.foreign-page
      text-of-another-page | warning package.text-source
      alto-size | warning image.alto-page
      area-names-margin | error package.alto-block
      empty-master | error image.format
      only-printer.xml | error element.missing
      related-item-values.xml | error attribute.missing, error element.missing, error value.not-allowed, warning identifier.isbn
      text-without-area.xml | error structure.block, info structure.label
      chapter-in-page.xml | error structure.nesting, info structure.label
      text-points-at-image.xml | error structure.block, info structure.label
      no-schema-links.xml | warning header.schema-links
      label-without-year.xml | warning header.label
      chapter-index-beyond-book.xml | info structure.label, warning page.chapter-range
      two-codes-one-language.xml | error mods.language
      no-main-title.xml | warning mods.main-title
      roman-part-number.xml | info dc.no-source, warning mods.part-number
      volume-part.xml | error element.forbidden, warning element.forbidden
      two-urnnbn.xml | warning identifier.several
      one-part-for-both.xml | warning page.shared-part
      coverage-without-start.xml | warning dc.no-source
      two-front-covers.xml | info page.order-advice
      unnumbered-volume.xml | warning page.unnumbered
      alto-hyphen.xml | info alto.plain-hyphen
      premis-puid.xml | error value.format
      empty-role.xml | error schema.element
      xsi-type.xml | error schema.value
      selector-in-message.xml | error element.missing
      """)
  void hasItsFindings(String name, String expected) {
    Cli run =
        Cli.run(
            "check", "--lang", "en", "--format", "json", Reference.resolve("cases/files/" + name));
    assertThat(
            run.findings().stream()
                .filter(
                    each ->
                        !BESIDE_THE_POINT
                            .matcher(
                                each.get("rule").getAsString()
                                    + " "
                                    + each.get("message").getAsString())
                            .find())
                .map(
                    each ->
                        each.get("severity").getAsString() + " " + each.get("rule").getAsString())
                .distinct()
                .sorted()
                .collect(Collectors.joining(", ")))
        .isEqualTo(expected);
    assertThat(run.findings()).noneMatch(each -> each.get("message").getAsString().contains("[@"));
  }
}
