package org.dmftools.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.dmftools.check.Finding;
import org.dmftools.testing.Doc;
import org.dmftools.testing.FixAudit;
import org.dmftools.testing.Pack;
import org.dmftools.testing.Samples;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A number that cannot be read is reported, wherever it stands. */
class NumbersTest {
  private static final List<String> UNREADABLE =
      List.of("9999999999999999999999", "-1", "+1", "٣", "1x", "NaN");

  static Stream<Arguments> places() throws IOException {
    Doc set = Samples.set();
    return Stream.of(
            at(
                set,
                "ORDER=\"",
                "CHAP_0001\" ORDER=\"",
                "SEQ=\"",
                "SIZE=\"",
                "detail type=\"pageIndex\">\\s*<mods:number>",
                "\"pageIndex\">(?:(?!</mods:part).)*<mods:end>",
                "ID=\"MODS_PAGE_"),
            at(
                Samples.packaged(Pack.AMD),
                "SIZE=\"",
                "SEQ=\"",
                "<premis:size>",
                "<mix:imageWidth>",
                "<mix:samplesPerPixel>",
                "<mix:bitsPerSampleValue>",
                "ID=\"EVT_"),
            at(Samples.packaged(Pack.INFO), "<size>", "itemtotal=\""))
        .flatMap(places -> places);
  }

  private static Stream<Arguments> at(Doc doc, String... before) {
    return Stream.of(before).map(place -> Arguments.of(Named.of(place, doc), place));
  }

  private static Doc with(Doc doc, String before, String number) {
    return doc.replaceMatch("(" + before + ")\\d+", "$1" + number);
  }

  @ParameterizedTest
  @MethodSource("places")
  void anUnreadableNumberIsOneFinding(Doc clean, String before) {
    for (String number : UNREADABLE) {
      assertThat(FixAudit.faults(with(clean, before, number)))
          .as(number)
          .singleElement()
          .extracting(Finding::code)
          .isNotEqualTo("internal.failure");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ORDER=\"", "SEQ=\""})
  void aPositionBeyondAnyBookIsGivenTheRightOne(String before) {
    Doc doc = with(Samples.book(), before, "9999999999");
    assertThat(doc.message("value.format")).contains("far too large");
    assertThat(doc.fixed("value.format").text()).isEqualTo(Samples.book().text());
  }

  @Test
  void aFileMayHaveMoreBytesThanABookHasPages() {
    assertThat(FixAudit.faults(with(Samples.book(), "SIZE=\"", "9999999999"))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ORDER=" | structure.order
      SEQ=" | file.sequence
      detail type="pageIndex">\\s*<mods:number> | page.index-mismatch
      """)
  void paddingDoesNotHideAWrongPosition(String before, String rule) {
    assertThat(with(Samples.book(), before, "000000000000000000000077").brief(rule)).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"NaN, error", "INF, error", "1e99, error", "9999999999, error", "-5, warning"})
  void altoMeasuresThatTheSchemaTakesAreStillJudged(String number, String severity)
      throws IOException {
    Doc doc = with(Samples.packaged(Pack.ALTO), "<String [^>]*WIDTH=\"", number);
    assertThat(FixAudit.faults(doc))
        .map(doc::brief)
        .containsExactly(severity + " alto.measure " + number);
  }

  @Test
  void aChaptersPageInOtherDigitsIsNoPageOfTheBook() {
    Doc doc = Samples.set().replaceMatch("(part type=\"pageNumber\">.*?<mods:start>)[^<]*", "$1٣");
    assertThat(doc.brief("page.chapter-range")).containsExactly("warning page.chapter-range ٣");
  }

  @Test
  void aSectionNumberThatCannotBeReadIsNotTakenForAnotherFiles() throws IOException {
    Doc doc = Samples.packaged(Pack.AMD).replace("ADMID=\"OBJ_003", "ADMID=\"OBJ_-1");
    assertThat(FixAudit.faults(doc)).hasSize(1);
    assertThat(FixAudit.flaws(doc, FixAudit.faults(doc))).isEmpty();
  }
}
