package org.dmftools.build;

import java.util.List;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.DcText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.crosswalk.Comparison;
import org.dmftools.crosswalk.DcGenerator;
import org.dmftools.crosswalk.DcValue;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Section;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.standard.IdRole;
import org.dmftools.standard.Standard;
import org.dmftools.xml.XmlElement;

/** Generates the Dublin Core of a record that is in a document. Its first use loads Saxon. */
public final class DublinCore {
  private DublinCore() {}

  /** The {@code oai_dc:dc} element. */
  public static NewElement element(ModsRecord record, Standard standard) {
    return DmdSections.dcRecord(
        DcGenerator.values(record, standard).stream().map(DcValue::element).toList());
  }

  /**
   * The least edits that bring a record's Dublin Core into step, or give it one. A record outside a
   * METS gets none.
   */
  public static List<Edit> refresh(Analysis analysis, ModsRecord record) {
    Standard standard = analysis.standard();
    XmlElement dc = record.dc();
    if (dc != null) {
      return new Comparison(record, standard, dc, DcGenerator.values(record, standard)).refresh();
    }
    Section dcSection = record.dcSection();
    if (dcSection != null) {
      return List.of(fill(dcSection, element(record, standard)));
    }
    Section section = record.section();
    if (section == null) {
      return List.of();
    }
    String id = IdRole.DC_SECTION.prefix() + section.id().substring(section.id().indexOf('_') + 1);
    if (section.id().isEmpty() || analysis.document().ids().definitions().containsKey(id)) {
      throw new RefusalException(DcText.refusalId(section.id()));
    }
    return List.of(
        Edits.insertAfter(
            section.element(), List.of(DmdSections.dublinCore(record, standard, id))));
  }

  private static Edit fill(Section section, NewElement dc) {
    XmlElement wrap = section.element().first("mdWrap");
    XmlElement data = section.element().first("mdWrap", "xmlData");
    XmlElement innermost = data != null ? data : wrap != null ? wrap : section.element();
    if (!innermost.isEmpty()) {
      throw new RefusalException(DcText.refusalOccupied(section.id()));
    }
    NewElement content =
        data != null
            ? dc
            : wrap != null ? DmdSections.data(dc) : DmdSections.wrap(Section.Format.DC, dc);
    return Edits.append(innermost, List.of(content));
  }
}
