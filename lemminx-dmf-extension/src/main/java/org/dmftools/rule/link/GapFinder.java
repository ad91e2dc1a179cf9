package org.dmftools.rule.link;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.dmftools.check.Facts;
import org.dmftools.document.Mets;
import org.dmftools.document.Page;
import org.dmftools.rule.support.mets.LogicalMap;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.rule.support.mets.MeantIds;
import org.dmftools.rule.support.mets.Pointer;
import org.dmftools.rule.support.mets.TracedLinks;
import org.dmftools.rule.support.mets.TracedLinks.Ends;
import org.dmftools.rule.support.mets.TracedLinks.Link;
import org.dmftools.standard.Level;
import org.dmftools.xml.XmlElement;

/** Works out {@link LinkGaps}, pairing each gap with what may explain it. */
final class GapFinder {
  private final Mets mets;
  private final LogicalMap logical;
  private final TracedLinks traced;
  private final MeantIds ids;
  private final Set<XmlElement> covered;
  private final List<LinkGaps.Repeat> repeats = new ArrayList<>();
  private final List<LinkGaps.Stray> strays = new ArrayList<>();

  GapFinder(Facts facts) {
    mets = MainMetsCheck.metsOf(facts);
    logical = LogicalMap.of(facts);
    traced = TracedLinks.of(facts);
    ids = traced.trace().ids();
    covered = new HashSet<>(traced.covered());
  }

  LinkGaps find() {
    // Without either map or any link, the table's finding on the missing section says it all.
    if (traced.links().isEmpty()) {
      return new LinkGaps(List.of(), List.of(), List.of(), List.of());
    }
    findRepeats();
    Deque<XmlElement> annexes = new ArrayDeque<>();
    List<XmlElement> pageless = new ArrayList<>();
    for (XmlElement div : logical.divs()) {
      if (logical.is(div, Level::isPart)
          && logical.needsPages(div)
          && !traced.sources().contains(div)
          && !ids.isUnusable(div)) {
        (logical.is(div, Level::isAnnex) ? annexes : pageless).add(div);
      }
    }
    List<LinkGaps.Unlinked> runs = new ArrayList<>();
    // Annexes are scanned last, so the last pages without a link are probably theirs.
    for (List<Page> run : Lists.reverse(unlinkedRuns())) {
      runs.add(new LinkGaps.Unlinked(List.copyOf(run), annexes.pollLast()));
    }
    pageless.addAll(annexes);
    return new LinkGaps(
        List.copyOf(repeats), List.copyOf(strays), List.copyOf(runs), List.copyOf(pageless));
  }

  private void findRepeats() {
    Deque<XmlElement> uncovered =
        mets.pageDivs().stream()
            .filter(div -> !covered.contains(div) && !ids.of(div).isEmpty())
            .collect(Collectors.toCollection(ArrayDeque::new));
    Map<Ends, Link> first = new HashMap<>();
    for (Link link : traced.links()) {
      XmlElement source = link.source();
      XmlElement page = link.page();
      if (source == null
          || page == null
          || !names(link.from(), source)
          || !names(link.to(), page)) {
        continue;
      }
      Link earlier = first.putIfAbsent(link.ends(), link);
      if (earlier == null) {
        continue;
      }
      XmlElement meant = logical.is(source, Level::holdsPages) ? uncovered.poll() : null;
      if (meant == null) {
        repeats.add(new LinkGaps.Repeat(link, earlier));
      } else {
        covered.add(meant);
        strays.add(
            new LinkGaps.Stray(meant.span().start() < page.span().start() ? earlier : link, meant));
      }
    }
  }

  /** Whether the pointer names the div beyond doubt. */
  private boolean names(Pointer pointer, XmlElement div) {
    return !ids.isUnusable(div) && pointer.id().equals(ids.of(div));
  }

  private List<List<Page>> unlinkedRuns() {
    List<List<Page>> runs = new ArrayList<>();
    boolean open = false;
    for (Page page : mets.pages()) {
      boolean unlinked = !covered.contains(page.div()) && !ids.isUnusable(page.div());
      if (unlinked && !open) {
        runs.add(new ArrayList<>());
      }
      if (unlinked) {
        runs.get(runs.size() - 1).add(page);
      }
      open = unlinked;
    }
    return runs;
  }
}
