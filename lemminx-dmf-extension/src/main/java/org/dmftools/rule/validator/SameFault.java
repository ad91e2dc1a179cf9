package org.dmftools.rule.validator;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.DcValueMissingText;
import org.dmftools.catalog.ElementForbiddenText;
import org.dmftools.catalog.ElementIfAvailableText;
import org.dmftools.catalog.ElementRecommendedText;
import org.dmftools.catalog.ElementRepeatedText;
import org.dmftools.catalog.IdDuplicateText;
import org.dmftools.catalog.Message;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Prior;
import org.dmftools.document.ModsRecord;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlValue;

/** Describes the findings of the standard that tell of the fault which an objection is about. */
final class SameFault {
  private SameFault() {}

  /** Those on a value, or on the name of what holds it. */
  static Prior on(XmlValue node) {
    return Prior.in(
        node instanceof XmlElement element && !element.children().isEmpty()
            ? List.of(node.nameSpan())
            : List.of(node.nameSpan(), node.valueSpan()));
  }

  /** Those on an element's name that speak of a child or attribute. */
  static Prior lacking(XmlElement element, String name) {
    return Prior.at(element.nameSpan())
        .saying(complaint -> !isReminder(complaint) && names(complaint.message(), name));
  }

  /** Those on the ID of an attribute's element, by which a profile picks that element. */
  static Prior onIdBeside(XmlValue node) {
    XmlAttribute id =
        node instanceof XmlAttribute attribute ? attribute.owner().attribute("ID") : null;
    return Prior.in(id == null ? List.of() : List.of(id.span())).of(IdDuplicateText.rule());
  }

  /** Those that find a MODS value missing or different in Dublin Core. */
  static Prior inDublinCore(CheckContext context, XmlValue node) {
    ModsRecord record =
        node instanceof XmlElement element && element.namespace().equals(Namespaces.MODS)
            ? context.document().recordAround(element)
            : null;
    XmlElement dc = record == null ? null : record.dc();
    String value = node.value();
    return Prior.in(dc == null ? List.of() : List.of(dc.span()))
        .saying(complaint -> isOfDublinCore(complaint) && names(complaint.message(), value));
  }

  static boolean isOfDublinCore(Complaint complaint) {
    return complaint.rule().group().equals(DcValueMissingText.rule().group());
  }

  /** Those that want an element around the node gone, so that its content is beside the point. */
  static Prior around(XmlValue node) {
    List<Span> names = new ArrayList<>();
    XmlElement element = node.nearestElement();
    for (; element != null; element = element.parent()) {
      names.add(element.nameSpan());
    }
    return Prior.in(names)
        .saying(
            complaint ->
                complaint.rule().equals(ElementRepeatedText.rule())
                    || complaint.rule().equals(ElementForbiddenText.rule()));
  }

  /** Those that call an element empty, so that nothing inside it has a finding of its own. */
  static Prior empty(XmlElement element) {
    return Prior.in(element.isEmpty() ? List.of(element.nameSpan()) : List.of());
  }

  /** Those within an element that take something there for a slip of a name. */
  static Prior misspelling(Span place, String name) {
    return Prior.in(place)
        .saying(
            complaint ->
                complaint.message().key().endsWith(".misspelt")
                    && names(complaint.message(), name));
  }

  /** It lists all that a record leaves out, and cannot stand for one of them. */
  private static boolean isReminder(Complaint complaint) {
    return complaint.rule().equals(ElementIfAvailableText.rule())
        || complaint.rule().equals(ElementRecommendedText.rule());
  }

  static boolean names(Object argument, String name) {
    if (argument instanceof Message message) {
      return names(message.arguments(), name);
    }
    if (argument instanceof Collection<?> items) {
      return items.stream().anyMatch(item -> names(item, name));
    }
    String text = argument.toString();
    return text.equals(name)
        || text.endsWith(":" + name)
        || text.startsWith("<" + name + ">")
        || text.startsWith("<" + name + " ");
  }
}
