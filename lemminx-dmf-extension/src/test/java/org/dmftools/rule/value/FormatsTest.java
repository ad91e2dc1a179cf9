package org.dmftools.rule.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dmftools.rule.support.FormatFault;
import org.dmftools.standard.FormatName;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      UUID | 21d5eff0-d9aa-11de-a7ba-000d606f5dc6
      UUID | uuid:21D5EFF0-D9AA-11DE-A7BA-000D606F5DC6
      URNNBN | urn:nbn:cz:nk-00027x
      URNNBN | urn:nbn:cz:osa001-0001kl
      CCNB | cnb000529747
      ISBN | 0-306-40615-2
      ISBN | 0-8044-2957-X
      ISBN | 978-0-306-40615-7 (brož.)
      ISBN | 9780306406157 :
      ISMN | 979-0-2600-0043-8
      ISMN | M-2306-7118-7
      ISSN | 0378-5955
      ISSN | 2434-561X
      DATE | 2024-02-29
      DATE_TIME_MINUTES | 2000-03-07T00:00Z
      DATE_TIME_MINUTES | 20240916T1404
      DATE_TIME_SECONDS | 20240916T140433
      DATE_TIME_SECONDS | 2024-09-16T14:04:33.1234567+02:00
      DATE_ISSUED | 1997?
      DATE_ISSUED | 1989 nebo 1990
      DATE_ISSUED | mezi 1918 a 1930
      DATE_ISSUED | 196-?
      DATE_ISSUED | 18--
      DATE_ISSUED | 19uu
      DATE_ISSUED | 1920-1930
      DATE_ISSUED | 1998, c1997
      DATE_ISSUED | 1998 tisk
      DATE_ISSUED | 01.-03.05.1990
      DATE_ISSUED | 05.-06.1990
      """)
  void accepts(FormatName format, String value) {
    assertThat(Formats.judge(format, value)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      UUID | 21d5eff0-d9aa-11de-a7ba | identifier.uuid.form |
      UUID | 21d5eff0d9aa11dea7ba000d606f5dc6 | identifier.uuid.form | 21d5eff0-d9aa-11de-a7ba-000d606f5dc6
      URNNBN | nk-00027x | identifier.urnnbn.form | urn:nbn:cz:nk-00027x
      URNNBN | urn:nbn:cz:nk-27x | identifier.urnnbn.form |
      CCNB | CNB 000529747 | identifier.ccnb.form | cnb000529747
      ISBN | 0-306-40615-3 | identifier.isbn.check-digit |
      ISBN | 978-0-306-40615-8 | identifier.isbn.check-digit |
      ISBN | 80-123 | identifier.isbn.form |
      ISMN | M-2306-7118-8 | identifier.ismn.check-digit |
      ISSN | 0378-5954 | identifier.issn.check-digit |
      DATE | 2023-02-29 | date.format.impossible |
      DATE_TIME_MINUTES | 2024-09-16 | date.format.minute |
      DATE_TIME_MINUTES | 2024-09-16T25:00 | date.format.impossible |
      DATE_TIME_MINUTES | 2024-09-16 14:04 | date.format.minute | 2024-09-16T14:04
      DATE_TIME_MINUTES | 20140404132754.0 | date.format.minute | 20140404T132754
      DATE_TIME_MINUTES | 2014-04-04 13:27:54,250+0100 | date.format.minute | 2014-04-04T13:27:54.250+01:00
      DATE_TIME_MINUTES | 2014-04-04 132754.123456Z | date.format.minute | 2014-04-04T13:27:54Z
      INTEGER | 1000000000 | value.format.too-large |
      INTEGER | +1 | value.format.integer |
      BYTES | 9999999999999999999 | value.format.too-large |
      DATE_TIME_SECONDS | 2024-09-16T14:04 | date.format.second |
      DATE_ISSUED | [1953] | date.issued.bracketed | 1953
      DATE_ISSUED | [s.a.] | date.issued.none |
      DATE_ISSUED | 31.02.1990 | date.issued.impossible |
      DATE_ISSUED | loni | date.issued.form |
      """)
  void refuses(FormatName format, String value, String key, String correction) {
    assertThat(Formats.judge(format, value))
        .hasValueSatisfying(
            fault -> {
              assertThat(fault.complaint().message().key()).isEqualTo(key);
              assertThat(fault.correction()).isEqualTo(correction);
            });
  }

  @Property(seed = "1")
  void aCorrectionIsAlwaysRight(@ForAll FormatName format, @ForAll String value) {
    Optional<String> correction = Formats.judge(format, value).map(FormatFault::correction);
    assertThat(correction.flatMap(corrected -> Formats.judge(format, corrected))).isEmpty();
  }

  @Test
  void bracketsAroundADateBecomeItsQualifier() {
    Doc fixed =
        Samples.set()
            .withSettings("{'version': '2.3'}")
            .replace("<mods:dateIssued>2008", "<mods:dateIssued>[2008]")
            .fixed("date.issued");
    assertThat(fixed.text()).containsPattern("<mods:dateIssued qualifier=\"inferred\">\\d{4}<");
    assertThat(fixed.brief("date.")).isEmpty();
  }
}
