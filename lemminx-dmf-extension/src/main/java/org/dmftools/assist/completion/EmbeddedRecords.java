package org.dmftools.assist.completion;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.assist.Card;
import org.dmftools.assist.Gap;
import org.dmftools.assist.Suggestion;
import org.dmftools.assist.TabStops;
import org.dmftools.assist.Wording;
import org.dmftools.build.DmdSections;
import org.dmftools.catalog.AssistText;
import org.dmftools.document.CataloguingRules;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Section;
import org.dmftools.edit.NewElement;
import org.dmftools.standard.Level;
import org.dmftools.standard.RecordKind;
import org.dmftools.standard.Row;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;

/** The record for a {@code dmdSec} whose {@code xmlData} is still empty. */
record EmbeddedRecords(Analysis analysis) {
  List<Suggestion> in(Gap gap) {
    XmlElement dmdSec = gap.parent().ancestor(Namespaces.METS, "dmdSec");
    Mets mets = analysis.document().mainMets();
    if (mets == null
        || dmdSec == null
        || !gap.parent().is(Namespaces.METS, "xmlData")
        || !gap.siblings().isEmpty()) {
      return List.of();
    }
    Section.Format format =
        mets.sections().stream()
            .filter(section -> section.element().equals(dmdSec))
            .map(Section::format)
            .findFirst()
            .orElse(Section.Format.OTHER);
    return switch (format) {
      case MODS ->
          List.of(
              mods(gap, mets.levels().ofId(dmdSec.get("ID")).orElse(mets.levels().pageOwner())));
      case DC -> List.of(dublinCore(gap));
      case OTHER -> List.of();
    };
  }

  private Suggestion mods(Gap gap, Level level) {
    RecordKind kind =
        level.plainKind(
            analysis.document().records().stream()
                .map(ModsRecord::level)
                .collect(Collectors.toSet()));
    CataloguingRules rules =
        analysis.document().pageOwner().map(ModsRecord::rules).orElse(CataloguingRules.RDA);
    Row row = analysis.standard().table(kind.table(), rules.id()).root();
    TabStops stops = new TabStops();
    NewElement mods = new Blanks(analysis, stops).element(row, Namespaces.MODS, gap);
    mods.children().stream()
        .flatMap(info -> info.children().stream())
        .filter(child -> child.name().equals("descriptionStandard"))
        .forEach(standard -> standard.text(rules.id()));
    return suggestion(gap, mods, stops, Wording.of(analysis).card(row, true));
  }

  private Suggestion dublinCore(Gap gap) {
    TabStops stops = new TabStops();
    NewElement dc =
        DmdSections.dcRecord(
            Stream.of("type", "identifier")
                .map(name -> new NewElement(Namespaces.DC, name).text(stops.blank("")))
                .toList());
    return suggestion(
        gap,
        dc,
        stops,
        Card.of("<dc>", AssistText.dublinCore().in(analysis.settings().language())));
  }

  private Suggestion suggestion(Gap gap, NewElement record, TabStops stops, Card card) {
    String prefix =
        Objects.requireNonNullElse(
            gap.parent().elementPrefixOf(record.namespace()),
            Namespaces.usualPrefix(record.namespace()));
    String label = prefix.isEmpty() ? record.name() : prefix + ":" + record.name();
    return new Suggestion(
        Suggestion.Kind.ELEMENT,
        label,
        AssistText.useM().in(analysis.settings().language()),
        card,
        gap.keys(label, record.name()),
        gap.span(),
        gap.write(List.of(record), stops),
        List.of());
  }
}
