package org.dmftools.check.mets;

import java.util.List;
import java.util.stream.Stream;
import org.dmftools.catalog.IdDcText;
import org.dmftools.catalog.IdText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.document.IdIndex;
import org.dmftools.document.Mets;
import org.dmftools.edit.Edits;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlValue;

/** DMF 7.3.1 gives {@code oai_dc:dc} an ID, and the schema of that element allows no attribute. */
public final class DcIds {
  private DcIds() {}

  /** One notice stands for all the IDs in a file that have no finding of their own. */
  static void note(CheckContext context, Mets mets) {
    List<XmlAttribute> ids =
        mets.sections().stream()
            .flatMap(section -> Stream.ofNullable(section.record()))
            .flatMap(record -> Stream.ofNullable(record.attribute("ID")))
            .filter(id -> isPrescribed(id) && !context.isReported(id.span()))
            .toList();
    if (ids.isEmpty()) {
      return;
    }
    Draft draft = context.report(ids.get(0).nameSpan(), IdDcText.schema());
    if (ids.stream().allMatch(id -> isRemovable(context, id))) {
      draft.fix(
          Fix.manual(IdText.fixRemoveFromDc(), () -> ids.stream().map(Edits::remove).toList()));
    }
  }

  /** Whether it is such an ID, which one notice answers for in place of the schema. */
  public static boolean isPrescribed(XmlValue node) {
    return node instanceof XmlAttribute id
        && id.name().equals("ID")
        && id.value().startsWith("DC_")
        && isOnDc(id);
  }

  /** Whether a wrong ID can simply go, which satisfies the schema too. */
  static boolean isRemovable(CheckContext context, XmlAttribute id) {
    IdIndex index = context.document().ids();
    return isOnDc(id)
        && (index.referencesTo(id.value()).isEmpty()
            || index.definitions().getOrDefault(id.value(), List.of()).size() > 1);
  }

  private static boolean isOnDc(XmlAttribute id) {
    return id.owner().is(Namespaces.OAI_DC, "dc");
  }
}
