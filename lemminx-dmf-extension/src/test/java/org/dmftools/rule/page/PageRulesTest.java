package org.dmftools.rule.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.dmftools.check.Finding;
import org.dmftools.pagination.Pagination;
import org.dmftools.testing.Books;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PageRulesTest {
  private static final Doc BOOK = Books.numbered(4);

  @ParameterizedTest
  @ValueSource(
      strings = {"TYPE=\"normalPage\"", "genre type=\"normalPage\"", "part type=\"normalPage\""})
  void theOddTypeOutIsBlamed(String place) {
    Doc book = BOOK.replace(place, place.replace("normalPage", "blank"));
    assertThat(book.brief()).containsExactly("warning page.type-mismatch blank");
    List<Doc> fixed = book.fixedEachWay("page.type-mismatch");
    assertThat(fixed).hasSize(2).allSatisfy(each -> assertThat(each.brief()).isEmpty());
    assertThat(fixed.get(0).text())
        .contains("TYPE=\"blank\"", "genre type=\"blank\"", "part type=\"blank\"");
    assertThat(fixed.get(1).text()).isEqualTo(BOOK.text());
  }

  @Test
  void anInvalidTypeIsNoMismatch() {
    Doc book = BOOK.replace("genre type=\"normalPage\"", "genre type=\"normal\"");
    assertThat(book.findings()).extracting(Finding::code).containsExactly("value.not-allowed");
  }

  @Test
  void pageIndexFollowsOrder() {
    Doc right = Books.of("11", "12", "13");
    Doc book = right.replace("<mods:number>2<", "<mods:number>7<");
    assertThat(book.brief()).containsExactly("warning page.index-mismatch 7");
    assertThat(book.fixed("page.index-mismatch").text()).isEqualTo(right.text());
    Doc fromZero =
        right
            .replace("ORDER=\"1\"", "ORDER=\"00\"")
            .replace("ORDER=\"2\"", "ORDER=\"01\"")
            .replace("ORDER=\"3\"", "ORDER=\"02\"");
    assertThat(fromZero.brief("page.")).isEmpty();
  }

  @Test
  void pagesAndRecordsPairUp() {
    Doc book = Books.withoutPageReferences(BOOK);
    assertThat(Books.withoutPageRecords(book).brief())
        .containsExactly("error page.record-missing mets:div");
    Doc oneShort =
        book.replaceMatch(
            "<mets:dmdSec ID=\"MODSMD_PAGE_0002.*?(<mets:dmdSec ID=\"MODSMD_PAGE_0003)", "$1");
    assertThat(oneShort.brief()).containsExactly("error page.record-missing mets:div");
    assertThat(oneShort.message("page.record-missing")).contains("scan 2");
    Doc noDiv = book.replaceMatch("<mets:div ID=\"DIV_P_PAGE_0004.*?</mets:div>", "");
    assertThat(noDiv.replaceMatch("<mets:smLink [^>]*_0004\"/>", "").brief("page."))
        .containsExactly("warning page.record-unused mods:mods");
  }

  @Test
  void aSectionWithForeignContentExcusesOnePage() {
    Doc book =
        Books.withoutPageReferences(BOOK)
            .replaceMatch("<mods:mods ID=\"MODS_PAGE_0002.*?</mods:mods>", "<other/>");
    Doc twoShort =
        book.replaceMatch(
            "<mets:dmdSec ID=\"MODSMD_PAGE_0003.*?(<mets:dmdSec ID=\"MODSMD_PAGE_0004)", "$1");

    assertThat(book.brief()).containsExactly("error section.content other");
    assertThat(twoShort.brief("page.")).containsExactly("error page.record-missing mets:div");
    assertThat(twoShort.message("page.record-missing")).contains("scan 3");
  }

  @Test
  void onePageIsRepresentative() {
    Doc one = BOOK.replace(">page<", ">reprePage<");
    Doc two = one.replace(">page<", ">reprePage<");
    assertThat(one.brief()).isEmpty();
    assertThat(two.brief()).containsExactly("warning page.representative reprePage");
    assertThat(two.fixed("page.representative").text()).isEqualTo(one.text());
  }

  @Test
  void aChapterRunsForwardOverLabels() {
    assertThat(Samples.set().replace("<mods:end>IV<", "<mods:end>II<").brief("page."))
        .containsExactly("warning page.chapter-range II");
    assertThat(Samples.set().replace(">III-IV<", ">III-IX<").brief("page."))
        .containsExactly("warning page.chapter-range III-IX");
    Doc longer = Samples.set().replace("<mods:end>2<", "<mods:end>3<");
    assertThat(longer.brief("page.")).containsExactly("warning page.chapter-range 7");
    String link = "<mets:smLink xlink:from=\"CHAPTER_0002\" xlink:to=\"DIV_P_PAGE_0008\"/>";
    Doc inStep =
        longer
            .replace("<mods:end>7<", "<mods:end>8<")
            .replace(">1-2<", ">1-3<")
            .replace(">6-7<", ">6-8<")
            .replace("</mets:structLink>", link + "</mets:structLink>");
    assertThat(inStep.brief("page.")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      frontJacket normalPage frontCover frontEndSheet titlePage backEndSheet backCover spine normalPage jacket, ''
      frontJacket titlePage cover jacket, ''
      frontEndSheet titlePage backEndSheet frontCover backCover spine, ''
      frontCover titlePage backCover flyleaf flyleaf frontCover titlePage backCover flyleaf flyleaf, ''
      frontCover frontJacket titlePage, info page.order-advice frontJacket
      backCover titlePage frontCover, info page.order-advice backCover
      frontCover backEndSheet titlePage, info page.order-advice backEndSheet
      titlePage flyleaf flyleaf backCover, info page.order-advice flyleaf
      frontCover normalPage backCover, info page.title-page mets:div
      """)
  void adviceOnOrder(String order, String expected) {
    List<String> types = List.of(order.split(" "));
    Doc book = Books.of(Pagination.renumber("1", types.size()), types);
    assertThat(String.join("; ", book.brief())).isEqualTo(expected);
  }
}
