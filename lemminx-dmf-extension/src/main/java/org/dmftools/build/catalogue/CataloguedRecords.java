package org.dmftools.build.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.dmftools.build.DmdSections;
import org.dmftools.build.RecordPlacement;
import org.dmftools.catalog.ImportText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.document.IdIndex;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.edit.ElementWriter;
import org.dmftools.edit.NewElement;
import org.dmftools.standard.IdRole;
import org.dmftools.standard.Level;
import org.dmftools.standard.RecordKind;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlTree;

/** Gives records that were written from a catalogue their place: a file of their own, or a METS. */
public final class CataloguedRecords {
  private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

  private CataloguedRecords() {}

  /** A stand-alone MODS file; several records make a collection. */
  public static String file(List<Filled> records) {
    List<NewElement> elements = records.stream().map(Filled::element).toList();
    NewElement root =
        elements.size() == 1
            ? elements.get(0)
            : new NewElement(Namespaces.MODS, "modsCollection").addAll(elements);
    XmlElement scope = Objects.requireNonNull(XmlTree.parse("<scope/>").root());
    return DECLARATION + new ElementWriter(scope).write(root, "\n") + "\n";
  }

  /** Adds the MODS section of the first record of a level, and names it in the maps. */
  public static List<Edit> addTo(Mets mets, IdIndex ids, Level level, NewElement mods) {
    String id = IdIndex.numbered(level.idPrefix(IdRole.MODS_SECTION), 1);
    if (ids.definitions().containsKey(id)) {
      throw new RefusalException(ImportText.sectionTaken(id));
    }
    List<NewElement> section = List.of(DmdSections.mods(id, mods));
    Optional<XmlElement> next =
        mets.root().children().stream()
            .filter(child -> !child.name().equals("metsHdr"))
            .filter(
                child ->
                    !child.name().equals("dmdSec")
                        || mets.levels()
                            .ofId(child.get("ID"))
                            .filter(other -> other.compareTo(level) < 0)
                            .isEmpty())
            .findFirst();
    List<Edit> edits = new ArrayList<>(new RecordPlacement(mets, ids).of(level, id));
    edits.add(
        next.map(sibling -> Edits.insertBefore(sibling, section))
            .orElseGet(() -> Edits.append(mets.root(), section)));
    return edits;
  }

  /** Makes a record one of another kind of its level, by the genre that names the kind. */
  public static List<Edit> asKind(ModsRecord record, RecordKind kind) {
    return record.mods().children("genre").stream()
        .filter(genre -> genre.attribute("authority") == null && !kind.hasGenre(genre.value()))
        .filter(
            genre ->
                record.level().kinds().stream().anyMatch(other -> other.hasGenre(genre.value())))
        .limit(1)
        .map(genre -> Edits.setValue(genre, kind.genre()))
        .toList();
  }
}
