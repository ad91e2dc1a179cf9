package org.dmftools.pagination;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dmftools.pagination.Runs.run;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GenerationTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "9|10|11",
        "[9]|[10]",
        "VIII|IX|X",
        "[III]|[IV]",
        "[4y]|[4z]|[4aa]",
        "[4cg]|[4ci]",
        "1v|2r|2v",
        "Iv|IIr",
        "[1r]|[1v]|[2r]",
        "5,6|7,8",
        "[4,5]|[6,7]",
        "[4],5|6,7",
        "1v,2r|2v,3r",
        "55 [58]|59"
      })
  void renumbersInTheSchemeOfTheFirstLabel(String text) {
    assertThat(Pagination.renumber(run(text).get(0), run(text).size())).isEqualTo(run(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "'';2;NO_SCHEME",
        "mapa;2;NO_SCHEME",
        "0;2;NO_SCHEME",
        "IIII;2;NO_SCHEME",
        "5,9;2;NO_SCHEME",
        "1;-1;OUT_OF_RANGE",
        "1;2000000000;OUT_OF_RANGE",
        "MMMCMXCIX;2;OUT_OF_RANGE"
      })
  void refusesWhatItCannotNumber(String first, int count, RenumberException.Reason reason) {
    assertThatThrownBy(() -> Pagination.renumber(first, count))
        .isInstanceOfSatisfying(
            RenumberException.class, e -> assertThat(e.reason()).isEqualTo(reason));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      ||; [1]|[2]|[3]
      ||||3||5||; [1a]|[1b]|[1]|[2]|3|4|5|[6]|[7]
      16||||18; 16|[16a]|[16b]|[17]|18
      5|[9]|7|[7c]|8; 5|6|7|[7a]|8
      ||7; [5]|[6]|7
      [101a]||101|102|[102a]|; [101a]|[101b]|101|102|[102a]|[102b]
      ||II||||3; [1a]|[I]|II|[IIa]|[1]|[2]|3
      16|I|II||17; 16|I|II|[IIa]|17
      |1v||2v|||3r|; [1r]|1v|2r|2v|[2a]|[2b]|3r|[3v]
      3|[9],5|[1,2]|8; 3|[4],5|[6],[7]|8
      obálka||s. 3; obálka|[2]|s. 3
      """)
  void numbersTheUnprintedPages(String text, String expected) {
    assertThat(Pagination.numberUnprinted(run(text))).isEqualTo(run(expected));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      11|12; 13; [12a]
      [1a]|[1b]; [1c]; [1]
      26|[26a]; [26b]; 27
      26|[26a]|[26b]; 27; [26c]
      III|IV; V; 1
      1r; 1v; [1v]
      1,2|3,4; 5,6; 5
      4|5,6; 7; 7,8
      30|31|22; 33; 23
      """)
  void offersTheNextLabel(String before, String best, String other) {
    assertThat(Pagination.next(run(before)))
        .startsWith(best)
        .contains(other)
        .doesNotHaveDuplicates();
  }

  @Test
  void offersAFirstLabel() {
    assertThat(Pagination.next(List.of())).startsWith("[1a]").contains("1", "[1]", "I");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      [1a]|1|[1a]|2; 0; LETTERED_BEFORE 1 NONE
      [1a]|1|[1a]|2; 2; LETTERED_AFTER 1 NONE
      Ir|Iv; 1; PRINTED 1 VERSO
      III|Iv|V; 1; PRINTED 4 NONE
      [1r]|[1v]; 0; DERIVED 1 RECTO
      57|55 [58]; 1; MISPRINTED 58 NONE
      11|31|13; 1; PRINTED 31 NONE
      3|[4],5; 1; DERIVED 4 NONE
      """)
  void describesALabelInItsRun(String text, int index, String expected) {
    NamedPage page = Pagination.describe(run(text), index).orElseThrow().first();
    assertThat(page.role() + " " + page.number() + " " + page.side()).isEqualTo(expected);
  }

  @Test
  void rIsALetterAfterQ() {
    List<String> labels = new ArrayList<>(Pagination.renumber("[1a]", 18));
    labels.add("?");
    assertThat(Pagination.describe(labels, 17).orElseThrow().first().letters()).isEqualTo("r");
    assertThat(Pagination.describe(labels, 18)).isEmpty();
  }
}
