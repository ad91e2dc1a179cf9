package org.dmftools.crosswalk;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.dmftools.analysis.Analysis;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.standard.Row;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;

/** The edits to Dublin Core that go with one edit to MODS. None of them needs Saxon. */
public final class InStep {
  private InStep() {}

  /** For an element that gets another value. */
  public static List<Edit> changed(Analysis analysis, XmlElement element, String value) {
    ModsRecord record = analysis.document().recordAround(element);
    List<Edit> edits = new ArrayList<>();
    String old = element.value();
    if (record == null || old.isEmpty()) {
      return edits;
    }
    for (XmlElement copy : copies(analysis, record, element)) {
      String written = copy.value();
      if (copy.name().equals("identifier")) {
        edits.add(Edits.setValue(copy, Mapping.identifier(element.get("type"), value)));
      } else if (written.equals(old) || Words.key(written).equals(Words.key(old))) {
        edits.add(Edits.setValue(copy, value));
      }
    }
    return edits;
  }

  /** For an element that goes: the identifiers that only it gave go too. */
  public static List<Edit> removed(Analysis analysis, XmlElement element) {
    ModsRecord record = analysis.document().recordAround(element);
    if (record == null || !element.is(Namespaces.MODS, "identifier")) {
      return List.of();
    }
    List<XmlElement> others =
        record.mods().children("identifier").stream()
            .filter(other -> !other.equals(element) && !ModsRecord.isCancelled(other))
            .toList();
    return copies(analysis, record, element).stream()
        .filter(copy -> others.stream().noneMatch(o -> Agreement.statesIdentifier(copy.value(), o)))
        .map(Edits::remove)
        .toList();
  }

  /**
   * For a new child of {@code parent}. An identifier that Dublin Core still has is taken over into
   * {@code added}, since a fresh one would give the record a second identity.
   */
  public static List<Edit> inserted(
      Analysis analysis, XmlElement parent, Row row, NewElement added) {
    ModsRecord record = analysis.document().recordAround(parent);
    XmlElement dc = record == null ? null : record.dc();
    String name = row.dc();
    if (record == null || dc == null || name == null) {
      return List.of();
    }
    String type = name.equals("identifier") ? added.attributes().getOrDefault("type", "") : "";
    String model = row.dcValue();
    String kind = model == null ? type : "model";
    Optional<XmlElement> present =
        record.dc(name).stream()
            .filter(each -> !kind.isEmpty() && Agreement.identifierType(each.value()).equals(kind))
            .filter(each -> model != null || !isInMods(each, record))
            .findFirst();
    if (present.isPresent()) {
      String written = present.get().value();
      if (model != null) {
        return written.equals(model) ? List.of() : List.of(Edits.setValue(present.get(), model));
      }
      added.text(withoutType(written, type));
      return List.of();
    }
    String text =
        model != null ? model : Mapping.identifier(type, Objects.toString(added.text(), ""));
    return text.isEmpty()
        ? List.of()
        : Additions.to(dc, List.of(new NewElement(Namespaces.DC, name).text(text)));
  }

  /**
   * The identifier of the same type that Dublin Core has and MODS has lost, for a MODS identifier.
   */
  public static Optional<String> leftInDc(Analysis analysis, XmlElement identifier) {
    return identifier.is(Namespaces.MODS, "identifier")
        ? leftInDc(analysis, identifier, identifier.get("type"))
        : Optional.empty();
  }

  /** The same for a new child of {@code parent}. */
  public static Optional<String> leftInDc(Analysis analysis, XmlElement parent, NewElement added) {
    return added.name().equals("identifier")
        ? leftInDc(analysis, parent, added.attributes().getOrDefault("type", ""))
        : Optional.empty();
  }

  private static Optional<String> leftInDc(Analysis analysis, XmlElement inRecord, String type) {
    ModsRecord record = analysis.document().recordAround(inRecord);
    if (record == null || type.isEmpty()) {
      return Optional.empty();
    }
    return record.dc("identifier").stream()
        .filter(
            each -> Agreement.identifierType(each.value()).equals(type) && !isInMods(each, record))
        .map(each -> withoutType(each.value(), type))
        .filter(value -> !value.isEmpty())
        .findFirst();
  }

  private static String withoutType(String written, String type) {
    return written.replaceFirst("(?i)^(urn:)?" + Pattern.quote(type) + ":\\s*", "");
  }

  private static boolean isInMods(XmlElement dcIdentifier, ModsRecord record) {
    return record.mods().children("identifier").stream()
        .anyMatch(identifier -> Agreement.statesIdentifier(dcIdentifier.value(), identifier));
  }

  private static List<XmlElement> copies(Analysis analysis, ModsRecord record, XmlElement element) {
    Agreement agreement = new Agreement(record, analysis.standard());
    return Mapping.values(record, analysis.standard()).stream()
        .filter(value -> value.source().equals(element) && !value.isModel())
        .flatMap(
            value -> record.dc(value.name()).stream().filter(dc -> agreement.states(dc, value)))
        .toList();
  }
}
