package org.dmftools.rule.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.dmftools.book.Arranging;
import org.dmftools.book.Labelling;
import org.dmftools.testing.Books;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The pages of the map against what the records say of them. */
class PagesAndNotesTest {
  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }

  private static Doc typed(String types) {
    return Books.of(
        IntStream.rangeClosed(1, words(types).size()).mapToObj(n -> "[" + n + "]").toList(),
        words(types));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 2 5 6 7 8     | s. 3-4 není k dispozici                           |
          1 2 5 6 8 9     | s. 3, 4 není k dispozici; s. 7 není k dispozici   |
          1 2 3 4 5 6     | s. 3 není k dispozici                             |
          1 2 5 6 7 8     | s. 9 není k dispozici; nekonzistence v paginaci   |
          1 2 3 4 1 2 5 6 | s. 9 není k dispozici                             |
          1 2 5 6 7 8     | s. 3 není k dispozici                             | 5
          1 2 5 6 9 10    | s. 3-4 není k dispozici                           | 9
          """)
  void theNoteNamesEverySkippedPage(String labels, String note, String marked) {
    Doc book =
        Books.of(words(labels))
            .replace(
                "</mods:physicalDescription>",
                "<mods:note>" + note + "</mods:note></mods:physicalDescription>");
    assertThat(book.brief("page."))
        .isEqualTo(marked == null ? List.of() : List.of("warning page.label-note " + marked));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 2 3 4 [5] [6]    | 4 s.         | 0
          1 2 3 4 [5] [6]    | 6 s. ; 24 cm | 0
          1 2 3 4 [5] [6]    | 40 s.        | 1
          1 2 3 4 [5] [6]    | 3 s.         | 1
          1 2 3 4 [5] [6]    | 3, [3] s.    | 0
          [11a] 11 12 13     | s. 11-13     | 0
          [11a] 11 12 13     | s. 11-31     | 1
          1 2 3 1 2 3        | 6 s.         | 0
          I II III IV 1 2    | 4 s.         | 0
          I II 1 2 3 4       | 6 s.         | 0
          I II 1 2 3 4       | 7 s.         | 1
          [1] [2] [3] [4]    | 2 s.         | 0
          """)
  void aVolumeOfASetEndsItsExtentWithItsLastNumber(String labels, String extent, int findings) {
    String set = Samples.set().text();
    String volume = "<mets:dmdSec ID=\"MODSMD_VOLUME";
    String title = set.substring(set.indexOf("<mets:dmdSec"), set.indexOf(volume));
    Doc book =
        Books.of(words(labels))
            .replace(volume, title + volume)
            .replace("4 strany : ilustrace ; 21 cm", extent);
    assertThat(book.brief("mods.extent")).hasSize(findings);
  }

  @ParameterizedTest
  @CsvSource({
    "frontispiece titlePage normalPage,",
    "frontispiece blank blank titlePage,",
    "titlePage frontispiece normalPage, frontispiece",
    "titlePage backCover flyleaf flyleaf,",
    "titlePage backCover map flyleaf,",
    "titlePage backCover spine flyleaf, flyleaf",
    "titlePage backCover flyleaf flyleaf flyleaf jacket, flyleaf",
    "titlePage frontCover flyleaf backCover, flyleaf"
  })
  void frontispiecesAndLooseLeavesHaveTheirNeighbours(String types, String marked) {
    assertThat(typed(types).brief("page.order"))
        .isEqualTo(marked == null ? List.of() : List.of("info page.order-advice " + marked));
  }

  @ParameterizedTest
  @CsvSource({
    "right left right left, 0",
    "right singlePage right left, 0",
    "right right left right, 1",
    "right right right right, 1"
  })
  void leftAndRightPagesAlternate(String sides, int findings) {
    Doc book = Books.numbered(4);
    for (int i = 0; i < 4; i++) {
      book =
          book.replaceMatch(
              "(ID=\"MODS_PAGE_000" + (i + 1) + ".*?)(</mods:mods>)",
              "$1<mods:note>" + words(sides).get(i) + "</mods:note>$2");
    }
    assertThat(book.brief("page."))
        .isEqualTo(Collections.nCopies(findings, "info page.order-advice right"));
  }

  @ParameterizedTest
  @CsvSource({"77, 1", "[3], 0", "5, 0"})
  void startIsTheLabelOrThePosition(String start, int findings) {
    Doc doc =
        Samples.book()
            .replace("<mods:start>3<", "<mods:start>" + start + "<")
            .replace("<dc:coverage>3<", "<dc:coverage>" + start + "<");
    assertThat(doc.brief()).hasSize(findings);
    if (findings > 0) {
      assertThat(doc.fixed("page.start").text()).isEqualTo(Samples.book().text());
    }
  }

  @Test
  void startMayFollowACountOfItsOwn() {
    assertThat(
            Doc.of(Books.numbered(6).text().replace("<mods:start>", "<mods:start>10"))
                .brief("page."))
        .isEmpty();
  }

  private static Doc noted(String labels, String note) {
    String end = "</mods:physicalDescription>";
    return Books.of(labels.split(",")).replace(end, "<mods:note>" + note + "</mods:note>" + end);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"chybný údaj v paginaci", "desky nejsou k dispozici; chybný údaj v paginaci"})
  void theNoteOnAMisprintComesAndGoesWithItsLabel(String note) {
    Doc corrected = noted("1,2,3,4", note);
    assertThat(corrected.brief("page.")).containsExactly("info page.label-note " + note);
    assertThat(corrected.fixed("page.label-note").brief()).isEmpty();

    Doc kept = noted("1,2,8 [3],4", note);
    assertThat(kept.brief("page.")).isEmpty();
    Doc renumbered = kept.edited(Labelling.renumber(kept.analysis(), List.of(2), "3").edits());
    assertThat(renumbered.text()).isEqualTo(corrected.fixed("page.label-note").text());
    assertThat(renumbered.text().contains("desky nejsou")).isEqualTo(note.contains(";"));
    assertThat(kept.edited(Arranging.remove(kept.analysis(), List.of(2, 3)).edits()).brief())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1 2 [2a] 3           | titlePage normalPage backCover normalPage                 | backCover
      1 2 [3] [4] 5        | titlePage normalPage frontCover frontEndSheet normalPage  | frontCover
      1 2 [3] [4]          | titlePage normalPage backCover normalPage                 |
      1 2 [3] 1 2          | titlePage normalPage backCover normalPage normalPage      |
      [1] [2] 3 4          | normalPage frontCover titlePage normalPage                |
      [1] 2 [3] [4] 5 [6]  | frontCover titlePage backCover frontCover titlePage backCover |
      [1] [2] 3 [4] [5]    | frontEndSheet frontCover titlePage backCover spine        | frontEndSheet
      1 [2] [3] [4]        | titlePage backCover backEndSheet spine                    | backCover
      1 [2] [3] [4] [5]    | titlePage backEndSheet frontCover backCover spine         |
      [1] [2] 3 [4]        | frontEndSheet frontCover titlePage backCover              |
      """)
  void theBindingStandsRoundTheBody(String labels, String types, String marked) {
    assertThat(Books.of(words(labels), words(types)).brief("page.order"))
        .isEqualTo(marked == null ? List.of() : List.of("info page.order-advice " + marked));
  }
}
