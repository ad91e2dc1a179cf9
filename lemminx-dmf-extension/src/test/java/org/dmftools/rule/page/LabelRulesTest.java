package org.dmftools.rule.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Locale;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.PlainText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.check.Finding;
import org.dmftools.pagination.LabelProblem;
import org.dmftools.testing.Books;
import org.dmftools.testing.Doc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LabelRulesTest {
  private static List<String> run(String labels) {
    return List.of(labels.split("\\|", -1));
  }

  private static Doc book(String labels) {
    return Books.of(run(labels));
  }

  /** With and without DMDID, and without page records. */
  private static List<Doc> shapes(String labels) {
    Doc book = book(labels);
    return List.of(
        book,
        Books.withoutPageReferences(book),
        Books.withoutPageRecords(book).withSettings("{rules: {'page.record-missing': 'off'}}"));
  }

  private static Doc fixedOnlyFinding(Doc book, String code) {
    assertThat(book.findings()).extracting(Finding::code).containsExactly(code);
    Doc fixed = book.fixed(code);
    assertThat(fixed.brief()).isEmpty();
    return fixed;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[1a]|[1b]|[1c]|1|2",
        "[1a]|[1b]|[1]|[2]|[3]|4",
        "25|26|[26a]|[26b]|27",
        "257|258|[259]|[260]",
        "16|[16a]|[16b]|[17]|18",
        "16|[17]|[17a]|[17b]|18",
        "[1]|[2]|[3]|[4]",
        "[101a]|[101b]|101|102",
        "XVII|[XVIIa]|[XVIIb]|XVIII",
        "I|II|III|IV|1|2",
        "4|5,6|7",
        "[1]|[2],[3]|[4],5|6,[7]|[8,9]",
        "1,2|3,4|5,6",
        "1r|1v|2r|2v",
        "Ir|Iv|IIr|IIv",
        "[1r]|[1v]|[2r]"
      })
  void lawfulRunsAreSilent(String labels) {
    shapes(labels).forEach(book -> assertThat(book.brief()).isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      1a|[1b]|1; [1a]|[1b]|1; form
      11|12|31|14; 11|12|13|14; sequence
      11|12|12|14; 11|12|13|14; sequence
      11|13|12|14; 11|12|13|14; sequence
      26|[26b]|27; 26|[26a]|27; sequence
      26|[26b]|[26c]|27; 26|[26a]|[26b]|27; sequence
      26|[25a]|27; 26|[26a]|27; sequence
      3|[3á]|4; 3|[3a]|4; form
      9|[9A]|10; 9|[9a]|10; form
      11|(12); 11|[12]; form
      11|[12; 11|[12]; form
      11|s. 12|13; 11|12|13; form
      8|09|10; 8|9|10; form
      11||13; 11|12|13; missing
      III|IIII|V; III|IV|V; form
      VII|IIX|IX; VII|VIII|IX; form
      XCIV|VC; XCIV|XCV; form
      II|iii|IV; II|III|IV; form
      4|5, 6|7; 4|5,6|7; form
      4|5-6|7; 4|5,6|7; form
      1r|1v|2v|2v; 1r|1v|2r|2v; sequence
      1|2|4|4|5; 1|2|3|4|5; sequence
      5|[6]|7; 5|6|7; advice
      """)
  void oneWrongLabelIsOneFindingWhoseFixMendsEveryCopy(String wrong, String right, String rule) {
    for (int shape = 0; shape < 3; shape++) {
      assertThat(fixedOnlyFinding(shapes(wrong).get(shape), "page.label-" + rule).text())
          .isEqualTo(shapes(right).get(shape).text());
    }
  }

  @ParameterizedTest
  @CsvSource({"57|55 [58]|59, chybný údaj v paginaci", "30|31|22|23|24, nekonzistence v paginaci"})
  void theFixAddsTheNoteThatMakesARunLawful(String labels, String note) {
    for (Doc book : shapes(labels)) {
      assertThat(fixedOnlyFinding(book, "page.label-note").text())
          .containsPattern("<mods:note>" + note + "</mods:note>\\s*</mods:physicalDescription>");
    }
    assertThat(
            book(labels)
                .without("mods:physicalDescription")
                .fixed("page.label-note")
                .brief("page."))
        .isEmpty();
  }

  @Test
  void onlyAFixOfFormIsSafe() {
    assertThat(book("8|09|10").finding("page.label-form").fixes().get(0).safe()).isTrue();
    assertThat(book("8|19|10").finding("page.label-sequence").fixes().get(0).safe()).isFalse();
    assertThat(book("8|[9]|10").finding("page.label-advice").fixes().get(0).safe()).isFalse();
    assertThat(book("8|[9]|10").brief()).containsExactly("info page.label-advice [9]");
  }

  @ParameterizedTest
  @CsvSource({
    "'ORDERLABEL=\"13\"', 'ORDERLABEL=\"31\"', page.label-sequence",
    "'ORDERLABEL=\"11\"', 'ORDERLABEL=\"41\"', page.label-sequence",
    "'ORDERLABEL=\"14\"', 'ORDERLABEL=\"41\"', page.label-sequence",
    "'ORDERLABEL=\"13\"', 'ORDERLABEL=\"[13]\"', page.label-mismatch",
    "'ORDERLABEL=\"13\"', 'ORDERLABEL=\"\"', page.label-missing",
    "<mods:number>13<, <mods:number>31<, page.label-mismatch",
    "<mods:number>14<, <mods:number>s. 14<, page.label-mismatch"
  })
  void theSequencePicksBetweenDivAndRecord(String right, String wrong, String code) {
    for (Doc book : shapes("11|12|13|14").subList(0, 2)) {
      Doc edited = book.replace(right, wrong);
      assertThat(edited.findings()).extracting(Finding::code).containsExactly(code);
      assertThat(edited.fixedEachWay(code)).extracting(Doc::text).containsOnlyOnce(book.text());
    }
  }

  @Test
  void anAbsentLabelIsAdded() {
    Doc book = book("11|12|13").replace(" ORDERLABEL=\"12\"", "");
    assertThat(Books.labels(fixedOnlyFinding(book, "page.label-missing")))
        .isEqualTo(run("11|12|13"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1r|1v|2r; rectoVerso",
        "57|55 [58]|59; misprintForm",
        "30|31|22|23|24; inconsistentSeries",
        "1,2|3,4; pairs"
      })
  void theOwnerMayRuleOutAScheme(String labels, String choice) {
    assertThat(book(labels).withSettings("{pagination: {" + choice + ": false}}").findings())
        .extracting(Finding::code)
        .containsExactly("page.label-choice");
  }

  @Test
  void adviceCanBeSwitchedOffAndUnknownChoicesAreRefused() {
    Doc book = book("5|[6]|7");
    assertThat(book.withSettings("{pagination: {bracketAdvice: false}}").brief()).isEmpty();
    assertThatThrownBy(() -> book.withSettings("{pagination: {recto: false}}"))
        .isInstanceOf(RefusalException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "11|12|7|8|13|14, 0",
    "11|12|13|14|15|16, 0",
    "11|12|[12a]|[12b]|13|14, 0",
    "11|12|41|42, 0",
    "11|12|7|08|13|14, 1",
    "11|12|13|41|15|16, 1"
  })
  void aSupplementMayCountAlongOrByItself(String labels, int findings) {
    Doc book =
        book(labels)
            .replace(
                "<mets:div ID=\"VOLUME_0001\"",
                "<mets:div ID=\"SUPPL_0001\" TYPE=\"SUPPLEMENT\"/>\n<mets:div ID=\"VOLUME_0001\"")
            .replace(
                "VOLUME_0001\" xlink:to=\"DIV_P_PAGE_0003",
                "SUPPL_0001\" xlink:to=\"DIV_P_PAGE_0003")
            .replace(
                "VOLUME_0001\" xlink:to=\"DIV_P_PAGE_0004",
                "SUPPL_0001\" xlink:to=\"DIV_P_PAGE_0004");
    assertThat(book.brief("page.")).hasSize(findings);
  }

  @Test
  void labelsAreJudgedWhileAnotherSectionIsHalfTyped() {
    Doc typing =
        book("11|12|31|14").replace("<mods:typeOfResource>", "<mods:note\n<mods:typeOfResource>");
    assertThat(typing.brief("page.")).containsExactly("warning page.label-sequence 31");
    assertThat(
            book("11|12|13")
                .replace("<mods:number>12</mods:number>", "<mods:number>1")
                .brief("page."))
        .isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void everyKindOfProblemHasItsMessage(LabelProblem.Kind kind) {
    Doc book = book(showing(kind));
    if (kind.group() == LabelProblem.Group.OWNER) {
      book =
          book.withSettings(
              "{pagination: {rectoVerso: false, misprintForm: false, inconsistentSeries: false, pairs: false}}");
    } else if (kind == LabelProblem.Kind.POSSIBLY_KEPT_MISPRINT) {
      book =
          book.replace(
              "</mods:physicalDescription>",
              "<mods:note>nekonzistence v paginaci</mods:note></mods:physicalDescription>");
    }
    String rule =
        switch (kind.group()) {
          case FORM -> "page.label-form";
          case SEQUENCE -> "page.label-sequence";
          case NOTE -> "page.label-note";
          case OWNER -> "page.label-choice";
          case ADVICE -> "page.label-advice";
        };

    Finding finding = book.finding(rule);

    assertThat(finding.message().key())
        .isEqualTo(rule + "." + kind.name().toLowerCase(Locale.ROOT).replace('_', '-'));

    assertThat(finding.message().in(Language.CS))
        .contains("„" + PlainText.of(finding.span().of(book.text()), 20) + "“");
  }

  private static String showing(LabelProblem.Kind kind) {
    return switch (kind) {
      case EMPTY -> "1|\u200b|3";
      case UNREADABLE -> "1|?|3";
      case ZERO -> "0|1|2";
      case ROMAN_NUMERAL -> "III|IIII|V";
      case ROMAN_CASE -> "II|iii|IV";
      case EXTRA_TEXT -> "11|s. 12|13";
      case WRONG_BRACKETS -> "11|(12)";
      case MISSING_BRACKETS -> "1a|[1b]|1";
      case LEADING_ZERO -> "8|09|10";
      case LETTER_DIACRITICS -> "3|[3á]|4";
      case LETTER_CASE -> "9|[9A]|10";
      case SIDE_CASE -> "1R|1v|2r";
      case LETTER_CH -> "1|[1ch]|2";
      case PAIR_SEPARATOR -> "4|5-6|7";
      case MISPRINT_SPACING -> "57|55[58]|59";
      case WHITESPACE -> "11|12\u200b|13";
      case OUT_OF_SEQUENCE, POSSIBLY_KEPT_MISPRINT -> "11|12|31|14";
      case SWAPPED -> "11|13|12|14";
      case WRONG_LETTER -> "26|[26b]|27";
      case WRONG_BASE -> "26|[25a]|27";
      case WRONG_SIDE -> "1r|1v|2v|2v";
      case SHIFT_WITHOUT_NOTE, SHIFT_FORBIDDEN -> "30|31|22|23|24";
      case MISPRINT_WITHOUT_NOTE, MISPRINT_FORBIDDEN -> "57|55 [58]|59";
      case RECTO_VERSO_FORBIDDEN -> "1r|1v|2r";
      case PAIR_FORBIDDEN -> "1,2|3,4";
      case BRACKETS_MID_VOLUME -> "5|[6]|7";
    };
  }
}
