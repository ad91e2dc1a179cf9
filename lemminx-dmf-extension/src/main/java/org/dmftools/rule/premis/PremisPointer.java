package org.dmftools.rule.premis;

import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.dmftools.build.Divs;
import org.dmftools.build.StructMaps;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.PremisPointerText;
import org.dmftools.catalog.PremisText;
import org.dmftools.check.Advice;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fix;
import org.dmftools.check.Hints;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.FileRole;
import org.dmftools.document.Mets;
import org.dmftools.document.MetsFile;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.rule.support.PageMetsCheck;
import org.dmftools.xml.XmlElement;

/** The map of a page's METS points to each of its files (DMF 7.6.2). */
public final class PremisPointer implements PageMetsCheck {
  /** The DMF does not ask for the user copy. A fix adds it too, as the validator wants. */
  private static final List<FileRole> POINTED_TO =
      List.of(FileRole.MC, FileRole.UC, FileRole.ALTO, FileRole.TXT);

  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.PAGE_METS).reading(Input.ADMINISTRATIVE, Input.FILES, Input.MAPS);
  }

  @Override
  public void run(CheckContext context, TechnicalMetadata technical) {
    Mets mets = technical.mets();
    if (mets.root().first("fileSec") == null) {
      return;
    }
    List<String> ids = idsOf(technical, POINTED_TO);
    XmlElement map = mets.physicalMap();
    XmlElement div = map == null ? null : map.first("div");
    if (div == null) {
      offerMap(context, mets, ids);
      return;
    }
    div.children("div").forEach(nested -> offerFlattening(context, div, nested, ids));
    List<String> named = namedIn(div);
    List<String> missing = ids.stream().filter(id -> !named.contains(id)).toList();
    // A pointer that leads nowhere is probably a missing one, and has its own finding.
    if (named.containsAll(idsOf(technical, ListedFiles.ROLES))
        || named.stream().anyMatch(id -> mets.file(id) == null)) {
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
                () -> List.of(Edits.append(div, Divs.pointers(missing)))));
  }

  private static List<String> idsOf(TechnicalMetadata technical, List<FileRole> roles) {
    return roles.stream()
        .flatMap(role -> technical.file(role).stream())
        .map(MetsFile::id)
        .filter(id -> !id.isEmpty())
        .distinct()
        .toList();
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

  /** The table would remove a nested div with the pointers in it. */
  private static void offerFlattening(
      CheckContext context, XmlElement div, XmlElement nested, List<String> ids) {
    List<String> direct =
        div.children("fptr").stream().flatMap(pointer -> namedIn(pointer).stream()).toList();
    List<String> lost =
        namedIn(nested).stream()
            .filter(id -> ids.contains(id) && !direct.contains(id))
            .distinct()
            .toList();
    if (!lost.isEmpty()) {
      // Pointers precede divs, and the grammar holds the map to that.
      context.advise(
          Advice.prefer(
              Prior.at(nested.nameSpan()),
              Fix.manual(
                  PremisText.fixFlatten(),
                  () ->
                      List.of(
                          Edits.insertBefore(div.children("div").get(0), Divs.pointers(lost)),
                          Edits.discard(nested)))));
    }
  }

  /** The table has reported the missing map or div, but would give it no pointers. */
  private static void offerMap(CheckContext context, Mets mets, List<String> ids) {

    XmlElement rights = mets.root().first("amdSec", "rightsMD");
    String rightsId = rights == null ? "" : Objects.requireNonNull(rights.parent()).get("ID");
    NewElement div = Divs.ofPageMets(mets.family(), Strings.emptyToNull(rightsId), ids);
    Message title = PremisText.fixMap();
    XmlElement map = mets.root().first("structMap");
    if (map != null) {
      Hints.child(
          context, map, "<div>", Fix.manual(title, () -> List.of(Edits.append(map, List.of(div)))));
      return;
    }
    XmlElement fileSec = Objects.requireNonNull(mets.root().first("fileSec"));
    NewElement added = StructMaps.ofPageMets(div);
    Hints.child(
        context,
        mets.root(),
        "<structMap>",
        Fix.manual(title, () -> List.of(Edits.insertAfter(fileSec, List.of(added)))));
  }
}
