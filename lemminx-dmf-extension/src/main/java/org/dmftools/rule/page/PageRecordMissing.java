package org.dmftools.rule.page;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.build.MissingPageRecords;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.PageRecordMissingText;
import org.dmftools.catalog.PageText;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fix;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Mets;
import org.dmftools.document.Page;
import org.dmftools.document.Section;
import org.dmftools.xml.XmlAttribute;

/** Every page of the physical map has a MODS record. */
public final class PageRecordMissing implements Check {
  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS).reading(Input.RECORDS, Input.MAPS);
  }

  @Override
  public void run(CheckContext context) {
    Mets mets = Objects.requireNonNull(context.document().mainMets());
    List<Page> bare = mets.pages().stream().filter(page -> page.record() == null).toList();
    if (bare.isEmpty()) {
      return;
    }
    // Each such section has a finding of its own, and excuses one page.
    long unreadable =
        mets.sections().stream()
            .filter(section -> mets.levels().isPageId(section.id()) && lacksItsMods(section))
            .count();
    if (unreadable == 0 && PageLists.records(context).isEmpty()) {
      context
          .report(PageLists.markOfAll(bare), PageRecordMissingText.all())
          .fix(add(context, PageText.fixRecords(), bare));
    } else {
      context.withUnreported(
          bare,
          PageRecordMissing::brokenReference,
          (later, pages) -> pages.stream().skip(unreadable).forEach(page -> report(later, page)));
    }
  }

  private static boolean lacksItsMods(Section section) {
    return section.record() == null && section.format() != Section.Format.DC;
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
