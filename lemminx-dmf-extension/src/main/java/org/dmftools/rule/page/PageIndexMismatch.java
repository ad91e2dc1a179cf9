package org.dmftools.rule.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import org.dmftools.catalog.PageIndexMismatchText;
import org.dmftools.catalog.PageText;
import org.dmftools.catalog.ValueText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fix;
import org.dmftools.check.Input;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Page;
import org.dmftools.edit.Edit;
import org.dmftools.edit.PageEdits;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.standard.WholeNumbers;
import org.dmftools.xml.XmlElement;

/**
 * A record's {@code pageIndex} is its page's position, as {@code ORDER} is. Either count may start
 * at 0 or 1. An ORDER that is out of step is the structure's fault.
 */
public final class PageIndexMismatch implements MainMetsCheck {
  private record Mismatch(ModsRecord record, XmlElement index, String order, int expected) {
    List<Edit> edits() {
      return PageEdits.setIndex(record, index, Integer.toString(expected));
    }
  }

  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS).reading(Input.PARTS, Input.MAPS);
  }

  @Override
  public void run(CheckContext context, Mets mets) {
    List<Page> pages = mets.pages();
    int firstOrder = firstNumber(pages, page -> List.of(page.div().get("ORDER")));
    int firstIndex =
        firstNumber(pages, page -> indexesOf(page).stream().map(XmlElement::value).toList());
    List<Mismatch> run = new ArrayList<>();
    for (Page page : pages) {
      int before = run.size();
      String order = page.div().get("ORDER");
      int expected = page.index() + firstIndex;
      for (XmlElement index : indexesOf(page)) {
        if (is(order, page.index() + firstOrder)
            && WholeNumbers.count(index.value()).isPresent()
            && !is(index.value(), expected)) {
          run.add(new Mismatch(Objects.requireNonNull(page.record()), index, order, expected));
        }
      }
      if (run.size() == before && !indexesOf(page).isEmpty()) {
        report(context, List.copyOf(run));
        run.clear();
      }
    }
    report(context, run);
  }

  /** Pages in a row are one fault, as when the count runs on from the volume before. */
  private static void report(CheckContext context, List<Mismatch> run) {
    if (run.isEmpty()) {
      return;
    }
    Mismatch first = run.get(0);
    String written = first.index().value();
    Supplier<List<Edit>> edits = () -> run.stream().flatMap(each -> each.edits().stream()).toList();
    if (run.size() == 1) {
      context
          .report(
              first.index().mark(),
              PageIndexMismatchText.differs(written, first.order(), first.expected()))
          .fix(Fix.manual(ValueText.fixChange(first.expected()), edits));
    } else {
      int last = run.get(run.size() - 1).expected();
      context
          .report(first.index().mark(), PageIndexMismatchText.run(written, first.expected(), last))
          .fix(Fix.manual(PageText.fixIndexes(first.expected(), last), edits));
    }
  }

  /** Whether most of the numbers count from 0 or from 1. */
  private static int firstNumber(List<Page> pages, Function<Page, List<String>> numbers) {
    int leadOfZero = 0;
    for (Page page : pages) {
      for (String number : numbers.apply(page)) {
        leadOfZero += is(number, page.index()) ? 1 : is(number, page.index() + 1) ? -1 : 0;
      }
    }
    return leadOfZero > 0 ? 0 : 1;
  }

  private static List<XmlElement> indexesOf(Page page) {
    ModsRecord record = page.record();
    return record == null ? List.of() : record.pageIndexes();
  }

  private static boolean is(String written, int number) {
    return WholeNumbers.count(written).equals(OptionalInt.of(number));
  }
}
