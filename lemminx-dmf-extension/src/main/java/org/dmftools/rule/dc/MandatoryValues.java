package org.dmftools.rule.dc;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Input;
import org.dmftools.check.Scope;
import org.dmftools.crosswalk.DcValue;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.ModsRecord;

/**
 * Finds the mandatory rows that Dublin Core leaves unserved, for {@link DcModel} and {@link
 * DcValueMissing}. Their findings share one place, and come in the order of the MODS record.
 */
public final class MandatoryValues implements Check {
  /** From this many pages on, one finding stands for all that lack the same thing. */
  private static final int MANY_PAGES = 4;

  private record OfPage(Compared page, DcValue value) {}

  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS).reading(Input.RECORDS);
  }

  @Override
  public void run(CheckContext context) {
    List<OfPage> ofPages = new ArrayList<>();
    for (ModsRecord record :
        context.facts().recordsWhere(MandatoryValues.class, each -> mayLack(context, each))) {
      context.checkCancelled();
      Compared compared = Compared.of(context, record);
      if (compared == null || compared.isBlank()) {
        continue;
      }
      List<DcValue> missing = compared.comparison().missing();
      if (record.level().isPage()) {
        missing.stream()
            .filter(DcGap::isNamedByStandard)
            .forEach(value -> ofPages.add(new OfPage(compared, value)));
      } else {
        context.withUnreported(
            missing,
            Compared::faultOfSource,
            (later, values) -> DcGap.unserved(compared, values).forEach(gap -> report(later, gap)));
      }
    }
    context.withUnreported(
        ofPages, each -> Compared.faultOfSource(each.value()), MandatoryValues::reportPages);
  }

  private static boolean mayLack(CheckContext context, ModsRecord record) {
    Compared compared = Compared.of(context, record);
    return compared != null
        && compared.comparison().missing().stream()
            .anyMatch(value -> !record.level().isPage() || DcGap.isNamedByStandard(value));
  }

  private static void reportPages(CheckContext context, List<OfPage> missing) {
    ListMultimap<Compared, DcValue> byPage =
        MultimapBuilder.linkedHashKeys().arrayListValues().build();
    missing.forEach(each -> byPage.put(each.page(), each.value()));
    Map<String, List<DcGap>> byKind =
        byPage.keySet().stream()
            .flatMap(page -> DcGap.unserved(page, byPage.get(page)))
            .collect(
                Collectors.groupingBy(
                    gap -> DcGap.kindOf(gap.first()), LinkedHashMap::new, Collectors.toList()));
    for (List<DcGap> gaps : byKind.values()) {
      if (gaps.size() < MANY_PAGES) {
        gaps.forEach(gap -> report(context, gap));
      } else if (gaps.get(0).first().isModel()) {
        DcModel.reportAbsentOnPages(context, gaps);
      } else {
        DcValueMissing.reportAbsentOnPages(context, gaps);
      }
    }
  }

  private static void report(CheckContext context, DcGap gap) {
    if (gap.first().isModel()) {
      DcModel.reportAbsent(context, gap);
    } else {
      DcValueMissing.reportAbsent(context, gap);
    }
  }
}
