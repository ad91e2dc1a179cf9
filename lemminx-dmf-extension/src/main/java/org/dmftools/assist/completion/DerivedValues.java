package org.dmftools.assist.completion;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.assist.Pages;
import org.dmftools.build.NameCounting;
import org.dmftools.catalog.AssistText;
import org.dmftools.catalog.Message;
import org.dmftools.document.CataloguingRules;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Page;
import org.dmftools.standard.Row;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** The values that follow from the rest of the document: IDs, labels and positions. */
record DerivedValues(Analysis analysis) {
  /** A value, and where it comes from. */
  record Derived(String value, Message reason) {}

  /** The values for an attribute, or for the text when it is null. */
  List<Derived> at(Site site, @Nullable String attribute) {
    if (attribute == null) {
      return inText(site);
    }
    Pages pages = new Pages(analysis);
    boolean page = pages.holdsPages(site.parent());
    return switch (attribute) {
      case "ID" -> all(new FreeIds(analysis).at(site), AssistText.derivedId());
      case "ORDERLABEL" ->
          page
              ? all(pages.labelsFor(pages.countBefore(site.offset())), AssistText.derivedLabel())
              : List.of();
      case "ORDER", "SEQ" ->
          all(
              List.of(
                  page
                      ? pages.orderFor(pages.countBefore(site.offset()))
                      : nextPosition(site, attribute)),
              AssistText.derivedOrder());
      case "MDTYPEVERSION" -> site.get("MDTYPE").equals("MODS") ? modsVersion() : List.of();
      default -> List.of();
    };
  }

  private static String nextPosition(Site site, String attribute) {
    XmlElement previous = site.previous();
    return previous != null && previous.get(attribute).matches("\\d{1,9}")
        ? NameCounting.next(previous.get(attribute))
        : "1";
  }

  private List<Derived> inText(Site site) {
    XmlElement element = site.element();
    ModsRecord record = element == null ? null : analysis.document().recordAround(element);
    if (element == null || record == null) {
      return List.of();
    }
    if (element.is(Namespaces.DC, "type")) {
      return all(
          record.table(analysis.standard()).root().children("genre").stream()
              .flatMap(genre -> Stream.ofNullable(genre.dcValue()))
              .toList(),
          AssistText.derivedMods());
    }
    if (element.is(Namespaces.DC, "identifier")) {
      return all(
          record.mods().children("identifier").stream()
              .filter(
                  identifier ->
                      !ModsRecord.isCancelled(identifier) && !identifier.get("type").isEmpty())
              .map(identifier -> identifier.get("type") + ":" + identifier.value())
              .toList(),
          AssistText.derivedMods());
    }
    return record.level().isPage() ? inPageRecord(element, record) : List.of();
  }

  private List<Derived> modsVersion() {
    String version =
        analysis
            .standard()
            .table(analysis.levels().pageOwner().plainKind().table(), CataloguingRules.RDA.id())
            .find("@version")
            .map(Row::fixedValue)
            .orElse(null);
    return all(Stream.ofNullable(version).toList(), AssistText.derivedModsVersion());
  }

  private List<Derived> inPageRecord(XmlElement element, ModsRecord record) {
    Pages pages = new Pages(analysis);
    Page page = pages.around(element);
    int index = page == null ? pages.all().size() : page.index();
    if (record.pageIndexes().contains(element)) {
      return all(List.of(Integer.toString(index + 1)), AssistText.derivedOrder());
    }
    if (!pages.holdsLabel(element)) {
      return List.of();
    }
    List<Derived> labels = new ArrayList<>(all(pages.labelsFor(index), AssistText.derivedLabel()));
    if (page != null && !page.label().isEmpty()) {
      labels.add(0, new Derived(page.label(), AssistText.derivedLabelOfDiv()));
    }
    return labels;
  }

  private static List<Derived> all(List<String> values, Message reason) {
    return values.stream().map(value -> new Derived(value, reason)).toList();
  }
}
