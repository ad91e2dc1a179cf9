package org.dmftools.rule.support.mets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.dmftools.document.ModsRecord;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MetsSlipsTest {
  private static final Doc SET = Samples.set();

  @ParameterizedTest(name = "{2}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (Sec ID="MODSMD_CHAP)_0001 | $1_ER_0001 | error id.form MODSMD_CHAP_ER_0001
          ID="MODS_CHAP_0001 | ID="MODS_PICT_0001 | error id.level MODS_PICT_0001
          ID="MODS_PAGE_0002 | ID="MODS_PAGE_0077 | warning id.number MODS_PAGE_0077
          ID="DCMD_PAGE_0002 | ID="DCMD_PAGE_0003 | error id.duplicate DCMD_PAGE_0003
          ID="DIV_P_PAGE_0002 | ID="DIV_P_PAGE_0003 | error id.duplicate DIV_P_PAGE_0003
          from="PICTURE_0001 | from="PICT_0001 | error reference.missing PICT_0001
          ID="VOLUME_0001 | ID="VOLUME_001 | error reference.missing VOLUME_0001
          DMDID="MODSMD_CHAP_0002 | DMDID="MODSMD_PAGE_0002 | error reference.target MODSMD_PAGE_0002
          MDTYPE="DC" | MDTYPE="MODS" | error section.content MODS
          <mets:dmdSec ID="DCMD_CHAP_0001.*?</mets:dmdSec> | '' | error section.pair mets:dmdSec
          <mets:fptr FILEID="TXT[^>]*> | '' | error file.missing mets:div
          (FILEID="UC[^"]*)0002" | $10003" | error file.surplus UC_tst001-000002_0003
          ID="UC_IMGGRP | ID="qqq | error value.not-allowed qqq
          TYPE="LOGICAL | TYPE="qqq | error value.not-allowed qqq
          SEQ="2" | SEQ="9" | warning file.sequence 9
          ORDER="3" | ORDER="30" | error structure.order 30
          DMDID="MODSMD_TITLE_0001" | '' | error structure.title mets:div
          TYPE="CHAPTER" | TYPE="CHAPTER_0001" | warning structure.numbered-type CHAPTER_0001
          <mets:div ID="CHAPTER_0001[^>]*> | '' | error structure.part mets:dmdSec
          <mets:smLink[^>]*PAGE_0002"/> | '' | error link.missing DIV_P_PAGE_0002
          (<mets:smLink[^>]*>) | $1$1 | warning link.duplicate mets:smLink
          """)
  void oneSlipGivesOneFindingThatItsFixRemoves(String regex, String replacement, String finding) {
    Doc doc = SET.replaceMatch(regex, replacement);
    assertThat(doc.brief()).containsExactly(finding);
    assertThat(doc.fixed(finding.split(" ", 3)[1]).brief()).isEmpty();
  }

  @Test
  void aBrokenLinkNamesTheNearestId() {
    assertThat(SET.replace("from=\"PICTURE_0001", "from=\"PICT_0001").message("reference.missing"))
        .contains("Did you mean \"PICTURE_0001\"?");
  }

  @Test
  void renamingASectionTakesItsReferencesAlong() {
    Doc doc = Doc.of(SET.text().replace("MODSMD_CHAP_0001", "MODSMD_CHAP_ER_0001"));
    assertThat(doc.brief()).containsExactly("error id.form MODSMD_CHAP_ER_0001");
    assertThat(doc.fixed("id.form").text()).isEqualTo(SET.text());
  }

  @Test
  void aPictureNeedsItsPages() {
    assertThat(SET.replaceMatch("<mets:smLink xlink:from=\"PICTURE[^>]*>", "").brief())
        .containsExactly("error link.no-pages PICTURE_0001");
  }

  @Test
  void twoRecordsMayNotShareAUuid() {
    List<ModsRecord> records = SET.analysis().document().records();
    String first = records.get(0).identifiers("uuid").get(0).value();
    String second = records.get(1).identifiers("uuid").get(0).value();
    Doc doc = Doc.of(SET.text().replace(second, first));
    assertThat(doc.brief()).containsExactly("error identifier.duplicate " + first);
    assertThat(doc.fixed("identifier.duplicate").brief()).isEmpty();
  }

  @Test
  void seqMayCountFromZeroAndBePadded() {
    String text =
        Pattern.compile("SEQ=\"(\\d+)")
            .matcher(SET.text())
            .replaceAll(seq -> "SEQ=\"%04d".formatted(Integer.parseInt(seq.group(1)) - 1));
    assertThat(Doc.of(text).brief()).isEmpty();
  }

  @Test
  void aShiftedOrderIsOneFinding() {
    String text =
        Pattern.compile("ORDER=\"([5-9]|10)\"")
            .matcher(SET.text())
            .replaceAll(order -> "ORDER=\"" + (Integer.parseInt(order.group(1)) + 1) + "\"");
    assertThat(Doc.of(text).brief("structure")).containsExactly("error structure.order 6");
    assertThat(Doc.of(text).fixed("structure.order").text()).isEqualTo(SET.text());
  }
}
