package org.dmftools.rule.id;

import static org.assertj.core.api.Assertions.assertThat;

import org.dmftools.catalog.IdText;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Samples;
import org.junit.jupiter.api.Test;

class IdDuplicateTest {
  private static Doc withThreeNamesakes() {
    return Samples.set()
        .replaceMatch(
            "(<mets:div ID=\"CHAPTER_0001\"[^>]*)/>",
            "$1><mets:div ID=\"T_01\" TYPE=\"TITLE\" ORDER=\"1\"/><mets:div ID=\"T_01\" TYPE=\"SUBTITLE\" ORDER=\"1\"/>"
                + "<mets:div ID=\"T_01\" TYPE=\"AUTHOR\" ORDER=\"1\"/></mets:div>");
  }

  @Test
  void theFirstKeepsAnIdAndNoTwoOthersAreOfferedTheSame() {
    assertThat(withThreeNamesakes().findings())
        .extracting(finding -> finding.fixes().get(0).title())
        .containsExactly(IdText.fixChange("T_02"), IdText.fixChange("T_03"));
  }

  @Test
  void anIdThatHasAFindingAlreadyIsNoNamesake() {
    Doc doc =
        Samples.set().replace("ID=\"MC_IMGGRP", "ID=\"qqq").replace("ID=\"UC_IMGGRP", "ID=\"qqq");

    assertThat(doc.brief())
        .containsExactly("error value.not-allowed qqq", "error value.not-allowed qqq");
  }
}
