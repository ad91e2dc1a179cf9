package org.dmftools.pack;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.FileRole;
import org.dmftools.document.Mets;
import org.dmftools.document.MetsFile;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** The blocks of ALTO files, which the areas of a logical map name. */
public final class AltoBlocks {
  private static final Set<String> BELOW_BLOCKS = Set.of("TextLine", "Shape");

  /** An {@code area} that names a block of an ALTO file by its ID. */
  public record Area(XmlElement element, PackageFile alto) {}

  private AltoBlocks() {}

  /** The areas of a main METS whose ALTO file is in the package. */
  public static List<Area> areasIn(DmfDocument document, Listing listing) {
    Mets mets = document.mainMets();
    XmlElement map = mets == null ? null : mets.logicalMap();
    if (mets == null || map == null) {
      return List.of();
    }
    List<Area> areas = new ArrayList<>();
    map.walk(
        area -> {
          MetsFile file = area.is(Namespaces.METS, "area") ? mets.file(area.get("FILEID")) : null;
          XmlAttribute href = file == null || file.role() != FileRole.ALTO ? null : file.href();
          PackageFile alto = href == null ? null : listing.find(PathInPackage.parse(href.value()));
          if (alto != null && Set.of("", "IDREF").contains(area.get("BETYPE"))) {
            areas.add(new Area(area, alto));
          }
        });
    return areas;
  }

  /** The names of the elements down to the blocks, by ID; empty unless it can be read as ALTO. */
  public static Optional<Map<String, String>> namesIn(DmfDocument document) {
    XmlElement alto = document.tree().root();
    if (alto == null
        || document.kind() != DocumentKind.ALTO
        || document.tree().syntaxFault().isPresent()) {
      return Optional.empty();
    }
    Map<String, String> ids = new LinkedHashMap<>();
    alto.children("Layout").forEach(layout -> addIds(layout, ids));
    ids.remove("");
    return Optional.of(Collections.unmodifiableMap(ids));
  }

  private static void addIds(XmlElement element, Map<String, String> ids) {
    if (!BELOW_BLOCKS.contains(element.name())) {
      ids.putIfAbsent(element.get("ID"), element.name());
      element.children().forEach(child -> addIds(child, ids));
    }
  }
}
