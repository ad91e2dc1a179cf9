package org.dmftools.rule.support.mets;

import java.util.List;
import java.util.Set;
import org.dmftools.check.Facts;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/**
 * Where the links of a main METS lead, or were meant to (DMF 7.7).
 *
 * @param links empty unless both maps are there, since a missing map has a finding of its own
 * @param covered the page divs that are linked to a div which holds pages
 * @param sources the logical divs that links start from
 * @param lostSources the IDs that links start from, and that no div has or was meant to have
 * @param lostPages the IDs of the pages that links name and the physical map lacks
 */
public record TracedLinks(
    Trace trace,
    List<Link> links,
    Set<XmlElement> covered,
    Set<XmlElement> sources,
    Set<String> lostSources,
    Set<String> lostPages) {
  /** An {@code smLink} with its two ends, as far as they are known. */
  public record Link(XmlElement element, @Nullable XmlElement source, @Nullable XmlElement page) {
    public Pointer from() {
      return Pointer.of(element, "xlink:from");
    }

    public Pointer to() {
      return Pointer.of(element, "xlink:to");
    }

    public Ends ends() {
      return new Ends(source, page);
    }
  }

  /** What two links share if one repeats the other. */
  public record Ends(@Nullable XmlElement source, @Nullable XmlElement page) {}

  public static TracedLinks of(Facts facts) {
    return facts.get(TracedLinks.class, known -> new LinkTracer(known).trace());
  }
}
