package org.dmftools.assist.completion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.assist.Card;
import org.dmftools.assist.Insertion;
import org.dmftools.assist.Pages;
import org.dmftools.assist.Suggestion;
import org.dmftools.assist.Targets;
import org.dmftools.catalog.PlainText;
import org.dmftools.document.FileRole;
import org.dmftools.document.IdIndex;
import org.dmftools.document.Mets;
import org.dmftools.document.MetsFile;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Page;
import org.dmftools.document.Section;
import org.dmftools.standard.Level;
import org.dmftools.standard.Levels;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlText;

/** The existing IDs that a reference may name, the likeliest first. */
final class ReferenceTargets {
  static final int MOST = 100;

  private final Analysis analysis;
  private final Cursor.InAttributeValue cursor;

  /** The IDs that other elements name in an attribute like the cursor's. */
  private final Set<String> used = new HashSet<>();

  ReferenceTargets(Analysis analysis, Cursor.InAttributeValue cursor) {
    this.analysis = analysis;
    this.cursor = cursor;
    XmlElement root = Objects.requireNonNull(analysis.document().tree().root());
    for (XmlAttribute other : root.attributesWithin(Set.of(cursor.attribute()))) {
      if (IdIndex.refersToIds(other) && !other.owner().equals(cursor.element())) {
        used.addAll(other.items());
      }
    }
  }

  /** An element that may be referred to; a lower doubt comes first. */
  private record Candidate(XmlElement element, int doubt) {
    String id() {
      return element.get("ID");
    }
  }

  Completions complete(int offset) {
    String text = analysis.document().text();
    Span token = tokenAt(text, cursor.span(), offset);
    Set<String> others =
        new HashSet<>(
            Arrays.asList(
                (text.substring(cursor.span().start(), token.start())
                        + " "
                        + text.substring(token.end(), cursor.span().end()))
                    .split("\\s+", -1)));
    others.add("");
    List<Candidate> all = candidates(cursor.element(), cursor.attribute());
    boolean cut = all.size() > MOST;
    // The editor filters a whole list by itself.
    String typed = cut ? text.substring(token.start(), offset) : "";
    List<Suggestion> items =
        all.stream()
            .filter(candidate -> matches(candidate.element(), typed))
            .sorted(Comparator.comparingInt(Candidate::doubt))
            .filter(candidate -> others.add(candidate.id()))
            .limit(MOST)
            .map(candidate -> suggestion(candidate, token))
            .toList();
    return new Completions(items, cut);
  }

  private static boolean matches(XmlElement element, String typed) {
    return typed.isEmpty()
        || element.get("ORDERLABEL").contains(typed)
        || element.get("ID").toLowerCase(Locale.ROOT).contains(typed.toLowerCase(Locale.ROOT));
  }

  private Suggestion suggestion(Candidate candidate, Span token) {
    String id = PlainText.of(candidate.id(), 200);
    String target = new Targets(analysis).describe(candidate.element());
    String written =
        cursor.before() + XmlText.escapeAttribute(candidate.id(), cursor.quote()) + cursor.after();
    return new Suggestion(
        Suggestion.Kind.REFERENCE,
        id,
        target,
        Card.of(id, target),
        List.of(id, target),
        token,
        Insertion.of(written),
        List.of());
  }

  private static Span tokenAt(String text, Span value, int offset) {
    int start = offset;
    int end = offset;
    while (start > value.start() && !XmlText.isSpace(text.charAt(start - 1))) {
      start--;
    }
    while (end < value.end() && !XmlText.isSpace(text.charAt(end))) {
      end++;
    }
    return new Span(start, end);
  }

  private List<Candidate> candidates(XmlElement owner, String attribute) {
    Mets mets = analysis.document().mets();
    if (mets == null) {
      return List.of();
    }
    Stream<Candidate> candidates =
        switch (attribute) {
          case "DMDID" -> sections(mets, owner);
          case "FILEID" -> files(mets, owner);
          case "ADMID" ->
              mets.root().children("amdSec").stream()
                  .flatMap(
                      section ->
                          Stream.concat(
                              section.children().stream()
                                  .map(part -> new Candidate(part, used(part))),
                              Stream.of(new Candidate(section, 2))));
          case "xlink:to" -> pages(mets, owner);
          default -> logicalDivs(mets, owner);
        };
    return candidates.toList();
  }

  private Stream<Candidate> sections(Mets mets, XmlElement owner) {
    Page page = mets.pageOf(owner);
    ModsRecord own = page == null ? null : page.record();
    Levels levels = mets.levels();
    Level level =
        page != null
            ? levels.page()
            : levels
                .ofId(owner.get("TYPE"))
                .orElse(isRoot(owner, mets) ? levels.top() : levels.pageOwner());
    return mets.sections().stream()
        .flatMap(
            section -> {
              ModsRecord record = analysis.document().recordAround(section.element());
              Level found =
                  record != null ? record.level() : levels.ofId(section.id()).orElse(level);
              if (found.isPage() != level.isPage()) {
                return Stream.empty();
              }
              int doubt =
                  (found == level ? 0 : 8)
                      + (section.format() == Section.Format.MODS ? 0 : 4)
                      + (own != null && own.equals(record) ? 0 : 1 + used(section.element()));
              return Stream.of(new Candidate(section.element(), doubt));
            });
  }

  private Stream<Candidate> files(Mets mets, XmlElement owner) {
    Page page = new Pages(analysis).around(owner);
    // Outside the pages, an area points into a page's ALTO.
    boolean altoOnly = page == null && owner.name().equals("area");
    Map<XmlElement, Integer> counted = new HashMap<>();
    List<Candidate> files = new ArrayList<>();
    for (MetsFile file : mets.files()) {
      int position = counted.merge(file.group(), 1, Integer::sum) - 1;
      if (!altoOnly || file.role() == FileRole.ALTO) {
        files.add(
            new Candidate(
                file.element(),
                altoOnly
                    ? 0
                    : 2 * used(file.element())
                        + (page != null && page.index() == position ? 0 : 1)));
      }
    }
    return files.stream();
  }

  /** First the pages that nothing links to, then those after the one that the last link names. */
  private Stream<Candidate> pages(Mets mets, XmlElement link) {
    XmlElement previous = Site.of(link).previous();
    String last = previous == null ? "" : previous.get("xlink:to");
    List<XmlElement> divs = mets.pageDivs();
    int after =
        divs.stream()
            .filter(div -> !last.isEmpty() && div.get("ID").equals(last))
            .mapToInt(div -> div.span().start())
            .findFirst()
            .orElse(0);
    return divs.stream()
        .map(div -> new Candidate(div, 2 * used(div) + (div.span().start() > after ? 0 : 1)));
  }

  /** First the parts that have no link, then the one that the last link starts from. */
  private Stream<Candidate> logicalDivs(Mets mets, XmlElement link) {
    XmlElement previous = Site.of(link).previous();
    String last = previous == null ? "" : previous.get("xlink:from");
    return mets.logicalDivs().stream()
        .map(
            div ->
                new Candidate(
                    div,
                    isRoot(div, mets) ? 4 : 2 * used(div) + (div.get("ID").equals(last) ? 0 : 1)));
  }

  private static boolean isRoot(XmlElement div, Mets mets) {
    return div.get("TYPE").equals(mets.levels().top().divType());
  }

  private int used(XmlElement element) {
    return used.contains(element.get("ID")) ? 1 : 0;
  }
}
