package org.dmftools.book;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.build.PageRecords;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.OcrText;
import org.dmftools.document.Page;
import org.dmftools.edit.Edit;
import org.dmftools.edit.PageEdits;
import org.dmftools.pagination.Pagination;
import org.dmftools.pagination.PaginationPolicy;
import org.dmftools.pagination.ocr.Ground;
import org.dmftools.pagination.ocr.OcrLabels;
import org.dmftools.pagination.ocr.OcrProposal;
import org.dmftools.pagination.ocr.PageArea;
import org.dmftools.pagination.ocr.PageClues;
import org.dmftools.pagination.ocr.PageSort;
import org.dmftools.pagination.ocr.ProposedPage;
import org.dmftools.rule.page.BookLabels;
import org.dmftools.standard.Vocabulary;
import org.jspecify.annotations.Nullable;

/** The labels and types that the OCR suggests for a book, and the change that writes them. */
public final class Paginating {
  private static final int MOST_NAMED = 8;

  /** A lettered page or a misprint: labels that nobody writes by counting on. */
  private static final Pattern DELIBERATE = Pattern.compile("\\[[\\dIVXLCDM]+[a-z]+]|\\w \\[");

  /**
   * What is proposed for a page.
   *
   * @param label null when the book gives too little to go by
   * @param type null unless the page's type is to change
   */
  public record Advised(
      Page page,
      @Nullable String label,
      boolean read,
      boolean doubtful,
      Message reason,
      @Nullable String type,
      @Nullable PageArea numberAt) {}

  private final Book book;
  private final PaginationPolicy policy;
  private final OcrProposal proposal;
  private final List<Advised> pages;

  /**
   * {@code clues} has an entry for each page.
   *
   * @throws RefusalException if the document is no book that can be edited
   */
  public Paginating(Analysis analysis, List<PageClues> clues) {
    book = new Book(analysis);
    policy = BookLabels.policyOf(analysis);
    proposal = OcrLabels.propose(clues, policy);
    BitSet kept = keptLabels();
    Map<PageSort, String> types = writableTypes();
    pages = book.pages.stream().map(page -> advise(page, kept.get(page.index()), types)).toList();
  }

  public boolean enough() {
    return proposal.enough();
  }

  public List<Advised> pages() {
    return pages;
  }

  public Message summary() {
    long read = pages.stream().filter(Advised::read).count();
    return switch (proposal.outcome()) {
      case PROPOSED ->
          OcrText.summaryProposed(
              read, pages.size() - read, pages.stream().filter(Advised::doubtful).count());
      case NO_OCR -> OcrText.summaryNoOcr();
      case TOO_FEW_NUMBERS -> OcrText.summaryTooFew();
      case PAIRS_FORBIDDEN -> OcrText.summaryPairs();
    };
  }

  /** Writes all that is proposed, and names what a person should review. */
  public BookChange ofAll() {
    return change(book.pages, reviewNotes());
  }

  /** Writes what is proposed for pages that a person has chosen. */
  public BookChange of(List<Integer> indexes) {
    return change(book.select(indexes), List.of());
  }

  private BookChange change(List<Page> chosen, List<Message> review) {
    if (!enough()) {
      return new BookChange(OcrText.title(), List.of(), List.of(), List.of(summary()));
    }
    List<Slot> slots = new ArrayList<>(book.pages.stream().map(Slot::of).toList());
    List<Page> retyped = new ArrayList<>();
    List<Edit> edits = new ArrayList<>();
    for (Page page : chosen) {
      Advised advised = pages.get(page.index());
      slots.set(page.index(), Slot.of(page).labelled(Objects.requireNonNull(advised.label())));
      if (advised.type() != null) {
        retyped.add(page);
        edits.addAll(PageEdits.setType(page, advised.type()));
      }
    }
    Plan plan = new Plan(book, slots);
    edits.addAll(plan.labelEdits(new PageEdits(book.mets)));
    // The note on a gap tells why the labels do not run on.
    List<Message> notes = review.isEmpty() ? LabelNotes.about(book, slots) : review;
    return book.watchingVersion(
        new BookChange(OcrText.title(), edits, plan.preview(retyped), notes));
  }

  private List<Message> reviewNotes() {
    List<Message> notes = new ArrayList<>();
    proposal.breaks().stream()
        .filter(gap -> gap.skipped() > 0)
        .findFirst()
        .ifPresent(gap -> notes.add(OcrText.noteGap(gap.before(), gap.after())));
    IntStream.range(0, pages.size())
        .filter(scan -> proposal.pages().get(scan).ground() == Ground.REPEATED)
        .findFirst()
        .ifPresent(
            scan ->
                notes.add(OcrText.noteRepeated(scan + 1, proposal.pages().get(scan).twin() + 1)));
    List<String> doubtful =
        pages.stream().filter(Advised::doubtful).map(page -> String.valueOf(page.label())).toList();
    if (!doubtful.isEmpty()) {
      notes.add(
          OcrText.noteReview(
              doubtful.size(),
              doubtful.size() <= MOST_NAMED
                  ? doubtful
                  : Stream.concat(doubtful.stream().limit(MOST_NAMED), Stream.of("…")).toList()));
    }
    return notes;
  }

  private Advised advise(Page page, boolean kept, Map<PageSort, String> types) {
    ProposedPage proposed = proposal.pages().get(page.index());
    String type = proposed.type() != null && hasPlainType(page) ? types.get(proposed.type()) : null;
    boolean typeDoubtful = type != null && proposed.typeDoubtful();
    boolean settled = kept && proposed.ground() != Ground.REPEATED;
    Message reason = settled ? OcrText.reasonKept() : OcrReasons.of(proposal, page.index());
    return new Advised(
        page,
        !enough() ? null : kept ? page.label() : proposed.label(),
        proposed.read(),
        typeDoubtful || (!settled && proposed.ground().isDoubtful()),
        typeDoubtful ? OcrText.reasonMaybeNotBlank(reason) : reason,
        type,
        proposed.numberAt());
  }

  /** The PPM allows several ways to label unprinted pages, and one that a person chose stays. */
  private BitSet keptLabels() {
    BitSet kept = new BitSet();
    List<String> present = book.labels();
    List<String> proposed = proposal.labels();
    int start = 0;
    for (int end = 0; enough() && end <= present.size(); end++) {
      if (end < present.size() && !proposal.pages().get(end).read()) {
        continue;
      }
      List<String> stretch = present.subList(start, end);
      if (!stretch.equals(proposed.subList(start, end))
          && stretch.stream().anyMatch(label -> DELIBERATE.matcher(label).find())) {
        List<String> run =
            Stream.of(
                    proposed.subList(Math.max(0, start - 1), start),
                    stretch,
                    proposed.subList(end, Math.min(proposed.size(), end + 1)))
                .flatMap(List::stream)
                .toList();
        // A note on the volume would excuse any jump.
        PaginationPolicy strict =
            new PaginationPolicy(
                Sets.intersection(policy.notes(), Set.of(PaginationPolicy.Note.MISPRINT)),
                policy.forbidden(),
                true);
        kept.set(start, end, Pagination.judge(run, strict).isEmpty());
      }
      start = end + 1;
    }
    return kept;
  }

  /** As the book writes them. A title page that a person has chosen gets no rival. */
  private Map<PageSort, String> writableTypes() {
    Map<PageSort, String> types = new EnumMap<>(PageSort.class);
    for (PageSort sort : PageSort.values()) {
      boolean known =
          vocabulary().current().stream().anyMatch(term -> term.value().equals(sort.value()));
      boolean taken =
          sort == PageSort.TITLE_PAGE
              && book.pages.stream().anyMatch(page -> page.type().equalsIgnoreCase(sort.value()));
      if (known && !taken) {
        types.put(sort, book.pageType(sort.value()));
      }
    }
    return types;
  }

  private boolean hasPlainType(Page page) {
    String usual = vocabulary().current().get(0).value();
    return Stream.concat(
            Stream.of(page.type()),
            Stream.ofNullable(page.record())
                .flatMap(record -> PageEdits.typedElements(record).stream())
                .map(element -> element.get("type")))
        .allMatch(type -> type.isBlank() || type.equalsIgnoreCase(usual));
  }

  private Vocabulary vocabulary() {
    return PageRecords.typesIn(book.analysis.standard());
  }
}
