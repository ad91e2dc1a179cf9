package org.dmftools.upgrade;

import java.util.ArrayList;
import java.util.List;
import org.dmftools.analysis.Analysis;
import org.dmftools.document.CataloguingRules;
import org.dmftools.document.IdIndex;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.standard.Row;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;

/** What later versions made mandatory and the file already implies. */
final class Inferences {
  private static final String STANDARD = "descriptionStandard";

  private Inferences() {}

  /**
   * RDA leaves marks in a record. AACR2 leaves none, and a record without them may as well follow
   * older rules, so only the catalogue can tell.
   */
  static List<List<Edit>> descriptionStandard(Analysis analysis) {
    List<List<Edit>> changes = new ArrayList<>();
    for (ModsRecord record : analysis.document().records()) {
      XmlElement info = record.mods().first("recordInfo");
      Row row = info == null ? null : analysis.bindings().rowOf(info);
      if (info != null
          && row != null
          && row.children(STANDARD).stream().anyMatch(Row::isRequired)
          && record.mods().all("recordInfo", STANDARD).isEmpty()
          && CataloguingRules.isCompleteRda(record.mods())) {
        NewElement standard =
            new NewElement(Namespaces.MODS, STANDARD).text(CataloguingRules.RDA.id());
        changes.add(List.of(Edits.insertInOrder(info, row, standard)));
      }
    }
    return changes;
  }

  /** Nothing can refer to a section that has no ID, so any free one serves. */
  static List<List<Edit>> administrativeIds(Analysis analysis) {
    Mets mets = analysis.document().mainMets();
    if (mets == null) {
      return List.of();
    }
    List<List<Edit>> changes = new ArrayList<>();
    int number = 0;
    for (XmlElement section : mets.root().children("amdSec")) {
      Row row = analysis.bindings().rowOf(section);
      Row idRow = row == null ? null : row.attribute("ID");
      if (idRow != null && idRow.isRequired() && section.get("ID").isEmpty()) {
        String id;
        do {
          id = IdIndex.numbered(mets.family().metsNames().rightsSectionIdPrefix(), ++number);
        } while (analysis.document().ids().element(id) != null);
        changes.add(List.of(Edits.setAttribute(section, "ID", id)));
      }
    }
    return changes;
  }
}
