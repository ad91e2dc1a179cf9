package org.dmftools.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.XmlSyntaxText;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.ModsRecord;
import org.dmftools.edit.Edit;
import org.dmftools.engine.Checks;
import org.dmftools.rule.table.FileTables;
import org.dmftools.testing.AdHocCheck;
import org.dmftools.testing.Books;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Pack;
import org.dmftools.testing.Samples;
import org.dmftools.testing.Slips;
import org.dmftools.xml.Span;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** An edit that touches none of a check's declared inputs leaves its notes the same. */
class InputsTest {
  private static final int SLIPS = Integer.getInteger("dmf.slips", 150);

  static Stream<Named<Doc>> documents() {
    Doc set = Samples.set().withSettings("{ruleSets: [cpk], severity: hint}");
    return Stream.of(
            Named.of("set", set),
            Named.of("no DMDID", Books.withoutPageReferences(Samples.book())),
            Named.of("page METS", Samples.packaged(Pack.AMD)))
        .flatMap(
            clean ->
                Stream.of(
                    clean, Named.of("faulty " + clean.getName(), spoilt(clean.getPayload()))));
  }

  /** Notes can only go or change where there are some. */
  private static Doc spoilt(Doc clean) {
    return Slips.together(
        clean,
        Slips.of(clean, 5).stream()
            .filter(slip -> slip.kind() == Slips.Kind.TYPO || slip.kind() == Slips.Kind.COPY)
            .limit(40)
            .toList());
  }

  @ParameterizedTest
  @MethodSource("documents")
  void aCheckReadsOnlyWhatItDeclares(Doc doc) {
    assertThat(undeclared(doc, Checks.ALL)).isEmpty();
  }

  @Test
  void aCheckThatDeclaresTooLittleIsFoundOut() {
    Check forgetful =
        new AdHocCheck(
            Scope.of(DocumentKind.MAIN_METS).reading(Input.RECORDS), new FileTables()::run);

    assertThat(undeclared(Samples.set(), List.of(forgetful))).isNotEmpty();
  }

  @ParameterizedTest
  @MethodSource("documents")
  void aCheckSaysTheSameAloneAsAfterAllOthers(Doc doc) {
    Analysis analysis = doc.analysis();
    List<Check> checks =
        Checks.ALL.stream()
            .filter(check -> check.scope().kinds().contains(analysis.kind()))
            .toList();
    Facts shared = new Facts(analysis, () -> {});
    Lists.reverse(checks).forEach(check -> check.run(new CheckContext(shared)));

    assertThat(checks)
        .isNotEmpty()
        .allSatisfy(
            check ->
                assertThat(notes(check, shared, analysis, at -> at))
                    .isEqualTo(
                        notes(check, new Facts(doc.analysis(), () -> {}), analysis, at -> at)));
  }

  /** For each check and inputs, a slip in those inputs that changed the check's notes. */
  private static Map<String, String> undeclared(Doc doc, List<Check> checks) {
    Analysis before = doc.analysis();
    Facts facts = new Facts(before, () -> {});
    List<Slips.Slip> slips = Slips.distinct(Slips.of(doc, 1)).stream().limit(SLIPS).toList();
    LongAdder spared = new LongAdder();

    Map<String, String> undeclared = new ConcurrentSkipListMap<>();
    slips.parallelStream()
        .forEach(
            slip -> {
              List<Edit> edits =
                  slip.edits().stream().map(edit -> keepingLines(doc, edit)).toList();
              Analysis after = doc.edited(edits).analysis();
              if (EditReach.changesOutline(before, after)) {
                return;
              }
              Facts later = new Facts(after, () -> {});
              Set<Input> touched = EditReach.of(before, after);
              for (Check check : checks) {
                Scope scope = check.scope();
                if (scope.kinds().contains(before.document().kind())
                    && Collections.disjoint(scope.inputs(), touched)) {
                  spared.increment();
                  if (!notes(check, facts, after, at -> moved(at, edits))
                      .equals(notes(check, later, before, at -> at))) {
                    undeclared.putIfAbsent(
                        check.getClass().getName() + " " + touched, slip.toString());
                  }
                }
              }
            });

    assertThat(spared.sum()).isPositive();
    return undeclared;
  }

  /** Some messages quote a line number, which any edit above would change. */
  private static Edit keepingLines(Doc doc, Edit edit) {
    int lines = CharMatcher.is('\n').countIn(edit.span().of(doc.text()));
    return new Edit(edit.span(), edit.replacement().replace('\n', ' ') + "\n".repeat(lines));
  }

  private static int moved(int offset, List<Edit> edits) {
    return offset
        + edits.stream().filter(edit -> edit.span().end() <= offset).mapToInt(Edit::growth).sum();
  }

  /** The notes of a check, less those on a record of its own that differs in the other text. */
  private static List<String> notes(
      Check check, Facts facts, Analysis other, IntUnaryOperator place) {
    CheckContext context = new CheckContext(facts);
    if (check instanceof RecordCheck byRecord) {
      List<ModsRecord> records = facts.analysis().document().records();
      for (int i = 0; i < records.size(); i++) {
        if (textOf(records.get(i)).equals(textOf(other.document().records().get(i)))) {
          byRecord.run(context, records.get(i));
        }
      }
    } else {
      check.run(context);
    }
    return describe(context.notes(), facts.analysis(), place);
  }

  private static List<String> textOf(ModsRecord record) {
    return record.sections().stream().map(section -> EditReach.textOf(section.element())).toList();
  }

  private static List<String> describe(
      List<Note<?>> notes, Analysis analysis, IntUnaryOperator place) {
    List<String> all = new ArrayList<>();
    for (Note<?> note : notes) {
      if (note instanceof Remainder<?> remainder) {
        all.addAll(describe(remainder.notes(prior -> false), analysis, place));
      } else if (note instanceof Advice advice) {
        for (Span span : advice.target().places()) {
          Draft advised = new Draft(span, XmlSyntaxText.empty());
          advice.applyTo(List.of(advised));
          all.add(describe(advised, analysis, place));
        }
      } else {
        all.add(describe((Draft) note, analysis, place));
      }
    }
    return all;
  }

  private static String describe(Draft draft, Analysis analysis, IntUnaryOperator place) {
    return draft
        .finish(analysis)
        .map(
            finding ->
                place.applyAsInt(finding.span().start())
                    + " "
                    + finding.severity()
                    + " "
                    + finding.message().in(Language.EN)
                    + finding.fixes().stream()
                        .map(fix -> fix.safe() + fix.title().in(Language.EN))
                        .toList())
        .orElse("");
  }
}
