package org.dmftools.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.ValueEmptyText;
import org.dmftools.catalog.ValuePlaceholderText;
import org.dmftools.catalog.ValueText;
import org.dmftools.catalog.XmlSyntaxText;
import org.dmftools.testing.Samples;
import org.dmftools.xml.Span;
import org.junit.jupiter.api.Test;

class PrecedenceTest {
  private static final Span HERE = new Span(10, 20);
  private static final Span ELSEWHERE = new Span(20, 30);
  private static final Fix GUESS = Fix.manual(ValueText.fixChange("guess"), List::of);
  private static final Fix KNOWN = Fix.safe(ValueText.fixChange("known"), List::of);

  private final Analysis analysis = Samples.book().analysis();
  private final CheckContext context = new CheckContext(new Facts(analysis, () -> {}));

  private Draft report(Span span, String word) {
    return context.report(span, ValuePlaceholderText.left(word));
  }

  private List<Finding> standing(List<Note<?>> forGood, List<Note<?>> notes) {
    Precedence precedence = new Precedence(analysis.standard());
    precedence.takeForGood(forGood);
    precedence.take(notes);
    return precedence.standing(span -> false).stream()
        .flatMap(draft -> draft.finish(analysis).stream())
        .toList();
  }

  private List<Object> words() {
    return standing(List.of(), context.notes()).stream()
        .map(finding -> finding.message().arguments().get(0))
        .toList();
  }

  @Test
  void aNoteYieldsOnlyToHigherOnesThatStartInItsPlace() {
    report(HERE, "first").unless(Prior.in(ELSEWHERE));
    report(HERE, "same fault").unless(Prior.in(new Span(0, 11)));
    report(ELSEWHERE, "other fault").unless(Prior.in(new Span(11, 30)));

    assertThat(words()).containsExactly("first", "other fault");
  }

  @Test
  void aNoteMayNeedAFindingOfOneSort() {
    report(HERE, "first");
    report(HERE, "needs it").onlyWith(Prior.at(HERE).naming("first"));
    report(HERE, "needs another").onlyWith(Prior.at(HERE).of(ValueEmptyText.rule()));

    assertThat(words()).containsExactly("first", "needs it");
  }

  @Test
  void aReplacedFindingStillMarksItsPlace() {
    report(HERE, "vague");
    report(ELSEWHERE, "exact").replacing(Prior.at(HERE));
    report(HERE, "third").unless(Prior.in(HERE));

    assertThat(words()).containsExactly("exact");
  }

  @Test
  void aNoteThatLapsesReplacesNothing() {
    report(HERE, "first");
    report(HERE, "second").replacing(Prior.at(HERE)).onlyWith(Prior.in(ELSEWHERE));

    assertThat(words()).containsExactly("first");
  }

  @Test
  void aSummaryLeavesOutThePartsThatHaveAFinding() {
    report(HERE, "first");
    context.withUnreported(
        List.of(HERE, ELSEWHERE),
        Prior::in,
        (later, left) -> later.report(HERE, ValuePlaceholderText.left(left)));

    assertThat(words()).containsExactly("first", List.of(ELSEWHERE));
  }

  @Test
  void adviceChangesTheFixesAndLeavesTheNoteAsItWas() {
    Draft draft = report(HERE, "first").fix(GUESS);
    context.advise(Advice.prefer(Prior.at(HERE), KNOWN));

    assertThat(standing(List.of(), context.notes()).get(0).fixes()).containsExactly(KNOWN);
    assertThat(standing(List.of(), List.of(draft)).get(0).fixes()).containsExactly(GUESS);
  }

  @Test
  void nothingTakesBackAFindingOnSyntax() {
    Draft syntax = new Draft(HERE, XmlSyntaxText.tag());
    report(HERE, "better").replacing(Prior.at(HERE));

    assertThat(standing(List.of(syntax), context.notes()))
        .extracting(Finding::code)
        .containsExactly("xml.syntax", "value.placeholder");
  }
}
