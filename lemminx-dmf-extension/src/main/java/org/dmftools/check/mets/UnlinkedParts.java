package org.dmftools.check.mets;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.dmftools.catalog.LinkNoPagesText;
import org.dmftools.catalog.LinkText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.FillIn;
import org.dmftools.check.Fix;
import org.dmftools.check.Hints;
import org.dmftools.document.Mets;
import org.dmftools.document.Page;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.standard.Level;
import org.dmftools.standard.Old;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** Reports the pages that no link reaches, and the parts that no link starts from (DMF 7.7). */
final class UnlinkedParts {
  private static final int MOST_CHOICES = 5;

  private final CheckContext context;
  private final Mets mets;
  private final LogicalMap logical;
  private final Ids ids;
  private final List<XmlElement> wholes;

  UnlinkedParts(CheckContext context, Mets mets, LogicalMap logical, Ids ids) {
    this.context = context;
    this.mets = mets;
    this.logical = logical;
    this.ids = ids;
    wholes =
        logical.divs().stream()
            .filter(div -> logical.level(div) == Old.VOLUME || logical.level(div) == Old.SUPPL)
            .filter(div -> !ids.of(div).isEmpty())
            .toList();
  }

  static boolean needsPages(XmlElement div, LogicalMap logical) {
    Level level = logical.level(div);
    return level == Old.VOLUME
        || level == Old.SUPPL
        || level == Old.CHAP
        || (level == Old.PICT && !div.get("DMDID").isEmpty());
  }

  void check(Set<XmlElement> covered, Set<XmlElement> sources) {
    Deque<XmlElement> emptySupplements = new ArrayDeque<>();
    List<XmlElement> emptyParts = new ArrayList<>();
    for (XmlElement div : logical.divs()) {
      if (needsPages(div, logical)
          && !div.equals(logical.volume())
          && !sources.contains(div)
          && !ids.isUnusable(div)) {
        (logical.level(div) == Old.SUPPL ? emptySupplements : emptyParts).add(div);
      }
    }
    List<List<XmlElement>> runs = runs(covered);
    // Supplements are scanned last, so the last pages without a link are probably theirs.
    for (int i = runs.size() - 1; i >= 0; i--) {
      reportPages(runs.get(i), emptySupplements.pollLast());
    }
    emptyParts.addAll(emptySupplements);
    emptyParts.stream()
        .filter(div -> logical.level(div) != Old.VOLUME)
        .forEach(div -> context.report(Findings.mark(div), LinkNoPagesText.part(ids.of(div))));
  }

  /** The table has reported that there is no link at all; the volume's links are the fix. */
  void offerAll() {
    XmlElement volume = logical.volume();
    List<XmlElement> pages = mets.pageDivs();
    if (volume == null
        || pages.isEmpty()
        || ids.isUnusable(volume)
        || pages.stream().anyMatch(ids::isUnusable)) {
      return;
    }
    String from = ids.of(volume);
    XmlElement section = mets.root().first("structLink");
    // The pages of other parts are for a person to list.
    boolean alone = logical.divs().stream().filter(div -> needsPages(div, logical)).count() == 1;
    Fix fix =
        new Fix(
                LinkText.fixAddAll(from),
                section == null || section.children().isEmpty(),
                () -> List.of(addSection(section, links(from, pages))))
            .leaving(alone ? List.of() : List.of(FillIn.PAGES_OF_PARTS));
    Hints.child(
        context,
        section == null ? mets.root() : section,
        section == null ? "<structLink>" : "<smLink>",
        fix);
  }

  private Edit addSection(@Nullable XmlElement section, List<NewElement> links) {
    if (section != null) {
      return Edits.append(section, links);
    }
    NewElement added = new NewElement(Namespaces.METS, "structLink");
    links.forEach(added::add);
    List<XmlElement> maps = mets.root().children("structMap");
    return Edits.insertAfter(maps.get(maps.size() - 1), List.of(added));
  }

  private List<NewElement> links(String from, List<XmlElement> pages) {
    return pages.stream()
        .map(
            page ->
                new NewElement(Namespaces.METS, "smLink")
                    .attribute("xlink:from", from)
                    .attribute("xlink:to", ids.of(page)))
        .toList();
  }

  private List<List<XmlElement>> runs(Set<XmlElement> covered) {
    List<List<XmlElement>> runs = new ArrayList<>();
    boolean open = false;
    for (Page page : mets.pages()) {
      boolean unlinked = !covered.contains(page.div()) && !ids.isUnusable(page.div());
      if (unlinked && !open) {
        runs.add(new ArrayList<>());
      }
      if (unlinked) {
        runs.get(runs.size() - 1).add(page.div());
      }
      open = unlinked;
    }
    return runs;
  }

  private void reportPages(List<XmlElement> run, @Nullable XmlElement emptySupplement) {
    XmlElement first = run.get(0);
    Draft draft =
        context.report(
            run.size() == 1 ? "link.missing.page" : "link.missing.pages",
            Findings.mark(first),
            ids.of(first),
            ids.of(run.get(run.size() - 1)),
            run.size());
    List<XmlElement> owners =
        Stream.concat(Stream.ofNullable(emptySupplement), wholes.stream())
            .distinct()
            .limit(MOST_CHOICES)
            .toList();
    for (XmlElement owner : owners) {
      draft.fix(
          new Fix(
              LinkText.fixAdd(ids.of(owner)),
              owners.size() == 1,
              () -> List.of(addLinks(ids.of(owner), run))));
    }
  }

  /** Puts the links after the owner's link to the page before them, else at an end of its list. */
  private Edit addLinks(String from, List<XmlElement> run) {
    List<NewElement> added = links(from, run);
    int index = Objects.requireNonNull(mets.pageOf(run.get(0))).index();
    XmlElement before = index == 0 ? null : linkTo(from, mets.pages().get(index - 1));
    if (before != null) {
      return Edits.insertAfter(before, added);
    }
    int next = index + run.size();
    XmlElement after = next == mets.pages().size() ? null : linkTo(from, mets.pages().get(next));
    return after != null
        ? Edits.insertBefore(after, added)
        : Edits.append(Objects.requireNonNull(mets.root().first("structLink")), added);
  }

  private @Nullable XmlElement linkTo(String from, Page page) {
    return context.document().ids().referencesTo(page.id()).stream()
        .map(reference -> reference.attribute().owner())
        .filter(link -> link.get("xlink:from").equals(from))
        .findFirst()
        .orElse(null);
  }
}
