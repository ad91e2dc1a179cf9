package org.dmftools.rule.validator;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.dmftools.document.TechKind;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;

/**
 * A PREMIS identifier, or a link that repeats one.
 *
 * @param element the one that holds the type and the value
 */
record PremisReference(XmlElement element, XmlElement type, XmlElement value) {
  /** A type and a value, as the validator reads them. */
  record Key(String type, String value) {}

  private static final String PREFIX = "premis:";

  /** The identifiers of a record that have both parts. */
  static List<PremisReference> identifying(XmlElement record) {
    return read(record.children(record.name() + "Identifier"));
  }

  /** The links to records of a kind. */
  static List<PremisReference> to(TechKind kind, ReadSections read) {
    List<XmlElement> links = new ArrayList<>();
    for (XmlElement object : read.records(TechKind.OBJECT)) {
      if (kind == TechKind.OBJECT) {
        links.addAll(object.all("relationship", "relatedObjectIdentification"));
      } else if (kind == TechKind.EVENT) {
        links.addAll(object.all("relationship", "relatedEventIdentification"));
        links.addAll(object.children("linkingEventIdentifier"));
      }
    }
    if (kind != TechKind.EVENT) {
      String name = kind == TechKind.OBJECT ? "linkingObjectIdentifier" : "linkingAgentIdentifier";
      read.records(TechKind.EVENT).forEach(event -> links.addAll(event.children(name)));
    }
    return read(links);
  }

  private static List<PremisReference> read(List<XmlElement> elements) {
    List<PremisReference> references = new ArrayList<>();
    for (XmlElement element : elements) {
      String stem = element.name().replace("Identification", "Identifier");
      XmlElement type = element.first(stem + "Type");
      XmlElement value = element.first(stem + "Value");
      if (type != null && value != null) {
        references.add(new PremisReference(element, type, value));
      }
    }
    return references;
  }

  /** The validator knows these two elements by their prefix, and passes over any other. */
  boolean isFollowed() {
    return type.qualifiedName().startsWith(PREFIX) && value.qualifiedName().startsWith(PREFIX);
  }

  Key key() {
    return new Key(Literal.of(type), Literal.of(value));
  }

  /** The type and the value as a person reads them. */
  Key bareKey() {
    return new Key(type.value(), value.value());
  }

  XmlElement record() {
    XmlElement record = Objects.requireNonNull(element.parent());
    return record.name().equals("relationship") ? Objects.requireNonNull(record.parent()) : record;
  }

  XmlElement section() {
    XmlElement wrap = Objects.requireNonNull(element.ancestor(Namespaces.METS, "mdWrap"));
    return Objects.requireNonNull(wrap.parent());
  }
}
