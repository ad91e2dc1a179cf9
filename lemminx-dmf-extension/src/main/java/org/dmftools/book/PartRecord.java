package org.dmftools.book;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.dmftools.assist.snippet.NewRecord;
import org.dmftools.catalog.BookText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.crosswalk.DublinCore;
import org.dmftools.document.CataloguingRules;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.IdIndex;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Page;
import org.dmftools.document.Section;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.standard.Table;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** The MODS and Dublin Core sections of a new chapter, picture or supplement. */
final class PartRecord {
  private static final String UNSPECIFIED = "unspecified";

  private final Book book;
  private final PartKind kind;
  private final CataloguingRules rules;
  private final String number;

  PartRecord(Book book, PartKind kind) {
    this.book = book;
    this.kind = kind;
    rules = volume().map(ModsRecord::rules).orElse(CataloguingRules.AACR);
    number = IdIndex.numbered("", book.freeNumber(kind.record.level(), 1));
  }

  String sectionId() {
    return "MODSMD_" + kind.record.level() + "_" + number;
  }

  void write(Rewrite rewrite, List<Page> pages, String title, @Nullable String type) {
    if (type != null && kind.types != null) {
      book.requireTerm(kind.types, type);
    }
    Map<String, String> values =
        Map.of(
            "number",
            number,
            "title",
            title,
            "partType",
            Objects.requireNonNullElse(type, UNSPECIFIED),
            "language",
            language(),
            "carrier",
            "");
    NewElement section = NewRecord.sections(book.analysis, kind.record, rules, values).get(0);
    Table table = book.analysis.profile().table(kind.record.table(), rules.id());
    if (kind == PartKind.CHAPTER && table.find("part[@type=pageIndex]").isPresent()) {
      NewElement mods = section.child("mdWrap").child("xmlData").children().get(0);
      mods.add(range("pageNumber", pages, Page::label));
      mods.add(range("pageIndex", pages, page -> Integer.toString(page.index() + 1)));
    }
    XmlElement anchor = anchor();
    rewrite.paste(
        anchor, true, Rewrite.written(anchor, List.of(section, dublinCore(anchor, section))));
  }

  /** The crosswalk reads records in a document, so the new one is tried out in a copy. */
  private NewElement dublinCore(XmlElement anchor, NewElement section) {
    DmfDocument document = book.analysis.document();
    DmfDocument trial =
        document.withText(
            Edit.apply(document.text(), List.of(Edits.insertAfter(anchor, List.of(section)))));
    ModsRecord record =
        trial.recordAround(Objects.requireNonNull(trial.ids().element(sectionId())));
    return DublinCore.section(
        Objects.requireNonNull(record),
        book.analysis.profile(),
        "DCMD_" + kind.record.level() + "_" + number);
  }

  /** The last section of this level or of one that the DMF lists before it. */
  private XmlElement anchor() {
    return book.mets.records().stream()
        .filter(record -> record.level().compareTo(kind.record.level()) <= 0)
        .flatMap(record -> record.sections().stream())
        .map(Section::element)
        .max(Comparator.comparingInt(element -> element.span().start()))
        .orElseThrow(() -> new RefusalException(BookText.refusalNoVolume()));
  }

  private static NewElement range(String type, List<Page> pages, Function<Page, String> name) {
    String start = name.apply(pages.get(0));
    String end = name.apply(pages.get(pages.size() - 1));
    NewElement part = new NewElement(Namespaces.MODS, "part").attribute("type", type);
    part.child("detail").child("number").text(pages.size() == 1 ? start : start + "-" + end);
    NewElement extent = part.child("extent").attribute("unit", "pages");
    extent.child("start").text(start);
    extent.child("end").text(end);
    return part;
  }

  /** The volume's language, if it has only one. */
  private String language() {
    List<String> codes =
        volume().stream()
            .flatMap(record -> record.mods().children("language").stream())
            .filter(language -> language.get("objectPart").isEmpty())
            .flatMap(language -> language.children("languageTerm").stream())
            .filter(term -> term.get("type").equals("code"))
            .map(XmlElement::value)
            .distinct()
            .toList();
    return codes.size() == 1 ? codes.get(0) : "";
  }

  private Optional<ModsRecord> volume() {
    return book.analysis.document().volume();
  }
}
