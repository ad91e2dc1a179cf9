package org.dmftools.rule.support.mets;

import java.util.ArrayList;
import java.util.List;
import org.dmftools.document.IdIndex;
import org.dmftools.document.ModsRecord;
import org.dmftools.standard.IdRole;
import org.dmftools.standard.Level;
import org.dmftools.standard.Standard;
import org.dmftools.xml.XmlElement;

/** An element whose ID is its role's prefix, its record's level and its record's number. */
record IdBearer(XmlElement element, IdRole role, Level level) {
  static List<IdBearer> of(ModsRecord record) {
    Level level = record.level();
    List<IdBearer> bearers = new ArrayList<>();
    if (record.section() != null) {
      bearers.add(new IdBearer(record.section().element(), IdRole.MODS_SECTION, level));
    }
    bearers.add(new IdBearer(record.mods(), IdRole.MODS_RECORD, level));
    if (record.dcSection() != null) {
      bearers.add(new IdBearer(record.dcSection().element(), IdRole.DC_SECTION, level));
    }
    XmlElement dc = record.dc();
    if (dc != null && !dc.get("ID").isEmpty()) {
      bearers.add(new IdBearer(dc, IdRole.DC_RECORD, level));
    }
    return bearers;
  }

  String written() {
    return element.get("ID");
  }

  String id(int number) {
    return IdIndex.numbered(level.idPrefix(role), number);
  }

  boolean hasId(int number) {
    return written().equals(id(number));
  }

  /** DMF 1.1 lets a record, but not its section, spell its level out. */
  boolean hasLongId(int number, Standard standard) {
    return (role == IdRole.MODS_RECORD || role == IdRole.DC_RECORD)
        && standard
            .longName(level)
            .filter(name -> written().equals(IdIndex.numbered(role.prefix() + name + "_", number)))
            .isPresent();
  }
}
