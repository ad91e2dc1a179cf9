package org.dmftools.rule.validator;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.dmftools.catalog.MixRecordMissingText;
import org.dmftools.catalog.PremisEventMissingText;
import org.dmftools.catalog.PremisObjectMissingText;
import org.dmftools.catalog.ValidatorAmdSectionText;
import org.dmftools.check.Prior;
import org.dmftools.document.TechKind;
import org.dmftools.document.TechRecord;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** The sections of a page that the validator reads: those of the first amdSec, by their IDs. */
record ReadSections(XmlElement amdSec, TechnicalMetadata technical) {
  /** Empty when there is no amdSec, or when the records are all in a later one. */
  static Optional<ReadSections> of(TechnicalMetadata technical) {
    XmlElement first = technical.mets().root().first("amdSec");
    return first == null || laterAmdSec(technical) != null
        ? Optional.empty()
        : Optional.of(new ReadSections(first, technical));
  }

  /** An amdSec with records, when the first one has none. */
  static @Nullable XmlElement laterAmdSec(TechnicalMetadata technical) {
    XmlElement first = technical.mets().root().first("amdSec");
    List<TechRecord> records = technical.all();
    return records.isEmpty()
            || records.stream().anyMatch(record -> Objects.equals(record.section().parent(), first))
        ? null
        : records.get(0).section().parent();
  }

  List<XmlElement> of(TechKind kind) {
    return amdSec.children(kind.sectionName()).stream()
        .filter(section -> section.get("ID").startsWith(kind.idPrefix()))
        .toList();
  }

  /** The records of a kind that stand directly in such sections. */
  List<XmlElement> records(TechKind kind) {
    return of(kind).stream()
        .flatMap(section -> TechnicalMetadata.contentOf(section).stream())
        .filter(content -> content.is(Namespaces.PREMIS, kind.elementName()))
        .toList();
  }

  /** The findings that tell why the validator overlooks a record, or takes it for another. */
  static Prior onPlaceOf(TechRecord record) {
    List<Span> places = new ArrayList<>(List.of(record.element().nameSpan()));
    XmlElement section = record.section();
    places.add(section.startTagSpan());
    XmlElement around = Objects.requireNonNull(record.element().parent());
    if (around.is(Namespaces.PREMIS, "premis")) {
      places.add(around.nameSpan());
    }
    XmlElement amdSec = Objects.requireNonNull(section.parent());
    if (!amdSec.equals(Objects.requireNonNull(amdSec.parent()).first("amdSec"))) {
      places.add(amdSec.nameSpan());
    }
    return Prior.in(places);
  }

  /** The findings in the sections that may be meant to hold such a record, but hold none. */
  Prior inUnread(TechKind kind) {
    return Prior.in(
        technical.unreadSections().stream()
            .filter(section -> section.name().equals(kind.sectionName()))
            .map(XmlElement::span)
            .toList());
  }

  /** The findings that miss a record. */
  Prior onAbsenceOf(TechKind kind) {
    Prior onAmdSec = Prior.at(amdSec.nameSpan());
    return technical.all().isEmpty()
        ? onAmdSec
        : onAmdSec.of(
            switch (kind) {
              case OBJECT -> PremisObjectMissingText.rule();
              case MIX -> MixRecordMissingText.rule();
              case EVENT -> PremisEventMissingText.rule();
              case AGENT -> ValidatorAmdSectionText.rule();
            });
  }
}
