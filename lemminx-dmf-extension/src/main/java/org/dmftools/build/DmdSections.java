package org.dmftools.build;

import java.util.List;
import org.dmftools.crosswalk.DcValue;
import org.dmftools.crosswalk.Mapping;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Section;
import org.dmftools.edit.NewElement;
import org.dmftools.standard.Standard;
import org.dmftools.xml.Namespaces;

/** New {@code dmdSec}s round their records (DMF 7.3). */
public final class DmdSections {
  private DmdSections() {}

  public static NewElement mods(String id, NewElement mods) {
    return section(id, wrap(Section.Format.MODS, mods));
  }

  /** The section for the Dublin Core that a record's rows give it. This needs no Saxon. */
  public static NewElement dublinCore(ModsRecord record, Standard standard, String id) {
    return dublinCore(id, Mapping.values(record, standard));
  }

  static NewElement dublinCore(String id, List<DcValue> values) {
    return section(
        id, wrap(Section.Format.DC, dcRecord(values.stream().map(DcValue::element).toList())));
  }

  /** The {@code oai_dc:dc} element round Dublin Core elements. */
  public static NewElement dcRecord(List<NewElement> elements) {
    return new NewElement(Namespaces.OAI_DC, "dc").addAll(elements);
  }

  static NewElement wrap(Section.Format format, NewElement record) {
    return new NewElement(Namespaces.METS, "mdWrap")
        .attribute("MDTYPE", format.name())
        .optionalAttribute("MDTYPEVERSION", record.attributes().get("version"))
        .attribute("MIMETYPE", "text/xml")
        .add(data(record));
  }

  static NewElement data(NewElement record) {
    return new NewElement(Namespaces.METS, "xmlData").add(record);
  }

  static NewElement section(String id, NewElement wrap) {
    return new NewElement(Namespaces.METS, "dmdSec").attribute("ID", id).add(wrap);
  }
}
