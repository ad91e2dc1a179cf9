package org.dmftools.rule.support.mets;

import com.google.common.collect.Lists;
import com.google.common.collect.Range;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.dmftools.catalog.FileUnusedText;
import org.dmftools.catalog.LinkDuplicateText;
import org.dmftools.catalog.StructureOrderText;
import org.dmftools.check.Facts;
import org.dmftools.check.Prior;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Page;
import org.dmftools.document.Section;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/**
 * The pages that the links give to each div of the logical map, by their indexes. None are known
 * while any link leads nowhere, since it may be the one that matters.
 */
public final class PartPages {
  /** The pages that each logical div links to, by the div's position. */
  private record Linked(Map<Integer, NavigableSet<Integer>> pages) {}

  /** The position of the first record with a section of each ID. */
  private record Named(Map<String, Integer> records) {}

  private final Facts facts;
  private final Mets mets;
  private final Map<XmlElement, NavigableSet<Integer>> own = new HashMap<>();
  private final Map<XmlElement, Range<Integer>> withInner = new HashMap<>();
  private final Prior faults;

  private PartPages(Facts facts) {
    this.facts = facts;
    mets = MainMetsCheck.metsOf(facts);
    faults =
        Prior.in(mets.root().span())
            .saying(
                complaint ->
                    complaint.rule().equals(StructureOrderText.rule())
                        || complaint.rule().equals(FileUnusedText.rule())
                        || complaint.rule().equals(LinkDuplicateText.rule()));
    List<XmlElement> divs = mets.logicalDivs();
    facts
        .lasting(Linked.class, MeantIds.scope().inputs(), PartPages::linked)
        .pages()
        .forEach((position, pages) -> own.put(divs.get(position), pages));
    // Backwards, so that a div is complete before it is added to its parent.
    for (XmlElement div : Lists.reverse(mets.logicalDivs())) {
      range(div).ifPresent(range -> withInner.merge(div, range, Range::span));
      XmlElement parent = div.parent();
      Range<Integer> whole = withInner.get(div);
      if (parent != null && whole != null) {
        withInner.merge(parent, whole, Range::span);
      }
    }
  }

  public static PartPages of(Facts facts) {
    return facts.get(PartPages.class, PartPages::new);
  }

  /** Those that are linked to the div itself. */
  public Set<Integer> pages(XmlElement div) {
    return Collections.unmodifiableSet(own.getOrDefault(div, Collections.emptyNavigableSet()));
  }

  /** From the first to the last of those. */
  public Optional<Range<Integer>> range(XmlElement div) {
    return Optional.ofNullable(own.get(div)).map(all -> Range.closed(all.first(), all.last()));
  }

  /** The same with the pages of the divs inside it, which some producers list only there. */
  public Optional<Range<Integer>> rangeWithInner(XmlElement div) {
    return Optional.ofNullable(withInner.get(div));
  }

  /** The record that the div's DMDID names first. */
  public @Nullable ModsRecord recordOf(XmlElement div) {
    String id = div.get("DMDID").strip().split("\\s", 2)[0];
    Integer position = facts.lasting(Named.class, Set.of(), PartPages::named).records().get(id);
    return position == null ? null : mets.records().get(position);
  }

  /** The findings that put the places of the pages, or the links to them, in doubt. */
  public Prior faults() {
    return faults;
  }

  private static Linked linked(Facts facts) {
    Mets mets = MainMetsCheck.metsOf(facts);
    Map<XmlElement, NavigableSet<Integer>> bySource = new HashMap<>();
    for (TracedLinks.Link link : TracedLinks.of(facts).links()) {
      XmlElement source = link.source();
      if (source == null || link.page() == null) {
        return new Linked(Map.of());
      }
      Page page = mets.pageOf(link.page());
      if (page != null) {
        bySource.computeIfAbsent(source, unused -> new TreeSet<>()).add(page.index());
      }
    }
    Map<Integer, NavigableSet<Integer>> pages = new HashMap<>();
    List<XmlElement> divs = mets.logicalDivs();
    for (int i = 0; i < divs.size(); i++) {
      if (bySource.containsKey(divs.get(i))) {
        pages.put(i, bySource.get(divs.get(i)));
      }
    }
    return new Linked(pages);
  }

  private static Named named(Facts facts) {
    List<ModsRecord> records = facts.analysis().document().records();
    Map<String, Integer> positions = new HashMap<>();
    for (int i = 0; i < records.size(); i++) {
      for (Section section : records.get(i).sections()) {
        positions.putIfAbsent(section.id(), i);
      }
    }
    positions.remove("");
    return new Named(positions);
  }
}
