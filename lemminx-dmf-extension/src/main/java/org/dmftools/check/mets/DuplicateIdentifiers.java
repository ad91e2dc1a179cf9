package org.dmftools.check.mets;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.dmftools.catalog.IdentifierDuplicateText;
import org.dmftools.catalog.IdentifierText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Fixes;
import org.dmftools.crosswalk.InStep;
import org.dmftools.document.ModsRecord;
import org.dmftools.standard.Uuids;
import org.dmftools.xml.XmlElement;

/** No two records share a UUID or a URN:NBN (DMF 3). */
final class DuplicateIdentifiers {
  private DuplicateIdentifiers() {}

  static void check(CheckContext context) {
    check(context, "uuid", "UUID");
    check(context, "urnnbn", "URN:NBN");
  }

  private static void check(CheckContext context, String type, String name) {
    Map<String, XmlElement> owners = new HashMap<>();
    for (ModsRecord record : context.document().records()) {
      for (XmlElement identifier : record.identifiers(type)) {
        if (identifier.value().isEmpty() || context.isReported(identifier.valueSpan())) {
          continue;
        }
        String key = Uuids.key(identifier.value());
        XmlElement owner = owners.putIfAbsent(key, record.mods());
        if (owner != null && !owner.equals(record.mods())) {
          Draft draft =
              context.report(
                  identifier.valueSpan(),
                  IdentifierDuplicateText.used(
                      name, identifier.value(), Findings.line(context, owner)));
          Optional<String> own = InStep.leftInDc(context.analysis(), identifier);
          if (own.isPresent()) {
            draft.fix(Fixes.changeValue(context, identifier, own.get(), false));
          } else if (type.equals("uuid")) {
            draft.fix(freshUuid(context, identifier));
          }
        }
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
