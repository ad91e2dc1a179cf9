package org.dmftools.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dmftools.standard.Level;
import org.dmftools.standard.RecordKind;
import org.dmftools.standard.Spelling;
import org.dmftools.standard.Standard;
import org.dmftools.standard.Table;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/**
 * A MODS record, with the sections that hold it and its Dublin Core.
 *
 * @param section null in a stand-alone MODS file
 */
public record ModsRecord(
    XmlElement mods,
    RecordKind kind,
    CataloguingRules rules,
    @Nullable Section section,
    @Nullable Section dcSection) {
  public Level level() {
    return kind.level();
  }

  /** The kind of its level that {@code typeOfResource} shows, whatever the genre says. */
  public Optional<RecordKind> kindByResource() {
    return RecordKinds.ofResource(level().kinds(), mods);
  }

  /** Those of its two sections that it has. */
  public List<Section> sections() {
    if (section == null) {
      return List.of();
    }
    return dcSection == null ? List.of(section) : List.of(section, dcSection);
  }

  /** Its MODS and its Dublin Core, where they stand right in the {@code xmlData} of a METS. */
  public List<XmlElement> embedded() {
    XmlElement dc = dc();
    boolean ownsMods = isEmbedded(mods);
    if (dc == null || !isEmbedded(dc)) {
      return ownsMods ? List.of(mods) : List.of();
    }
    return ownsMods ? List.of(mods, dc) : List.of(dc);
  }

  private static boolean isEmbedded(XmlElement content) {
    XmlElement parent = content.parent();
    return parent != null && parent.is(Namespaces.METS, "xmlData");
  }

  /** The {@code oai_dc:dc} element that goes with this record. */
  public @Nullable XmlElement dc() {
    return dcSection == null ? null : dcSection.record();
  }

  /** The Dublin Core elements of one name. */
  public List<XmlElement> dc(String name) {
    XmlElement dc = dc();
    return dc == null
        ? List.of()
        : dc.children().stream().filter(child -> child.is(Namespaces.DC, name)).toList();
  }

  public Table table(Standard standard) {
    boolean outsideAddendum =
        standard.rdaOnlyWhenDeclared() && CataloguingRules.declaredIn(mods).isEmpty();
    return standard.table(kind.table(), (outsideAddendum ? CataloguingRules.AACR : rules).id());
  }

  /** The identifiers of a type that are not cancelled. */
  public List<XmlElement> identifiers(String type) {
    return mods.children("identifier").stream()
        .filter(
            identifier ->
                !isCancelled(identifier) && Spelling.fold(identifier.get("type")).equals(type))
        .toList();
  }

  public static boolean isCancelledIdentifier(XmlElement element) {
    return element.is(Namespaces.MODS, "identifier") && isCancelled(element);
  }

  public static boolean isCancelled(XmlElement identifier) {
    return identifier.get("invalid").equalsIgnoreCase("yes");
  }

  /** In a page record, the {@code number} elements that hold the printed label. */
  public List<XmlElement> pageNumbers() {
    return numbers("pagenumber");
  }

  /** In a page record, the {@code number} elements that hold the position among the scans. */
  public List<XmlElement> pageIndexes() {
    return numbers("pageindex");
  }

  private List<XmlElement> numbers(String foldedType) {
    List<XmlElement> numbers = new ArrayList<>(1);
    for (XmlElement detail : mods.all("part", "detail")) {
      if (Spelling.fold(detail.get("type")).equals(foldedType)) {
        numbers.addAll(detail.children("number"));
      }
    }
    return numbers;
  }
}
