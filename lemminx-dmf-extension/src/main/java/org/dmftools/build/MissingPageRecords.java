package org.dmftools.build;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dmftools.analysis.Analysis;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Page;
import org.dmftools.document.Section;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.standard.IdRole;
import org.dmftools.standard.Level;
import org.dmftools.standard.Uuids;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** Gives records to the pages that have none, from their divs. */
public final class MissingPageRecords {
  private final DmfDocument document;
  private final Mets mets;
  private final Level level;
  private final PageRecords records;
  private final Pattern sectionId;
  private final Set<Integer> given = new HashSet<>();
  private int spare;

  private MissingPageRecords(Analysis analysis, Mets mets) {
    this.mets = mets;
    document = analysis.document();
    level = mets.levels().page();
    records = PageRecords.in(analysis, mets);
    sectionId = Pattern.compile(Pattern.quote(level.idPrefix(IdRole.MODS_SECTION)) + "(\\d{4,5})");
    spare = mets.pages().size();
  }

  /**
   * The edits that give those of the pages that have no record both sections, in page order, and
   * point their divs to them. A Dublin Core section that is left of a page is kept, with its UUID.
   */
  public static List<Edit> add(Analysis analysis, Collection<Page> pages) {
    Mets mets = analysis.document().mainMets();
    if (mets == null) {
      return List.of();
    }
    return new MissingPageRecords(analysis, mets)
        .edits(pages.stream().map(Page::index).collect(Collectors.toSet()));
  }

  private List<Edit> edits(Set<Integer> wanted) {
    List<Edit> edits = new ArrayList<>();
    XmlElement previous = beforePageRecords();
    for (Page page : mets.pages()) {
      ModsRecord record = page.record();
      if (record != null) {
        List<Section> own = record.sections();
        previous = own.get(own.size() - 1).element();
      } else if (wanted.contains(page.index())) {
        previous = add(page, previous, edits);
      }
    }
    return edits;
  }

  /** Returns the element after which the next page's sections belong. */
  private @Nullable XmlElement add(Page page, @Nullable XmlElement previous, List<Edit> edits) {
    int number = number(page);
    PageFacts facts = PageFacts.of(page);
    XmlElement leftDc = element(IdRole.DC_SECTION, number);
    NewRecord record =
        Optional.ofNullable(leftDc)
            .flatMap(MissingPageRecords::uuidIn)
            .map(uuid -> records.identified(number, facts, uuid))
            .orElseGet(() -> records.record(number, facts));
    edits.addAll(RecordPlacement.ofPage(page, record.sectionId()));
    if (leftDc != null) {
      edits.add(Edits.insertBefore(leftDc, List.of(record.modsSection())));
      return leftDc;
    }
    edits.add(
        previous == null
            ? Edits.insertBefore(mets.root().children().get(0), record.sections())
            : Edits.insertAfter(previous, record.sections()));
    return previous;
  }

  private @Nullable XmlElement beforePageRecords() {
    XmlElement last = mets.root().first("metsHdr");
    for (Section section : mets.sections()) {
      if (mets.levels().isPageId(section.id())) {
        break;
      }
      last = section.element();
    }
    return last;
  }

  /** The number that the div names, else the page's position, else one past the last page. */
  private int number(Page page) {
    Matcher named = sectionId.matcher(page.div().get("DMDID"));
    int number = named.matches() ? Integer.parseInt(named.group(1)) : page.index() + 1;
    while (!isFree(number) || !given.add(number)) {
      number = ++spare;
    }
    return number;
  }

  private boolean isFree(int number) {
    XmlElement dc = element(IdRole.DC_SECTION, number);
    return element(IdRole.MODS_SECTION, number) == null
        && element(IdRole.MODS_RECORD, number) == null
        && (dc == null || (dc.parent() != null && document.recordAround(dc) == null));
  }

  private @Nullable XmlElement element(IdRole role, int number) {
    return document.ids().element(RecordNumbers.id(level, role, number));
  }

  private static Optional<String> uuidIn(XmlElement dcSection) {
    return dcSection.all("mdWrap", "xmlData").stream()
        .flatMap(data -> data.children().stream())
        .flatMap(dc -> dc.children().stream())
        .filter(child -> child.is(Namespaces.DC, "identifier"))
        .map(XmlElement::value)
        .filter(Uuids::hasPrefix)
        .map(Uuids::bare)
        .findFirst();
  }
}
