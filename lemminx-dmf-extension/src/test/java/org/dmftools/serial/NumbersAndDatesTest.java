package org.dmftools.serial;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersAndDatesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a plain run              | 1925      | 1@01.; 2@02.; 3@03.
      part of a volume         | 1925      | 5@05.; 6@06.; 7@07.
      scattered issues         | 1925      | 3@17.01.; 17@25.04.; 40@03.10.
      two distant issues       | 1925      | 1@01.; 12@12.
      double issues            | 1925      | 1-2@01.-02.; 3/4@03.-04.; 5, 6@05.-06.; [7]@07.; č. 8@08.; IX@09.; 10 a 11@11.; 12 (60)@12.
      a running number         | 1925      | 1/101@01.; 2/102@02.; 3/103@03.
      the year in the number   | 1925      | 1/1925@01.; 2-3/1925@03.; 1925/4@04.
      a corrected misprint     | 1925      | 1@01.; 1 [i.e. 2]@02.; 3@03.
      a lettered issue         | 1925      | 1@01.01.; 2@08.01.; 2a@08.01.; 3@15.01.
      a summer break           | 1925      | 5@05.; 6@06.; 7@09.; 8@10.
      no Sunday, no holiday    | 1925      | 1@02.01.; 2@03.01.; 3@05.01.; 4@07.01.; 5@08.01.
      a weekly dated by month  | 1925      | 1@01.; 2@01.; 3@01.; 4@01.; 5@02.
      dated by year            | 1925      | 1@1925; 2@1925; 3@1925
      editions share a number  | 1925      | 1@02.01.@morning; 1@02.01.@evening; 2@03.01.@morning; 3@04.01.@morning; 3@04.01.@evening
      editions alternate       | 1925      | 1@02.01.@morning; 2@02.01.@evening; 3@03.01.@morning; 4@04.01.; 5@05.01.@morning; 6@05.01.@evening
      editions count apart     | 1925      | 100@02.05.@morning; 101@03.05.@morning; 1@02.05.@evening; 2@03.05.@evening
      a later edition's count  | 1925      | 1@02.05.@sequence_1; 2@03.05.@sequence_1; 7@02.05.@sequence_2; 8@03.05.@sequence_2
      twice a day              | 1925      | 1@02.01.; 2@02.01.; 3@03.01.; 4@03.01.
      special and corrected    | 1925      | 1@01.01.; 2@08.01.; 2@08.01.@corrected; 99@09.01.@special; @09.01.@special; 1@15.01.@supplement; 3@15.01.
      only the corrected one   | 1925      | 1@01.01.; 2@09.01.@corrected; 3@15.01.
      one bears no number      | 1925      | 1@01.; @02.; 3@03.
      seasons                  | 1925      | jaro@1925; léto@1925; podzim@1925
      a school year            | 1925-1926 | 1@11.; 2@12.; 3@01.1926; 4@02.1926
      counted by calendar      | 1925/26   | 11@11.; 12@12.; 1@01.1926; 2@02.1926
      two whole years          | 1925-1926 | 1@03.; 2@09.; 1@03.1926; 2@09.1926
      a new series             | 1925      | 7@01.; 8@02.; 9@03.; 1@04.; 2@05.
      over New Year            | 1925      | 11@11.; 12@12.1925-01.1926
      a guessed date           | 1925      | 1@01.; 2@[1925?]; 3@03.
      a note after the gap     | 1925      | 1@01.; 3@03.@@Číslo 2 se nedochovalo.
      a note without a number  | 1925      | 1@01.@@Další číslo nevyšlo.; 3@03.
      a note further on        | 1925      | 1@01.; 4@04.; 5@05.@@Č. 2-3 chybí
      a note on a repeat       | 1925      | 1@01.; 2@02.; 2@03.@@Chybně číslováno; 4@04.
      a note on a late date    | 1925      | 12@02.1926@@Vyšlo se zpožděním
      an unnumbered daily      | 1925      | @21.12.; @22.12.; @23.12.; @24.12.; @28.12.; @29.12.; @30.12.
      an unnumbered weekly     | 1925      | @27.11.; @04.12.; @11.12.; @18.12.; @31.12.
      an unnumbered monthly    | 1925      | @03.; @04.; @05.; @06.; @09.; @10.
      an irregular one         | 1925      | @03.01.; @20.01.; @05.04.; @09.04.; @01.10.
      """)
  void whatLibrariesReallyHoldRaisesNothing(String name, String years, String issues) {
    assertThat(new IssueRun().volume("5", years, "").issues(issues).said()).as(name).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1@01.; 3@03.                                        | 2 gap          | lacks no. 2,
      1@1925; 2@1925; 6@1925; 7@1925                      | 3 gap          | lacks no. 3–5,
      1@; 2@; 4@                                          | 3 gap          | lacks no. 3,
      1-2@01.; 4@04.; 5@05.                               | 2 gap          | lacks no. 3,
      1@01.; 3@03.@@Chybí strany 2-4.                     | 2 gap          | lacks no. 2,
      1@01.; 2@02.; 5@05.@@Č. 3 nevyšlo.                  | 3 gap          | lacks no. 4,
      1@01.; 3@03.@@Razítko knihovny, 2 výtisky           | 2 gap          | lacks no. 2,
      1@01.; 3@03.@@Chybí příloha.                        | 2 gap          | lacks no. 2,
      1@01.; 3@03.1952@@Číslo 2 nevyšlo.                  | 2 date-outside | 03.1952
      1@01.; 3@03.; 2@10.@special                         | 2 gap          | lacks no. 2,
      1@02.01.@morning; 1@02.01.@evening; 3@04.01.@morning; 3@04.01.@evening | 3 gap | lacks no. 2,
      1@01.; 2@02.; 3@03.; 44@04.                         | 4 gap          | jumps from 3
      @02.03.; @09.03.; @16.03.; @30.03.; @06.04.         | 4 gap          | usual intervals
      1@01.; 2@02.; 2@03.; 4@04.                          | 3 repeat       | points to issue 3
      1@01.; 3@02.; 3@03.; 4@04.                          | 2 repeat       | points to issue 2
      1@01.; 2@02.; 2@03.                                 | 3 repeat       | already has issue 2
      1@01.; 1@02.                                        | 2 repeat       | already has issue 1
      1@01.; 2@02.; 2@02.; 3@03.                          | 3 repeat       | already has issue 2
      1@01.; 2-3@02.-03.; 3@03.; 4@04.                   | 3 repeat       | already has issue 3
      1@; 1@                                              | 2 repeat       | already has issue 1
      1@01.01.; 2@08.01.; 3@08.01.; 4@22.01.              | 3 repeat       | the date 08.01.1925
      1@01.01.; 2@15.01.; 3@15.01.; 4@22.01.              | 2 repeat       | the date 15.01.1925
      1@01.; 2@02.; 3@02.; 4@04.; 5@05.                   | 3 repeat       | the date 02.1925
      @01.01.; @01.01.                                    | 2 repeat       | the date 01.01.1925
      1@01.01.@special; 1@01.01.@special                  | 2 repeat       | already has issue 1
      1@01.; 2@02.; 33@03.; 4@04.; 5@05.                  | 3 order        | points to issue 3
      1@01.; 2@02.; 3@08.; 4@04.; 5@05.                   | 3 order        | opposite order
      1@01.; 2@02.; 3@08.; 4@04.                          | 3 order        | opposite order
      1@06.; 2@02.; 3@03.; 4@04.                          | 1 order        | opposite order
      1@01.; 2@02.1952; 3@03.                             | 2 date-outside | 02.1952
      """)
  void oneFaultIsOneFindingOnTheOddOneOut(String issues, String finding, String words) {
    assertThat(new IssueRun().issues(issues).said())
        .singleElement()
        .asString()
        .startsWith(finding + ":")
        .contains(words);
  }

  @Test
  void theCountMayRunThroughVolumesOrStartAgain() {
    assertThat(
            new IssueRun()
                .issues("58@10.; 59@11.; 60@12.")
                .volume("6", "1926", "")
                .issues("61@01.1926; 62@02.1926")
                .findings())
        .isEmpty();
    assertThat(
            new IssueRun()
                .issues("1@01.; 2@02.")
                .volume("6", "1926", "")
                .issues("5@05.1926; 6@06.1926")
                .findings())
        .isEmpty();
    assertThat(
            new IssueRun()
                .issues("58@10.; 59@11.")
                .volume("6", "1926", "")
                .issues("61@01.1926; 62@02.1926")
                .findings())
        .containsExactly("3 gap");
  }

  @Test
  void notesOnTheVolumeAndTheTitleExplainOnlyWhatTheyName() {
    String note = "<physicalDescription><note>Chybí č. 2.</note></physicalDescription>";
    assertThat(new IssueRun().volume("5", "1925", note).issues("1@01.; 3@03.; 5@05.").findings())
        .containsExactly("3 gap");
    assertThat(
            new IssueRun()
                .title("Úl", "<note>Roč. 5, č. 2 (1925) nevyšlo</note>")
                .issues("1@01.; 3@03.")
                .findings())
        .isEmpty();
    assertThat(
            new IssueRun()
                .title("Úl", "<note>V roce 1930 č. 2 nevyšlo</note>")
                .issues("1@01.; 3@03.")
                .findings())
        .containsExactly("2 gap");
  }

  @Test
  void regionalEditionsAndPartsShareANumber() {
    assertThat(
            new IssueRun()
                .issues("1@01.01.; 1@01.01.; 1@01.01.")
                .change(
                    2,
                    "<partNumber>1</partNumber>",
                    "<partNumber>1</partNumber><partName>Část druhá</partName>")
                .change(
                    3,
                    "<note>",
                    "<titleInfo otherType=\"mutational edition\"><title>Brno</title></titleInfo><note>")
                .findings())
        .isEmpty();
  }

  @Test
  void aPackageThatComesTwiceIsToldOnce() {
    IssueRun run = new IssueRun().issues("1@01.; 2@02.");
    run.files.add(run.files.get(0));
    assertThat(run.said()).singleElement().asString().startsWith("3 repeat").contains("twice");
  }

  @Test
  void anyOneSlipInADailyIsAtMostOneFinding() {
    Random random = new Random(16);
    List<LocalDate> days =
        LocalDate.of(1925, 3, 2)
            .datesUntil(LocalDate.of(1925, 3, 20))
            .filter(day -> day.getDayOfWeek() != DayOfWeek.SUNDAY)
            .toList();
    for (int round = 0; round < 60; round++) {
      List<String> issues = new ArrayList<>();
      days.forEach(day -> issues.add((issues.size() + 50) + "@" + day));
      int at = 1 + random.nextInt(days.size() - 2);
      String right = issues.get(at);
      issues.set(
          at,
          round % 2 == 0
              ? (2 + random.nextInt(90)) + "@" + days.get(at)
              : (at + 50) + "@" + days.get(at).plusMonths(random.nextBoolean() ? 1 : -1));
      boolean spoilt = !issues.get(at).equals(right);
      Collections.shuffle(issues, random);
      assertThat(new IssueRun().issues(String.join(";", issues)).said())
          .as("%s", issues)
          .hasSize(spoilt ? 1 : 0);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      5. 3. 1925       | 05.03.1925
      1925-03-05       | 05.03.1925
      1925-03          | 03.1925
      3-4.1925         | 03.-04.1925
      28.2.–1.3.1925   | 28.02.-01.03.1925
      12.1925-1.1926   | 12.1925-01.1926
      1899/00          | 1899-1900
      1911-12          | 1911-1912
      [1925]           | 1925
      31.02.1925       |
      jaro 1925        |
      """)
  void looseDatesAreReadAndWrittenInTheUsualForm(String written, @Nullable String usual) {
    assertThat(DateSpan.parse(written).map(DateSpan::text)).isEqualTo(Optional.ofNullable(usual));
  }

  @Test
  void noTextBreaksTheReaders() {
    Random random = new Random(16);
    List<String> pieces =
        List.of(
            "1",
            "12",
            "1925",
            "99999999999",
            "0",
            ".",
            "-",
            "/",
            " ",
            ",",
            "[",
            "]",
            "(",
            ")",
            "a",
            "X",
            "iv",
            "č.");
    for (int round = 0; round < 20_000; round++) {
      String text =
          random
              .ints(random.nextInt(8), 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining());
      IssueNumber.parse(text)
          .ifPresent(
              number -> assertThat(number.last()).as(text).isGreaterThanOrEqualTo(number.first()));
      DateSpan.parse(text)
          .ifPresent(span -> assertThat(span.to()).as(text).isAfterOrEqualTo(span.from()));
    }
  }
}
