package org.dmftools.build;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Optional;
import java.util.UUID;
import org.dmftools.document.CataloguingRules;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.NewElement;
import org.dmftools.serial.Designation;
import org.dmftools.standard.IdRole;
import org.dmftools.standard.RecordKind;
import org.dmftools.standard.Standard;
import org.dmftools.standard.Table;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;

/** Writes the records that a number and a date make: a volume's and an issue's. */
public record NumberedRecords(Standard standard, CataloguingRules rules) {
  /** A record above the owner of the pages, with a fresh UUID. */
  public NewRecord volume(RecordKind kind, String number, String years) {
    NewElement mods = mods(kind);
    mods.child("titleInfo").child("partNumber").text(number);
    mods.child("genre").text(kind.genre());
    return finish(kind, dated(mods, years), "", number);
  }

  /**
   * The record that owns the pages, with a fresh UUID.
   *
   * @param model the record whose title and languages it takes
   * @param number empty for an issue that bears none; so may {@code urnNbn} be
   */
  public NewRecord issue(ModsRecord model, String number, String date, String type, String urnNbn) {
    RecordKind kind = standard.levels().pageOwner().plainKind();
    Table table = standard.table(kind.table(), rules.id());
    NewElement mods = mods(kind);
    NewElement title = mods.child("titleInfo");
    Optional<XmlElement> main = new Designation(model).mainTitle();
    String article =
        main.map(info -> info.first("nonSort")).map(XmlElement::paddedValue).orElse("");
    String name = main.map(info -> info.valueAt("title")).orElse("");
    boolean apart = table.find("titleInfo/nonSort").isPresent();
    if (apart && !article.isEmpty()) {
      title.child("nonSort").text(article);
    }
    title.child("title").text(apart ? name : article + name);
    if (!number.isEmpty()) {
      title.child("partNumber").text(number);
    }
    mods.child("genre").attribute("type", type).text(kind.genre());
    dated(mods, date);
    model.mods().children("language").stream()
        .filter(language -> language.get("objectPart").isEmpty())
        .forEach(language -> mods.add(NewRecord.copyOf(language)));
    return finish(kind, mods, urnNbn, article + name);
  }

  private NewElement mods(RecordKind kind) {
    return new NewElement(Namespaces.MODS, "mods")
        .attribute("ID", RecordNumbers.id(kind.level(), IdRole.MODS_RECORD, 1))
        .attribute(
            "version", Template.firstValue(standard.table(kind.table(), rules.id()), "@version"));
  }

  @CanIgnoreReturnValue
  private static NewElement dated(NewElement mods, String date) {
    mods.child("originInfo").child("dateIssued").text(date);
    return mods;
  }

  private static NewElement identifier(String type, String value) {
    return new NewElement(Namespaces.MODS, "identifier").attribute("type", type).text(value);
  }

  private NewRecord finish(RecordKind kind, NewElement mods, String urnNbn, String label) {
    mods.add(identifier("uuid", UUID.randomUUID().toString()));
    if (!urnNbn.isEmpty()) {
      mods.add(identifier("urnnbn", urnNbn));
    }
    return NewRecord.copyOf(
            new ModsRecord(NewRecord.parsed(mods), kind, rules, null, null), standard)
        .labelled(label);
  }
}
