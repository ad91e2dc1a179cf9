package org.dmftools.check.technical;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.dmftools.catalog.PremisDuplicateText;
import org.dmftools.catalog.Severity;
import org.dmftools.catalog.ValueText;
import org.dmftools.check.Check;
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
import org.dmftools.standard.Spelling;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** The links between the objects, events and agents of a page lead somewhere. */
public final class PremisLinkCheck implements Check {
  private static final int MOST_COMPARED = 50;

  @Override
  public void run(CheckContext context) {
    TechnicalMetadata technical = context.analysis().bindings().technical();
    if (technical == null || !technical.isComplete()) {
      return;
    }
    List<XmlElement> toEvents = links(technical, TechKind.OBJECT, "linkingEventIdentifier");
    toEvents.addAll(
        links(technical, TechKind.OBJECT, "relationship", "relatedEventIdentification"));
    check(context, technical, toEvents, TechKind.EVENT);
    check(
        context,
        technical,
        links(technical, TechKind.EVENT, "linkingAgentIdentifier"),
        TechKind.AGENT);
    List<XmlElement> toObjects =
        links(technical, TechKind.OBJECT, "relationship", "relatedObjectIdentification");
    toObjects.addAll(links(technical, TechKind.EVENT, "linkingObjectIdentifier"));
    if (hasEveryObject(technical)) {
      check(context, technical, ownObjectLinks(technical, toObjects), TechKind.OBJECT);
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
          .forEach(identifier -> schemes.add(Spelling.fold(text(identifier, "Type"))));
      files.add(stem(object.element().valueAt("originalName")));
    }
    technical
        .all(TechKind.MIX)
        .forEach(
            mix ->
                mix.identifiers()
                    .forEach(identifier -> files.add(stem(text(identifier, "Value")))));
    for (MetsFile file : technical.mets().files()) {
      XmlAttribute href = file.href();
      files.add(stem(href == null ? "" : href.value()));
    }
    return links.stream()
        .filter(link -> schemes.contains(Spelling.fold(text(link, "Type"))))
        .filter(link -> !files.contains(stem(text(link, "Value"))))
        .toList();
  }

  /** A file's name without its folder, extension and case. */
  private static String stem(String path) {
    String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    return name.replaceFirst("\\.\\w{3,4}$", "").toLowerCase(Locale.ROOT);
  }

  private static void check(
      CheckContext context, TechnicalMetadata technical, List<XmlElement> links, TechKind to) {
    Set<String> known = identifiers(context, technical, to);
    if (known.contains("")) {
      return;
    }
    Map<String, List<XmlElement>> dangling = new LinkedHashMap<>();
    for (XmlElement link : links) {
      XmlElement value = part(link, "Value");
      if (value != null && !value.value().isEmpty() && !known.contains(value.value())) {
        dangling.computeIfAbsent(value.value(), unused -> new ArrayList<>()).add(value);
      }
    }
    List<String> candidates = known.stream().limit(MOST_COMPARED).toList();
    dangling.values().forEach(values -> report(context, values, to, candidates));
  }

  private static void report(
      CheckContext context, List<XmlElement> values, TechKind to, List<String> candidates) {
    XmlElement first = values.get(0);
    Draft draft =
        context.report("premis.link." + to.elementName(), first.valueSpan(), first.value());
    if (first.name().startsWith("linkingObject")) {
      draft.atMost(Severity.WARNING);
    }
    // An identifier with another number is that of another record, not a slip.
    String digits = digitsOf(first.value());
    Spelling.nearest(
            first.value(),
            candidates.stream().filter(each -> digitsOf(each).equals(digits)).toList())
        .ifPresent(
            right ->
                draft.fix(
                    new Fix(
                        ValueText.fixChange(right),
                        Spelling.fold(right).equals(Spelling.fold(first.value())),
                        () ->
                            values.stream().map(value -> Edits.setValue(value, right)).toList())));
  }

  private static String digitsOf(String identifier) {
    return identifier.replaceAll("(?<!\\d)0+|\\D", "");
  }

  /** The identifiers of a kind, with an empty one if a record lacks its own. */
  private static Set<String> identifiers(
      CheckContext context, TechnicalMetadata technical, TechKind kind) {
    Set<String> known = new LinkedHashSet<>();
    for (TechRecord record : technical.all(kind)) {
      XmlElement first =
          record.identifiers().isEmpty() ? null : part(record.identifiers().get(0), "Value");
      if (first == null) {
        known.add("");
      } else if (kind == TechKind.EVENT
          && !first.value().isEmpty()
          && known.contains(first.value())) {
        context.report(first.valueSpan(), PremisDuplicateText.event(first.value()));
        // It may have lost the very identifier that the links name.
        known.add("");
      }
      record.identifiers().forEach(identifier -> known.add(text(identifier, "Value")));
    }
    return known;
  }

  /** The Type or Value child of an identifier or a link. */
  private static @Nullable XmlElement part(XmlElement identifier, String suffix) {
    return identifier.children().stream()
        .filter(child -> child.name().endsWith("Identifier" + suffix))
        .findFirst()
        .orElse(null);
  }

  private static String text(XmlElement identifier, String suffix) {
    XmlElement part = part(identifier, suffix);
    return part == null ? "" : part.value();
  }
}
