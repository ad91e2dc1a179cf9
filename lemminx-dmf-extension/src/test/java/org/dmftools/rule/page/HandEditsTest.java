package org.dmftools.rule.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.dmftools.book.Labelling;
import org.dmftools.catalog.Language;
import org.dmftools.check.Finding;
import org.dmftools.check.Fix;
import org.dmftools.document.Page;
import org.dmftools.edit.Edits;
import org.dmftools.engine.FixAll;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Samples;
import org.dmftools.xml.XmlValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HandEditsTest {
  private static final Doc SET = Samples.set();

  /** The scan that the second chapter ends on. */
  private static final int SCAN = 6;

  private static Doc edited(boolean onDiv, String label) {
    Page page = SET.analysis().document().mainMets().pages().get(SCAN);
    XmlValue place =
        onDiv ? page.div().attribute("ORDERLABEL") : page.record().pageNumbers().get(0);
    return SET.edited(List.of(Edits.setValue(place, label)));
  }

  private static List<Fix> fixes(Doc doc) {
    List<Finding> findings = doc.findings();
    assertThat(findings).hasSize(1);
    return findings.get(0).fixes();
  }

  @ParameterizedTest
  @CsvSource({"true, [2]", "false, [2]", "true, 77", "false, 77", "true, 9 [2]", "true, [1a]"})
  void theEditIsCarriedAsRenumberingWouldOrElseUndone(boolean onDiv, String label) {
    Doc doc = edited(onDiv, label);
    List<Fix> fixes = fixes(doc);

    assertThat(fixes.get(0).title().in(Language.EN))
        .startsWith("Carry the label \"" + label)
        .contains(onDiv ? "page's records" : "physical map");
    assertThat(doc.edited(fixes.get(0).edits().get()).text())
        .isEqualTo(SET.edited(Labelling.setLabel(SET.analysis(), SCAN, label).edits()).text())
        .contains("<mods:number>1-" + label + "<", "<dc:format>1-" + label + "<");
    assertThat(doc.edited(fixes.get(1).edits().get()).text()).isEqualTo(SET.text());
    assertThat(fixes).noneMatch(Fix::safe);
  }

  @Test
  void fixingInBulkTakesNeitherSide() {
    for (Doc doc :
        List.of(
            edited(true, "77"),
            edited(false, "[2]"),
            Samples.book().replace("ORDERLABEL=\"[1b]", "ORDERLABEL=\"[1c]"),
            SET.replace("TYPE=\"normalPage", "TYPE=\"blank"))) {
      assertThat(FixAll.of(doc.analysis(), finding -> true, () -> {}).edits()).isEmpty();
    }
  }

  @Test
  void anotherSpellingOfTheRecordsLabelIsStillMendedInBulk() {
    assertThat(FixAll.of(edited(true, "02").analysis(), finding -> true, () -> {}).text())
        .isEqualTo(SET.text());
  }

  @Test
  void whatIsNoLabelIsCarriedOnlyAsALastResort() {
    Doc doc = edited(true, "mapa");
    List<Fix> fixes = fixes(doc);

    assertThat(doc.edited(fixes.get(0).edits().get()).text()).isEqualTo(SET.text());
    assertThat(fixes.get(1).title().in(Language.EN)).startsWith("Carry the label \"mapa");
  }
}
