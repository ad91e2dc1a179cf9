package org.dmftools.assist.snippet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.assist.NameCounting;
import org.dmftools.assist.Pages;
import org.dmftools.assist.TabStops;
import org.dmftools.document.IdIndex;
import org.dmftools.document.Page;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.edit.Skeletons;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** Ties a new page record to the first page that has none, or else to a new last page. */
record NewPage(Analysis analysis, Structure structure) {
  private static final String USUAL_TYPE = "normalPage";

  /**
   * False where the version may be known only by the lack of page records: a first one would have
   * the book judged by a later version, which demands one for every page.
   */
  boolean keepsTheVersion() {
    List<Page> pages = structure.mets().pages();
    return !new OldPageWays(analysis).isGuessedBefore("1.4")
        || pages.isEmpty()
        || pages.stream().anyMatch(page -> page.record() != null);
  }

  /** Sets the page's variables and returns the edits outside the record. */
  List<Edit> add(String sectionId, Variables variables, TabStops stops) {
    Pages pages = new Pages(analysis);
    variables.put("pageGenre", "page");
    pages.all().stream()
        .flatMap(page -> Stream.ofNullable(page.record()))
        .findFirst()
        .ifPresent(model -> new OldPageWays(analysis).variablesLike(model).forEach(variables::put));
    Page bare = pages.all().stream().filter(page -> page.record() == null).findFirst().orElse(null);
    if (bare != null) {
      variables.put("label", bare.label());
      variables.put("pageType", bare.type());
      variables.put("order", bare.div().get("ORDER"));
      return bare.div().get("DMDID").equals(sectionId)
          ? List.of()
          : List.of(Edits.setAttribute(bare.div(), "DMDID", sectionId));
    }
    int index = pages.all().size();
    List<String> labels = pages.labelsFor(index);
    variables.put("label", stops.proposal(labels));
    variables.put("order", pages.orderFor(index));
    String previous = index == 0 ? "DIV_P_PAGE_0000" : pages.all().get(index - 1).id();
    String id = NameCounting.freeFrom(NameCounting.next(previous), analysis.document().ids());
    NewElement div =
        new NewElement(Namespaces.METS, "div")
            .attribute("ID", id)
            .attribute("ORDER", pages.orderFor(index))
            .attribute("ORDERLABEL", labels.isEmpty() ? "" : labels.get(0))
            .attribute("TYPE", USUAL_TYPE)
            .attribute("DMDID", sectionId);
    return place(div, id);
  }

  private List<Edit> place(NewElement div, String id) {
    XmlElement map = structure.mets().physicalMap();
    XmlElement holder = map == null ? null : map.first("div");
    if (holder == null) {
      return List.of();
    }
    List<Edit> edits = new ArrayList<>();
    for (XmlElement group : structure.mets().root().all("fileSec", "fileGrp")) {
      List<XmlElement> files = group.children("file");
      if (!files.isEmpty()) {
        div.add(
            new NewElement(Namespaces.METS, "fptr").attribute("FILEID", spareFile(files, edits)));
      }
    }
    edits.add(Edits.append(holder, List.of(div)));
    XmlElement volume = structure.div("VOLUME");
    if (volume != null) {
      edits.addAll(structure.links(volume.get("ID"), List.of(id)));
    }
    return edits;
  }

  /** The ID of a listed file that no page has yet, else of one added after the last. */
  private String spareFile(List<XmlElement> files, List<Edit> edits) {
    IdIndex ids = analysis.document().ids();
    int spare = files.size();
    while (spare > 0 && ids.referencesTo(files.get(spare - 1).get("ID")).isEmpty()) {
      spare--;
    }
    if (spare < files.size()) {
      return files.get(spare).get("ID");
    }
    XmlElement last = files.get(files.size() - 1);
    String id = NameCounting.freeFrom(NameCounting.next(last.get("ID")), ids);
    edits.add(Edits.insertAfter(last, List.of(following(last).attribute("ID", id))));
    return id;
  }

  /** A copy of a file's entry, counted on by one, without what only the new file can tell. */
  private static NewElement following(XmlElement model) {
    NewElement copy = new NewElement(model.namespace(), model.name());
    for (XmlAttribute attribute : model.attributes()) {
      copy.attribute(
          attribute.name(),
          switch (attribute.name()) {
            case "SEQ", "xlink:href" -> NameCounting.next(attribute.value());
            case "SIZE", "CHECKSUM" -> "";
            case "CREATED" -> Skeletons.now();
            default -> attribute.value();
          });
    }
    model.children("FLocat").forEach(location -> copy.add(following(location)));
    return copy;
  }
}
