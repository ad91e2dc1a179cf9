package org.dmftools.rule.support.mets;

import com.google.common.collect.Lists;
import com.google.common.collect.Range;
import java.util.Collections;
import java.util.HashMap;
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
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/**
 * The pages that the links give to each div of the logical map, by their indexes. None are known
 * while any link leads nowhere, since it may be the one that matters.
 */
public final class PartPages {
  private final Map<XmlElement, NavigableSet<Integer>> own = new HashMap<>();
  private final Map<XmlElement, Range<Integer>> withInner = new HashMap<>();
  private final Map<String, ModsRecord> records = new HashMap<>();
  private final Prior faults;

  private PartPages(Facts facts) {
    Mets mets = MainMetsCheck.metsOf(facts);
    for (ModsRecord record : mets.records()) {
      record.sections().forEach(section -> records.putIfAbsent(section.id(), record));
    }
    records.remove("");
    faults =
        Prior.in(mets.root().span())
            .saying(
                complaint ->
                    complaint.rule().equals(StructureOrderText.rule())
                        || complaint.rule().equals(FileUnusedText.rule())
                        || complaint.rule().equals(LinkDuplicateText.rule()));
    for (TracedLinks.Link link : TracedLinks.of(facts).links()) {
      XmlElement source = link.source();
      Page page = link.page() == null ? null : mets.pageOf(link.page());
      if (source == null || link.page() == null) {
        own.clear();
        return;
      }
      if (page != null) {
        own.computeIfAbsent(source, unused -> new TreeSet<>()).add(page.index());
      }
    }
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
    return records.get(div.get("DMDID").strip().split("\\s", 2)[0]);
  }

  /** The findings that put the places of the pages, or the links to them, in doubt. */
  public Prior faults() {
    return faults;
  }
}
