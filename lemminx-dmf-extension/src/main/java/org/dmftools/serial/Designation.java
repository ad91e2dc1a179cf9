package org.dmftools.serial;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dmftools.document.ModsRecord;
import org.dmftools.xml.XmlElement;

/** Where a record states its number, its date and its type. */
public record Designation(ModsRecord record) {
  public Optional<XmlElement> numberElement() {
    return Stream.concat(
            mainTitle().stream().flatMap(info -> info.children("partNumber").stream()),
            record.mods().all("part", "detail", "number").stream())
        .filter(element -> !element.value().isEmpty())
        .findFirst();
  }

  public String number() {
    return numberElement().map(XmlElement::value).orElse("");
  }

  public Optional<XmlElement> dateElement() {
    return dates().stream().findFirst();
  }

  /** As written; a start and an end are joined by a hyphen. */
  public String date() {
    List<XmlElement> points =
        dates().stream().filter(date -> !date.get("point").isEmpty()).toList();
    return points.size() == 2
        ? points.get(0).value() + "-" + points.get(1).value()
        : dateElement().map(XmlElement::value).orElse("");
  }

  /** What all its dates cover; empty if one cannot be read, or a start has no end. */
  public Optional<DateSpan> period() {
    List<Optional<DateSpan>> all =
        dates().stream().map(date -> DateSpan.parse(date.value())).toList();
    boolean open = dates().size() == 1 && !dates().get(0).get("point").isEmpty();
    return open || all.contains(Optional.<DateSpan>empty())
        ? Optional.empty()
        : all.stream().flatMap(Optional::stream).reduce(DateSpan::and);
  }

  /** Whether both have a date, and no day in common. */
  public boolean liesOutside(Designation volume) {
    return period()
        .flatMap(own -> volume.period().map(years -> !years.overlaps(own)))
        .orElse(false);
  }

  /** Whether the date is a cataloguer's guess. */
  boolean isDateGuessed() {
    return dates().stream()
        .anyMatch(date -> !date.get("qualifier").isEmpty() || date.value().contains("?"));
  }

  public String type() {
    return record.mods().children("genre").stream()
        .filter(genre -> record.kind().hasGenre(genre.value()))
        .map(genre -> genre.get("type"))
        .filter(type -> !type.isEmpty())
        .findFirst()
        .orElse("");
  }

  public Optional<XmlElement> mainTitle() {
    List<XmlElement> titles = record.mods().children("titleInfo");
    return titles.stream()
        .filter(info -> info.get("type").isEmpty() && info.get("otherType").isEmpty())
        .findFirst()
        .or(() -> titles.stream().findFirst());
  }

  String titlePart(String name) {
    return mainTitle().map(info -> info.valueAt(name)).orElse("");
  }

  /** Its notes, those on the state of the copy included. */
  public List<String> notes() {
    return Stream.concat(
            record.mods().children("note").stream(),
            record.mods().all("physicalDescription", "note").stream())
        .map(XmlElement::value)
        .toList();
  }

  private List<XmlElement> dates() {
    List<XmlElement> issued = record.mods().all("originInfo", "dateIssued");
    return (issued.isEmpty() ? record.mods().all("part", "date") : issued)
        .stream().filter(date -> !date.value().isEmpty()).toList();
  }
}
