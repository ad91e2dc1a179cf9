package org.dmftools.build;

import com.google.common.base.Splitter;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.dmftools.crosswalk.DcValue;
import org.dmftools.crosswalk.Mapping;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Section;
import org.dmftools.edit.ElementWriter;
import org.dmftools.edit.NewElement;
import org.dmftools.standard.IdRole;
import org.dmftools.standard.Level;
import org.dmftools.standard.Row;
import org.dmftools.standard.Standard;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlTree;

/**
 * A new description: a MODS record and the Dublin Core that its rows give it, each in its section.
 *
 * @param sectionId the ID of the MODS section, by which divs name the record
 */
public record NewRecord(
    Level level, String title, String sectionId, NewElement modsSection, NewElement dcSection) {
  private static final XmlElement NO_PREFIXES =
      Objects.requireNonNull(XmlTree.parse("<scope/>").root());

  /** Whether the DMF version has records of the template's kind. */
  public static boolean isKnownTo(Template template) {
    return template.admits(template.part(partName(template)));
  }

  /** The record with that number among those of its level, and with a fresh UUID. */
  public static NewRecord of(Template template, int number) {
    return of(template, number, UUID.randomUUID().toString());
  }

  static NewRecord of(Template template, int number, String uuid) {
    Level level = template.kind().level();
    String part = partName(template);
    NewElement mods =
        template
            .with(Map.of("uuid", uuid))
            .single(part)
            .attribute("ID", RecordNumbers.id(level, IdRole.MODS_RECORD, number))
            .attribute("version", Template.firstValue(template.table(), "@version"));
    XmlElement parsed = parsed(mods);
    String sectionId = RecordNumbers.id(level, IdRole.MODS_SECTION, number);
    return new NewRecord(
        level,
        parsed.valueAt("titleInfo", "title"),
        sectionId,
        DmdSections.mods(sectionId, mods),
        DmdSections.dublinCore(
            RecordNumbers.id(level, IdRole.DC_SECTION, number),
            dublinCore(
                new ModsRecord(parsed, template.kind(), template.rules(), null, null),
                template.standard(),
                template.part(part).get("dcOrder"))));
  }

  /** A record from a file of its own, as the first of its level. */
  public static NewRecord copyOf(ModsRecord record, Standard standard) {
    Level level = record.level();
    String sectionId = RecordNumbers.id(level, IdRole.MODS_SECTION, 1);
    NewElement mods = copyOf(record.mods());
    return new NewRecord(
        level,
        record.mods().valueAt("titleInfo", "title"),
        sectionId,
        DmdSections.mods(sectionId, mods),
        DmdSections.dublinCore(
            RecordNumbers.id(level, IdRole.DC_SECTION, 1), dublinCore(record, standard, "")));
  }

  /**
   * A record of another package, as the first of its level, with the Dublin Core that it has there.
   */
  public static NewRecord takenOver(ModsRecord record, Standard standard) {
    NewRecord copy = copyOf(record, standard);
    XmlElement dc = record.dc();
    return dc == null
        ? copy
        : new NewRecord(
            copy.level,
            copy.title,
            copy.sectionId,
            copy.modsSection,
            DmdSections.section(
                RecordNumbers.id(copy.level, IdRole.DC_SECTION, 1),
                DmdSections.wrap(
                    Section.Format.DC,
                    DmdSections.dcRecord(dc.children().stream().map(NewRecord::copyOf).toList()))));
  }

  /** The same with another label for its div. */
  public NewRecord labelled(String label) {
    return new NewRecord(level, label, sectionId, modsSection, dcSection);
  }

  static NewElement copyOf(XmlElement element) {
    NewElement copy = new NewElement(element.namespace(), element.name());
    element.attributes().stream()
        .filter(
            attribute ->
                !attribute.name().equals(SchemaLinks.ATTRIBUTE)
                    && !attribute.name().startsWith("xmlns"))
        .forEach(attribute -> copy.attribute(attribute.name(), attribute.value()));
    element.children().forEach(child -> copy.add(copyOf(child)));
    return element.value().isEmpty() ? copy : copy.text(element.paddedValue());
  }

  public List<NewElement> sections() {
    return List.of(modsSection, dcSection);
  }

  private static String partName(Template template) {
    return template.kind().level().isPage() ? "page" : "record";
  }

  /** The crosswalk reads parsed records, so that it treats old and new ones alike. */
  static XmlElement parsed(NewElement mods) {
    return Objects.requireNonNull(
        XmlTree.parse(new ElementWriter(NO_PREFIXES).write(mods, "")).root());
  }

  /** In the order of their sources, unless the template names another. */
  private static List<DcValue> dublinCore(ModsRecord record, Standard standard, String order) {
    List<String> names = Splitter.on(' ').splitToList(order);

    return Stream.concat(Mapping.values(record, standard).stream(), ofUnlisted(record, standard))
        .sorted(
            Comparator.<DcValue>comparingInt(value -> names.indexOf(value.name()))
                .thenComparingInt(value -> value.source().span().start()))
        .toList();
  }

  /** An element that an old version does not list yet is mapped as in the family's default one. */
  private static Stream<DcValue> ofUnlisted(ModsRecord record, Standard standard) {
    Row root = record.table(standard).root();
    return record.mods().children().stream()
        .filter(child -> root.children(child.name()).isEmpty())
        .map(XmlElement::span)
        .flatMap(
            unlisted ->
                Mapping.values(record, standard.family().byDefault()).stream()
                    .filter(value -> unlisted.contains(value.source().span())));
  }
}
