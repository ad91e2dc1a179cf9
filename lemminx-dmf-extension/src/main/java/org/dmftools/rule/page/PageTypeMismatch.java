package org.dmftools.rule.page;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.PageText;
import org.dmftools.catalog.PageTypeMismatchText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Input;
import org.dmftools.check.Names;
import org.dmftools.check.Prior;
import org.dmftools.check.RecordCheck;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Page;
import org.dmftools.edit.Edits;
import org.dmftools.edit.PageEdits;
import org.dmftools.standard.Spelling;
import org.dmftools.standard.Vocabulary;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlAttribute;
import org.jspecify.annotations.Nullable;

/**
 * A page has one type. Of the div, the genre and the part, the odd one out is blamed; in a tie the
 * div is trusted.
 */
public final class PageTypeMismatch implements RecordCheck {
  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS, DocumentKind.MODS)
        .reading(Input.OWN_RECORD, Input.MAPS);
  }

  @Override
  public void run(CheckContext context, ModsRecord record) {
    if (!record.level().isPage()) {
      return;
    }
    Mets mets = context.document().mainMets();
    Page page = mets == null ? null : mets.pageOf(record.mods());
    Vocabulary types = context.standard().pageTypes();
    List<XmlAttribute> stated =
        Stream.concat(
                Stream.ofNullable(page == null ? null : page.div().attribute("TYPE")),
                PageEdits.typedElements(record).stream()
                    .flatMap(element -> Stream.ofNullable(element.attribute("type"))))
            .filter(type -> types.find(type.value()).isPresent())
            .toList();
    if (stated.stream().anyMatch(type -> !type.value().equals(stated.get(0).value()))) {
      context.withUnreported(
          stated, type -> Prior.in(type.span()), (later, sound) -> judge(later, page, sound));
    }
  }

  private static void judge(CheckContext context, @Nullable Page page, List<XmlAttribute> stated) {
    List<XmlAttribute> ranked = byVotes(stated);
    if (ranked.size() < 2) {
      return;
    }
    XmlAttribute likely = ranked.get(0);
    XmlAttribute odd = ranked.get(1);
    Draft draft =
        context.report(
            odd.mark(),
            PageTypeMismatchText.differs(odd.value(), Names.of(likely), likely.value()));
    XmlAttribute edited = isOutvoted(odd, likely, stated) ? odd : likely;
    List<Span> places = stated.stream().map(type -> type.owner().startTagSpan()).toList();
    for (XmlAttribute choice :
        Stream.concat(Stream.of(edited), ranked.stream()).distinct().toList()) {
      String type = choice.value();
      Message title =
          page == null || !choice.equals(edited)
              ? PageText.fixType(type)
              : choice.owner().equals(page.div())
                  ? PageText.fixTypeToRecords(type)
                  : PageText.fixTypeToMap(type);
      draft.fix(
          Fix.manual(
                  title,
                  () ->
                      page == null
                          ? stated.stream().map(copy -> Edits.setValue(copy, type)).toList()
                          : PageEdits.setType(page, type))
              .offeredAt(places));
    }
  }

  /** An edit by hand changes one place, so the rarer type is the newer, and is offered first. */
  private static boolean isOutvoted(
      XmlAttribute odd, XmlAttribute likely, List<XmlAttribute> stated) {
    List<String> types = stated.stream().map(type -> Spelling.fold(type.value())).toList();
    return Collections.frequency(types, Spelling.fold(odd.value()))
        < Collections.frequency(types, Spelling.fold(likely.value()));
  }

  /** The first statement of each type, the commonest type first. */
  private static List<XmlAttribute> byVotes(List<XmlAttribute> stated) {
    Map<String, List<XmlAttribute>> byType =
        stated.stream()
            .collect(
                Collectors.groupingBy(
                    type -> Spelling.fold(type.value()), LinkedHashMap::new, Collectors.toList()));
    return byType.values().stream()
        .sorted(Comparator.comparingInt(same -> -same.size()))
        .map(same -> same.get(0))
        .toList();
  }
}
