package org.dmftools.rule.schema;

import java.util.Optional;
import org.dmftools.catalog.SchemaAttributeText;
import org.dmftools.check.Fixes;
import org.dmftools.check.Names;
import org.dmftools.rule.support.mets.DcIds;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** Each attribute is one that its format allows, and none that it needs is absent. */
final class SchemaAttribute {
  private SchemaAttribute() {}

  static void unexpected(Breach breach) {
    XmlAttribute attribute = (XmlAttribute) breach.node();
    if (DcIds.isPrescribed(attribute)) {
      return;
    }
    XmlElement owner = attribute.owner();
    Optional<String> meant =
        Names.meant(attribute.name(), breach.violation().expected())
            .flatMap(name -> asWritten(owner, name))
            .filter(name -> !name.equals(breach.written()));
    if (meant.isPresent()) {
      breach
          .report(
              attribute.nameSpan(),
              SchemaAttributeText.misspelt(breach.written(), breach.format(), meant.get()),
              attribute.span())
          .fix(Fixes.rename(attribute, meant.get()))
          .asCause();
    } else {
      breach.report(
          attribute.nameSpan(),
          SchemaAttributeText.unexpected(breach.written(), breach.format(), owner.name()),
          attribute.span());
    }
  }

  static void missing(Breach breach) {
    XmlElement element = (XmlElement) breach.node();
    breach.report(
        element.nameSpan(),
        SchemaAttributeText.missing(element.name(), breach.format(), breach.violation().expected()),
        element.startTagSpan());
  }

  /** The name with the document's prefix; none if the element cannot take it. */
  private static Optional<String> asWritten(XmlElement owner, String name) {
    if (owner.attribute(name) != null) {
      return Optional.empty();
    }
    String namespace = Namespaces.ofAttribute(name);
    return namespace.isEmpty()
        ? Optional.of(name)
        : Optional.ofNullable(owner.attributePrefixOf(namespace))
            .map(prefix -> prefix + name.substring(name.indexOf(':')));
  }
}
