package org.dmftools.build;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dmftools.edit.NewElement;
import org.dmftools.standard.Family;
import org.dmftools.standard.Level;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** New {@code div}s of the structure maps. An empty value is left for a person to fill in. */
public final class Divs {
  private Divs() {}

  /** The physical map's outer div, which holds the pages. */
  public static NewElement physicalRoot(Family family, String label, String sectionId) {
    return div()
        .attribute("ID", family.metsNames().physicalRootId())
        .attribute("LABEL", label)
        .attribute("TYPE", family.metsNames().type())
        .attribute("DMDID", sectionId);
  }

  /**
   * A page of the physical map, with the pointers to its files.
   *
   * @param sectionId of its MODS section; null if it is to name none
   */
  public static NewElement page(
      String id, PageFacts page, @Nullable String sectionId, List<String> fileIds) {
    return div()
        .attribute("ID", id)
        .attribute("ORDER", page.order())
        .attribute("ORDERLABEL", page.label())
        .attribute("TYPE", page.type())
        .optionalAttribute("DMDID", sectionId)
        .addAll(pointers(fileIds));
  }

  /**
   * The one div of a page's own METS; {@code rightsId} names the {@code amdSec} with its rights.
   */
  public static NewElement ofPageMets(
      Family family, @Nullable String rightsId, List<String> fileIds) {
    return div()
        .attribute("TYPE", family.metsNames().pageMetsDivType())
        .optionalAttribute("ADMID", rightsId)
        .addAll(pointers(fileIds));
  }

  /** The lowest ORDER that no child of that type has. */
  public static int freeOrder(XmlElement parent, String type) {
    Set<String> taken =
        parent.children("div").stream()
            .filter(div -> div.get("TYPE").equals(type))
            .map(div -> div.get("ORDER"))
            .collect(Collectors.toSet());
    return IntStream.iterate(1, number -> number + 1)
        .filter(order -> !taken.contains(Integer.toString(order)))
        .findFirst()
        .orElseThrow();
  }

  /** A div of the logical map, without the attributes that are given as null. */
  public static NewElement logical(
      Level level,
      String id,
      @Nullable String label,
      @Nullable String sectionId,
      @Nullable String order) {
    return div()
        .attribute("ID", id)
        .optionalAttribute("LABEL", label)
        .attribute("TYPE", level.divType())
        .optionalAttribute("DMDID", sectionId)
        .optionalAttribute("ORDER", order);
  }

  /** The logical div of a record. Only an inner part states its {@code order} among its like. */
  public static NewElement described(
      Level level, String id, String label, String sectionId, int order) {
    return logical(
        level, id, label, sectionId, level.isInnerPart() ? Integer.toString(order) : null);
  }

  /** The {@code fptr} elements that tie a div to files. */
  public static List<NewElement> pointers(List<String> fileIds) {
    return fileIds.stream()
        .map(id -> new NewElement(Namespaces.METS, "fptr").attribute("FILEID", id))
        .toList();
  }

  private static NewElement div() {
    return new NewElement(Namespaces.METS, "div");
  }
}
