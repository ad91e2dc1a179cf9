package org.dmftools.rule.page;

import java.util.List;
import java.util.Objects;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.xml.Span;

/** What the rules need that speak of all the pages at once. */
final class AllPages {
  private AllPages() {}

  static List<ModsRecord> records(Mets mets) {
    return mets.records().stream().filter(record -> record.level().isPage()).toList();
  }

  /** Where a finding about them belongs: on the div that holds them. There must be a page. */
  static Span mark(Mets mets) {
    return Objects.requireNonNull(mets.pageDivs().get(0).parent()).nameSpan();
  }
}
