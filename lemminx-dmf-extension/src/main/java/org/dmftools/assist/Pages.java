package org.dmftools.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.build.NameCounting;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Page;
import org.dmftools.pagination.Pagination;
import org.dmftools.standard.Spelling;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** What completion and hover need to know of the pages of a main METS. */
public record Pages(Analysis analysis) {
  /** This many neighbours settle a label's meaning, and keep the work the same in any book. */
  private static final int NEIGHBOURS = 60;

  public List<Page> all() {
    Mets mets = analysis.document().mainMets();
    return mets == null ? List.of() : mets.pages();
  }

  /** Whether an element is the {@code div} whose children are the pages. */
  public boolean holdsPages(@Nullable XmlElement element) {
    Mets mets = analysis.document().mainMets();
    return mets != null
        && element != null
        && element.is(Namespaces.METS, "div")
        && mets.physicalMap() != null
        && mets.physicalMap().equals(element.parent());
  }

  /** The page whose {@code div} or record an element lies in. */
  public @Nullable Page around(XmlElement element) {
    Mets mets = analysis.document().mainMets();
    if (mets == null) {
      return null;
    }
    ModsRecord record = analysis.document().recordAround(element);
    if (record != null) {
      return mets.pageOf(record.mods());
    }
    for (XmlElement current = element; current != null; current = current.parent()) {
      Page page = mets.pageOf(current);
      if (page != null) {
        return page;
      }
    }
    return null;
  }

  /** How many pages have their {@code div} before an offset. */
  public int countBefore(int offset) {
    return (int) all().stream().filter(page -> page.div().span().start() < offset).count();
  }

  /** Plausible labels for the page at an index, best first. */
  public List<String> labelsFor(int index) {
    return Pagination.next(labels(index - NEIGHBOURS, index));
  }

  /** The {@code ORDER} for the page at an index, padded like the one before it. */
  public String orderFor(int index) {
    String previous = index == 0 ? "" : all().get(index - 1).div().get("ORDER");
    return previous.matches("\\d{1,9}") ? NameCounting.next(previous) : Integer.toString(index + 1);
  }

  /** What a label means when it stands on a page. */
  public Optional<org.dmftools.pagination.Label> describe(String label, @Nullable Page page) {
    if (page == null) {
      return Pagination.describe(List.of(label), 0);
    }
    List<String> run =
        new ArrayList<>(labels(page.index() - NEIGHBOURS, page.index() + NEIGHBOURS));
    int index = Math.min(page.index(), NEIGHBOURS);
    run.set(index, label);
    return Pagination.describe(run, index);
  }

  /** Whether an element's text is the label of a page. */
  public boolean holdsLabel(XmlElement element) {
    ModsRecord record = analysis.document().recordAround(element);
    if (element.is(Namespaces.DC, "coverage")) {
      return record != null && record.level().isPage();
    }
    XmlElement part = element.ancestor(Namespaces.MODS, "part");
    return part != null
        && Set.of("number", "start", "end").contains(element.name())
        && Stream.concat(Stream.of(part), part.children("detail").stream())
            .anyMatch(
                typed ->
                    Spelling.fold(typed.get("type")).equals("pagenumber")
                        && (!element.name().equals("number")
                            || typed.equals(part)
                            || typed.equals(element.parent())));
  }

  private List<String> labels(int from, int to) {
    return all().subList(Math.max(0, from), Math.min(all().size(), to)).stream()
        .map(Page::label)
        .toList();
  }
}
