package org.dmftools.crosswalk;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dmftools.analysis.Analysis;
import org.dmftools.document.CataloguingRules;
import org.dmftools.document.IdIndex;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Page;
import org.dmftools.document.Section;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.standard.Old;
import org.dmftools.standard.Row;
import org.dmftools.standard.Uuids;
import org.dmftools.standard.Vocabulary;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** Builds the MODS and Dublin Core sections of pages that have none, from their divs. */
public final class PageRecords {
  private static final String MODS_SECTION = "MODSMD_PAGE_";
  private static final String DC_SECTION = "DCMD_PAGE_";
  private static final Pattern SECTION_ID = Pattern.compile(MODS_SECTION + "(\\d{4,5})");

  private final Analysis analysis;
  private final Mets mets;
  private final IdIndex ids;
  private final Set<Integer> given = new HashSet<>();
  private int spare;

  private PageRecords(Analysis analysis, Mets mets) {
    this.analysis = analysis;
    this.mets = mets;
    this.ids = analysis.document().ids();
    this.spare = mets.pages().size();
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
    return new PageRecords(analysis, mets)
        .edits(pages.stream().map(Page::index).collect(Collectors.toSet()));
  }

  private List<Edit> edits(Set<Integer> wanted) {
    List<Edit> edits = new ArrayList<>();
    XmlElement previous = beforePageRecords();
    for (Page page : mets.pages()) {
      ModsRecord record = page.record();
      if (record != null) {
        Section last = record.dcSection() != null ? record.dcSection() : record.section();
        previous = Objects.requireNonNull(last).element();
      } else if (wanted.contains(page.index())) {
        previous = add(page, previous, edits);
      }
    }
    return edits;
  }

  /** Returns the element after which the next page's sections belong. */
  private @Nullable XmlElement add(Page page, @Nullable XmlElement previous, List<Edit> edits) {
    int number = number(page);
    String id = IdIndex.numbered(MODS_SECTION, number);
    if (!page.div().get("DMDID").equals(id)) {
      edits.add(Edits.setAttribute(page.div(), "DMDID", id));
    }
    XmlElement leftDc = ids.element(IdIndex.numbered(DC_SECTION, number));
    String uuid =
        Optional.ofNullable(leftDc)
            .flatMap(PageRecords::uuidIn)
            .orElseGet(() -> UUID.randomUUID().toString());
    NewElement mods = modsSection(page, number, uuid);
    if (leftDc != null) {
      edits.add(Edits.insertBefore(leftDc, List.of(mods)));
      return leftDc;
    }
    List<NewElement> both = List.of(mods, dcSection(page, number, uuid));
    edits.add(
        previous == null
            ? Edits.insertBefore(mets.root().children().get(0), both)
            : Edits.insertAfter(previous, both));
    return previous;
  }

  private @Nullable XmlElement beforePageRecords() {
    XmlElement last = mets.root().first("metsHdr");
    for (Section section : mets.sections()) {
      if (Old.LEVELS.ofId(section.id()).equals(Optional.of(Old.PAGE))) {
        break;
      }
      last = section.element();
    }
    return last;
  }

  /** The number that the div names, else the page's position, else one past the last page. */
  private int number(Page page) {
    Matcher named = SECTION_ID.matcher(page.div().get("DMDID"));
    int number = named.matches() ? Integer.parseInt(named.group(1)) : page.index() + 1;
    while (!isFree(number) || !given.add(number)) {
      number = ++spare;
    }
    return number;
  }

  private boolean isFree(int number) {
    XmlElement dc = ids.element(IdIndex.numbered(DC_SECTION, number));
    return ids.element(IdIndex.numbered(MODS_SECTION, number)) == null
        && ids.element(IdIndex.numbered("MODS_PAGE_", number)) == null
        && (dc == null || (dc.parent() != null && analysis.document().recordAround(dc) == null));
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

  private NewElement modsSection(Page page, int number, String uuid) {
    String version = modsVersion();
    NewElement mods =
        modsElement("mods")
            .attribute("ID", IdIndex.numbered("MODS_PAGE_", number))
            .attribute("version", version)
            .add(modsElement("identifier").attribute("type", "uuid").text(uuid));
    NewElement printed = part("pageNumber", page.label()).attribute("type", page.type());
    printed.child("extent").attribute("unit", "pages").child("start").text(page.label());
    String order = page.div().get("ORDER");
    mods.add(printed)
        .add(part("pageIndex", order.isEmpty() ? Integer.toString(page.index() + 1) : order))
        .add(modsElement("genre").attribute("type", page.type()).text("page"));
    resourceOf(page).ifPresent(resource -> mods.add(modsElement("typeOfResource").text(resource)));
    NewElement wrap =
        new NewElement(Namespaces.METS, "mdWrap")
            .attribute("MDTYPE", "MODS")
            .attribute("MDTYPEVERSION", version)
            .attribute("MIMETYPE", "text/xml");
    wrap.child("xmlData").add(mods);
    return section(IdIndex.numbered(MODS_SECTION, number)).add(wrap);
  }

  /** Only where the page's type tells: a normal page of an atlas is no text. */
  private static Optional<String> resourceOf(Page page) {
    return switch (page.type()) {
      case "map" -> Optional.of("cartographic");
      case "sheetMusic" -> Optional.of("notated music");
      case "illustration" -> Optional.of("still image");
      default -> Optional.empty();
    };
  }

  private String modsVersion() {
    Row row =
        analysis
            .profile()
            .table(Old.kind("page").table(), CataloguingRules.RDA.id())
            .root()
            .attribute("version");
    Vocabulary versions = row == null ? null : row.vocabulary();
    return versions == null
        ? analysis.document().volume().map(volume -> volume.mods().get("version")).orElse("")
        : versions.current().get(0).value();
  }

  private static NewElement dcSection(Page page, int number, String uuid) {
    NewElement dc =
        new NewElement(Namespaces.OAI_DC, "dc")
            .add(new NewElement(Namespaces.DC, "type").text("model:page"))
            .add(new NewElement(Namespaces.DC, "coverage").text(page.label()))
            .add(new NewElement(Namespaces.DC, "identifier").text(Uuids.PREFIX + uuid));
    return section(IdIndex.numbered(DC_SECTION, number)).add(DublinCore.wrap(dc));
  }

  private static NewElement part(String type, String number) {
    NewElement part = modsElement("part");
    part.child("detail").attribute("type", type).child("number").text(number);
    return part;
  }

  private static NewElement modsElement(String name) {
    return new NewElement(Namespaces.MODS, name);
  }

  private static NewElement section(String id) {
    return new NewElement(Namespaces.METS, "dmdSec").attribute("ID", id);
  }
}
