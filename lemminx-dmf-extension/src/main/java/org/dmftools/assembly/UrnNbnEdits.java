package org.dmftools.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.dmftools.analysis.Analysis;
import org.dmftools.build.NewInfo;
import org.dmftools.catalog.AssemblyText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.crosswalk.DcValue;
import org.dmftools.crosswalk.Mapping;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.edit.Skeletons;
import org.dmftools.pack.MetsSummary;
import org.dmftools.pack.PathInPackage;
import org.dmftools.rule.identifier.IdentifierUrnnbn;
import org.dmftools.standard.Standard;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;

/** Writes a book's URN:NBN where its files state it. */
final class UrnNbnEdits {
  private final Standard standard;
  private final UrnNbn urnNbn;
  private final String former;
  private final DmfDocument mets;

  /** {@code main} is the main METS as it is. */
  UrnNbnEdits(Analysis main, UrnNbn urnNbn) {
    this.urnNbn = urnNbn;
    standard = main.standard();
    former =
        ownerIn(main.document()).identifiers(UrnNbn.TYPE).stream()
            .findFirst()
            .map(XmlElement::value)
            .orElse("");
    DmfDocument inMods = inMods(main.document(), urnNbn);
    mets = edited(inMods, restOf(inMods));
  }

  /** The document with the URN:NBN in the MODS of the record that owns the pages. */
  static DmfDocument inMods(DmfDocument document, UrnNbn urnNbn) {
    ModsRecord record = ownerIn(document);
    NewElement added =
        new NewElement(Namespaces.MODS, "identifier")
            .attribute("type", UrnNbn.TYPE)
            .text(urnNbn.value());
    return edited(
        document,
        List.of(
            set(
                record.identifiers(UrnNbn.TYPE).stream().findFirst(),
                added,
                record.mods(),
                record.mods().children("identifier"))));
  }

  private static ModsRecord ownerIn(DmfDocument document) {
    return document.pageOwner().orElseThrow(() -> new RefusalException(AssemblyText.urnNoRecord()));
  }

  /** The main METS with the URN:NBN. */
  DmfDocument mets() {
    return mets;
  }

  /** Another URN:NBN that the book has had, if any. */
  Optional<String> replaced() {
    return Optional.of(former)
        .filter(
            old -> IdentifierUrnnbn.judge(old).isEmpty() && !old.equalsIgnoreCase(urnNbn.value()));
  }

  private List<Edit> restOf(DmfDocument document) {
    List<Edit> edits = new ArrayList<>();
    ModsRecord record = ownerIn(document);
    XmlElement dc = record.dc();
    Optional<DcValue> value =
        Mapping.values(record, standard).stream()
            .filter(each -> each.isIdentifier() && each.text().endsWith(urnNbn.value()))
            .findFirst();
    if (dc != null && value.isPresent()) {
      Optional<XmlElement> old =
          record.dc("identifier").stream().filter(each -> statesIt(each.value())).findFirst();
      edits.add(set(old, value.get().element(), dc, record.dc("identifier")));
    }
    Optional.ofNullable(document.tree().root())
        .map(root -> root.first("metsHdr"))
        .ifPresent(header -> edits.add(Edits.setAttribute(header, "LASTMODDATE", Skeletons.now())));
    return edits;
  }

  private boolean statesIt(String identifier) {
    String bare = identifier.replaceFirst("(?i)^" + UrnNbn.TYPE + ":?\\s*", "");
    return bare.equalsIgnoreCase(former) || bare.equalsIgnoreCase(urnNbn.value());
  }

  /** A page's MIX may name the book as its source. */
  List<Edit> inPageMets(XmlElement root) {
    List<Edit> edits = new ArrayList<>();
    replaced()
        .ifPresent(
            old ->
                root.walk(
                    element -> {
                      if (PathInPackage.fold(element.value()).startsWith(PathInPackage.fold(old))) {
                        edits.add(
                            Edits.setValue(
                                element, urnNbn.value() + element.value().substring(old.length())));
                      }
                    }));
    return edits;
  }

  /** The URN:NBN takes the place of a UUID that only stood in for it. */
  List<Edit> inInfo(XmlElement info) {
    List<Edit> edits = new ArrayList<>();
    Optional.ofNullable(info.first("packageid"))
        .ifPresent(id -> edits.add(Edits.setValue(id, urnNbn.packageName())));
    List<NewElement> wanted = NewInfo.titleIds(standard, MetsSummary.of(mets).orElseThrow());
    List<XmlElement> written = info.children("titleid");
    Optional<XmlElement> old =
        written.stream()
            .filter(id -> id.get("type").equals(UrnNbn.TYPE) && statesIt(id.value()))
            .findFirst();
    Optional<NewElement> own =
        wanted.stream().filter(id -> urnNbn.value().equals(id.text())).findFirst();
    if (old.isPresent()) {
      edits.add(Edits.setValue(old.get(), urnNbn.value()));
    } else if (own.isPresent()) {
      edits.add(set(old, own.get(), info, written));
      if (wanted.stream().noneMatch(id -> "uuid".equals(id.attributes().get("type")))) {
        written.stream()
            .filter(id -> id.get("type").equals("uuid"))
            .forEach(id -> edits.add(Edits.remove(id)));
      }
    }
    return edits;
  }

  private static Edit set(
      Optional<XmlElement> old, NewElement element, XmlElement parent, List<XmlElement> like) {
    if (old.isPresent()) {
      return Edits.setValue(old.get(), Objects.requireNonNull(element.text()));
    }
    return like.isEmpty()
        ? Edits.append(parent, List.of(element))
        : Edits.insertAfter(like.get(like.size() - 1), List.of(element));
  }

  static DmfDocument edited(DmfDocument document, List<Edit> edits) {
    return document.withText(Edit.apply(document.text(), edits));
  }
}
