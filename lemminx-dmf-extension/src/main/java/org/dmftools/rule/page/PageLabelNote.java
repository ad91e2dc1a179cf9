package org.dmftools.rule.page;

import com.google.common.base.Splitter;
import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.PageLabelNoteText;
import org.dmftools.catalog.PageText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fix;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Page;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.edit.Skeletons;
import org.dmftools.pagination.LabelProblem;
import org.dmftools.pagination.PaginationPolicy;
import org.dmftools.rule.support.Alike;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.standard.Row;
import org.dmftools.standard.Standard;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;

/** A shift in the numbering, and a label such as {@code 55 [58]}, need a note on the volume. */
public final class PageLabelNote implements Check {
  @Override
  public Scope scope() {
    return LabelReview.SCOPE;
  }

  @Override
  public void run(CheckContext context) {
    LabelReview review = LabelReview.of(context);
    Standard standard = context.standard();
    for (Objection objection : review.objections(LabelProblem.Group.NOTE)) {
      boolean misprint = objection.problem().kind() == LabelProblem.Kind.MISPRINT_WITHOUT_NOTE;
      Complaint complaint =
          misprint
              ? PageLabelNoteText.misprintWithoutNote(objection.label())
              : PageLabelNoteText.shiftWithoutNote(objection.label());
      String note =
          (misprint ? PaginationPolicy.Note.MISPRINT : PaginationPolicy.Note.INCONSISTENT).text();
      if (objection.remedy() != null) {
        // The page's record has a label that needs no note.
        objection.report(context, complaint);
      } else {
        review
            .intactVolume()
            .ifPresent(
                volume ->
                    objection
                        .report(context, complaint)
                        .fix(
                            Fix.manual(
                                PageText.fixNote(note),
                                () -> List.of(addNote(volume, standard, note)))));
      }
    }
  }

  private static Edit addNote(ModsRecord volume, Standard standard, String text) {
    NewElement note = new NewElement(Namespaces.MODS, "note").text(text);
    XmlElement description = volume.mods().first("physicalDescription");
    if (description != null) {
      return Edits.append(description, List.of(note));
    }
    Row root = volume.table(standard).root();
    NewElement created = Skeletons.of(root.children("physicalDescription").get(0), Namespaces.MODS);
    return Edits.insertInOrder(volume.mods(), root, created.add(note));
  }

  /** A misprint that is simply corrected gets no note. */
  public static final class Needless implements MainMetsCheck {
    @Override
    public Scope scope() {
      return Scope.of(DocumentKind.MAIN_METS).reading(Input.PHYSICAL_DESCRIPTIONS, Input.MAPS);
    }

    @Override
    public void run(CheckContext context, Mets mets) {
      Analysis analysis = context.analysis();
      List<XmlElement> notes = MisprintNotes.in(analysis);
      if (notes.isEmpty()
          || mets.pages().isEmpty()
          || MisprintNotes.areNeededBy(mets.pages().stream().map(Page::label))
          // Where the owner forbids such labels, the note is the only trace of a misprint.
          || BookLabels.policyOf(analysis)
              .forbidden()
              .contains(PaginationPolicy.Choice.MISPRINT_FORM)) {
        return;
      }
      context
          .report(notes.get(0).mark(), PageLabelNoteText.needless())
          .atMost(Severity.INFO)
          // A faulty label may be the one that the note is for.
          .unless(
              Prior.in(mets.root().span())
                  .saying(
                      other ->
                          other.rule().code().startsWith("page.label-")
                              && other.rule().severity().isAtLeast(Severity.WARNING)))
          .fix(
              Fix.manual(
                  PageText.fixDropNote(PaginationPolicy.Note.MISPRINT.text()),
                  () -> MisprintNotes.withdraw(analysis)));
    }
  }

  /** A note on unavailable pages lets the labels skip, but only the pages that it names. */
  public static final class Skips implements MainMetsCheck {
    private static final Pattern COUNTED = Pattern.compile("\\[?(\\d{1,6})]?");
    private static final Pattern LETTERED = Pattern.compile("\\[\\d+[a-z]+]");
    private static final Pattern NOTED =
        Pattern.compile("(\\d{1,6})(?:]?\\s*(?:\\p{Pd}|až)\\s*\\[?(\\d{1,6}))?");

    /** The numbers that are left out before a page. */
    private record Skip(Page page, Range<Integer> numbers) {}

    @Override
    public Scope scope() {
      return Scope.of(DocumentKind.MAIN_METS)
          .reading(Input.PHYSICAL_DESCRIPTIONS, Input.MAPS, Input.LINKS);
    }

    @Override
    public void run(CheckContext context, Mets mets) {
      Set<PaginationPolicy.Note> notes = BookLabels.policyOf(context.analysis()).notes();
      if (!notes.contains(PaginationPolicy.Note.MISSING_PAGES)
          || notes.contains(PaginationPolicy.Note.INCONSISTENT)) {
        return;
      }
      RangeSet<Integer> noted = noted(mets);
      List<Skip> skips =
          BookLabels.runsOf(context.analysis(), mets).stream()
              .flatMap(run -> skipsIn(run).stream())
              .filter(skip -> !noted.encloses(skip.numbers()))
              .toList();
      Alike.report(
          context, skips, skip -> Prior.in(skip.page().div().startTagSpan()), Skips::report);
    }

    private static RangeSet<Integer> noted(Mets mets) {
      RangeSet<Integer> noted = TreeRangeSet.create();
      mets.records().stream()
          .filter(record -> record.level().holdsPages())
          .flatMap(record -> record.mods().all("physicalDescription", "note").stream())
          .flatMap(note -> Splitter.on(';').splitToStream(note.value()))
          .filter(entry -> entry.toLowerCase(Locale.ROOT).contains("dispozici"))
          .flatMap(entry -> NOTED.matcher(entry).results())
          .forEach(
              pages -> {
                int first = Integer.parseInt(pages.group(1));
                int last = pages.group(2) == null ? first : Integer.parseInt(pages.group(2));
                noted.add(Range.closedOpen(Math.min(first, last), Math.max(first, last) + 1));
              });
      return noted;
    }

    /** Only between plain numbers, and past the highest so far: a series may also resume. */
    private static List<Skip> skipsIn(List<Page> run) {
      List<Skip> skips = new ArrayList<>();
      int before = 0;
      int highest = 0;
      for (Page page : run) {
        Matcher label = COUNTED.matcher(page.label());
        if (label.matches()) {
          int number = Integer.parseInt(label.group(1));
          if (before > 0 && before == highest && number > before + 1) {
            skips.add(new Skip(page, Range.closedOpen(before + 1, number)));
          }
          before = number;
          highest = Math.max(highest, number);
        } else if (!LETTERED.matcher(page.label()).matches()) {
          before = 0;
        }
      }
      return skips;
    }

    private static void report(CheckContext context, Skip skip, Object others) {
      int first = skip.numbers().lowerEndpoint();
      int last = skip.numbers().upperEndpoint() - 1;
      String pages = first == last ? Integer.toString(first) : first + "-" + last;
      context
          .report(LabelReview.markOf(skip.page()), PageLabelNoteText.unnotedSkip(pages, others))
          .clause("PPM 4.3");
    }
  }
}
