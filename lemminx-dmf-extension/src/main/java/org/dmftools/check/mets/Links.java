package org.dmftools.check.mets;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.catalog.LinkDuplicateText;
import org.dmftools.catalog.LinkMissingText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fixes;
import org.dmftools.document.Mets;
import org.dmftools.standard.Level;
import org.dmftools.standard.Old;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** The structLink lists the pages of the volume, of each supplement and of each inner part. */
final class Links {
  /** An {@code smLink} with its two ends, as far as they are known. */
  private static final class Link {
    final XmlElement element;
    @Nullable XmlElement source;
    @Nullable XmlElement page;

    Link(XmlElement element) {
      this.element = element;
    }

    Pointer from() {
      return Pointer.of(element, "xlink:from");
    }

    Pointer to() {
      return Pointer.of(element, "xlink:to");
    }
  }

  private record Ends(@Nullable XmlElement source, @Nullable XmlElement page) {}

  private final CheckContext context;
  private final Mets mets;
  private final LogicalMap logical;
  private final References references;
  private final Ids ids;
  private final List<Link> links;
  private final Set<Ends> listed = new HashSet<>();
  private final Set<XmlElement> covered = new HashSet<>();
  private final Set<XmlElement> sources = new HashSet<>();
  private final Set<String> lostSources = new LinkedHashSet<>();
  private final Set<String> lostPages = new HashSet<>();

  Links(CheckContext context, Mets mets, LogicalMap logical, References references, Ids ids) {
    this.context = context;
    this.mets = mets;
    this.logical = logical;
    this.references = references;
    this.ids = ids;
    links = mets.links().stream().map(Link::new).toList();
  }

  void check() {
    for (Link link : links) {
      link.source = references.follow(link.from(), logical.divs()::contains);
      link.page =
          references.follow(link.to(), div -> div.name().equals("div") && mets.pageOf(div) != null);
      Optional.ofNullable(link.source).ifPresent(sources::add);
    }
    if (links.isEmpty()) {
      new UnlinkedParts(context, mets, logical, ids).offerAll();
    }
    if (logical.root() == null) {
      links.stream()
          .map(link -> link.from().id())
          .filter(id -> Ids.isName(id) && !ids.exists(id))
          .forEach(lostSources::add);
    }
    // Without either map or any link, the table's finding on the missing section says it all.
    if (links.isEmpty() || mets.pages().isEmpty() || logical.root() == null) {
      return;
    }
    links.forEach(this::list);
    guessSources();
    guessPages();
    references.restoreWith(LostPages.fixes(mets, context.document().ids(), lostPages));
    checkRepeats();
    new UnlinkedParts(context, mets, logical, ids).check(covered, sources);
  }

  /** The IDs that links start from, and that no div has or was meant to have. */
  Set<String> lostSources() {
    return lostSources;
  }

  /** How many pages the links name that the physical map no longer has. */
  int lostPages() {
    return lostPages.size();
  }

  private void list(Link link) {
    XmlElement source = link.source;
    listed.add(new Ends(source, link.page));
    Level level = source == null ? null : logical.level(source);
    if (link.page != null && level != Old.CHAP && level != Old.PICT && level != Old.PAGE) {
      covered.add(link.page);
    }
  }

  private void guessSources() {
    Candidates all = new Candidates(ids, logical.divs());
    Candidates pageless =
        new Candidates(
            ids,
            logical.divs().stream()
                .filter(div -> !sources.contains(div) && UnlinkedParts.needsPages(div, logical))
                .toList());
    Map<String, Optional<XmlElement>> guesses = new HashMap<>();
    for (Link link : links) {
      if (link.source != null) {
        continue;
      }
      String id = link.from().id();
      XmlElement source =
          guesses.computeIfAbsent(id, unused -> guessSource(id, pageless, all)).orElse(null);
      references.broken(link.from(), "logical-div", source);
      if (source == null) {
        lostSources.add(id);
      } else {
        pageless.remove(source);
        sources.add(source);
        link.source = source;
        list(link);
      }
    }
  }

  /** A well-formed ID with another number is that of a deleted div, not a slip. */
  private Optional<XmlElement> guessSource(String id, Candidates pageless, Candidates all) {
    return Optional.ofNullable(pageless.nearestOrFirst(id))
        .or(
            () ->
                Optional.ofNullable(all.nearest(id))
                    .filter(div -> div.equals(logical.volume()) || !isSibling(id, ids.of(div))));
  }

  private static boolean isSibling(String id, String other) {
    return id.length() == other.length() && NumberedId.prefix(id).equals(NumberedId.prefix(other));
  }

  private void guessPages() {
    List<XmlElement> divs = mets.pageDivs();
    Candidates all = new Candidates(ids, divs);
    Candidates uncovered =
        new Candidates(ids, divs.stream().filter(div -> !covered.contains(div)).toList());
    Map<String, XmlElement> guesses = new HashMap<>();
    for (Link link : links) {
      if (link.page != null) {
        continue;
      }
      String id = link.to().id();
      XmlElement page = guesses.get(id);
      if (page == null || listed.contains(new Ends(link.source, page))) {
        page = guessPage(link, uncovered, all);
      }
      references.broken(link.to(), "page-div", page);
      if (page != null) {
        guesses.put(id, page);
        uncovered.remove(page);
        link.page = page;
        list(link);
      } else if (!id.isEmpty() && !ids.exists(id)) {
        lostPages.add(id);
      }
    }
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
    return listed.contains(new Ends(link.source, page)) ? null : page;
  }

  private void checkRepeats() {
    Deque<XmlElement> uncovered =
        mets.pageDivs().stream()
            .filter(div -> !covered.contains(div) && !ids.of(div).isEmpty())
            .collect(Collectors.toCollection(ArrayDeque::new));
    Map<Ends, Link> first = new HashMap<>();
    for (Link link : links) {
      XmlElement source = link.source;
      XmlElement page = link.page;
      if (source == null || page == null || !isWritten(link, source, page)) {
        continue;
      }
      Link earlier = first.putIfAbsent(new Ends(source, page), link);
      if (earlier == null) {
        continue;
      }
      Level level = logical.level(source);
      XmlElement meant = level == Old.VOLUME || level == Old.SUPPL ? uncovered.poll() : null;
      if (meant == null) {
        context
            .report(
                link.element.nameSpan(),
                LinkDuplicateText.repeated(
                    link.from().id(), link.to().id(), Findings.line(context, earlier.element)))
            .fix(Fixes.remove(link.element, false));
      } else {
        covered.add(meant);
        Link wrong = meant.span().start() < page.span().start() ? earlier : link;
        context
            .report(wrong.to().span(), LinkMissingText.instead(ids.of(meant)))
            .fix(wrong.to().fix(ids.of(meant)));
      }
    }
  }

  /** Whether the link names its ends beyond doubt. */
  private boolean isWritten(Link link, XmlElement source, XmlElement page) {
    return Stream.of(source, page).noneMatch(end -> ids.isUnusable(end))
        && link.from().id().equals(ids.of(source))
        && link.to().id().equals(ids.of(page));
  }
}
