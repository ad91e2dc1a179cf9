package org.dmftools.rule.page;

import java.util.List;
import java.util.Objects;
import org.dmftools.check.CheckContext;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Page;
import org.dmftools.standard.Profile;
import org.dmftools.standard.Vocabulary;
import org.dmftools.xml.Span;

/** The pages of a document, as its physical map and as its records list them. */
final class PageLists {
  private PageLists() {}

  /** Empty in a MODS file, which has no map. */
  static List<Page> pages(CheckContext context) {
    Mets mets = context.document().mainMets();
    return mets == null ? List.of() : mets.pages();
  }

  static List<ModsRecord> records(CheckContext context) {
    return context.document().records().stream().filter(record -> record.level().isPage()).toList();
  }

  /** The types that a page may have. */
  static Vocabulary types(CheckContext context) {
    Profile profile = context.profile();
    return profile.vocabulary(Objects.requireNonNull(profile.levels().page().types()));
  }

  /** Where a finding about all the pages belongs: on the div that holds them. */
  static Span markOfAll(List<Page> pages) {
    return Objects.requireNonNull(pages.get(0).div().parent()).nameSpan();
  }
}
