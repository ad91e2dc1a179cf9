package org.dmftools.rule.section;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Pack;
import org.dmftools.testing.Samples;
import org.junit.jupiter.api.Test;

class SectionRulesTest {
  private static final Doc BOOK = Samples.book();
  private static final String REFERENCE =
      "<mets:mdRef LOCTYPE=\"URL\" MDTYPE=\"MODS\" xlink:href=\"record.xml\"/>";

  @Test
  void versionsOnDublinCoreAreOneNotice() {
    Doc doc = Doc.of(BOOK.text().replace("MDTYPE=\"DC\"", "MDTYPE=\"DC\" MDTYPEVERSION=\"1.1\""));
    assertThat(doc.brief()).containsExactly("info section.version MDTYPEVERSION=\"1.1\"");
    assertThat(doc.fixed("section.version").text()).isEqualTo(BOOK.text());
  }

  @Test
  void referencesBesideRecordsAreOneWarning() {
    for (Doc clean : List.of(BOOK, Samples.packaged(Pack.AMD))) {
      Doc doc = Doc.of(clean.text().replace("<mets:mdWrap ", REFERENCE + "<mets:mdWrap "));
      assertThat(doc.brief("section")).containsExactly("warning section.content mets:mdRef");
      assertThat(doc.fixed("section.content").brief()).isEmpty();
    }
  }

  @Test
  void aSourceThatIsOnlyReferredToIsAnError() {
    String start = "<mets:sourceMD ID=\"SOURCE_001\">";
    Doc doc =
        Samples.packaged(Pack.AMD)
            .replace("<mets:digiprovMD ", start + REFERENCE + "</mets:sourceMD><mets:digiprovMD ");
    assertThat(doc.brief()).containsExactly("error section.content mets:mdRef");
    String wrap = "<mets:mdWrap MDTYPE=\"OTHER\"><mets:xmlData><a/></mets:xmlData></mets:mdWrap>";
    assertThat(doc.replace(REFERENCE, wrap).brief()).isEmpty();
  }

  @Test
  void aMissingWrapIsNotReportedTwice() {
    Doc doc = BOOK.replaceMatch("<mets:mdWrap MDTYPE=\"DC\".*?</mets:mdWrap>", REFERENCE);
    assertThat(doc.brief()).singleElement().asString().startsWith("error");
  }
}
