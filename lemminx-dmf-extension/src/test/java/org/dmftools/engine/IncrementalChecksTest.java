package org.dmftools.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.Catalog;
import org.dmftools.catalog.example.ExampleBooks;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Facts;
import org.dmftools.check.Input;
import org.dmftools.check.Notes;
import org.dmftools.check.RecordCheck;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.rule.table.RecordTables;
import org.dmftools.settings.Settings;
import org.dmftools.store.Documents;
import org.dmftools.testing.AdHocCheck;
import org.dmftools.testing.Books;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Reference;
import org.dmftools.testing.Samples;
import org.dmftools.testing.Slips;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** After an edit only some checks run again, and the result is that of a full check. */
class IncrementalChecksTest {
  /** Raise it to search for longer. */
  private static final int EFFORT = Integer.getInteger("dmf.effort", 1);

  static Stream<Named<Doc>> documents() {
    return Stream.of(
            Named.of("set", Samples.set().withSettings("{ruleSets: [cpk], severity: hint}")),
            Named.of("no DMDID", Books.withoutPageReferences(Samples.book())),
            Named.of("issue", Samples.issue().withSettings("{rules: {element.missing: 'off'}}")))
        .flatMap(
            clean ->
                Stream.of(
                    clean, Named.of("faulty " + clean.getName(), spoilt(clean.getPayload()))));
  }

  private static Doc spoilt(Doc clean) {
    return Slips.together(
        clean,
        Slips.of(clean, 5).stream()
            .filter(slip -> slip.kind() == Slips.Kind.TYPO || slip.kind() == Slips.Kind.COPY)
            .limit(40)
            .toList());
  }

  private static Map<String, String> differences(Analysis start, List<Check> checks, int steps) {
    return new EditWalk(start, analysis -> analysis, checks, EFFORT).walk(steps * EFFORT);
  }

  @ParameterizedTest
  @MethodSource("documents")
  void editsGiveTheFindingsAndFixesOfAFullCheck(Doc doc) {
    assertThat(differences(doc.analysis(), Checks.ALL, 80)).isEmpty();
  }

  @Test
  void soTheyDoBesideTheFaultOfEachRule(@TempDir Path folder) {
    Map<String, String> differences = new ConcurrentSkipListMap<>();
    Map<String, CheckMemory> memories = new ConcurrentHashMap<>();
    Map<String, WeakReference<String>> firstTexts = new ConcurrentHashMap<>();
    Catalog.rules().parallelStream()
        .forEach(
            rule ->
                ExampleBooks.faulty(rule, folder.resolve(rule.code()))
                    .ifPresent(
                        book -> {
                          EditWalk walk =
                              new EditWalk(
                                  book.analysis(),
                                  book::surround,
                                  Checks.ALL,
                                  rule.code().hashCode() + EFFORT);
                          walk.walk(4 * EFFORT)
                              .forEach(
                                  (what, edit) ->
                                      differences.putIfAbsent(what, rule.code() + ": " + edit));

                          CheckMemory memory = new CheckMemory();
                          Analysis first =
                              book.analysis().withText(book.analysis().document().text() + " ");
                          Engine.judge(book.surround(first), memory, () -> {});
                          Engine.judge(
                              book.surround(
                                  first.withText(
                                      first
                                          .document()
                                          .text()
                                          .replaceFirst("<mods:titleInfo", " $0"))),
                              memory,
                              () -> {});
                          memories.put(rule.code(), memory);
                          firstTexts.put(rule.code(), new WeakReference<>(first.document().text()));
                        }));
    System.gc();

    assertThat(memories).hasSizeGreaterThan(100);
    assertThat(differences).isEmpty();
    assertThat(firstTexts.keySet())
        .as("the rules whose notes keep an earlier version of the text alive")
        .filteredOn(code -> firstTexts.get(code).get() != null && memories.containsKey(code))
        .isEmpty();
  }

  @Test
  void soTheyDoInOtherPeoplesBooks() throws IOException {
    Map<String, String> differences = new ConcurrentSkipListMap<>();
    List<Analysis> books = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Reference.resolve("corpus"))) {
      for (Path file :
          files
              .filter(each -> each.getFileName().toString().matches("(?i)(?!amd).*mets.*\\.xml"))
              .sorted()
              .toList()) {
        Analysis book =
            Files.size(file) < 300_000 ? Documents.analyse(file, Settings.DEFAULTS) : null;
        if (book != null
            && book.document().mainMets() != null
            && book.document().tree().syntaxFault().isEmpty()) {
          books.add(book);
        }
      }
    }
    books.parallelStream().forEach(book -> differences.putAll(differences(book, Checks.ALL, 4)));

    assertThat(books).isNotEmpty();
    assertThat(differences).isEmpty();
  }

  @Test
  void aCheckThatDeclaresTooLittleIsFoundOut() {
    RecordCheck tables = new RecordTables();
    Check forgetful =
        new AdHocCheck(Scope.of(DocumentKind.MAIN_METS).reading(Input.TITLES), tables::run);

    assertThat(differences(Samples.set().analysis(), List.of(forgetful), 80))
        .containsKey(AdHocCheck.class.getName());
  }

  @Test
  void anEditInOneRecordRerunsOnlyWhatReadsIt() {
    List<String> ran = new ArrayList<>();
    RecordCheck byRecord = (context, record) -> ran.add(record.mods().get("ID"));
    List<Check> checks = new ArrayList<>(List.of(byRecord));
    for (Input input : Input.values()) {
      checks.add(
          new AdHocCheck(
              Scope.of(DocumentKind.MAIN_METS).reading(input), context -> ran.add(input.name())));
    }
    Analysis before = Books.numbered(5).analysis();
    Pass first = Dispatch.run(before, checks, null, () -> {});
    ran.clear();

    Dispatch.run(
        before.withText(before.document().text().replace("<mods:number>3<", "<mods:number>33<")),
        checks,
        first,
        () -> {});

    assertThat(ran).containsExactly("MODS_PAGE_0003", "RECORDS", "PARTS", "WHOLE_FILE");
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
                assertThat(notes(check, shared))
                    .isEqualTo(notes(check, new Facts(doc.analysis(), () -> {}))));
  }

  private static List<String> notes(Check check, Facts facts) {
    return Notes.describe(CheckRun.of(check, facts).notes(), facts.analysis());
  }
}
