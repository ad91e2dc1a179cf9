package org.dmftools.rule.rights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dmftools.testing.SamplePackage.amd;
import static org.dmftools.testing.SamplePackage.assertMended;
import static org.dmftools.testing.SamplePackage.info;
import static org.dmftools.testing.SamplePackage.mets;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RightsAndInfoTest {
  @Test
  void aYearHasFourDigitsUnlessItIsUnknown() {
    assertThat(mets().replace(">1970<", ">asi 1970<").brief())
        .containsExactly("error value.format asi 1970");
    assertThat(mets().replace("<year.birth>1970", "<year.birth year.type=\"unknown\">").brief())
        .containsExactly("warning validator.empty year.birth");
  }

  @Test
  void deathFollowsBirth() {
    assertThat(
            mets().replace("</year.birth>", "</year.birth><year.death>1907</year.death>").brief())
        .containsExactly("warning rights.years 1907");
  }

  @Test
  void aCountryHasItsIsoCode() {
    assertThat(mets().replace("\"CZ\"", "\"xr\"").brief())
        .containsExactly("warning rights.country xr");
    assertThat(mets().replace("\"CZ\"", "\"CS\"").brief())
        .containsExactly("warning validator.value CS");
  }

  @Test
  void whatOnlyTheDmfKeepsSingleIsAWarningWhenRepeated() {
    assertMended(
        mets().replace("<publisher>", "<publisher>Jiné</publisher><publisher>"),
        "warning element.repeated publisher");
    assertMended(
        mets().replace("<publisher>", "<country.publication iso.code=\"sk\"/><publisher>"),
        "warning element.repeated country.publication");
    assertMended(
        mets()
            .replace(
                "</copyright>",
                "<rights.holder><name>A</name><name>B</name></rights.holder></copyright>"),
        "warning element.repeated name");
  }

  @Test
  void aUuidInInfoHasItsForm() {
    String uuid = "<titleid type=\"uuid\">%s</titleid><collection>";
    String value = "21d5eff0-d9aa-11de-a7ba-000d606f5dc6";
    assertThat(info().replace("<collection>", uuid.formatted(value)).brief())
        .containsExactly("info info.spare-uuid " + value);
    assertThat(info().replace("<collection>", uuid.formatted("uuid:" + value)).brief())
        .containsExactly("info info.spare-uuid uuid:" + value);
    assertThat(info().replace("<collection>", uuid.formatted("21d5eff0")).brief())
        .containsExactly("warning identifier.uuid 21d5eff0");
  }

  @Test
  void theMisprintedLicenceIsCorrected() {
    assertMended(
        mets().replace("</copyright>", "<general.note>BY-NC-NC</general.note></copyright>"),
        "warning value.former BY-NC-NC");
  }

  @Test
  void rightsAreInCopyrightMd() {
    assertThat(mets().replace("diglib/copyrightMD", "other").brief())
        .containsExactly("error rights.content copyright");
  }

  @Test
  void aPagesOwnRightsAreLinkedFromItsMap() {
    Matcher rights =
        Pattern.compile("<mets:amdSec.*</mets:amdSec>", Pattern.DOTALL).matcher(mets().text());
    assertThat(rights.find()).isTrue();
    assertMended(
        amd().replace("<mets:fileSec>", rights.group() + "<mets:fileSec>"),
        "warning rights.unlinked mets:rightsMD");
  }

  @Test
  void infoFollowsItsTable() {
    assertMended(info().replace("\"md5\"", "\"MD5\""), "warning value.former MD5");
    assertThat(info().without("creator").brief()).containsExactly("error element.missing info");
    assertThat(info().replace("T14:15:00", "").brief())
        .containsExactly("error date.format 2023-06-06");
    assertThat(info().replace(">OK<", "><").without("collection").brief()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Alena Smyšlená | true",
        "Smyšlená, Alena | true",
        "Smyšlené nakladatelství | true",
        "Petr Smyšlený | false",
        "Dědicové: Alena Smyšlená | false"
      })
  void aHolderIsSomeoneElse(String name, boolean same) {
    String holder = "<rights.holder><name>" + name + "</name></rights.holder></copyright>";
    assertThat(mets().replace("</copyright>", holder).brief())
        .isEqualTo(same ? List.of("info rights.holder " + name) : List.of());
  }
}
