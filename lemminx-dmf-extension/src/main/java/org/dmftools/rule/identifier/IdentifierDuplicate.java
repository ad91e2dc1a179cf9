package org.dmftools.rule.identifier;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.IdentifierDuplicateText;
import org.dmftools.catalog.IdentifierText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Fixes;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.crosswalk.InStep;
import org.dmftools.crosswalk.Words;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.ModsRecord;
import org.dmftools.pack.Delivery;
import org.dmftools.rule.support.mets.Places;
import org.dmftools.serial.Issue;
import org.dmftools.standard.Uuids;
import org.dmftools.xml.XmlElement;

/** No two records share a UUID or a URN:NBN (DMF 3). */
public final class IdentifierDuplicate implements Check {
  private enum Unique {
    UUID("uuid", "UUID"),
    URN_NBN("urnnbn", "URN:NBN");

    private final String written;
    private final String label;

    Unique(String written, String label) {
      this.written = written;
      this.label = label;
    }

    /** Any other value, such as a template's prompt, has a finding of its own. */
    boolean isWellFormed(String value) {
      return (this == UUID ? IdentifierUuid.judge(Uuids.key(value)) : IdentifierUrnnbn.judge(value))
          .isEmpty();
    }
  }

  private record Use(XmlElement mods, XmlElement identifier) {}

  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS, DocumentKind.PAGE_METS, DocumentKind.MODS)
        .reading(Input.IDENTIFIERS);
  }

  @Override
  public void run(CheckContext context) {
    for (Unique type : Unique.values()) {
      Map<String, List<Use>> uses = new LinkedHashMap<>();
      for (ModsRecord record : context.document().records()) {
        for (XmlElement identifier : record.identifiers(type.written)) {
          if (!identifier.value().isEmpty()) {
            uses.computeIfAbsent(Uuids.key(identifier.value()), unused -> new ArrayList<>(1))
                .add(new Use(record.mods(), identifier));
          }
        }
      }
      for (List<Use> alike : uses.values()) {
        if (alike.size() > 1) {
          context.withUnreported(
              alike,
              use -> Prior.in(use.identifier().valueSpan()),
              (later, open) -> report(later, type, open));
        }
      }
    }
  }

  /** Nor do the volumes of one delivery (DMF 6). */
  public static final class InDelivery implements Check {
    private record Held(Unique type, XmlElement element, Delivery.Identifier identifier) {}

    @Override
    public Scope scope() {
      return Scope.of(DocumentKind.DELIVERY).reading(Input.RECORDS, Input.PACKAGE);
    }

    @Override
    public void run(CheckContext context) {
      Path file = context.document().path();
      if (file == null) {
        return;
      }
      Delivery delivery = context.analysis().surroundings().delivery();
      for (Held held : heldBy(file, context.analysis())) {
        XmlElement element = held.element();
        delivery
            .otherHolder(file, held.identifier())
            .ifPresent(
                other ->
                    context
                        .report(
                            element.valueSpan(),
                            IdentifierDuplicateText.otherBook(
                                held.type().label, element.value(), other.toString()))
                        .clause("DMF 6")
                        // The other may be an earlier state of this book, with its title
                        // uncorrected.
                        .atMost(Severity.WARNING));
      }
    }

    /** What a {@link Delivery} keeps of a main METS. */
    public static List<Delivery.Identifier> identifiersOf(Path file, Analysis analysis) {
      return heldBy(file, analysis).stream().map(Held::identifier).toList();
    }

    private static List<Held> heldBy(Path file, Analysis analysis) {
      ModsRecord volume = analysis.document().pageOwner().orElse(null);
      if (volume == null) {
        return List.of();
      }
      // A folder may hold two copies of one package, so a book is known by its title.
      String book =
          Issue.of(file, analysis.document(), analysis.standard())
              .map(Issue::identity)
              .orElseGet(
                  () ->
                      Stream.of("title", "partNumber", "partName")
                          .map(part -> Words.key(volume.mods().valueAt("titleInfo", part)))
                          .collect(Collectors.joining("/")));
      List<Held> held = new ArrayList<>();
      for (Unique type : Unique.values()) {
        for (XmlElement element : volume.identifiers(type.written)) {
          if (type.isWellFormed(element.value())) {
            String key = "volume " + Uuids.key(element.value());
            held.add(new Held(type, element, new Delivery.Identifier(key, book)));
          }
        }
      }
      return held;
    }
  }

  /** The first record that uses an identifier keeps it. */
  private static void report(CheckContext context, Unique type, List<Use> uses) {
    XmlElement keeper = uses.get(0).mods();
    for (Use use : uses) {
      if (use.mods().equals(keeper)) {
        continue;
      }
      XmlElement identifier = use.identifier();
      Draft draft =
          context.report(
              identifier.valueSpan(),
              IdentifierDuplicateText.used(
                  type.label, identifier.value(), Places.line(context, keeper)));
      context.alsoReads(Input.RECORDS);
      Optional<String> own = InStep.leftInDc(context.analysis(), identifier);
      if (own.isPresent()) {
        draft.fix(Fixes.changeValue(context, identifier, own.get(), false));
      } else if (type == Unique.UUID) {
        draft.fix(freshUuid(context, identifier));
      }
    }
  }

  private static Fix freshUuid(CheckContext context, XmlElement identifier) {
    return Fix.manual(
        IdentifierText.fixFresh(),
        () ->
            Fixes.changeValue(context, identifier, UUID.randomUUID().toString(), false)
                .edits()
                .get());
  }
}
