package org.dmftools.check.technical;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.catalog.PremisEventMissingText;
import org.dmftools.catalog.PremisObjectMissingText;
import org.dmftools.catalog.PremisScanLinkText;
import org.dmftools.catalog.PremisText;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.document.FileRole;
import org.dmftools.document.Subject;
import org.dmftools.document.TechKind;
import org.dmftools.document.TechRecord;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;

/** A page has the objects, MIX records and events that DMF 7.4.1, 7.4.2 and 7.4.4 ask for. */
public final class RequiredRecordsCheck implements Check {
  private static final String LINK = "linkingEventIdentifier";

  @Override
  public void run(CheckContext context) {
    TechnicalMetadata technical = context.analysis().bindings().technical();
    XmlElement amdSec = technical == null ? null : technical.mets().root().first("amdSec");
    if (technical == null || amdSec == null || !technical.unreadSections().isEmpty()) {
      return;
    }
    Span span = amdSec.nameSpan();
    if (technical.all().isEmpty()) {
      if (!context.isReported(span)) {
        context.report(span, PremisObjectMissingText.all());
      }
      return;
    }
    for (Subject subject : List.of(Subject.SCAN, Subject.MASTER, Subject.ALTO)) {
      boolean exists = subject != Subject.ALTO || technical.file(FileRole.ALTO).isPresent();
      if (exists && technical.find(TechKind.OBJECT, subject).isEmpty()) {
        reportMissing(context, "premis.object-missing.one", span, subject, TechKind.OBJECT);
      }
      if (subject != Subject.ALTO && technical.find(TechKind.MIX, subject).isEmpty()) {
        reportMissing(context, "mix.record-missing.one", span, subject, TechKind.MIX);
      }
    }
    checkEvents(context, technical, span);
  }

  /** The ADMID that still names the missing record is right, and is no second fault. */
  private static void reportMissing(
      CheckContext context, String key, Span span, Subject subject, TechKind kind) {
    String id = kind.id(subject.number());
    context.report(key, span, subject.label(), id);
    context
        .document()
        .ids()
        .referencesTo(id)
        .forEach(reference -> context.reportedAt(reference.span()).forEach(Draft::withdraw));
  }

  private static void checkEvents(CheckContext context, TechnicalMetadata technical, Span span) {
    List<TechRecord> events = technical.all(TechKind.EVENT);
    if (events.stream().anyMatch(event -> event.element().valueAt("eventType").isEmpty())) {
      return;
    }
    for (RequiredEvent required : RequiredEvent.values()) {
      TechRecord object = technical.find(TechKind.OBJECT, required.subject()).orElse(null);
      List<TechRecord> found = events.stream().filter(required::isRecordedBy).toList();
      if (object != null && required.subject() == Subject.SCAN) {
        offerForBlankLinks(context, object, found);
      }
      if (object == null || hasFaultyLinks(context, object)) {
        continue;
      }
      if (found.isEmpty() && !hasOwnOrigin(object, events)) {
        context.report(
            span, PremisEventMissingText.one(required.label(), required.type(), required.detail()));
      } else if (required.subject() == Subject.SCAN) {
        checkScanLink(context, object, required, found);
      }
    }
  }

  /** An event that ALTO names as its origin is the wanted one, whatever its eventDetail says. */
  private static boolean hasOwnOrigin(TechRecord object, List<TechRecord> events) {
    return object.subject() == Subject.ALTO
        && object.element().first("relationship", "relatedEventIdentification") != null
        && events.stream().filter(RequiredEvent.DIGITIZATION::isRecordedBy).count() > 1;
  }

  private static boolean hasFaultyLinks(CheckContext context, TechRecord object) {
    return context.isReported(object.element().nameSpan())
        || Stream.of(LINK, "relationship")
            .flatMap(name -> object.element().children(name).stream())
            .anyMatch(link -> context.isReported(link.span()));
  }

  private static void checkScanLink(
      CheckContext context, TechRecord scan, RequiredEvent required, List<TechRecord> events) {
    List<XmlElement> links = scan.element().children(LINK);
    if (links.isEmpty() || !lacksLink(context, scan, events)) {
      return;
    }
    String value = identifierOf(events.get(0), "Value");
    NewElement link = new NewElement(Namespaces.PREMIS, LINK);
    linkTo(events.get(0)).forEach(link::add);
    context
        .report(scan.element().nameSpan(), PremisScanLinkText.missing(required.label(), value))
        .fix(
            new Fix(
                    PremisText.fixLink(value),
                    events.size() == 1,
                    () -> List.of(Edits.insertAfter(links.get(links.size() - 1), List.of(link))))
                .leavingBlanks(link.hasBlanks()));
  }

  /** A blank link is the place of the one that is missing, so it is filled, not removed. */
  private static void offerForBlankLinks(
      CheckContext context, TechRecord scan, List<TechRecord> events) {
    for (XmlElement link : scan.element().children(LINK)) {
      if (link.isEmpty() && lacksLink(context, scan, events)) {
        List<NewElement> content = linkTo(events.get(0));
        Fix fix =
            Fix.manual(
                    PremisText.fixLink(identifierOf(events.get(0), "Value")),
                    () -> List.of(Edits.append(link, content)))
                .leavingBlanks(content.stream().anyMatch(NewElement::hasBlanks));
        context.reportedAt(link.nameSpan()).forEach(draft -> draft.replaceFixes(fix));
      }
    }
  }

  /** An event whose own identifier is at fault may be the one that a link means. */
  private static boolean lacksLink(CheckContext context, TechRecord scan, List<TechRecord> events) {
    Set<String> linked =
        scan.element().children(LINK).stream()
            .map(link -> link.valueAt(LINK + "Value"))
            .collect(Collectors.toSet());
    return !events.isEmpty()
        && events.stream()
            .map(
                event ->
                    Optional.ofNullable(
                        event.element().first("eventIdentifier", "eventIdentifierValue")))
            .allMatch(
                value ->
                    value
                        .filter(
                            own ->
                                !own.isEmpty()
                                    && !context.isReported(own.span())
                                    && !linked.contains(own.value()))
                        .isPresent());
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
