package org.dmftools.rule.schema;

import static org.assertj.core.api.Assertions.assertThat;

import org.dmftools.testing.Doc;
import org.dmftools.testing.Samples;
import org.junit.jupiter.api.Test;

class GrammarCheckTest {
  private final Doc book = Samples.book();

  @Test
  void aMisspeltOptionalElementIsRenamed() {
    Doc faulty =
        book.replaceMatch(
            "<mods:recordOrigin>([^<]*)</mods:recordOrigin>",
            "<mods:recordOrign>$1</mods:recordOrign>");
    assertThat(faulty.brief()).containsExactly("error schema.element mods:recordOrign");
    assertThat(faulty.fixed("schema.element").text()).isEqualTo(book.text());
  }

  @Test
  void anElementWithoutItsPrefixGetsIt() {
    Doc faulty =
        book.replaceMatch(
            "<mods:recordOrigin>([^<]*)</mods:recordOrigin>", "<recordOrigin>$1</recordOrigin>");
    assertThat(faulty.fixed("schema.element").text()).isEqualTo(book.text());
  }

  @Test
  void anUnknownAttributeIsReported() {
    assertThat(book.replace("<mods:titleInfo>", "<mods:titleInfo barva=\"modrá\">").brief())
        .containsExactly("error schema.attribute barva");
  }

  @Test
  void aValueOutsideTheFormatsOwnListNamesTheList() {
    Doc faulty = book.replace("<mods:titleInfo>", "<mods:titleInfo supplied=\"ano\">");
    assertThat(faulty.brief()).containsExactly("error schema.value ano");
    assertThat(faulty.message("schema.value")).endsWith("MODS allows: yes.");
  }

  @Test
  void strayTextIsReported() {
    assertThat(book.replace("<mods:titleInfo>", "<mods:titleInfo>text").brief())
        .containsExactly("error schema.value mods:titleInfo");
  }

  @Test
  void elementsOutOfOrderAreOneFinding() {
    Doc faulty =
        book.replaceMatch(
            "(<mods:physicalLocation.*?</mods:physicalLocation>)(\\s*)(<mods:shelfLocator>.*?</mods:shelfLocator>)",
            "$3$2$1");
    assertThat(faulty.brief()).containsExactly("error schema.element mods:physicalLocation");
  }
}
