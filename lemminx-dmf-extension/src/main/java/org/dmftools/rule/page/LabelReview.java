package org.dmftools.rule.page;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.dmftools.analysis.Analysis;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Input;
import org.dmftools.check.Scope;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Mets;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Page;
import org.dmftools.edit.PageEdits;
import org.dmftools.pagination.LabelProblem;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.xml.Span;
import org.dmftools.xml.SyntaxFault;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** What is wrong with the labels of a book (PPM 1.1): at most one thing for each page. */
final class LabelReview {
  /** The scope of a rule that reads this review. */
  static final Scope SCOPE =
      Scope.of(DocumentKind.MAIN_METS)
          .reading(Input.PARTS, Input.PHYSICAL_DESCRIPTIONS, Input.SYNTAX, Input.MAPS, Input.LINKS)
          .evenInBrokenXml();

  static final String LABEL = "ORDERLABEL";

  /** A page whose div has no label, and the elements of its record that should repeat one. */
  record Unlabelled(Page page, List<XmlElement> copies, @Nullable Relabelling remedy) {}

  /** A div and a record that differ. The remedy gives both the label that the sequence supports. */
  record Disagreement(TwoLabels sides, Relabelling remedy) {}

  private final List<Unlabelled> unlabelled = new ArrayList<>();
  private final List<Objection> objections = new ArrayList<>();
  private final List<Disagreement> disagreements = new ArrayList<>();
  private final List<Relabelling> derived = new ArrayList<>();

  /** Whether some page is in doubt, so that every copy of its label in its record counts. */
  private boolean readsCopies;

  private final PageEdits edits;
  private final Optional<ModsRecord> intactVolume;

  private LabelReview(Analysis analysis, Mets mets) {
    Predicate<ModsRecord> isIntact = intactRecords(analysis.document());
    edits = new PageEdits(mets);
    intactVolume = analysis.document().pageOwner().filter(isIntact);
    LabelSides sides = new LabelSides(mets.pages(), new BookLabels(analysis, mets), isIntact);
    Set<Page> mendedWithEarlier = new HashSet<>();
    for (Page page : mets.pages()) {
      BookLabels.Fault fault = sides.fault(page);
      XmlElement number = sides.differing(page);
      TwoLabels two =
          number == null
              ? null
              : new TwoLabels(analysis, mets, edits, page, number, sides.malformed(page, number));
      readsCopies |= two != null || page.label().isEmpty();
      if (fault != null && (two == null || isOfLabelItself(fault))) {
        addFault(fault, sides.chosen(page), two);
        mendedWithEarlier.addAll(fault.pages());
      } else if (two != null && !mendedWithEarlier.contains(page)) {
        addDisagreement(two, sides.chosen(page), sides.faultOfDiv(page));
      }
    }
  }

  static LabelReview of(CheckContext context) {
    LabelReview review =
        context
            .facts()
            .get(
                LabelReview.class,
                facts -> new LabelReview(facts.analysis(), MainMetsCheck.metsOf(facts)));
    if (review.readsCopies) {
      context.alsoReads(Input.RECORDS);
    }
    return review;
  }

  /** Where a finding about the label of a div belongs. */
  static Span markOf(Page page) {
    XmlAttribute label = page.div().attribute(LABEL);
    return label == null ? page.div().nameSpan() : label.mark();
  }

  List<Unlabelled> unlabelled() {
    return Collections.unmodifiableList(unlabelled);
  }

  List<Objection> objections(LabelProblem.Group group) {
    return objections.stream().filter(each -> each.problem().kind().group() == group).toList();
  }

  List<Disagreement> disagreements() {
    return Collections.unmodifiableList(disagreements);
  }

  /** The labels that the sequence gives to faulty pages, and that stand nowhere in the file yet. */
  List<Relabelling> derived() {
    return Collections.unmodifiableList(derived);
  }

  /** The record whose notes make some labels lawful; empty while it is absent or half typed. */
  Optional<ModsRecord> intactVolume() {
    return intactVolume;
  }

  /** {@code label} is the one that was judged; {@code two} is given if the record differs. */
  private void addFault(BookLabels.Fault fault, String label, @Nullable TwoLabels two) {
    LabelProblem problem = fault.problem();
    Page page = fault.pages().get(0);
    Relabelling remedy = Relabelling.mending(edits, fault);
    if (remedy != null) {
      derived.add(remedy);
    }
    if (page.label().isEmpty()) {
      unlabelled.add(new Unlabelled(page, edits.labelCopies(page), remedy));
    } else if (problem.kind().group() == LabelProblem.Group.NOTE) {
      objections.add(new Objection(problem, markOf(page), page.label(), null, false, null));
    } else {
      Span span =
          two != null && two.number().value().equals(label) ? two.number().mark() : markOf(page);
      boolean certain = problem.certain() && !fault.isAdvice() && two == null;
      objections.add(new Objection(problem, span, label, remedy, certain, two));
    }
  }

  /** Where the record has the very label that mends the div's fault, that fault says more. */
  private void addDisagreement(TwoLabels two, String chosen, BookLabels.@Nullable Fault ofDiv) {
    Page page = two.page();
    Relabelling remedy = Relabelling.of(edits, page, chosen);
    if (page.label().isEmpty()) {
      unlabelled.add(new Unlabelled(page, edits.labelCopies(page), remedy));
    } else if (!chosen.equals(page.label())
        && ofDiv != null
        && !ofDiv.isAdvice()
        && chosen.equals(ofDiv.problem().suggestion())) {
      LabelProblem problem = ofDiv.problem();
      // Only another spelling of the record's own label is surely no edit that someone meant.
      boolean certain = problem.certain() && LabelSides.isOfForm(ofDiv);
      objections.add(new Objection(problem, markOf(page), page.label(), remedy, certain, two));
    } else {
      disagreements.add(new Disagreement(two, remedy));
    }
  }

  private static boolean isOfLabelItself(BookLabels.Fault fault) {
    LabelProblem.Group group = fault.problem().kind().group();
    return group == LabelProblem.Group.FORM || group == LabelProblem.Group.SEQUENCE;
  }

  /** What a half-typed record seems to say is no evidence. */
  private static Predicate<ModsRecord> intactRecords(DmfDocument document) {
    int fault = document.tree().syntaxFault().map(SyntaxFault::offset).orElse(-1);
    return record -> record.section() == null || !record.section().element().span().touches(fault);
  }
}
