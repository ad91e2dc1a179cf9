package org.dmftools.assist.navigation;

import java.util.ArrayList;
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

/** Tells which findings are on a page. */
public final class FindingIndex {
  private final NavigableMap<Integer, List<Finding>> byStart = new TreeMap<>();

  public FindingIndex(List<Finding> findings) {
    for (Finding finding : findings) {
      byStart.computeIfAbsent(finding.span().start(), start -> new ArrayList<>()).add(finding);
    }
  }

  /** Those in the page's {@code div}, MODS section or Dublin Core section, the gravest first. */
  public List<Finding> on(Page page) {
    Stream<XmlElement> sections =
        Stream.ofNullable(page.record())
            .flatMap(record -> record.sections().stream())
            .map(Section::element);
    return Stream.concat(Stream.of(page.div()), sections)
        .map(XmlElement::span)
        .flatMap(span -> byStart.subMap(span.start(), span.end()).values().stream())
        .flatMap(List::stream)
        .sorted(Comparator.comparing(Finding::severity))
        .toList();
  }

  public Optional<Severity> worstOn(Page page) {
    return on(page).stream().findFirst().map(Finding::severity);
  }
}
