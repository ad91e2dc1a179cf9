package org.dmftools.serial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SharedRecordsTest {
  private static final String THREE = "1@01.; 2@02.; 3@03.";
  private static final String OTHER = IssueRun.uuid("other");

  private final IssueRun run = new IssueRun().issues(THREE);

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theIssueWithAnotherUuidIsTheOddOne(int odd) {
    assertThat(run.change(odd, IssueRun.TITLE_UUID, OTHER).said())
        .singleElement()
        .asString()
        .startsWith(odd + " uuid")
        .contains(IssueRun.TITLE_UUID);
    assertThat(new IssueRun().issues(THREE).change(odd, run.volumeUuid(), OTHER).findings())
        .containsExactly(odd + " uuid");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      včelař                   | včelaš                                        | "Vzorovský včelaš" here, but "Vzorovský včelař"
      Vzorovský včelař         | Úl                                            | "Úl" here
      <genre>title</genre>     | <genre>title</genre><abstract>O včelách</abstract> | stands here and not there
      <partNumber>5<           | <partNumber>6<                                | "6" here, but "5"
      <partNumber>5</partNumber> | ''                                          | is absent here
      >1925<                   | >1925-1926<                                   | "1925-1926" here
      """)
  void theIssueWithAnotherDescriptionIsTheOddOneAndLeavesNoGap(
      String old, String replacement, String words) {
    assertThat(run.change(2, old, replacement).said())
        .singleElement()
        .asString()
        .startsWith("2 description")
        .contains(words);
  }

  @Test
  void aWrongYearOfTheVolumeIsOneFinding() {
    assertThat(run.change(2, ">1925<", ">1952<").findings()).containsExactly("2 date-outside");
  }

  @Test
  void formOrderAndWhatBelongsToOneCopyDoNotCount() {
    run.change(1, IssueRun.TITLE_UUID, "uuid:" + IssueRun.TITLE_UUID.toUpperCase(Locale.ROOT))
        .change(2, "Vzorovský včelař", " Vzorovský\n  včelař")
        .change(
            3,
            "<genre>title</genre>",
            "<recordInfo><recordCreationDate>2020-01-01T10:00</recordCreationDate></recordInfo><location><shelfLocator>B 1</shelfLocator></location>")
        .change(3, "<titleInfo><title>", "<genre>title</genre><titleInfo><title>");
    assertThat(run.said()).isEmpty();
  }

  @Test
  void severalTitlesAreJudgedApartEvenUnderOneName() {
    run.title("Zpravodaj", "<originInfo><publisher>Obec Vzorov</publisher></originInfo>")
        .issues(THREE)
        .title("Zpravodaj", "<originInfo><publisher>Obec Nebylov</publisher></originInfo>")
        .issues(THREE)
        .title("Úl", "<identifier type=\"ccnb\">cnb1</identifier>")
        .issues(THREE)
        .title("Úl", "<identifier type=\"ccnb\">cnb2</identifier>")
        .issues(THREE);
    assertThat(run.said()).isEmpty();
  }

  @Test
  void oneUuidDoesNotStandForTwoTitles() {
    assertThat(
            run.title("Úl", "")
                .issues("1@01.")
                .change(4, IssueRun.uuid("Úl"), IssueRun.TITLE_UUID)
                .said())
        .singleElement()
        .asString()
        .startsWith("4 uuid")
        .contains("\"Úl\"", "\"Vzorovský včelař\"");
  }

  @Test
  void oneUuidDoesNotStandForTwoVolumes() {
    String first = run.volumeUuid();
    run.volume("6", "1926", "").issues("1@01.1926");
    assertThat(run.change(4, run.volumeUuid(), first).said())
        .singleElement()
        .asString()
        .startsWith("4 uuid")
        .contains("6 (1926)", "5 (1925)");
  }

  @Test
  void aNewSeriesAndTwoVolumesOfOneYearAreVolumesOfTheirOwn() {
    assertThat(
            run.volume("6", "1925", "")
                .issues("1@07.; 2@08.")
                .volume("5", "1950", "")
                .issues("1@01.1950")
                .said())
        .isEmpty();
  }

  @Test
  void aBrokenIssueLeavesNoGapAndGetsNoFindingHere() {
    assertThat(run.change(2, "</mets>", "").change(2, "včelař", "včelaš").said()).isEmpty();
  }
}
