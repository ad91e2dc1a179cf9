package org.dmftools.assist.navigation;

import com.google.common.base.CharMatcher;
import java.util.Optional;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.PlainText;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.IdIndex;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Page;
import org.dmftools.standard.Term;
import org.dmftools.standard.Vocabulary;
import org.dmftools.xml.XmlElement;

/** What people call the pages, parts and records of a book. */
public final class Captions {
  private static final int LONGEST = 120;

  private final Analysis analysis;

  public Captions(Analysis analysis) {
    this.analysis = analysis;
  }

  /** The Czech name of a page type; an unknown type as it is written. */
  public String pageType(String type) {
    return termName(analysis.standard().pageTypes(), type).orElse(type);
  }

  /** Such as "[1a] přední desky". */
  public String page(String label, String type) {
    return (label + " " + pageType(type)).strip();
  }

  /** A page's record as its page; any other by its kind and title. */
  String record(ModsRecord record) {
    if (!record.level().isPage()) {
      return titled(recordType(record), title(record));
    }
    Mets mets = analysis.document().mainMets();
    Page page = mets == null ? null : mets.pageOf(record.mods());
    if (page != null) {
      return page(page.label(), page.type());
    }
    XmlElement part = record.mods().first("part");
    return page(
        record.pageNumbers().stream().findFirst().map(XmlElement::value).orElse(""),
        part == null ? "" : part.get("type"));
  }

  static String titled(String type, String title) {
    return type.isEmpty() || title.isEmpty() ? type + title : type + ": " + title;
  }

  public static String oneLine(String text) {
    return PlainText.of(CharMatcher.whitespace().collapseFrom(text, ' '), LONGEST);
  }

  /** The label of a logical {@code div}, else the title in its record. */
  public String partLabel(XmlElement div) {
    String label = div.get("LABEL");
    return label.isEmpty() ? recordOf(div).map(Captions::title).orElse("") : label;
  }

  /** What kind of part a logical {@code div} is: as its record says, else as its type does. */
  public String partType(XmlElement div) {
    String type = div.get("TYPE");
    return recordOf(div).map(this::recordType).or(() -> typeName(type)).orElse(type);
  }

  String recordType(ModsRecord record) {
    String vocabulary = record.level().isPart() ? record.level().types() : null;
    return record.mods().children("genre").stream()
        .flatMap(
            genre ->
                vocabulary == null
                    ? Stream.<String>empty()
                    : termName(analysis.standard().vocabulary(vocabulary), genre.get("type"))
                        .stream())
        .findFirst()
        .orElseGet(() -> say(record.kind().label()));
  }

  static String title(ModsRecord record) {
    return record.mods().valueAt("titleInfo", "title");
  }

  String say(Message message) {
    return message.in(analysis.settings().language());
  }

  private Optional<String> typeName(String type) {
    return analysis
        .levels()
        .ofDivType(type)
        .filter(level -> !level.isPage())
        .map(level -> say(level.divLabel()));
  }

  private Optional<ModsRecord> recordOf(XmlElement div) {
    DmfDocument document = analysis.document();
    return Stream.ofNullable(div.attribute("DMDID"))
        .flatMap(attribute -> IdIndex.referencesIn(attribute).stream())
        .flatMap(reference -> Stream.ofNullable(document.ids().element(reference.id())))
        .flatMap(section -> Stream.ofNullable(document.recordAround(section)))
        .findFirst();
  }

  private static Optional<String> termName(Vocabulary terms, String value) {
    return terms
        .find(value)
        .filter(term -> !term.name().isEmpty())
        .or(() -> terms.meantBy(value))
        .map(Term::name)
        .filter(name -> !name.isEmpty());
  }
}
