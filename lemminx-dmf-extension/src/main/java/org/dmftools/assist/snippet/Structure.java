package org.dmftools.assist.snippet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.document.Mets;
import org.dmftools.document.Page;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.standard.Level;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/**
 * Gives a new record its place in the logical map and its links. What a person decides stays empty.
 */
record Structure(Analysis analysis, Mets mets) {
  List<Edit> add(Level level, String sectionId) {
    XmlElement whole = div("MONOGRAPH");
    if (whole == null || !analysis.document().ids().referencesTo(sectionId).isEmpty()) {
      return List.of();
    }
    XmlElement volume = div("VOLUME");
    return switch (level.stem()) {
      case "TITLE" -> List.of(Edits.setAttribute(whole, "DMDID", sectionId));
      case "VOLUME" -> addVolume(whole, volume, sectionId);
      case "SUPPL" -> addPart(volume, "SUPPLEMENT", "SUPPL_", sectionId);
      case "CHAP" -> addPart(volume, "CHAPTER", "CHAPTER_", sectionId);
      case "PICT" -> addPart(volume, "PICTURE", "PICTURE_", sectionId);
      default -> List.of();
    };
  }

  private List<Edit> addVolume(XmlElement whole, @Nullable XmlElement volume, String sectionId) {
    List<Edit> edits = new ArrayList<>();
    XmlElement physical = mets.physicalMap() == null ? null : mets.physicalMap().first("div");
    if (physical != null && physical.get("DMDID").isEmpty()) {
      edits.add(Edits.setAttribute(physical, "DMDID", sectionId));
    }
    if (volume != null) {
      edits.add(Edits.setAttribute(volume, "DMDID", sectionId));
      return edits;
    }
    String id = analysis.document().ids().free("VOLUME_", 1);
    edits.add(Edits.append(whole, List.of(newDiv(id, whole.get("LABEL"), "VOLUME", sectionId))));
    if (analysis.document().ids().referencesTo(id).isEmpty()) {
      edits.addAll(links(id, mets.pages().stream().map(Page::id).toList()));
    }
    return edits;
  }

  private List<Edit> addPart(
      @Nullable XmlElement volume, String type, String idPrefix, String sectionId) {
    if (volume == null) {
      return List.of();
    }
    String id = analysis.document().ids().free(idPrefix, 1);
    NewElement div = newDiv(id, "", type, sectionId);
    if (!type.equals("SUPPLEMENT")) {
      long before =
          volume.children("div").stream().filter(other -> other.get("TYPE").equals(type)).count();
      div.attribute("ORDER", Long.toString(before + 1));
    }
    return Stream.concat(
            Stream.of(Edits.append(volume, List.of(div))), links(id, List.of("")).stream())
        .toList();
  }

  List<Edit> links(String from, List<String> pages) {
    XmlElement links = mets.root().first("structLink");
    return links == null || pages.isEmpty()
        ? List.of()
        : List.of(
            Edits.append(
                links,
                pages.stream()
                    .map(
                        to ->
                            new NewElement(Namespaces.METS, "smLink")
                                .attribute("xlink:from", from)
                                .attribute("xlink:to", to))
                    .toList()));
  }

  /** The first {@code div} of a type in the logical map. */
  @Nullable XmlElement div(String type) {
    return mets.logicalDivs().stream()
        .filter(div -> div.get("TYPE").equalsIgnoreCase(type))
        .findFirst()
        .orElse(null);
  }

  private static NewElement newDiv(String id, String label, String type, String sectionId) {
    return new NewElement(Namespaces.METS, "div")
        .attribute("ID", id)
        .attribute("LABEL", label)
        .attribute("TYPE", type)
        .attribute("DMDID", sectionId);
  }
}
