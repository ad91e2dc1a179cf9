package org.dmftools.rule.cpk;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.CpkIdentifierSharedText;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.crosswalk.Words;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.ModsRecord;
import org.dmftools.pack.Delivery;
import org.dmftools.standard.Uuids;
import org.dmftools.xml.XmlElement;

/** One identifier stands on different books of a delivery, which the portal would merge. */
public final class CpkIdentifierShared implements Check {
  /** The types that name one digitised volume, not an edition or a set. */
  private static final List<String> OF_ONE_VOLUME = List.of("uuid", "urnnbn");

  private static final List<String> OF_AN_EDITION = List.of("ccnb", "isbn", "ismn", "oclc");

  private record Use(Delivery.Identifier identifier, XmlElement element) {}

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
    Set<String> reported = new HashSet<>();
    for (Use use : usesIn(file, context.analysis())) {
      Optional<Path> other = delivery.otherHolder(file, use.identifier());
      if (other.isPresent() && reported.add(use.identifier().key())) {
        context
            .report(
                use.element().mark(),
                CpkIdentifierSharedText.other(use.element().value(), other.get().toString()))
            .unless(Prior.in(use.element().span()));
      }
    }
  }

  /**
   * What a {@link Delivery} keeps of a main METS; nothing unless its settings ask for this rule.
   */
  public static List<Delivery.Identifier> identifiersOf(Path file, Analysis analysis) {
    return usesIn(file, analysis).stream().map(Use::identifier).toList();
  }

  private static List<Use> usesIn(Path file, Analysis analysis) {
    DmfDocument document = analysis.document();
    if (document.mainMets() == null || !analysis.settings().usesRuleSet(PortalCheck.RULE_SET)) {
      return List.of();
    }
    String own = "file " + file.toAbsolutePath().normalize();
    String work = setTitle(document).map(title -> "set " + title).orElse(own);
    List<Use> uses = new ArrayList<>();
    for (ModsRecord record : document.records()) {
      if (PortalCheck.isSent(record)) {
        OF_ONE_VOLUME.forEach(
            type -> add(record, type, record.level().isShared() ? work : own, uses));
        OF_AN_EDITION.forEach(type -> add(record, type, work, uses));
      }
    }
    return uses;
  }

  /** A set is known by its title, whether it has a record of its own or only numbered parts. */
  private static Optional<String> setTitle(DmfDocument document) {
    return document.records().stream()
        .filter(record -> record.level().isShared())
        .findFirst()
        .or(() -> document.pageOwner().filter(CpkIdentifierShared::isPart))
        .map(record -> Words.key(record.mods().valueAt("titleInfo", "title")));
  }

  private static boolean isPart(ModsRecord record) {
    return record.mods().first("titleInfo", "partNumber") != null
        || record.mods().first("titleInfo", "partName") != null;
  }

  private static void add(ModsRecord record, String type, String holder, List<Use> uses) {
    for (XmlElement identifier : record.identifiers(type)) {
      String value = Words.key(Uuids.bare(identifier.value()).replaceFirst(" \\(.*", ""));
      if (!value.isEmpty()) {
        uses.add(new Use(new Delivery.Identifier(type + " " + value, holder), identifier));
      }
    }
  }
}
