package org.dmftools.rule.page;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.dmftools.check.CheckContext;
import org.dmftools.document.Mets;
import org.dmftools.document.Page;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.standard.Spelling;

/**
 * The pages that are bound in the volume itself, without those of its supplements.
 *
 * @param types the folded type of each
 */
record VolumePages(List<Page> pages, List<String> types) {
  static VolumePages of(CheckContext context) {

    return context.facts().get(VolumePages.class, facts -> of(MainMetsCheck.metsOf(facts)));
  }

  private static VolumePages of(Mets mets) {
    Set<String> inSupplements = Supplements.byPageId(mets).keySet();
    List<Page> pages =
        mets.pages().stream().filter(page -> !inSupplements.contains(page.id())).toList();
    return new VolumePages(pages, pages.stream().map(page -> Spelling.fold(page.type())).toList());
  }

  /** The place of the first page of a type, or -1. */
  int first(String type) {
    return types.indexOf(Spelling.fold(type));
  }

  /** The place of the last page of a type, or -1. */
  int last(String type) {
    return types.lastIndexOf(Spelling.fold(type));
  }

  /** The places where a run of pages of a type begins. */
  IntStream startsOfRuns(String type) {
    String folded = Spelling.fold(type);
    return IntStream.range(0, types.size())
        .filter(i -> types.get(i).equals(folded) && (i == 0 || !types.get(i - 1).equals(folded)));
  }
}
