package org.dmftools.build;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dmftools.document.IdIndex;
import org.dmftools.document.Mets;
import org.dmftools.document.Page;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.standard.Level;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/**
 * Gives a new record its place in the maps, its files and its links. What a person decides stays
 * empty.
 */
public record RecordPlacement(Mets mets, IdIndex ids) {
  /** For a record of any level but the page. One that a div names already needs nothing. */
  public List<Edit> of(Level level, String sectionId) {
    if (div(mets.levels().top()) == null || !ids.referencesTo(sectionId).isEmpty()) {
      return List.of();
    }
    if (level.isPart()) {
      return ofPart(level, sectionId);
    }
    List<Edit> edits = new ArrayList<>();
    XmlElement physical = physicalRoot();
    if (level.ownsPages() && physical != null && physical.get("DMDID").isEmpty()) {
      edits.add(Edits.setAttribute(physical, "DMDID", sectionId));
    }
    XmlElement div = div(level);
    edits.addAll(
        div != null
            ? List.of(Edits.setAttribute(div, "DMDID", sectionId))
            : inSpine(level, sectionId));
    return edits;
  }

  /** For the record of a page that the physical map has. */
  public static List<Edit> ofPage(Page page, String sectionId) {
    return page.div().get("DMDID").equals(sectionId)
        ? List.of()
        : List.of(Edits.setAttribute(page.div(), "DMDID", sectionId));
  }

  /** For the record of a new last page. */
  public List<Edit> ofLastPage(PageFacts page, String sectionId) {
    XmlElement holder = physicalRoot();
    if (holder == null) {
      return List.of();
    }
    String previous =
        mets.pages().isEmpty()
            ? IdIndex.numbered(mets.family().metsNames().pageDivIdPrefix(), 0)
            : mets.pages().get(mets.pages().size() - 1).id();
    String id = NameCounting.freeFrom(NameCounting.next(previous), ids);
    List<Edit> edits = new ArrayList<>();
    List<String> fileIds = new ArrayList<>();
    for (XmlElement group : mets.root().all("fileSec", "fileGrp")) {
      List<XmlElement> files = group.children("file");
      if (!files.isEmpty()) {
        fileIds.add(spareFile(files, edits));
      }
    }
    edits.add(Edits.append(holder, List.of(Divs.page(id, page, sectionId, fileIds))));
    XmlElement owner = div(mets.levels().pageOwner());
    if (owner != null) {
      edits.addAll(links(owner.get("ID"), List.of(id)));
    }
    return edits;
  }

  /** The ID of a listed file that no page has yet, else of one added after the last. */
  private String spareFile(List<XmlElement> files, List<Edit> edits) {
    int spare = files.size();
    while (spare > 0 && ids.referencesTo(files.get(spare - 1).get("ID")).isEmpty()) {
      spare--;
    }
    if (spare < files.size()) {
      return files.get(spare).get("ID");
    }
    XmlElement last = files.get(files.size() - 1);
    String id = NameCounting.freeFrom(NameCounting.next(last.get("ID")), ids);
    edits.add(Edits.insertAfter(last, List.of(FileEntries.following(last, id))));
    return id;
  }

  /** A new div in that of the level above. The owner's is linked to all the pages. */
  private List<Edit> inSpine(Level level, String sectionId) {
    List<Level> spine = mets.levels().spine();
    XmlElement holder = div(spine.get(spine.indexOf(level) - 1));
    if (holder == null) {
      return List.of();
    }
    String id = ids.free(level.divIdPrefix(), 1);
    List<Edit> edits = new ArrayList<>();
    edits.add(
        Edits.append(
            holder, List.of(Divs.logical(level, id, holder.get("LABEL"), sectionId, null))));
    if (level.ownsPages() && ids.referencesTo(id).isEmpty()) {
      edits.addAll(links(id, mets.pages().stream().map(Page::id).toList()));
    }
    return edits;
  }

  private List<Edit> ofPart(Level level, String sectionId) {
    XmlElement owner = div(mets.levels().pageOwner());
    if (owner == null) {
      return List.of();
    }
    String id = ids.free(level.divIdPrefix(), 1);
    int before =
        (int)
            owner.children("div").stream()
                .filter(other -> other.get("TYPE").equals(level.divType()))
                .count();
    NewElement div = Divs.described(level, id, "", sectionId, before + 1);
    return Stream.concat(
            Stream.of(Edits.append(owner, List.of(div))), links(id, List.of("")).stream())
        .toList();
  }

  private List<Edit> links(String from, List<String> pageIds) {
    return mets.root().first("structLink") == null || pageIds.isEmpty()
        ? List.of()
        : List.of(StructLinks.append(mets, from, pageIds));
  }

  private @Nullable XmlElement physicalRoot() {
    XmlElement map = mets.physicalMap();
    return map == null ? null : map.first("div");
  }

  /** The first {@code div} of a level in the logical map. */
  private @Nullable XmlElement div(Level level) {
    return mets.logicalDivs().stream()
        .filter(div -> div.get("TYPE").equalsIgnoreCase(level.divType()))
        .findFirst()
        .orElse(null);
  }
}
