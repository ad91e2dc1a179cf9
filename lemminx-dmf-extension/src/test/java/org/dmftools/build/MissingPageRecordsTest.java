package org.dmftools.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.dmftools.document.Section;
import org.dmftools.testing.Books;
import org.dmftools.testing.Doc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MissingPageRecordsTest {
  private static final Doc BOOK = Books.numbered(4);

  private static Doc without(Doc book, String sections) {
    return Doc.of(
        book.text()
            .replaceAll("(?s)\\R *<mets:dmdSec ID=\"" + sections + "\".*?</mets:dmdSec>", ""));
  }

  @Test
  void aBookWithoutPageRecordsGetsThemAll() {
    Doc mended = Books.withoutPageRecords(BOOK).fixed("page.record-missing");
    assertThat(mended.brief()).isEmpty();
    assertThat(mended.analysis().document().records()).hasSize(5);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4})
  void onePageGetsItsSectionsBack(int page) {
    for (Doc book : List.of(BOOK, Books.withoutPageReferences(BOOK))) {
      Doc damaged = without(book, "(MODS|DC)MD_PAGE_000" + page);
      assertThat(damaged.brief()).containsExactly("error page.record-missing mets:div");
      Doc mended = damaged.fixed("page.record-missing");
      assertThat(mended.brief()).isEmpty();
      assertThat(mended.analysis().document().mainMets().sections().stream().map(Section::id))
          .isEqualTo(
              BOOK.analysis().document().mainMets().sections().stream().map(Section::id).toList());
    }
  }

  @Test
  void theUuidThatDublinCoreStillHasIsKept() {
    Doc damaged = without(BOOK, "MODSMD_PAGE_0002");
    assertThat(damaged.brief()).containsExactly("error page.record-missing mets:div");
    Doc mended = damaged.fixed("page.record-missing");
    assertThat(mended.brief()).isEmpty();
    assertThat(mended.text()).contains("100000000002</mods:identifier>");
  }

  @Test
  void theUuidIsKeptAsWrittenWhateverTheCaseOfItsPrefix() {
    String uuid = "CD613E30-D8F1-4ADF-91B7-584A2265B1F6";
    Doc damaged =
        without(BOOK, "MODSMD_PAGE_0002").replaceMatch("uuid:[-\\w]*100000000002", "UUID:" + uuid);
    assertThat(damaged.fixed("page.record-missing").text())
        .contains(">" + uuid + "</mods:identifier>");
  }
}
