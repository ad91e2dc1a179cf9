package org.dmftools.rule.id;

import static org.assertj.core.api.Assertions.assertThat;

import org.dmftools.catalog.Severity;
import org.dmftools.check.Finding;
import org.dmftools.engine.FixAll;
import org.dmftools.testing.Doc;
import org.dmftools.testing.FixAudit;
import org.dmftools.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IdDcTest {
  private static Doc withId(String id) {
    return Samples.book().replaceMatch("<oai_dc:dc(?=[ >])", "<oai_dc:dc ID=\"" + id + "\"");
  }

  @Test
  void thePrescribedIdsGetOneNoticeWhoseFixRemovesThem() {
    Doc doc =
        withId("DC_VOLUME_0001")
            .replaceMatch("(DCMD_PAGE_0001\".*?<oai_dc:dc)", "$1 ID=\"DC_PAGE_0001\"");
    assertThat(FixAudit.faults(doc)).isEmpty();
    assertThat(doc.brief("id.")).containsExactly("info id.dc ID");
    assertThat(doc.fixed("id.dc").text()).isEqualTo(Samples.book().text());
  }

  @ParameterizedTest
  @ValueSource(strings = {"zaznam", "DC_VOLUME_1", "DC_CHAP_0001", "MODS_VOLUME_0001", "1 2"})
  void anotherIdIsAnErrorAndGoes(String id) {
    Doc doc = withId(id);
    assertThat(FixAudit.faults(doc))
        .singleElement()
        .extracting(Finding::severity)
        .isEqualTo(Severity.ERROR);
    assertThat(FixAll.of(doc.analysis(), finding -> true, () -> {}).text())
        .isEqualTo(Samples.book().text());
  }

  @Test
  void otherAttributesAreStillRefused() {
    assertThat(withId("DC_VOLUME_0001\" lang=\"cs").brief("schema."))
        .containsExactly("error schema.attribute lang");
  }
}
