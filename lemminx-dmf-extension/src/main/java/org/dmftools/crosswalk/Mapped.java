package org.dmftools.crosswalk;

import java.util.ArrayList;
import java.util.List;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.RowMatching;
import org.dmftools.standard.Row;
import org.dmftools.standard.Standard;
import org.dmftools.xml.XmlElement;

/** A MODS element beside its table row. The check and the generator both start from this tree. */
record Mapped(XmlElement element, Row row, List<Mapped> children) {
  static Mapped of(ModsRecord record, Standard standard) {
    return of(record.mods(), record.table(standard).root());
  }

  private static Mapped of(XmlElement element, Row row) {
    List<Mapped> children = new ArrayList<>(element.children().size());
    for (XmlElement child : element.children()) {
      Row childRow = RowMatching.rowOf(child, row);
      // What a related item's title or name holds is no title or name of this record.
      if (childRow != null && !childRow.isForbidden() && !row.borrowsContent()) {
        children.add(of(child, childRow));
      }
    }
    return new Mapped(element, row, children);
  }

  List<Mapped> children(String name) {
    return children.stream().filter(child -> child.element.name().equals(name)).toList();
  }

  String text() {
    return Words.oneLine(element.value());
  }

  /** The text of the first child of that name; empty when there is none. */
  String text(String childName) {
    for (Mapped child : children) {
      if (child.element.name().equals(childName)) {
        return child.text();
      }
    }
    return "";
  }

  /** The element whose row maps this one: for a name, that may be its first part. */
  Mapped mapper() {
    return row.dc() == null && element.name().equals("name")
        ? children("namePart").stream().findFirst().orElse(this)
        : this;
  }

  DcValue value(String name, String text) {
    return new DcValue(name, text, element, mapper().row);
  }
}
