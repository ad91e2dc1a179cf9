package org.dmftools.rule.support.mets;

import java.util.List;
import org.dmftools.catalog.ReferenceText;
import org.dmftools.check.Fix;
import org.dmftools.document.IdIndex;
import org.dmftools.document.IdReference;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlText;
import org.jspecify.annotations.Nullable;

/**
 * A place that should name an ID.
 *
 * @param reference null when the attribute is missing or empty
 */
public record Pointer(XmlElement element, String attribute, @Nullable IdReference reference) {
  /** One pointer for each ID in the attribute, or a blank one. */
  public static List<Pointer> all(XmlElement element, String attribute) {
    XmlAttribute written = element.attribute(attribute);
    List<IdReference> references = written == null ? List.of() : IdIndex.referencesIn(written);
    return references.isEmpty()
        ? List.of(new Pointer(element, attribute, null))
        : references.stream().map(reference -> new Pointer(element, attribute, reference)).toList();
  }

  /** The pointer of an attribute that takes a single ID, whatever spaces it holds. */
  public static Pointer of(XmlElement element, String attribute) {
    XmlAttribute written = element.attribute(attribute);
    return new Pointer(
        element,
        attribute,
        written == null || written.value().isEmpty()
            ? null
            : new IdReference(written, written.value(), written.valueSpan()));
  }

  public String id() {
    return reference == null ? "" : reference.id();
  }

  public Span span() {
    return reference == null ? element.nameSpan() : reference.span();
  }

  public Edit pointTo(String id) {
    return reference == null
        ? Edits.setAttribute(element, attribute, id)
        : new Edit(reference.span(), XmlText.escapeAttribute(id, reference.attribute().quote()));
  }

  public Fix fix(String id) {
    return Fix.manual(ReferenceText.fixPoint(id), () -> List.of(pointTo(id)));
  }
}
