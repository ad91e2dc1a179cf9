package org.dmftools.crosswalk;

import java.util.ArrayList;
import java.util.List;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.sapling.SaplingElement;
import net.sf.saxon.sapling.SaplingNode;
import org.dmftools.document.ModsRecord;
import org.dmftools.standard.Standard;
import org.jspecify.annotations.Nullable;

/** Runs {@code mods-to-dc.xsl} on a record marked with its rows. Its first use loads Saxon. */
public final class DcGenerator {
  private static final Xslt MODS_TO_DC = new Xslt("mods-to-dc");
  private static final String ROW = "urn:dmf-tools:row";

  private DcGenerator() {}

  public static List<DcValue> values(ModsRecord record, Standard standard) {
    List<Mapped> numbered = new ArrayList<>();
    XdmNode result = MODS_TO_DC.transform(marked(Mapped.of(record, standard), numbered));
    List<DcValue> values = new ArrayList<>();
    for (XdmNode value : result.children("value")) {
      Mapped source = numbered.get(Integer.parseInt(value.attribute("from")));
      values.add(source.value(value.attribute("name"), value.getStringValue()));
    }
    return values;
  }

  private static SaplingElement marked(Mapped node, List<Mapped> numbered) {
    SaplingElement copy = mark(Xslt.shallowCopy(node.element()), "n", "" + numbered.size());
    numbered.add(node);
    copy = mark(mark(copy, "dc", node.row().dc()), "dcValue", node.row().dcValue());
    return copy.withChild(
        node.children().stream().map(child -> marked(child, numbered)).toArray(SaplingNode[]::new));
  }

  private static SaplingElement mark(SaplingElement element, String field, @Nullable String value) {
    return value == null ? element : element.withAttr(new QName("row", ROW, field), value);
  }
}
