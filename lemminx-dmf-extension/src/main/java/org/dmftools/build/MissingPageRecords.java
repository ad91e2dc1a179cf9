package org.dmftools.build;

import java.util.Collection;
import java.util.List;
import org.dmftools.analysis.Analysis;
import org.dmftools.crosswalk.PageRecords;
import org.dmftools.document.Page;
import org.dmftools.edit.Edit;

/** Gives records to the pages that have none, from their divs. */
public final class MissingPageRecords {
  private MissingPageRecords() {}

  // MIGRATION
  public static List<Edit> add(Analysis analysis, Collection<Page> pages) {
    return PageRecords.add(analysis, pages);
  }
}
