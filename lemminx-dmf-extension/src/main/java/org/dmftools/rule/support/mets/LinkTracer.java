package org.dmftools.rule.support.mets;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dmftools.catalog.ReferenceText;
import org.dmftools.check.Facts;
import org.dmftools.document.Mets;
import org.dmftools.rule.support.mets.TracedLinks.Ends;
import org.dmftools.rule.support.mets.TracedLinks.Link;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** Works out {@link TracedLinks}: a broken end means a div that the other links leave out. */
final class LinkTracer {
  private final Mets mets;
  private final LogicalMap logical;
  private final Tracer tracer;
  private final MeantIds ids;
  private final Set<Ends> listed = new HashSet<>();
  private final Set<XmlElement> covered = new HashSet<>();
  private final Set<XmlElement> sources = new HashSet<>();
  private final Set<String> lostSources = new LinkedHashSet<>();
  private final Set<String> lostPages = new HashSet<>();

  LinkTracer(Facts facts) {
    mets = MainMetsCheck.metsOf(facts);
    logical = LogicalMap.of(facts);
    tracer = new Tracer(NeighbourIds.of(facts).ids());
    ids = tracer.ids();
  }

  TracedLinks trace() {
    List<Link> written = mets.links().stream().map(this::follow).toList();
    List<Link> links = List.of();
    if (logical.root() == null) {
      written.stream()
          .map(link -> link.from().id())
          .filter(id -> MeantIds.isName(id) && !ids.exists(id))
          .forEach(lostSources::add);
    } else if (!mets.pages().isEmpty()) {
      written.forEach(this::list);
      links = guessPages(guessSources(written));
    }
    return new TracedLinks(
        tracer.finish(),
        List.copyOf(links),
        ImmutableSet.copyOf(covered),
        ImmutableSet.copyOf(sources),
        ImmutableSet.copyOf(lostSources),
        ImmutableSet.copyOf(lostPages));
  }

  private Link follow(XmlElement element) {
    Link bare = new Link(element, null, null);
    return new Link(
        element,
        tracer.follow(bare.from(), logical.divs()::contains),
        tracer.follow(bare.to(), div -> div.name().equals("div") && mets.pageOf(div) != null));
  }

  private void list(Link link) {
    listed.add(link.ends());
    XmlElement source = link.source();
    if (source != null) {
      sources.add(source);
    }
    boolean ofInnerPart =
        source != null && logical.is(source, level -> level.isInnerPart() || level.isPage());
    if (link.page() != null && !ofInnerPart) {
      covered.add(link.page());
    }
  }

  private List<Link> guessSources(List<Link> written) {
    Candidates all = new Candidates(ids, logical.divs());
    Candidates pageless =
        new Candidates(
            ids,
            logical.divs().stream()
                .filter(div -> !sources.contains(div) && logical.needsPages(div))
                .toList());
    Map<String, Optional<XmlElement>> guesses = new HashMap<>();
    List<Link> links = new ArrayList<>(written);
    for (int i = 0; i < links.size(); i++) {
      Link link = links.get(i);
      if (link.source() != null) {
        continue;
      }
      String id = link.from().id();
      XmlElement source =
          guesses.computeIfAbsent(id, unused -> guessSource(id, pageless, all)).orElse(null);
      tracer.missed(link.from(), ReferenceText.toLogicalDiv(), source);
      if (source == null) {
        lostSources.add(id);
      } else {
        pageless.remove(source);
        links.set(i, new Link(link.element(), source, link.page()));
        list(links.get(i));
      }
    }
    return links;
  }

  private Optional<XmlElement> guessSource(String id, Candidates pageless, Candidates all) {
    return Optional.ofNullable(pageless.nearestOrFirst(id))
        .or(
            () ->
                Optional.ofNullable(all.nearest(id))
                    .filter(div -> div.equals(logical.owner()) || !isSibling(id, ids.of(div))));
  }

  /** A well-formed ID with another number is that of a deleted div, not a slip. */
  private static boolean isSibling(String id, String other) {
    return id.length() == other.length() && NumberedId.prefix(id).equals(NumberedId.prefix(other));
  }

  private List<Link> guessPages(List<Link> written) {
    List<XmlElement> divs = mets.pageDivs();
    Candidates all = new Candidates(ids, divs);
    Candidates uncovered =
        new Candidates(ids, divs.stream().filter(div -> !covered.contains(div)).toList());
    Map<String, XmlElement> guesses = new HashMap<>();
    List<Link> links = new ArrayList<>(written);
    for (int i = 0; i < links.size(); i++) {
      Link link = links.get(i);
      if (link.page() != null) {
        continue;
      }
      String id = link.to().id();
      XmlElement page = guesses.get(id);
      if (page == null || listed.contains(new Ends(link.source(), page))) {
        page = guessPage(link, uncovered, all);
      }
      tracer.missed(link.to(), ReferenceText.toPageDiv(), page);
      if (page != null) {
        guesses.put(id, page);
        uncovered.remove(page);
        links.set(i, new Link(link.element(), link.source(), page));
        list(links.get(i));
      } else if (!id.isEmpty() && !ids.exists(id)) {
        lostPages.add(id);
      }
    }
    return links;
  }

  private @Nullable XmlElement guessPage(Link link, Candidates uncovered, Candidates all) {
    String id = link.to().id();
    XmlElement page = uncovered.nearestOrFirst(id);
    if (page == null) {
      page = all.nearest(id);
      if (page != null && isSibling(id, ids.of(page))) {
        return null;
      }
    }
    return listed.contains(new Ends(link.source(), page)) ? null : page;
  }
}
