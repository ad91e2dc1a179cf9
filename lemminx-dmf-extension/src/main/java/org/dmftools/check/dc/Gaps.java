package org.dmftools.check.dc;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dmftools.catalog.DcText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.Severity;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.crosswalk.Comparison;
import org.dmftools.crosswalk.DcValue;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edit;
import org.dmftools.standard.Obligation;
import org.dmftools.standard.Old;
import org.dmftools.xml.XmlElement;

/** Reports the MODS values that Dublin Core lacks, as firmly as their rows demand them. */
final class Gaps {
  /** From this many pages on, one finding stands for all that lack the same thing. */
  private static final int MANY_PAGES = 4;

  private record Gap(XmlElement dc, Comparison comparison, List<DcValue> values) {
    List<Edit> edits() {
      return comparison.add(values);
    }
  }

  private final CheckContext context;
  private final Map<String, List<Gap>> onPages = new LinkedHashMap<>();

  Gaps(CheckContext context) {
    this.context = context;
  }

  void find(ModsRecord record, XmlElement dc, Comparison comparison) {
    if (comparison.missing().isEmpty()) {
      return;
    }
    Set<DcValue> missing = new HashSet<>(comparison.missing());
    Set<String> served = new HashSet<>();
    Map<String, List<DcValue>> byKind = new LinkedHashMap<>();
    for (DcValue value : comparison.values()) {
      if (!missing.contains(value)) {
        served.add(kind(value));
      } else if (!context.isReported(value.source().span())) {
        byKind.computeIfAbsent(kind(value), unused -> new ArrayList<>()).add(value);
      }
    }
    List<DcValue> lesser = new ArrayList<>();
    byKind.forEach(
        (kind, values) -> {
          Gap gap = new Gap(dc, comparison, values);
          if (served.contains(kind) || values.stream().noneMatch(v -> v.row().isRequired())) {
            lesser.addAll(values);
          } else if (record.level() != Old.PAGE) {
            reportRequired(gap);
          } else if (isNamedByStandard(values.get(0))) {
            onPages.computeIfAbsent(kind, unused -> new ArrayList<>()).add(gap);
          }
        });
    if (record.level() != Old.PAGE) {
      Gap all = new Gap(dc, comparison, lesser);
      reportLesser("dc.incomplete.values", all, Set.of(Obligation.M, Obligation.MA));
      reportLesser("dc.recommended.values", all, Set.of(Obligation.R, Obligation.RA));
    }
  }

  void reportPages() {
    for (List<Gap> gaps : onPages.values()) {
      if (gaps.size() < MANY_PAGES) {
        gaps.forEach(this::reportRequired);
        continue;
      }
      Gap first = gaps.get(0);
      DcValue value = first.values().get(0);
      context
          .report(
              rule(value) + ".on-pages",
              first.dc().nameSpan(),
              value.name(),
              value.text(),
              gaps.size())
          .under(value.row())
          .fix(
              Fix.safe(
                  DcText.fixAddToPages(value.name(), gaps.size()),
                  () -> gaps.stream().flatMap(gap -> gap.edits().stream()).toList()))
          .fix(DcCheck.refresh(first.comparison()));
    }
  }

  /** Values of one kind serve one row of the DMF, such as the text and the code of a date. */
  private static String kind(DcValue value) {
    return value.isModel()
        ? "model"
        : value.name() + " " + value.source().name() + " " + value.identifierType();
  }

  /** Whether the DMF asks for this very value, not just for an element of its name. */
  private static boolean isNamedByStandard(DcValue value) {
    return value.isModel() || value.isIdentifier();
  }

  private static String rule(DcValue value) {
    return value.isModel() ? "dc.model" : "dc.value-missing";
  }

  private void reportRequired(Gap gap) {
    DcValue value = gap.values().get(0);
    boolean hasNamesake =
        gap.dc().children().stream()
            .anyMatch(child -> child.name().equals(value.name()) && !child.isEmpty());
    Draft draft =
        context
            .report(
                rule(value) + ".absent",
                gap.dc().nameSpan(),
                value.name(),
                value.text(),
                value.source().name())
            .under(value.row())
            .atMost(hasNamesake && !isNamedByStandard(value) ? Severity.WARNING : Severity.ERROR);
    offer(draft, DcText.fixAdd(value.name(), value.text()), gap);
  }

  private void reportLesser(String key, Gap all, Set<Obligation> uses) {
    List<DcValue> values =
        all.values().stream().filter(value -> uses.contains(value.row().use())).toList();
    if (!values.isEmpty()) {
      List<Message> listed =
          values.stream().map(value -> DcText.value(value.name(), value.text())).toList();
      offer(
          context.report(key, all.dc().nameSpan(), listed),
          DcText.fixAddAll(),
          new Gap(all.dc(), all.comparison(), values));
    }
  }

  private static void offer(Draft draft, Message title, Gap gap) {
    // Two fixes that each open a self-closed record could not be applied together.
    boolean safe =
        !gap.dc().children().isEmpty()
            && gap.values().stream()
                .allMatch(
                    value -> value.row().isRequired() && !gap.comparison().hasUnexplained(value));
    draft.fix(new Fix(title, safe, gap::edits)).fix(DcCheck.refresh(gap.comparison()));
  }
}
