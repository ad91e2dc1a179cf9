package org.dmftools.rule.page;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dmftools.catalog.PageStartText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fixes;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.crosswalk.Words;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Page;
import org.dmftools.rule.support.Alike;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/**
 * A page's {@code start} is its label or its position. The clause admits other counts too, so only
 * a value that breaks the habit of the pages beside it is reported.
 */
public final class PageStart implements MainMetsCheck {
  private record Stray(Page page, XmlElement start, String expected) {}

  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS).reading(Input.PARTS, Input.MAPS);
  }

  @Override
  public void run(CheckContext context, Mets mets) {
    List<Page> pages = mets.pages();
    List<Stray> strays = new ArrayList<>();
    for (int i = 1; i + 1 < pages.size(); i++) {
      Page page = pages.get(i);
      XmlElement start = startOf(page);
      if (start != null && !start.isEmpty() && !start.value().equals(page.label())) {
        List<Page> beside = List.of(pages.get(i - 1), pages.get(i + 1));
        Stream.<Function<Page, String>>of(Page::label, PageStart::positionOf)
            .filter(habit -> beside.stream().allMatch(other -> follows(other, habit)))
            .map(habit -> habit.apply(page))
            .findFirst()
            .filter(expected -> !expected.isEmpty() && !namesPage(start.value(), page))
            .ifPresent(expected -> strays.add(new Stray(page, start, expected)));
      }
    }
    Alike.report(context, strays, PageStart::faultsOf, PageStart::report);
  }

  private static @Nullable XmlElement startOf(Page page) {
    ModsRecord record = page.record();
    return record == null
        ? null
        : Iterables.getFirst(record.mods().all("part", "extent", "start"), null);
  }

  private static String positionOf(Page page) {
    return page.div().get("ORDER");
  }

  private static boolean follows(Page page, Function<Page, String> habit) {
    XmlElement start = startOf(page);
    return start != null && start.value().equals(habit.apply(page));
  }

  /** With or without brackets, and by either half of a spread or of {@code 55 [58]}. */
  private static boolean namesPage(String value, Page page) {
    ModsRecord record = Objects.requireNonNull(page.record());
    List<String> words = Words.of(value);
    return Stream.concat(
            Stream.of(page.label(), positionOf(page), Integer.toString(page.index() + 1)),
            Stream.concat(record.pageNumbers().stream(), record.pageIndexes().stream())
                .map(XmlElement::value))
        .anyMatch(name -> Words.of(name).containsAll(words));
  }

  private static Prior faultsOf(Stray stray) {
    ModsRecord record = Objects.requireNonNull(stray.page().record());
    return Prior.in(List.of(stray.page().div().startTagSpan(), record.mods().span()));
  }

  private static void report(CheckContext context, Stray stray, Object others) {
    context
        .report(
            stray.start().mark(),
            PageStartText.stray(stray.start().value(), stray.expected(), others))
        .fix(Fixes.changeValue(context, stray.start(), stray.expected(), false));
  }
}
