package org.dmftools.rule.premis;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.catalog.PremisScanLinkText;
import org.dmftools.catalog.PremisText;
import org.dmftools.check.Advice;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fix;
import org.dmftools.check.Prior;
import org.dmftools.document.Subject;
import org.dmftools.document.TechRecord;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.rule.support.TechPriors;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;

/** The scan's object links to the events that made it and that deleted it. */
final class PremisScanLink {
  private static final String LINK = "linkingEventIdentifier";

  private PremisScanLink() {}

  static void check(
      CheckContext context, RequiredEvent required, TechRecord object, List<TechRecord> events) {
    List<XmlElement> links = object.element().children(LINK);
    if (required.subject() != Subject.SCAN || links.isEmpty()) {
      return;
    }
    List<TechRecord> found = events.stream().filter(required::isRecordedBy).toList();
    List<XmlElement> identifiers =
        found.stream()
            .flatMap(
                event ->
                    Stream.ofNullable(
                        event.element().first("eventIdentifier", "eventIdentifierValue")))
            .filter(identifier -> !identifier.isEmpty())
            .toList();
    Set<String> linked =
        links.stream().map(link -> link.valueAt(LINK + "Value")).collect(Collectors.toSet());
    if (found.isEmpty()
        || identifiers.size() < found.size()
        || identifiers.stream().map(XmlElement::value).anyMatch(linked::contains)) {
      return;
    }
    // An event whose own identifier is at fault may be the one that a link means.
    Prior faultyIdentifier = Prior.in(identifiers.stream().map(XmlElement::span).toList());
    TechRecord event = found.get(0);
    // A blank link is the place of the one that is missing, so it is filled, not removed.
    for (XmlElement link : links) {
      if (link.isEmpty()) {
        context
            .advise(Advice.prefer(Prior.at(link.nameSpan()), fill(link, event)))
            .unless(faultyIdentifier);
      }
    }
    context
        .report(
            object.element().nameSpan(),
            PremisScanLinkText.missing(required.label(), identifierOf(event, "Value")))
        .unless(faultyIdentifier)
        .unless(TechPriors.onLinksOf(object))
        .fix(addAfter(links.get(links.size() - 1), event, found.size() == 1));
  }

  private static Fix addAfter(XmlElement last, TechRecord event, boolean safe) {
    NewElement link = new NewElement(Namespaces.PREMIS, LINK);
    linkTo(event).forEach(link::add);
    return new Fix(
            PremisText.fixLink(identifierOf(event, "Value")),
            safe,
            () -> List.of(Edits.insertAfter(last, List.of(link))))
        .leavingBlanks(link.hasBlanks());
  }

  private static Fix fill(XmlElement blank, TechRecord event) {
    List<NewElement> content = linkTo(event);
    return Fix.manual(
            PremisText.fixLink(identifierOf(event, "Value")),
            () -> List.of(Edits.append(blank, content)))
        .leavingBlanks(content.stream().anyMatch(NewElement::hasBlanks));
  }

  private static List<NewElement> linkTo(TechRecord event) {
    return Stream.of("Type", "Value")
        .map(part -> new NewElement(Namespaces.PREMIS, LINK + part).text(identifierOf(event, part)))
        .toList();
  }

  private static String identifierOf(TechRecord event, String part) {
    return event.element().valueAt("eventIdentifier", "eventIdentifier" + part);
  }
}
