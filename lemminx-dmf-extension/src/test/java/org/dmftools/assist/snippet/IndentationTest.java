package org.dmftools.assist.snippet;

import static org.assertj.core.api.Assertions.assertThat;

import org.dmftools.assist.Insertion;
import org.dmftools.assist.Typing;
import org.dmftools.testing.Doc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IndentationTest {
  private static final String MODS =
      "<mods xmlns=\"http://www.loc.gov/mods/v3\" ID=\"MODS_VOLUME_0001\">\n%s\n</mods>";

  @Test
  void aNewFileLeavesItsIndentationToTheEditor() {
    Insertion insertion = Typing.in(Doc.of("‸")).item("Nový hlavní METS").insertion();

    assertThat(insertion.snippet()).contains("\n\t\t<mets:agent").doesNotContain("\n ");
    assertThat(insertion.inPlace()).isNull();
    assertThat(insertion.plain("   ")).contains("\n      <mets:agent").doesNotContain("\t");
  }

  @ParameterizedTest
  @ValueSource(strings = {"‸", "<‸", "ti‸"})
  void soDoesAFileThatShowsNone(String line) {
    Insertion insertion = Typing.in(Doc.of(MODS.formatted(line))).item("titleInfo").insertion();

    assertThat(insertion.snippet()).startsWith("\t<titleInfo>\n\t\t<title>");
    assertThat(insertion.inPlace()).isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"\t", "   ", ""})
  void aFilesOwnIndentationWinsEvenWhereTheCursorStandsFirst(String level) {
    Insertion insertion =
        Typing.in(Doc.of(MODS.formatted("<‸\n" + level + "<genre>volume</genre>")))
            .item("titleInfo")
            .insertion();
    String start = level + "<titleInfo>\n" + level + level + "<title>";

    assertThat(insertion.inPlace()).startsWith(start);
    assertThat(insertion.plain("        ")).startsWith(start);
  }
}
