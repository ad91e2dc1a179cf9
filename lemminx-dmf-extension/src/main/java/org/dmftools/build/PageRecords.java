package org.dmftools.build;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.document.CataloguingRules;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Page;
import org.dmftools.edit.NewElement;
import org.dmftools.standard.RecordKind;
import org.dmftools.standard.Row;
import org.dmftools.standard.Standard;
import org.dmftools.standard.Table;
import org.dmftools.standard.Term;
import org.dmftools.standard.Vocabulary;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** Writes the records of a book's new pages. Make one for a book, and use it for all of them. */
public final class PageRecords {
  private static final String RESOURCE = "typeOfResource";
  private static final String NUMBER_TYPE = "pageNumber";

  private final Template template;
  private final Vocabulary types;

  /** For a page whose type does not tell its resource; empty where the book does not either. */
  private final String usualResource;

  private PageRecords(Template template, boolean ofText) {
    this.template = template;
    types = typesIn(template.standard());
    usualResource = ofText ? text(template) : "";
  }

  /** For a book that has no pages yet. Only a book of text is taken to have pages of text. */
  public static PageRecords fromNothing(Standard standard, RecordKind book) {
    return new PageRecords(template(standard), !book.hasOwnResource());
  }

  /** For more pages of a book, written like its first page record. */
  public static PageRecords in(Analysis analysis, Mets mets) {
    return like(
        analysis,
        mets,
        mets.pages().stream()
            .flatMap(page -> Stream.ofNullable(page.record()))
            .findFirst()
            .orElse(null));
  }

  /** For more pages of a book, written like a neighbour's record if there is one. */
  public static PageRecords like(Analysis analysis, Mets mets, @Nullable ModsRecord neighbour) {
    if (mets.pages().isEmpty()) {
      return fromNothing(
          analysis.standard(),
          analysis
              .document()
              .pageOwner()
              .map(ModsRecord::kind)
              .orElseGet(mets.levels().pageOwner()::plainKind));
    }
    Template template = template(analysis.standard());
    return new PageRecords(
        neighbour == null || analysis.version().isStated()
            ? template
            : template.with(oldWays(neighbour.mods(), template.table())),
        isMostlyText(mets.pages(), template));
  }

  /** The types of page in a DMF version, the usual one first. */
  public static Vocabulary typesIn(Standard standard) {
    return standard.vocabulary(Objects.requireNonNull(standard.levels().page().types()));
  }

  /** The element that states a page record's level and the page's type. */
  public static NewElement genre(String genre, String pageType) {
    return new NewElement(Namespaces.MODS, "genre").attribute("type", pageType).text(genre);
  }

  /** Whether the DMF version describes pages by records at all. */
  public boolean areKnown() {
    return NewRecord.isKnownTo(template);
  }

  public NewRecord record(int number, PageFacts page) {
    return record(number, page, template.kind().genre());
  }

  NewRecord record(int number, PageFacts page, String genre) {
    return NewRecord.of(filled(page).with(Map.of("genre", genre)), number);
  }

  /** The record of a page that has a UUID already. */
  NewRecord identified(int number, PageFacts page, String uuid) {
    return NewRecord.of(filled(page), number, uuid);
  }

  private Template filled(PageFacts page) {
    String resource = resourceOf(page.type(), types).orElse(usualResource);
    return template.with(
        Map.of(
            "order",
            page.order(),
            "label",
            page.label(),
            "pageType",
            page.type(),
            "resource",
            resource));
  }

  private static Template template(Standard standard) {
    return Template.of(
            standard,
            standard.levels().page().plainKind(),
            CataloguingRules.AACR,
            Unknowns.LEFT_EMPTY)
        .with(Map.of("numberType", NUMBER_TYPE));
  }

  private static String text(Template template) {
    return Template.firstValue(template.table(), RESOURCE);
  }

  private static Optional<String> resourceOf(String type, Vocabulary types) {
    return types.find(type).map(Term::resource);
  }

  /**
   * A normal page of an atlas is no text, so the book's other such pages must say that they are.
   */
  private static boolean isMostlyText(List<Page> pages, Template template) {
    Vocabulary types = typesIn(template.standard());
    String text = text(template);
    int lead = 0;
    for (Page page : pages) {
      ModsRecord record = page.record();
      if (record != null && resourceOf(page.type(), types).isEmpty()) {
        lead += record.mods().valueAt(RESOURCE).equals(text) ? 1 : -1;
      }
    }
    return lead > 0;
  }

  /**
   * A version that is not stated may be known by a way of writing that it still allows, and that is
   * evidence only while every page keeps to it.
   */
  private static Map<String, String> oldWays(XmlElement model, Table table) {
    Map<String, String> ways = new HashMap<>();
    Optional<Vocabulary> numberTypes = table.find("part/detail/@type").map(Row::vocabulary);
    model.all("part", "detail").stream()
        .flatMap(detail -> numberTypes.flatMap(terms -> terms.find(detail.get("type"))).stream())
        .filter(
            term -> term.status() == Term.Status.TOLERATED && NUMBER_TYPE.equals(term.replacedBy()))
        .forEach(term -> ways.put("numberType", term.value()));
    if (table.find("part/extent/@unit").filter(Row::isRequired).isEmpty()
        && model.all("part", "extent").stream()
            .allMatch(extent -> extent.attribute("unit") == null)) {
      ways.put("withoutUnit", "yes");
    }
    if (table.root().children("genre").stream().noneMatch(Row::isRequired)
        && model.first("genre") == null) {
      ways.put("withoutGenre", "yes");
    }
    return ways;
  }
}
