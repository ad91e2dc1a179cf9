package org.dmftools.rule.mods;

import java.util.List;
import org.dmftools.catalog.ModsText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fix;
import org.dmftools.check.Hints;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.standard.Row;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;

/** Each publisher's {@code originInfo} needs its own date and issuance. Another one shows them. */
public final class RepeatedOriginHints extends CataloguedRecordCheck {
  @Override
  void judge(CheckContext context, ModsRecord record) {
    List<XmlElement> origins = record.mods().children("originInfo");
    for (String name : List.of("dateIssued", "issuance")) {
      record.mods().all("originInfo", name).stream()
          .filter(model -> !model.value().isEmpty() && !model.get("encoding").equals("marc"))
          .findFirst()
          .ifPresent(model -> origins.forEach(origin -> offerCopy(context, origin, model)));
    }
  }

  private static void offerCopy(CheckContext context, XmlElement origin, XmlElement model) {
    Row row = context.analysis().bindings().rowOf(origin);
    if (row == null || origin.first(model.name()) != null) {
      return;
    }
    NewElement copy = new NewElement(Namespaces.MODS, model.name()).text(model.value());
    Hints.child(
        context,
        origin,
        "<" + model.name() + ">",
        Fix.manual(
            ModsText.fixCopy(model.name(), model.value()),
            () -> List.of(Edits.insertInOrder(origin, row, copy))));
  }
}
