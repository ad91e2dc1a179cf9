package org.dmftools.rule.support;

import java.util.stream.Stream;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Prior;
import org.dmftools.document.TechRecord;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;

/** Earlier findings that the rules on technical metadata yield to or replace. */
public final class TechPriors {
  private TechPriors() {}

  /** Those on the references to an ID. */
  public static Prior onReferencesTo(CheckContext context, String id) {
    return Prior.in(
        context.document().ids().referencesTo(id).stream()
            .map(reference -> Span.at(reference.span().start()))
            .toList());
  }

  /** Those on a PREMIS object itself, or on its links to events. */
  public static Prior onLinksOf(TechRecord object) {
    XmlElement element = object.element();
    Stream<Span> links =
        Stream.of("linkingEventIdentifier", "relationship")
            .flatMap(name -> element.children(name).stream())
            .map(XmlElement::span);
    return Prior.in(Stream.concat(Stream.of(element.nameSpan()), links).toList());
  }
}
