package org.dmftools.assist.navigation;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.apache.xerces.util.XMLChar;
import org.dmftools.catalog.EditorText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.DocumentKind;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** Renames an ID with its references. */
public final class IdRename {
  private IdRename() {}

  /**
   * The edits; none when the name stays.
   *
   * @throws RefusalException when the name is invalid or taken, or the reference leads nowhere
   */
  public static List<Edit> edits(DmfDocument document, IdOccurrence occurrence, String newName) {
    XmlAttribute definition = definition(document, occurrence);
    String name = Normalizer.normalize(newName.strip(), Normalizer.Form.NFC);
    if (name.equals(occurrence.id())) {
      return List.of();
    }
    if (!XMLChar.isValidNCName(name)) {
      throw new RefusalException(EditorText.renameInvalid(name));
    }
    XmlElement holder = document.ids().element(name);
    if (holder != null) {
      throw new RefusalException(
          EditorText.renameTaken(name, document.tree().lines().line(holder.span().start()) + 1));
    }
    List<Edit> edits = new ArrayList<>(Edits.renameId(document.ids(), definition, name));
    if (document.kind() == DocumentKind.ALTO && occurrence.definitions(document).size() == 1) {
      AltoReferences.to(occurrence.id(), document).forEach(span -> edits.add(new Edit(span, name)));
    }
    return edits;
  }

  private static XmlAttribute definition(DmfDocument document, IdOccurrence occurrence) {
    if (occurrence.definition() != null) {
      return occurrence.definition();
    }
    List<XmlAttribute> definitions = occurrence.definitions(document);
    if (definitions.size() != 1) {
      throw new RefusalException(
          definitions.isEmpty()
              ? EditorText.renameUndefined(occurrence.id())
              : EditorText.renameAmbiguous(occurrence.id()));
    }
    return definitions.get(0);
  }
}
