package org.dmftools.crosswalk;

import java.util.List;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.DcText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Section;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.standard.Profile;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;

/** Generates a record's Dublin Core. Only {@link #section} does without Saxon. */
public final class DublinCore {
  private DublinCore() {}

  /** The {@code oai_dc:dc} element. */
  public static NewElement element(ModsRecord record, Profile profile) {
    return element(Generator.values(record, profile));
  }

  private static NewElement element(List<DcValue> values) {
    NewElement dc = new NewElement(Namespaces.OAI_DC, "dc");
    values.forEach(value -> dc.add(value.element()));
    return dc;
  }

  /** A whole {@code dmdSec} with that ID. */
  public static NewElement section(ModsRecord record, Profile profile, String id) {
    NewElement section = new NewElement(Namespaces.METS, "dmdSec").attribute("ID", id);
    return section.add(wrap(element(Mapping.values(record, profile))));
  }

  /**
   * The least edits that bring a record's Dublin Core into step, or give it one. A record outside a
   * METS gets none.
   */
  public static List<Edit> refresh(Analysis analysis, ModsRecord record) {
    Profile profile = analysis.profile();
    XmlElement dc = record.dc();
    if (dc != null) {
      return new Comparison(record, profile, dc, Generator.values(record, profile)).refresh();
    }
    Section dcSection = record.dcSection();
    if (dcSection != null) {
      return List.of(fill(dcSection, element(record, profile)));
    }
    Section section = record.section();
    if (section == null) {
      return List.of();
    }
    String id = "DCMD_" + section.id().substring(section.id().indexOf('_') + 1);
    if (section.id().isEmpty() || analysis.document().ids().definitions().containsKey(id)) {
      throw new RefusalException(DcText.refusalId(section.id()));
    }
    return List.of(Edits.insertAfter(section.element(), List.of(section(record, profile, id))));
  }

  static NewElement wrap(NewElement dc) {
    NewElement wrap =
        new NewElement(Namespaces.METS, "mdWrap")
            .attribute("MDTYPE", "DC")
            .attribute("MIMETYPE", "text/xml");
    wrap.child("xmlData").add(dc);
    return wrap;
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
            : wrap != null ? new NewElement(Namespaces.METS, "xmlData").add(dc) : wrap(dc);
    return Edits.append(innermost, List.of(content));
  }
}
