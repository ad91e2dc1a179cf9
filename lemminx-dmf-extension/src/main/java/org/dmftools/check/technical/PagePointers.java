package org.dmftools.check.technical;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.PremisPointerText;
import org.dmftools.catalog.PremisText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fix;
import org.dmftools.check.Hints;
import org.dmftools.document.Mets;
import org.dmftools.document.MetsFile;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;

/** The map of a page's METS points to each of its files (DMF 7.6.2). */
final class PagePointers {
  private PagePointers() {}

  static void check(CheckContext context, Mets mets, List<MetsFile> files) {
    List<String> ids =
        files.stream().map(MetsFile::id).filter(id -> !id.isEmpty()).distinct().toList();
    XmlElement map = mets.physicalMap();
    XmlElement div = map == null ? null : map.first("div");
    if (div == null) {
      offerMap(context, mets, ids);
      return;
    }
    List<String> named = namedIn(div);
    List<String> missing = ids.stream().filter(id -> !named.contains(id)).toList();
    // A pointer that leads nowhere is probably a missing one, and has its own finding.
    if (missing.isEmpty() || named.stream().anyMatch(id -> mets.file(id) == null)) {
      return;
    }
    context
        .report(
            div.nameSpan(),
            missing.size() == 1
                ? PremisPointerText.missing(missing)
                : PremisPointerText.several(missing))
        .fix(
            new Fix(
                PremisText.fixLink(missing),
                div.first("div") == null,
                () -> List.of(Edits.append(div, pointers(missing)))));
  }

  private static List<String> namedIn(XmlElement div) {
    List<String> named = new ArrayList<>();
    div.walk(
        element -> {
          if (element.attribute("FILEID") != null
              || (element.name().equals("fptr") && element.isEmpty())) {
            named.add(element.get("FILEID"));
          }
        });
    return named;
  }

  /** The table has reported the missing map or div, but would give it no pointers. */
  private static void offerMap(CheckContext context, Mets mets, List<String> ids) {
    NewElement div = new NewElement(Namespaces.METS, "div").attribute("TYPE", "MONOGRAPH_PAGE");
    XmlElement rights = mets.root().first("amdSec", "rightsMD");
    String rightsId = rights == null ? "" : Objects.requireNonNull(rights.parent()).get("ID");
    if (!rightsId.isEmpty()) {
      div.attribute("ADMID", rightsId);
    }
    pointers(ids).forEach(div::add);
    Message title = PremisText.fixMap();
    XmlElement map = mets.root().first("structMap");
    if (map != null) {
      Hints.child(
          context, map, "<div>", Fix.manual(title, () -> List.of(Edits.append(map, List.of(div)))));
      return;
    }
    XmlElement fileSec = Objects.requireNonNull(mets.root().first("fileSec"));
    NewElement added =
        new NewElement(Namespaces.METS, "structMap").attribute("TYPE", "PHYSICAL").add(div);
    Hints.child(
        context,
        mets.root(),
        "<structMap>",
        Fix.manual(title, () -> List.of(Edits.insertAfter(fileSec, List.of(added)))));
  }

  private static List<NewElement> pointers(List<String> ids) {
    return ids.stream()
        .map(id -> new NewElement(Namespaces.METS, "fptr").attribute("FILEID", id))
        .toList();
  }
}
