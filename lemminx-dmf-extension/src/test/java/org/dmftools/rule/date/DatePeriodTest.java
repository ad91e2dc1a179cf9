package org.dmftools.rule.date;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.dmftools.standard.Period;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatePeriodTest {
  private static Doc dated(String level, String dates) {
    return Samples.issue()
        .replaceMatch(
            "(ID=\"MODS_" + level + "_0001\".*?)<mods:dateIssued>.*?</mods:dateIssued>",
            "$1" + dates);
  }

  private static Doc on(String level, String date) {
    return dated(level, "<mods:dateIssued>" + date + "</mods:dateIssued>");
  }

  @ParameterizedTest
  @CsvSource({
    "27.01.1998, 1998-01-27, 1998-01-27",
    "1.2.1998, 1998-02-01, 1998-02-01",
    "02.2000, 2000-02-01, 2000-02-29",
    "1998, 1998-01-01, 1998-12-31",
    "1998-1999, 1998-01-01, 1999-12-31",
    "01.-02.1998, 1998-01-01, 1998-02-28",
    "12.1998-01.1999, 1998-12-01, 1999-01-31",
    "02.-03.02.1998, 1998-02-02, 1998-02-03",
    "31.01.-01.02.1998, 1998-01-31, 1998-02-01",
    "31.12.1998-01.01.1999, 1998-12-31, 1999-01-01"
  })
  void takesEachFormAndKnowsItsDays(String date, String first, String last) {
    assertThat(on("ISSUE", date).brief("date.")).isEmpty();
    assertThat(Period.parse(date).map(days -> days.first() + " " + days.last()))
        .contains(first + " " + last);
  }

  @ParameterizedTest
  @CsvSource({
    "ISSUE, 29.02.1900, has no date",
    "ISSUE, 13.1998, has no date",
    "ISSUE, 30.-31.04.1998, has no date",
    "ISSUE, 03.-02.02.1998, ends before",
    "ISSUE, 12.-01.1999, ends before",
    "ISSUE, 31.12.-01.01.1999, ends before",
    "ISSUE, jaro 1998, not in the form",
    "ISSUE, 27.01.98, not in the form",
    "ISSUE, -1998, not in the form",
    "ISSUE, 1998-01.1999, not in the form",
    "ISSUE, [1998], qualifier",
    "SUPPL, 31.06.2019, has no date",
    "VOLUME, 2020-2019, ends before",
    "VOLUME, 01.2019, neither a year"
  })
  void saysWhatIsWrong(String level, String date, String words) {
    assertThat(on(level, date).brief("date.")).containsExactly("warning date.period " + date);
    assertThat(on(level, date).message("date.period")).contains(words);
  }

  @ParameterizedTest
  @CsvSource({
    "ISSUE, 2019-05-02, 02.05.2019, true",
    "ISSUE, 2. 5. 2019, 2.5.2019, true",
    "ISSUE, 05. – 06.2019, 05.-06.2019, true",
    "VOLUME, 2019/20, 2019-2020, false",
    "VOLUME, 2019/2020, 2019-2020, false"
  })
  void offersTheDateThatWasMeant(String level, String date, String meant, boolean certain) {
    Doc doc = on(level, date);
    assertThat(doc.fixed("date.period").text()).contains("<mods:dateIssued>" + meant + "<");
    assertThat(doc.finding("date.period").safeFix().isPresent()).isEqualTo(certain);
  }

  @Test
  void aRangeInTwoElementsIsInOrder() {
    String range =
        "<mods:dateIssued point=\"start\">%s</mods:dateIssued><mods:dateIssued point=\"end\">%s</mods:dateIssued>";
    assertThat(dated("SUPPL", range.formatted("01.05.2019", "02.05.2019")).brief("mods."))
        .isEmpty();
    assertThat(dated("VOLUME", range.formatted("2019", "2020")).brief("date.")).isEmpty();
    assertThat(dated("ISSUE", range.formatted("02.05.2019", "30.04.2019")).brief("date."))
        .containsExactly("warning date.period 30.04.2019");
    assertThat(dated("SUPPL", range.formatted("2020", "2019")).brief())
        .filteredOn(each -> each.contains("date"))
        .hasSize(1);
  }

  @Test
  void anyTextHasEitherItsDaysOrAFault() {
    Random random = new Random(16);
    List<String> pieces =
        List.of("1.", "02.", "31.", "13.", "0.", "1998", "2000", "-", "-", " ", "[", "?");
    for (int i = 0; i < 20_000; i++) {
      String text =
          random
              .ints(1 + random.nextInt(7), 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining());
      assertThat(DatePeriod.judge(text).isEmpty())
          .as(text)
          .isEqualTo(Period.parse(text).isPresent());
    }
  }
}
