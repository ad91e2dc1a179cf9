package org.dmftools.rule.page;

import java.util.List;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.build.MissingPageRecords;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.PageRecordMissingText;
import org.dmftools.catalog.PageText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fix;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Remainder;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Mets;
import org.dmftools.document.Page;
import org.dmftools.document.Section;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlAttribute;
import org.jspecify.annotations.Nullable;

/**
 * Every page of the physical map has a MODS record. A page is excused by a finding on its {@code
 * DMDID}, and so is one page for each page section that has a finding instead of a record.
 */
public final class PageRecordMissing implements MainMetsCheck {
  /** A finding that would excuse a page: this one, or any if it is null. */
  private record Excuse(Prior finding, @Nullable Page page) {}

  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS).reading(Input.MAPS);
  }

  @Override
  public void run(CheckContext context, Mets mets) {

    List<Page> bare = mets.pages().stream().filter(page -> page.record() == null).toList();
    if (bare.isEmpty()) {
      return;
    }
    List<Span> hollow = hollowSections(mets);
    Remainder each = reportEach(context, bare, hollow);
    if (AllPages.records(mets).isEmpty()) {
      each.onlyWith(Prior.in(hollow));
      context
          .report(AllPages.mark(mets), PageRecordMissingText.all())
          .fix(add(context, PageText.fixRecords(), bare))
          .unless(Prior.in(hollow));
    }
  }

  /** The sections that should hold a page's MODS record, and hold none that can be read. */
  private static List<Span> hollowSections(Mets mets) {
    return mets.sections().stream()
        .filter(section -> section.record() == null && section.format() != Section.Format.DC)
        .filter(section -> mets.levels().isPageId(section.id()))
        .map(section -> section.element().span())
        .toList();
  }

  private static Remainder reportEach(CheckContext context, List<Page> bare, List<Span> hollow) {
    List<Excuse> excuses =
        Stream.concat(
                hollow.stream().map(section -> new Excuse(Prior.in(section), null)),
                bare.stream().map(page -> new Excuse(brokenReference(page), page)))
            .toList();
    return context.withUnreported(
        excuses,
        Excuse::finding,
        (later, lacking) -> {
          List<Page> pages =
              lacking.stream().flatMap(excuse -> Stream.ofNullable(excuse.page())).toList();
          int unreportedSections = lacking.size() - pages.size();
          pages.stream()
              .skip(hollow.size() - unreportedSections)
              .forEach(page -> report(later, page));
        });
  }

  private static Prior brokenReference(Page page) {
    return Prior.in(
        Stream.ofNullable(page.div().attribute("DMDID")).map(XmlAttribute::span).toList());
  }

  private static void report(CheckContext context, Page page) {
    context
        .report(page.div().nameSpan(), PageRecordMissingText.one(page.index() + 1, page.label()))
        .fix(add(context, PageText.fixRecord(), List.of(page)));
  }

  /** Not safe: the pages may have UUIDs elsewhere, which fresh ones would replace. */
  private static Fix add(CheckContext context, Message title, List<Page> pages) {
    Analysis analysis = context.analysis();
    return Fix.manual(title, () -> MissingPageRecords.add(analysis, pages));
  }
}
