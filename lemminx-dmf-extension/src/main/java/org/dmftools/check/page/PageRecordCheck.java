package org.dmftools.check.page;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.PageIndexMismatchText;
import org.dmftools.catalog.PageRecordMissingText;
import org.dmftools.catalog.PageRecordUnusedText;
import org.dmftools.catalog.PageRepresentativeText;
import org.dmftools.catalog.PageText;
import org.dmftools.catalog.PageTypeMismatchText;
import org.dmftools.catalog.ValueText;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Hints;
import org.dmftools.check.Names;
import org.dmftools.crosswalk.PageRecords;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Page;
import org.dmftools.document.Section;
import org.dmftools.edit.Edits;
import org.dmftools.edit.PageEdits;
import org.dmftools.standard.Old;
import org.dmftools.standard.Spelling;
import org.dmftools.standard.Vocabulary;
import org.dmftools.standard.WholeNumbers;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** Every page has one record, and the two agree on the page's type and position. */
public final class PageRecordCheck implements Check {

  @Override
  public void run(CheckContext context) {
    List<ModsRecord> records =
        context.document().records().stream().filter(record -> record.level() == Old.PAGE).toList();
    Mets mets = context.document().mainMets();
    for (ModsRecord record : records) {
      checkType(context, record, mets == null ? null : mets.pageOf(record.mods()));
    }
    if (mets != null && !mets.pages().isEmpty()) {
      checkPairs(context, mets, records);
      checkPositions(context, mets.pages());
      checkRepresentative(context, records);
    }
  }

  private static void checkPairs(CheckContext context, Mets mets, List<ModsRecord> records) {
    // A page's section that holds no readable record has its own finding.
    long unread =
        mets.sections().stream()
            .filter(section -> section.record() == null && section.format() != Section.Format.DC)
            .filter(section -> Old.LEVELS.ofId(section.id()).equals(Optional.of(Old.PAGE)))
            .filter(section -> context.isReported(section.element().span()))
            .count();
    if (records.isEmpty() && unread == 0) {
      XmlElement book = Objects.requireNonNull(mets.pages().get(0).div().parent());
      context
          .report(book.nameSpan(), PageRecordMissingText.all())
          .fix(addRecords(context, "page.fix.records", mets.pages()));
      return;
    }
    for (Page page : mets.pages()) {
      XmlAttribute reference = page.div().attribute("DMDID");
      if (page.record() == null
          && (reference == null || !context.isReported(reference.span()))
          && unread-- <= 0) {
        context
            .report(
                page.div().nameSpan(), PageRecordMissingText.one(page.index() + 1, page.label()))
            .fix(addRecords(context, "page.fix.record", List.of(page)));
      }
    }
    for (ModsRecord record : records) {
      if (mets.pageOf(record.mods()) == null) {
        context.report(record.mods().nameSpan(), PageRecordUnusedText.noPage());
      }
    }
  }

  /** Not safe: the pages may have UUIDs elsewhere, which fresh ones would replace. */
  private static Fix addRecords(CheckContext context, String title, List<Page> pages) {
    Analysis analysis = context.analysis();
    return Fix.manual(Message.of(title), () -> PageRecords.add(analysis, pages));
  }

  /** Of the div, the genre and the part, the odd one out is blamed; in a tie the div is trusted. */
  private static void checkType(CheckContext context, ModsRecord record, @Nullable Page page) {
    Vocabulary types = context.profile().vocabulary("page-types");
    List<XmlAttribute> stated =
        Stream.concat(
                Stream.ofNullable(page == null ? null : page.div().attribute("TYPE")),
                PageEdits.typedElements(record).stream()
                    .flatMap(element -> Stream.ofNullable(element.attribute("type"))))
            .filter(
                type -> types.find(type.value()).isPresent() && !context.isReported(type.span()))
            .toList();
    Map<String, List<XmlAttribute>> byType =
        stated.stream()
            .collect(
                Collectors.groupingBy(
                    type -> Spelling.fold(type.value()), LinkedHashMap::new, Collectors.toList()));
    if (byType.size() < 2) {
      return;
    }
    List<XmlAttribute> ranked =
        byType.values().stream()
            .sorted(Comparator.comparingInt(same -> -same.size()))
            .map(same -> same.get(0))
            .toList();
    XmlAttribute likely = ranked.get(0);
    XmlAttribute odd = ranked.get(1);
    Draft draft =
        context.report(
            odd.mark(),
            PageTypeMismatchText.differs(odd.value(), Names.of(likely), likely.value()));
    for (XmlAttribute choice : ranked) {
      String type = choice.value();
      draft.fix(
          Fix.manual(
              PageText.fixType(type),
              () ->
                  page == null
                      ? stated.stream().map(copy -> Edits.setValue(copy, type)).toList()
                      : PageEdits.setType(page, type)));
    }
  }

  /** Either count may start at 0 or 1. An ORDER that is out of step is the structure's fault. */
  private static void checkPositions(CheckContext context, List<Page> pages) {
    int firstOrder = firstNumber(pages, page -> List.of(page.div().get("ORDER")));
    int firstIndex =
        firstNumber(pages, page -> indexesOf(page).stream().map(XmlElement::value).toList());
    for (Page page : pages) {
      String order = page.div().get("ORDER");
      int expected = page.index() + firstIndex;
      for (XmlElement index : indexesOf(page)) {
        if (is(order, page.index() + firstOrder)
            && WholeNumbers.count(index.value()).isPresent()
            && !is(index.value(), expected)) {
          context
              .report(index.mark(), PageIndexMismatchText.differs(index.value(), order, expected))
              .fix(
                  Fix.manual(
                      ValueText.fixChange(expected),
                      () ->
                          PageEdits.setIndex(
                              Objects.requireNonNull(page.record()),
                              index,
                              Integer.toString(expected))));
        }
      }
    }
  }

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

  private static void checkRepresentative(CheckContext context, List<ModsRecord> records) {
    List<XmlElement> genres =
        records.stream()
            .flatMap(
                record ->
                    record.mods().children("genre").stream()
                        .filter(genre -> genre.value().equals("reprePage"))
                        .limit(1))
            .toList();
    if (!genres.isEmpty()) {
      records.stream()
          .flatMap(record -> record.mods().children("genre").stream())
          .forEach(genre -> Hints.notValue(context, genre, "reprePage"));
    }
    for (XmlElement genre : genres.subList(Math.min(1, genres.size()), genres.size())) {
      context
          .report(genre.mark(), PageRepresentativeText.repeated(genres.size()))
          .fix(
              Fix.manual(
                  ValueText.fixChange("page"), () -> List.of(Edits.setValue(genre, "page"))));
    }
  }
}
