package org.dmftools.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Samples;
import org.junit.jupiter.api.Test;

/** Situations that users of related tools have reported, each on an invented record. */
class FieldReportsTest {
  private static final Doc BOOK = Samples.book();
  private static final Doc SET = Samples.set();

  private static List<String> errors(Doc book) {
    return book.brief().stream().filter(finding -> finding.startsWith("error")).toList();
  }

  @Test
  void aVolumeNeedsNoName() {
    assertThat(errors(BOOK.without("mods:name").without("mods:name"))).isEmpty();
  }

  @Test
  void aSingleYearNeedsNoPoint() {
    assertThat(
            BOOK.replace(
                    "<mods:edition>",
                    "<mods:dateIssued encoding=\"marc\">2019</mods:dateIssued><mods:edition>")
                .brief())
        .isEmpty();
  }

  @Test
  void aPagePartNeedsNoExtent() {
    Doc bare = BOOK.replaceMatch("<mods:extent unit.*?</mods:extent>", "");
    assertThat(bare.brief()).containsExactly("warning dc.no-source [1a]");
    assertThat(bare.replace("<dc:coverage>[1a]</dc:coverage>", "").brief()).isEmpty();
  }

  @Test
  void anEmptyNoteIsRemoved() {
    Doc book =
        BOOK.replaceMatch(
            "(\\s*)<mods:subject ", "$1<mods:note type=\"statement of responsibility\"/>$0");
    assertThat(book.brief()).containsExactly("warning value.blank mods:note");
    assertThat(book.fixed("value.blank").text()).isEqualTo(BOOK.text());
  }

  @Test
  void theFormerDetailTypeIsReplaced() {
    Doc book = BOOK.replace("\"pageNumber\"", "\"page number\"");
    assertThat(book.brief()).containsExactly("warning value.former page number");
    assertThat(book.fixed("value.former").text()).isEqualTo(BOOK.text());
  }

  @Test
  void mixedRuleSetsAreOneWarning() {
    Doc book = BOOK.replace(">rda<", ">aacr<");
    assertThat(book.brief()).containsExactly("warning mods.mixed-rules aacr");
    assertThat(book.fixed("mods.mixed-rules").text()).isEqualTo(BOOK.text());
  }

  @Test
  void aChapterMayBeATableOfContent() {
    assertThat(
            SET.replace("<mods:genre type=\"preface\">", "<mods:genre type=\"table of content\">")
                .brief())
        .isEmpty();
  }

  @Test
  void aChapterMayHaveAMarcCategory() {
    Doc book =
        SET.replace(
            "chapter</mods:genre>",
            "chapter</mods:genre><mods:physicalDescription><mods:form authority=\"marccategory\">text</mods:form></mods:physicalDescription>");
    assertThat(errors(book)).isEmpty();
  }

  @Test
  void scanPositionsAreNoPageNumbers() {
    Doc book =
        SET.replace(">1-2<", ">6-7<")
            .replace("<mods:start>1<", "<mods:start>6<")
            .replace("<mods:end>2<", "<mods:end>7<");
    assertThat(book.brief("page.")).containsExactly("warning page.chapter-range 6");
    assertThat(errors(book)).isEmpty();
  }
}
