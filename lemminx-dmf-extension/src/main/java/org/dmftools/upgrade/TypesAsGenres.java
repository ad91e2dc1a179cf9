package org.dmftools.upgrade;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.dmftools.analysis.Analysis;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.standard.Row;
import org.dmftools.xml.XmlElement;

/** Moves a type that an early version wrote as the genre itself into the genre's attribute. */
final class TypesAsGenres {
  private TypesAsGenres() {}

  static List<List<Edit>> moved(Analysis analysis) {
    List<List<Edit>> changes = new ArrayList<>();
    for (ModsRecord record : analysis.document().records()) {
      String types = record.level().types();
      String usual = record.kind().genre();
      Row row = record.table(analysis.standard()).find("genre[.=" + usual + "]").orElse(null);
      if (types == null || row == null || row.attribute("type") == null) {
        continue;
      }
      for (XmlElement genre : record.mods().children("genre")) {
        String type = genre.value();
        if (!type.equals(usual)
            && genre.attributes().isEmpty()
            && record.kind().hasGenre(type)
            && analysis.standard().vocabulary(types).find(type).isPresent()) {
          List<Edit> edits =
              new ArrayList<>(
                  List.of(Edits.setAttribute(genre, "type", type), Edits.setValue(genre, usual)));
          String model = Objects.requireNonNullElse(row.dcValue(), usual);
          record.dc("type").stream()
              .filter(copy -> copy.value().equals(type))
              .forEach(copy -> edits.add(Edits.setValue(copy, model)));
          changes.add(edits);
        }
      }
    }
    return changes;
  }
}
