package org.dmftools.rule.premis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.PremisLinkText;
import org.dmftools.catalog.Severity;
import org.dmftools.catalog.ValueText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.document.FileRole;
import org.dmftools.document.MetsFile;
import org.dmftools.document.Subject;
import org.dmftools.document.TechKind;
import org.dmftools.document.TechRecord;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.edit.Edits;
import org.dmftools.rule.support.PageMetsCheck;
import org.dmftools.standard.Spelling;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** The links between the objects, events and agents of a page lead somewhere. */
public final class PremisLink implements PageMetsCheck {
  private static final int MOST_COMPARED = 50;

  @Override
  public void run(CheckContext context, TechnicalMetadata technical) {
    if (!technical.isComplete()) {
      return;
    }
    List<XmlElement> toEvents = links(technical, TechKind.OBJECT, "linkingEventIdentifier");
    toEvents.addAll(
        links(technical, TechKind.OBJECT, "relationship", "relatedEventIdentification"));
    check(
        context, toEvents, PremisIdentifiers.of(technical, TechKind.EVENT), PremisLinkText::event);

    List<XmlElement> toAgents = links(technical, TechKind.EVENT, "linkingAgentIdentifier");
    check(
        context, toAgents, PremisIdentifiers.of(technical, TechKind.AGENT), PremisLinkText::agent);

    if (hasEveryObject(technical)) {
      List<XmlElement> toObjects =
          links(technical, TechKind.OBJECT, "relationship", "relatedObjectIdentification");
      toObjects.addAll(links(technical, TechKind.EVENT, "linkingObjectIdentifier"));
      check(
          context,
          ownObjectLinks(technical, toObjects),
          PremisIdentifiers.of(technical, TechKind.OBJECT),
          PremisLinkText::object);
    }
  }

  private static List<XmlElement> links(
      TechnicalMetadata technical, TechKind from, String... path) {
    List<XmlElement> links = new ArrayList<>();
    technical.all(from).forEach(record -> links.addAll(record.element().all(path)));
    return links;
  }

  private static boolean hasEveryObject(TechnicalMetadata technical) {
    return Stream.of(Subject.SCAN, Subject.MASTER, Subject.ALTO)
        .filter(subject -> subject != Subject.ALTO || technical.file(FileRole.ALTO).isPresent())
        .allMatch(subject -> technical.find(TechKind.OBJECT, subject).isPresent());
  }

  /**
   * An object may also be named by a path or a URN, and an event may concern a file that has no
   * object. So only links in the objects' own scheme, which name no known file, are judged.
   */
  private static List<XmlElement> ownObjectLinks(
      TechnicalMetadata technical, List<XmlElement> links) {
    Set<String> schemes = new HashSet<>();
    Set<String> files = new HashSet<>();
    for (TechRecord object : technical.all(TechKind.OBJECT)) {
      object
          .identifiers()
          .forEach(
              identifier -> schemes.add(Spelling.fold(PremisIdentifiers.text(identifier, "Type"))));
      files.add(stem(object.element().valueAt("originalName")));
    }
    technical
        .all(TechKind.MIX)
        .forEach(
            mix ->
                mix.identifiers()
                    .forEach(
                        identifier ->
                            files.add(stem(PremisIdentifiers.text(identifier, "Value")))));
    for (MetsFile file : technical.mets().files()) {
      XmlAttribute href = file.href();
      files.add(stem(href == null ? "" : href.value()));
    }
    return links.stream()
        .filter(link -> schemes.contains(Spelling.fold(PremisIdentifiers.text(link, "Type"))))
        .filter(link -> !files.contains(stem(PremisIdentifiers.text(link, "Value"))))
        .toList();
  }

  /** A file's name without its folder, extension and case. */
  private static String stem(String path) {
    String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    return name.replaceFirst("\\.\\w{3,4}$", "").toLowerCase(Locale.ROOT);
  }

  private static void check(
      CheckContext context,
      List<XmlElement> links,
      PremisIdentifiers known,
      Function<String, Complaint> complaint) {
    if (!known.complete()) {
      return;
    }
    Map<String, List<XmlElement>> dangling = new LinkedHashMap<>();
    for (XmlElement link : links) {
      XmlElement value = PremisIdentifiers.part(link, "Value");
      if (value != null && !value.value().isEmpty() && !known.values().contains(value.value())) {
        dangling.computeIfAbsent(value.value(), unused -> new ArrayList<>()).add(value);
      }
    }
    dangling.forEach(
        (written, values) -> {
          XmlElement first = values.get(0);
          Draft draft = context.report(first.valueSpan(), complaint.apply(written));
          if (first.name().startsWith("linkingObject")) {
            draft.atMost(Severity.WARNING);
          }
          meant(written, known).ifPresent(right -> draft.fix(change(values, written, right)));
        });
  }

  /** An identifier with another number is that of another record, not a slip. */
  private static Optional<String> meant(String written, PremisIdentifiers known) {
    String digits = digitsOf(written);
    return Spelling.nearest(
        written,
        known.values().stream()
            .limit(MOST_COMPARED)
            .filter(each -> digitsOf(each).equals(digits))
            .toList());
  }

  private static Fix change(List<XmlElement> values, String written, String right) {
    return new Fix(
        ValueText.fixChange(right),
        Spelling.fold(right).equals(Spelling.fold(written)),
        () -> values.stream().map(value -> Edits.setValue(value, right)).toList());
  }

  private static String digitsOf(String identifier) {
    return identifier.replaceAll("(?<!\\d)0+|\\D", "");
  }
}
