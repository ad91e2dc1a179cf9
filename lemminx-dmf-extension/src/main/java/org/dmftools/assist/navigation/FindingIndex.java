package org.dmftools.assist.navigation;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dmftools.catalog.Severity;
import org.dmftools.check.Finding;
import org.dmftools.document.Page;
import org.dmftools.document.Section;
import org.dmftools.xml.XmlElement;

/** Tells how grave the findings on a page are. */
public final class FindingIndex {
  private final NavigableMap<Integer, Severity> worstAt = new TreeMap<>();

  public FindingIndex(List<Finding> findings) {
    for (Finding finding : findings) {
      worstAt.merge(finding.span().start(), finding.severity(), (a, b) -> a.isAtLeast(b) ? a : b);
    }
  }

  /** The worst finding in the page's {@code div}, MODS section or Dublin Core section. */
  public Optional<Severity> worstOn(Page page) {
    Stream<XmlElement> sections =
        Stream.ofNullable(page.record())
            .flatMap(record -> record.sections().stream())
            .map(Section::element);
    return Stream.concat(Stream.of(page.div()), sections)
        .map(XmlElement::span)
        .flatMap(span -> worstAt.subMap(span.start(), span.end()).values().stream())
        .min(Comparator.naturalOrder());
  }
}
