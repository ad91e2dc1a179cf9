package org.dmftools.rule.reference;

import static org.assertj.core.api.Assertions.assertThat;

import org.dmftools.testing.Doc;
import org.dmftools.testing.SamplePackage;
import org.junit.jupiter.api.Test;

class ReferenceMissingTest {
  private static final Doc PAGE_METS = SamplePackage.amd();

  @Test
  void aFileWithoutItsIdStandsForTheReferenceAndIsOfferedThatId() {
    Doc doc = PAGE_METS.replaceMatch("<mets:file ID=\"TXT[^\"]*\"", "<mets:file");

    assertThat(doc.brief()).containsExactly("error attribute.missing mets:file");
    assertThat(doc.fixed("attribute.missing").brief()).isEmpty();
  }

  @Test
  void aNeedlessBlankSectionDoesNotHideADanglingReference() {
    Doc doc =
        PAGE_METS
            .replace("<mets:techMD ID=\"OBJ_001\">", "<mets:techMD/><mets:techMD ID=\"OBJ_001\">")
            .replace("ADMID=\"OBJ_003\"", "ADMID=\"OBJ_003 GONE\"");

    assertThat(doc.brief("reference.")).containsExactly("error reference.missing GONE");
  }

  @Test
  void aMissingSectionStandsForAllReferencesIntoIt() {
    Doc doc = PAGE_METS.replaceMatch("<mets:fileSec>.*</mets:fileSec>", "");

    assertThat(doc.brief()).containsExactly("error element.missing mets:mets");
  }
}
