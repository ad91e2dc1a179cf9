package org.dmftools.rule.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.dmftools.check.Finding;
import org.dmftools.document.Page;
import org.dmftools.edit.Edits;
import org.dmftools.pagination.Pagination;
import org.dmftools.testing.Books;
import org.dmftools.testing.Doc;
import org.dmftools.xml.XmlValue;

class LabelFixPropertiesTest {
  private static final List<String> SCHEMES = List.of("1", "11", "[1]", "VII", "1r", "3,4");
  private static final List<String> SLIPS =
      List.of("", "77", "s. 5", "xl", "[9b]", "mapa", "(30)", "0");
  private static final int PAGES = 7;

  @Property(tries = 60, seed = "20240916")
  void aSlipOnOneSideIsOneFindingWhoseFixRestoresTheBook(
      @ForAll @IntRange(max = 5) int scheme,
      @ForAll @IntRange(max = 7) int slip,
      @ForAll @IntRange(max = PAGES - 1) int index,
      @ForAll boolean onDiv) {
    Doc book =
        Books.withoutPageReferences(Books.of(Pagination.renumber(SCHEMES.get(scheme), PAGES)));
    Page page = book.analysis().document().mainMets().pages().get(index);
    XmlValue place =
        onDiv || slip == 0
            ? page.div().attribute("ORDERLABEL")
            : page.record().pageNumbers().get(0);
    Doc wrong = book.edited(List.of(Edits.setValue(place, SLIPS.get(slip))));

    List<Finding> findings = wrong.findings();
    assertThat(findings).hasSize(1);
    assertThat(wrong.fixedEachWay(findings.get(0).code()))
        .extracting(Doc::text)
        .containsOnlyOnce(book.text());
  }
}
