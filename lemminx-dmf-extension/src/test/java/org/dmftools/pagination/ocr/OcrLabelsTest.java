package org.dmftools.pagination.ocr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.dmftools.pagination.Numerals;
import org.dmftools.pagination.Pagination;
import org.dmftools.pagination.PaginationPolicy;
import org.dmftools.store.AltoLabels;
import org.dmftools.testing.AltoSheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OcrLabelsTest {
  private static String labels(OcrProposal proposal) {
    return String.join(" ", proposal.labels());
  }

  private static OcrProposal of(int pages, IntFunction<AltoSheet> sheet) {
    return AltoSheet.propose(IntStream.range(0, pages).mapToObj(sheet).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "# _ _ _ 3 4 5 6 _ #                 | [1a] [1b] [1] [2] 3 4 5 6 [7] [8]",
        "8 9 1O ll 12 l3 74 - 16             | 8 9 10 11 12 13 14 15 16",
        "_ _ iii iv v _ _ _ 3 4 5 6          | [I] [II] III IV V [VI] [1] [2] 3 4 5 6",
        "I II III IIII 5 6 7                 | I II III IV 5 6 7",
        "1 2 3 4 # _ 5 6 7                   | 1 2 3 4 [4a] [4b] 5 6 7",
        "14 15 16 # # _ 18 19 20             | 14 15 16 [16a] [16b] [17] 18 19 20",
        "13 14 15 - # # - 18 19 20           | 13 14 15 16 [16a] [16b] 17 18 19 20",
        "1 2 3 4 5 6 _ 2 3 4 5 6             | 1 2 3 4 5 6 [1] 2 3 4 5 6",
        "1 2 3 4 I II III IV 5 6 7           | 1 2 3 4 I II III IV 5 6 7",
        "24 25 26 27 28 29 80 81 82 83 84 85 36 37 38 39 | 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39",
        "- 418 419 420                       | [417] 418 419 420",
        "- 58 59 60 61 62 63 -               | [57] 58 59 60 61 62 63 [64]",
        "_ 201 202 203 204 2x                | [200] 201 202 203 204 205",
        "# 1 - 2 - 3 - 4 - 5 _               | [1a] 1r 1v 2r 2v 3r 3v 4r 4v 5r [5v]",
        "1 2 3 4 =2 =2 5 6 7                 | 1 2 3 4 [4a] [4b] 5 6 7",
        "1 2 3 4 5 =1                        | 1 2 3 4 5 [5a]",
        "- 2 3 4 5 6 -                       | [1] 2 3 4 5 6 [7]",
        "_ - 3 - 5 - 7 8 - _                 | [1] 2 3 4 5 6 7 8 9 [10]"
      })
  void labelsLawfully(String pages, String expected) {
    OcrProposal proposal = AltoSheet.propose(AltoSheet.book(pages));
    assertThat(labels(proposal)).isEqualTo(expected);
    assertThat(Pagination.judge(proposal.labels(), PaginationPolicy.DEFAULT)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "— %s —",
        "%s.",
        "[%s]",
        "Strana %s",
        "str.%s",
        "-%s-",
        "%s Dějiny smyšlené obce",
        "Dějiny roku 1848      %s",
        "1 %2$s",
        "Ročník 3     %s     Číslo 7"
      })
  void readsNumbersInAnyDress(String form) {
    OcrProposal proposal =
        of(6, i -> AltoSheet.page(i, "").line(200, AltoSheet.HEAD, form.formatted(12 + i, 2 + i)));
    assertThat(labels(proposal)).isEqualTo("12 13 14 15 16 17");
    assertThat(proposal.pages()).allMatch(page -> page.read() && !page.ground().isDoubtful());
  }

  @Test
  void readsNumbersBesideTheText() {
    assertThat(
            labels(
                of(4, i -> AltoSheet.page(i, "").line(i % 2 == 0 ? 1520 : 40, 1200, "" + (i + 3)))))
        .isEqualTo("3 4 5 6");
  }

  @Test
  void prefersPageNumbersToYearsThatCountOn() {
    assertThat(
            labels(
                of(
                    6,
                    i ->
                        AltoSheet.page(i, i == 2 ? "" : "" + (i + 1))
                            .line(750, AltoSheet.HEAD, "" + (1848 + i)))))
        .isEqualTo("1 2 3 4 5 6");
    assertThat(
            of(6, i -> AltoSheet.page(i, "").line(750, AltoSheet.HEAD, "" + (1848 + i))).enough())
        .isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "- - - -",
        "_ _ _",
        "- 2 3 -",
        "5 19 2 44 8",
        "1 2 3 - - - - - - - - - - - - - - - - - - - - - - -"
      })
  void proposesNothingOnTooLittle(String pages) {
    OcrProposal proposal = AltoSheet.propose(AltoSheet.book(pages));
    assertThat(proposal.outcome()).isEqualTo(OcrProposal.Outcome.TOO_FEW_NUMBERS);
    assertThat(proposal.pages())
        .isNotEmpty()
        .allMatch(page -> page.label().isEmpty() && page.type() == null);
  }

  private static AltoSheet spread(int seed, String left, String right) {
    return AltoSheet.page(seed, "")
        .wide()
        .line(200, AltoSheet.FOOT, left)
        .line(2950, AltoSheet.FOOT, right);
  }

  @Test
  void labelsSpreads() {
    List<AltoSheet> spreads =
        List.of(
            new AltoSheet().picture(),
            spread(1, "2", "3"),
            spread(2, "4", "5"),
            new AltoSheet().wide().line(2950, AltoSheet.FOOT, "7"),
            spread(4, "8", "9"));
    assertThat(labels(AltoSheet.propose(spreads))).isEqualTo("[1] 2,3 4,5 [6],7 8,9");
    assertThat(
            OcrLabels.propose(
                    spreads.stream().map(AltoSheet::clues).toList(),
                    forbidding(PaginationPolicy.Choice.PAIRS))
                .outcome())
        .isEqualTo(OcrProposal.Outcome.PAIRS_FORBIDDEN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"6 7 8|[4],[5]", "5 6 7|4", "4 5 6|[3a]"})
  void letsTheNumbersSayWhatAWideScanIs(String after, String expected) {
    List<AltoSheet> sheets = AltoSheet.book("1 2 3 " + after);
    sheets.add(3, new AltoSheet().wide().picture());
    assertThat(labels(AltoSheet.propose(sheets))).isEqualTo("1 2 3 " + expected + " " + after);
  }

  private static PaginationPolicy forbidding(PaginationPolicy.Choice choice) {
    return new PaginationPolicy(Set.of(), Set.of(choice), true);
  }

  @Test
  void lettersTheBacksOfLeavesWhereTheOwnerWantsNoVerso() {
    List<PageClues> clues =
        AltoSheet.book("1 - 2 - 3 - 4 -").stream().map(AltoSheet::clues).toList();
    assertThat(labels(OcrLabels.propose(clues, forbidding(PaginationPolicy.Choice.RECTO_VERSO))))
        .isEqualTo("1 [1a] 2 [2a] 3 [3a] 4 [4a]");
  }

  @Test
  void doubtsPagesThatMayBeMisbound() {
    OcrProposal proposal = AltoSheet.propose(AltoSheet.book("7 8 9 10 13 14 11 12 15 16 17"));
    assertThat(proposal.labels()).isEqualTo(Pagination.renumber("7", 11));
    assertThat(proposal.pages().subList(4, 8))
        .allMatch(page -> page.ground() == Ground.CONTRADICTED);
  }

  private static AltoSheet list(String heading) {
    AltoSheet sheet = new AltoSheet().line(600, 300, heading);
    IntStream.range(0, 8)
        .forEach(i -> sheet.line(200, 500 + 100 * i, "Heslo o zahradě . . . " + (7 * i + 3)));
    return sheet;
  }

  @Test
  void typesWhatThePagesMakePlain() {
    List<AltoSheet> sheets = AltoSheet.book("_ 3 4 5 #");
    sheets.add(
        0, new AltoSheet().line(500, 600, 110, "Smyšlená kniha").line(600, 2000, "V Praze 1921"));
    sheets.addAll(
        List.of(
            list("O B S A H."),
            list("Další"),
            list("Jmenný rejstřík"),
            AltoSheet.page(9, "").line(600, 200, "Obsah"),
            list("Tabulka")));
    assertThat(AltoSheet.propose(sheets).pages())
        .extracting(ProposedPage::type)
        .containsExactly(
            PageSort.TITLE_PAGE,
            PageSort.BLANK,
            null,
            null,
            null,
            null,
            PageSort.CONTENTS,
            PageSort.CONTENTS,
            PageSort.INDEX,
            null,
            null);
  }

  @Test
  void pointsToWhereLikePagesHaveTheirNumbers() {
    List<ProposedPage> pages =
        of(
                7,
                i ->
                    i == 3
                        ? new AltoSheet()
                        : AltoSheet.page(i, "")
                            .line(i % 2 == 0 ? 1380 : 200, AltoSheet.HEAD, "" + (i + 1)))
            .pages();
    assertThat(pages.get(3).numberAt())
        .isEqualTo(new PageArea(200 / 1600.0, 150 / 2400.0, 22 / 1600.0, 40 / 2400.0));
  }

  @Test
  void readsAltoHoweverItIsWritten() {
    List<UnaryOperator<String>> forms =
        List.of(
            xml -> xml.replaceAll(" xmlns=\"[^\"]*\"", ""),
            xml ->
                xml.replace("ns-v2", "ns-v4")
                    .replace("xmlns=", "xmlns:a=")
                    .replaceAll("<(/?)", "<$1a:"),
            xml -> xml.replaceAll("(POS|WIDTH|HEIGHT)=\"(\\d+)", "$1=\"$20.5"),
            xml ->
                xml.replace("PrintSpace", "BottomMargin")
                    .replace("<TextBlock>", "<ComposedBlock><TextBlock>")
                    .replace("</TextBlock>", "</TextBlock></ComposedBlock>"),
            xml ->
                xml.replace(
                    "<Page WIDTH=\"1600\" HEIGHT=\"2400\"><PrintSpace",
                    "<Page><PrintSpace WIDTH=\"1600\" HEIGHT=\"2400\""),
            xml -> xml.replaceAll("(<String CONTENT=\"[^\"]*\")[^/]*", "$1"));
    for (UnaryOperator<String> form : forms) {
      List<PageClues> clues =
          AltoSheet.book("_ 2 3 4").stream()
              .map(
                  sheet ->
                      AltoLabels.cluesIn(form.apply(sheet.xml()).getBytes(StandardCharsets.UTF_16)))
              .toList();
      assertThat(labels(OcrLabels.propose(clues, PaginationPolicy.DEFAULT))).isEqualTo("[1] 2 3 4");
    }
  }

  @Test
  void takesNoBrokenFileForABlankPage() {
    List<PageClues> clues =
        new ArrayList<>(AltoSheet.book("1 2 4 5").stream().map(AltoSheet::clues).toList());
    clues.add(2, AltoLabels.cluesIn("<alto><Layout><Page>".getBytes(UTF_8)));
    assertThat(OcrLabels.propose(clues, PaginationPolicy.DEFAULT).pages().get(2))
        .extracting(ProposedPage::label, ProposedPage::ground, ProposedPage::type)
        .containsExactly("3", Ground.NO_OCR, null);
  }

  /** Whatever the pages show, the labels are lawful but at a break that is reported. */
  @Test
  void neverWritesWhatTheJudgeObjectsTo() {
    Random random = new Random(14);
    for (int round = 0; round < Integer.getInteger("dmf.ocr.rounds", 150); round++) {
      StringJoiner pages = new StringJoiner(" ");
      for (int run = random.nextInt(4); run >= 0; run--) {
        Numerals numerals = random.nextInt(4) == 0 ? Numerals.ROMAN : Numerals.ARABIC;
        int number = random.nextBoolean() ? 1 : 1 + random.nextInt(20);
        String back = round % 8 == 0 ? " -" : "";
        for (int left = random.nextInt(16); left >= 0; left--) {
          int dice = random.nextInt(12);
          pages.add(
              dice == 0
                  ? "#"
                  : (dice == 1 ? "_" : dice == 2 ? "-" : numerals.write(number)) + back);
          number += dice == 0 ? 0 : 1;
        }
      }
      OcrProposal proposal = AltoSheet.propose(AltoSheet.book(pages.toString()));
      if (proposal.enough() && proposal.breaks().isEmpty()) {
        assertThat(Pagination.judge(proposal.labels(), PaginationPolicy.DEFAULT))
            .as("%s as %s", pages, labels(proposal))
            .isEmpty();
      }
    }
  }
}
