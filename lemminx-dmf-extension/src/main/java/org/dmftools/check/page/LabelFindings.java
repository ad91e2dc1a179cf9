package org.dmftools.check.page;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.PageLabelMismatchText;
import org.dmftools.catalog.PageLabelMissingText;
import org.dmftools.catalog.PageText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Page;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.edit.PageEdits;
import org.dmftools.edit.Skeletons;
import org.dmftools.pagination.LabelProblem;
import org.dmftools.pagination.LabelProblem.Group;
import org.dmftools.pagination.LabelProblem.Kind;
import org.dmftools.pagination.PaginationPolicy.Note;
import org.dmftools.standard.Profile;
import org.dmftools.standard.Row;
import org.dmftools.standard.Spelling;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** Words the findings about labels and gives them their fixes. */
final class LabelFindings {
  private static final String LABEL = "ORDERLABEL";

  private final CheckContext context;
  private final PageEdits edits;
  private final boolean notesKnown;
  private final Set<Span> emptyValues = new HashSet<>();
  private final Set<Span> unlabelledDivs = new HashSet<>();

  LabelFindings(CheckContext context, PageEdits edits, boolean notesKnown) {
    this.context = context;
    this.edits = edits;
    this.notesKnown = notesKnown;
  }

  /** {@code label} is the one that was judged; {@code number} is the record's, if it differs. */
  void fault(BookLabels.Fault fault, String label, @Nullable XmlElement number) {
    LabelProblem problem = fault.problem();
    Page page = fault.pages().get(0);
    if (page.label().isEmpty()) {
      missing(page, problem.suggestion(), relabel(fault, false));
    } else if (problem.kind().group() == Group.NOTE) {
      noteNeeded(page, problem);
    } else if (notesKnown || problem.kind().group() != Group.ADVICE) {
      Span span = number != null && number.value().equals(label) ? number.mark() : markOf(page);
      boolean safe = problem.certain() && !fault.isAdvice() && number == null;
      Draft draft = report(problem, span, label);
      relabel(fault, safe).ifPresent(draft::fix);
    }
  }

  /** The div and the record differ, and {@code chosen} is the side that the sequence supports. */
  void disagreement(Page page, XmlElement number, String chosen, BookLabels.@Nullable Fault ofDiv) {
    if (page.label().isEmpty()) {
      missing(page, chosen, Optional.of(setLabel(page, chosen, false)));
    } else if (chosen.equals(page.label())) {
      context
          .report(number.mark(), PageLabelMismatchText.record(number.value(), chosen))
          .fix(setLabel(page, chosen, false));
    } else if (ofDiv != null && !ofDiv.isAdvice() && chosen.equals(ofDiv.problem().suggestion())) {
      report(ofDiv.problem(), markOf(page), page.label())
          .fix(setLabel(page, chosen, ofDiv.problem().certain()));
    } else {
      context
          .report(markOf(page), PageLabelMismatchText.div(page.label(), chosen))
          .fix(setLabel(page, chosen, false));
    }
  }

  /** The tables see an absent label too, once in every place, but cannot say what it should be. */
  void withdrawSuperseded() {
    context.withdraw(
        (span, message) ->
            (emptyValues.contains(span) && message.key().startsWith("value."))
                || (unlabelledDivs.contains(span)
                    && message.key().startsWith("attribute.missing.")
                    && message.arguments().contains(LABEL)));
  }

  private void missing(Page page, @Nullable String suggestion, Optional<Fix> fix) {
    XmlAttribute attribute = page.div().attribute(LABEL);
    if (attribute != null) {
      emptyValues.add(attribute.nameSpan());
    } else if (page.div().attributes().stream()
        .anyMatch(
            other ->
                Spelling.isSlipOf(other.name(), LABEL) && context.isReported(other.nameSpan()))) {
      return;
    } else {
      unlabelledDivs.add(page.div().nameSpan());
    }
    edits.labelCopies(page).stream()
        .filter(XmlElement::isEmpty)
        .forEach(copy -> emptyValues.add(copy.nameSpan()));
    Draft draft = context.report(markOf(page), PageLabelMissingText.empty(expectation(suggestion)));
    fix.ifPresent(draft::fix);
  }

  private Draft report(LabelProblem problem, Span span, String label) {
    String rule =
        switch (problem.kind().group()) {
          case FORM -> "page.label-form.";
          case SEQUENCE -> "page.label-sequence.";
          case NOTE -> "page.label-note.";
          case OWNER -> "page.label-choice.";
          case ADVICE -> "page.label-advice.";
        };
    String name = problem.kind().name().toLowerCase(Locale.ROOT).replace('_', '-');
    return context
        .report(rule + name, span, label, expectation(problem.suggestion()))
        .clause("PPM " + problem.clause());
  }

  private static Message expectation(@Nullable String suggestion) {
    return suggestion == null ? PageText.expectedUnknown() : PageText.expectedLabel(suggestion);
  }

  private void noteNeeded(Page page, LabelProblem problem) {
    Optional<ModsRecord> volume = context.document().volume();
    if (notesKnown && volume.isPresent()) {
      Note note = problem.kind() == Kind.MISPRINT_WITHOUT_NOTE ? Note.MISPRINT : Note.INCONSISTENT;
      Profile profile = context.profile();
      report(problem, markOf(page), page.label())
          .fix(
              Fix.manual(
                  PageText.fixNote(note.text()),
                  () -> List.of(addNote(volume.get(), profile, note))));
    }
  }

  private static Edit addNote(ModsRecord volume, Profile profile, Note note) {
    NewElement element = new NewElement(Namespaces.MODS, "note").text(note.text());
    XmlElement description = volume.mods().first("physicalDescription");
    if (description != null) {
      return Edits.append(description, List.of(element));
    }
    Row root = volume.table(profile).root();
    NewElement created = Skeletons.of(root.children("physicalDescription").get(0), Namespaces.MODS);
    return Edits.insertInOrder(volume.mods(), root, created.add(element));
  }

  private Optional<Fix> relabel(BookLabels.Fault fault, boolean safe) {
    String suggestion = fault.problem().suggestion();
    List<String> following = fault.problem().following();
    if (suggestion == null || following.isEmpty()) {
      return Optional.ofNullable(suggestion)
          .map(label -> setLabel(fault.pages().get(0), label, safe));
    }
    List<String> labels = Stream.concat(Stream.of(suggestion), following.stream()).toList();
    return Optional.of(
        Fix.manual(
            PageText.fixLabels(suggestion, labels.get(following.size()), labels.size()),
            () ->
                IntStream.range(0, labels.size())
                    .mapToObj(i -> edits.setLabel(fault.pages().get(i), labels.get(i)))
                    .flatMap(List::stream)
                    .toList()));
  }

  private Fix setLabel(Page page, String label, boolean safe) {
    PageEdits pageEdits = edits;
    return new Fix(PageText.fixLabel(label), safe, () -> pageEdits.setLabel(page, label));
  }

  private static Span markOf(Page page) {
    XmlAttribute label = page.div().attribute(LABEL);
    return label == null ? page.div().nameSpan() : label.mark();
  }
}
