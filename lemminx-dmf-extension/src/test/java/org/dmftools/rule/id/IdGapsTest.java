package org.dmftools.rule.id;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.dmftools.book.Arranging;
import org.dmftools.book.BookChange;
import org.dmftools.testing.Books;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IdGapsTest {
  private static final Doc SET = Samples.set();

  private static Doc renumbered(Doc doc, String from, String to) {
    return Doc.of(doc.text().replaceAll("((?:MODS|MD)_)" + from, "$1" + to));
  }

  @ParameterizedTest
  @CsvSource({"CHAP_0002, CHAP_0007", "PICT_0001, PICT_0000", "PAGE_0004, PAGE_0040"})
  void aGapIsOneNotice(String from, String to) {
    Doc doc = renumbered(SET, from, to);
    assertThat(doc.brief()).containsExactly("info id.number MODS_" + to);
    assertThat(doc.fixed("id.number").text()).isEqualTo(SET.text());
  }

  @Test
  void eachLevelHasItsOwnNotice() {
    Doc doc = renumbered(renumbered(SET, "CHAP_000", "CHAP_001"), "PAGE_00", "PAGE_01");
    assertThat(doc.brief())
        .containsExactly("info id.number MODS_CHAP_0011", "info id.number MODS_PAGE_0101");
    assertThat(doc.fixed("id.number").fixed("id.number").text()).isEqualTo(SET.text());
  }

  @Test
  void aChapterThatWasAddedLaterKeepsItsNumber() {

    Doc swapped = renumbered(renumbered(SET, "CHAP_0001", "CHAP_0003"), "CHAP_0002", "CHAP_0001");
    assertThat(renumbered(swapped, "CHAP_0003", "CHAP_0002").brief()).isEmpty();
  }

  @Test
  void aLostRecordIsNoGap() {
    for (String lost : List.of("CHAP_0001", "PAGE_0004")) {
      Doc doc =
          Doc.of(
              SET.text()
                  .replaceAll("(?s)<mets:dmdSec ID=\"\\w+_" + lost + ".*?</mets:dmdSec>", ""));
      assertThat(doc.brief()).isNotEmpty();
      assertThat(doc.brief("id.")).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void editingPagesLeavesNoGap(boolean named) {
    Doc book = named ? Books.numbered(6) : Books.withoutPageReferences(Books.numbered(6));
    for (BookChange change :
        List.of(
            Arranging.remove(book.analysis(), List.of(2)),
            Arranging.insert(book.analysis(), 2, 2, "blank", null),
            Arranging.move(book.analysis(), List.of(1), 4, false))) {
      assertThat(book.edited(change.edits()).brief("id.")).isEmpty();
    }
  }
}
