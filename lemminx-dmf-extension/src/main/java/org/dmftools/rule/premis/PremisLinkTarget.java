package org.dmftools.rule.premis;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.PremisLinkTargetText;
import org.dmftools.catalog.Severity;
import org.dmftools.catalog.ValueText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Prior;
import org.dmftools.document.Subject;
import org.dmftools.document.TechKind;
import org.dmftools.document.TechRecord;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.edit.Edits;
import org.dmftools.rule.support.PageMetsCheck;
import org.dmftools.standard.Spelling;
import org.dmftools.xml.XmlElement;

/** A link that leads somewhere leads to a record that it can mean. */
public final class PremisLinkTarget implements PageMetsCheck {
  private static final String SOURCE = "relatedObjectIdentification";
  private static final String ORIGIN = "relatedEventIdentification";
  private static final String CONCERNED = "linkingObjectIdentifier";

  /** In other relationships, such as "is source of", a file may name any other. */
  private static final Set<String> MADE_FROM = Set.of("createdfrom", "hassource");

  private record Link(XmlElement element, TechRecord from, TechRecord to) {
    String value() {
      return PremisIdentifiers.text(element, "Value");
    }
  }

  @Override
  public void run(CheckContext context, TechnicalMetadata technical) {
    if (!technical.isComplete()) {
      return;
    }
    Map<String, List<TechRecord>> objects = byIdentifier(technical, TechKind.OBJECT);
    Map<String, List<TechRecord>> events = byIdentifier(technical, TechKind.EVENT);
    for (RequiredEvent required : RequiredEvent.values()) {
      List<TechRecord> recorded =
          technical.all(TechKind.EVENT).stream().filter(required::isRecordedBy).toList();
      TechRecord object = technical.find(TechKind.OBJECT, required.subject()).orElse(null);
      if (object == null) {
        continue;
      }
      astray(recorded, CONCERNED, objects)
          .ifPresent(
              link ->
                  report(
                          context,
                          link,
                          PremisLinkTargetText.object(
                              required.label(),
                              link.value(),
                              link.to().subject().label(),
                              object.subject().label()),
                          List.of(object),
                          objects)
                      .atMost(Severity.WARNING));
      if (object.subject() == Subject.SCAN) {
        continue;
      }
      Message own = object.subject().label();
      astray(List.of(object), SOURCE, objects)
          .ifPresent(
              link ->
                  report(
                      context,
                      link,
                      PremisLinkTargetText.source(own, link.value(), link.to().subject().label()),
                      technical.find(TechKind.OBJECT, Subject.SCAN).stream().toList(),
                      objects));
      // Without the right event, the linked one may merely have a wrong type.
      if (!recorded.isEmpty()) {
        astray(List.of(object), ORIGIN, events)
            .ifPresent(
                link ->
                    report(
                            context,
                            link,
                            PremisLinkTargetText.event(
                                own,
                                link.value(),
                                link.to().element().valueAt("eventType"),
                                required.label()),
                            recorded,
                            events)
                        .atMost(Severity.WARNING));
      }
    }
  }

  /** Whether a link may lead to the record with this element, so that a fix may offer it. */
  public static boolean allows(
      TechnicalMetadata technical, XmlElement link, XmlElement from, XmlElement to) {
    return recordOf(technical, from)
        .flatMap(
            source ->
                recordOf(technical, to).map(target -> !isWrong(new Link(link, source, target))))
        .orElse(true);
  }

  private static Optional<TechRecord> recordOf(TechnicalMetadata technical, XmlElement element) {
    return technical.all().stream().filter(record -> record.element().equals(element)).findFirst();
  }

  private static Map<String, List<TechRecord>> byIdentifier(
      TechnicalMetadata technical, TechKind kind) {
    Map<String, List<TechRecord>> records = new HashMap<>();
    for (TechRecord record : technical.all(kind)) {
      record.identifiers().stream()
          .map(identifier -> PremisIdentifiers.text(identifier, "Value"))
          .filter(value -> !value.isEmpty())
          .distinct()
          .forEach(
              value -> records.computeIfAbsent(value, unused -> new ArrayList<>()).add(record));
    }
    return records;
  }

  /** The first of such links, if all are wrong: beside the right one, others may say more. */
  private static Optional<Link> astray(
      List<TechRecord> records, String name, Map<String, List<TechRecord>> targets) {
    List<Link> links = new ArrayList<>();
    for (TechRecord record : records) {
      for (XmlElement element : linksOf(record, name)) {
        List<TechRecord> named =
            targets.getOrDefault(PremisIdentifiers.text(element, "Value"), List.of());
        if (named.size() != 1) {
          return Optional.empty();
        }
        links.add(new Link(element, record, named.get(0)));
      }
    }
    return links.stream().allMatch(PremisLinkTarget::isWrong)
        ? links.stream().findFirst()
        : Optional.empty();
  }

  private static List<XmlElement> linksOf(TechRecord record, String name) {
    return record.kind() == TechKind.EVENT
        ? record.element().children(name)
        : record.element().children("relationship").stream()
            .filter(
                relationship ->
                    MADE_FROM.contains(Spelling.fold(relationship.valueAt("relationshipSubType"))))
            .flatMap(relationship -> relationship.children(name).stream())
            .toList();
  }

  private static boolean isWrong(Link link) {
    Subject from = link.from().subject();
    Subject to = link.to().subject();
    String type = Spelling.fold(link.to().element().valueAt("eventType"));
    return switch (link.element().name()) {
      // OCR often reads the master copy, so ALTO may name that.
      case SOURCE ->
          link.from().equals(link.to()) || (from == Subject.MASTER && to == Subject.ALTO);
      case ORIGIN ->
          type.equals("deletion")
              || (from == Subject.MASTER && type.equals("capture"))
              || (from == Subject.ALTO && type.equals("migration"));
      case CONCERNED -> cannotConcern(link.from(), to);
      default -> false;
    };
  }

  /** An event may name the file that it read as well as the one that it made. */
  private static boolean cannotConcern(TechRecord event, Subject subject) {
    boolean ofScan =
        RequiredEvent.DIGITIZATION.isRecordedBy(event)
            || RequiredEvent.DELETION.isRecordedBy(event);
    return subject == Subject.ALTO
        ? ofScan || RequiredEvent.MASTER_CREATION.isRecordedBy(event)
        : subject == Subject.MASTER && ofScan;
  }

  @CanIgnoreReturnValue
  private static Draft report(
      CheckContext context,
      Link link,
      Complaint complaint,
      List<TechRecord> meant,
      Map<String, List<TechRecord>> targets) {
    XmlElement value = Objects.requireNonNull(PremisIdentifiers.part(link.element(), "Value"));
    Draft draft =
        context.report(value.valueSpan(), complaint).unless(Prior.in(link.element().span()));
    XmlElement type = PremisIdentifiers.part(link.element(), "Type");
    if (type == null || meant.size() != 1 || meant.get(0).identifiers().isEmpty()) {
      return draft;
    }
    XmlElement identifier = meant.get(0).identifiers().get(0);
    String rightType = PremisIdentifiers.text(identifier, "Type");
    String right = PremisIdentifiers.text(identifier, "Value");
    if (!rightType.isEmpty() && meant.equals(targets.get(right))) {
      draft.fix(
          Fix.manual(
              ValueText.fixChange(right),
              () ->
                  type.value().equals(rightType)
                      ? List.of(Edits.setValue(value, right))
                      : List.of(Edits.setValue(type, rightType), Edits.setValue(value, right))));
    }
    return draft;
  }
}
