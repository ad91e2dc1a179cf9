package org.dmftools.build.catalogue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.dmftools.edit.NewElement;
import org.dmftools.standard.Spelling;
import org.dmftools.xml.XmlElement;

/** An element of a document or one to be written, reduced to what a refresh compares. */
record Facet(String name, Map<String, String> attributes, String text, List<Facet> children) {
  static Facet of(XmlElement element) {
    Map<String, String> attributes = new HashMap<>();
    element.attributes().forEach(each -> attributes.put(each.name(), each.value()));
    return new Facet(
        element.name(),
        attributes,
        element.name().equals("nonSort") ? element.paddedValue() : element.value(),
        element.children().stream().map(Facet::of).toList());
  }

  static Facet of(NewElement element) {
    return new Facet(
        element.name(),
        element.attributes(),
        Objects.toString(element.text(), ""),
        element.children().stream().map(Facet::of).toList());
  }

  String get(String attribute) {
    return attributes.getOrDefault(attribute, "");
  }

  /** Whether it has all that the other has. */
  boolean covers(Facet other) {
    return name.equals(other.name)
        && text.equals(other.text)
        && attributes.entrySet().containsAll(other.attributes.entrySet())
        && other.children.stream()
            .allMatch(wanted -> children.stream().anyMatch(own -> own.covers(wanted)));
  }

  /** Its texts, for a person to recognise it by. */
  String wording() {
    return children.isEmpty()
        ? text.strip()
        : children.stream()
            .map(Facet::wording)
            .filter(each -> !each.isEmpty())
            .collect(Collectors.joining(", "));
  }

  /** Whether nobody has filled it in. A role alone is what a template puts beside an empty name. */
  boolean isBlank() {
    return text.isBlank()
        && children.stream()
            .allMatch(
                child -> child.isBlank() || (child.name.equals("role") && children.size() > 1));
  }

  /**
   * Tells apart the namesakes that do not stand in for each other: an ISBN is no barcode, and a
   * printer no publisher.
   */
  String slot() {
    String sort =
        switch (name) {
          case "identifier" -> Spelling.fold(get("type"));
          case "form" -> Spelling.fold(get("authority"));
          case "titleInfo" -> get("type").isEmpty() ? "" : "other";
          case "dateIssued" -> get("encoding").equals("marc") ? "marc" : "";
          case "place" ->
              children.stream().anyMatch(term -> term.get("type").equals("code")) ? "code" : "";
          case "location" ->
              !children.isEmpty() && children.stream().allMatch(each -> each.name.equals("url"))
                  ? "url"
                  : "";
          case "originInfo" ->
              get("transliteration").equals("printer")
                  ? "manufacture"
                  : get("eventType").replaceFirst("publication|production", "");
          default -> "";
        };
    return sort.isEmpty() ? name : name + "[" + sort + "]";
  }
}
