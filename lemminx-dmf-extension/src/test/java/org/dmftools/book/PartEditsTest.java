package org.dmftools.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dmftools.book.BookTesting.after;
import static org.dmftools.book.BookTesting.all;
import static org.dmftools.book.BookTesting.faults;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.RefusalException;
import org.dmftools.catalog.Severity;
import org.dmftools.check.Finding;
import org.dmftools.document.Mets;
import org.dmftools.document.Page;
import org.dmftools.edit.Edits;
import org.dmftools.standard.Term;
import org.dmftools.testing.Books;
import org.dmftools.testing.Doc;
import org.dmftools.testing.FixAudit;
import org.dmftools.testing.Pack;
import org.dmftools.testing.Reference;
import org.dmftools.testing.Samples;
import org.dmftools.xml.XmlElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PartEditsTest {
  private static final Doc SET = Samples.set();
  private static final List<Integer> PREFACE = List.of(0, 0, 0);
  private static final List<Integer> CHAPTER = List.of(0, 0, 1);
  private static final List<Integer> SUPPLEMENT = List.of(0, 0, 2);

  private static Doc moved(Doc book, List<Integer> part, Integer... pages) {
    return after(book, there -> PartEdit.edit(there, part, null, null, List.of(pages)));
  }

  private static Doc renamed(Doc book, List<Integer> part, String title) {
    return after(book, there -> PartEdit.edit(there, part, title, null, null));
  }

  private static List<String> notes(BookChange change) {
    return change.notes().stream().map(note -> note.in(Language.EN)).toList();
  }

  /** Each part as its depth, ID, label, ORDER and pages. */
  private static List<String> structure(Doc book) {
    return paths(book).stream()
        .map(
            path -> {
              BookPart part = BookPart.at(new Book(book.analysis()), path);
              return ">".repeat(Math.max(0, path.size() - 3))
                  + String.join(
                      " ",
                      part.div.get("ID"),
                      part.div.get("LABEL"),
                      part.div.get("ORDER"),
                      part.book.pagesOf(part.div).toString());
            })
        .toList();
  }

  static List<List<Integer>> paths(Doc book) {
    Mets mets = book.analysis().document().mainMets();
    List<List<Integer>> paths = new ArrayList<>();
    for (XmlElement div : mets.logicalDivs()) {
      if (BookPart.isEditable(mets, div)) {
        List<Integer> path = new ArrayList<>();
        for (XmlElement step = div; step.name().equals("div"); step = step.parent()) {
          path.add(0, step.parent().children("div").indexOf(step));
        }
        paths.add(path);
      }
    }
    return paths;
  }

  @Test
  void aTitleAndATypeChangeWhereverTheyStandAndNothingElseDoes() {
    Doc done =
        after(SET, there -> PartEdit.edit(there, CHAPTER, " Vznik & růst ", "preface", null));

    assertThat(done.text())
        .isEqualTo(
            SET.text()
                .replace("Založení města", "Vznik &amp; růst")
                .replace("genre type=\"chapter\"", "genre type=\"preface\""));
    assertThat(renamed(SET, SUPPLEMENT, "Mapa").text())
        .isEqualTo(SET.text().replace("Plán města", "Mapa"));
  }

  @Test
  void anArticleStaysOnlyWithATitleThatStartsWithIt() {
    Doc book =
        SET.replace("<mods:title>Předmluva", "<mods:nonSort>Die </mods:nonSort><mods:title>Vorrede")
            .replace("<dc:title>Předmluva", "<dc:title>Die Vorrede");

    assertThat(BookPart.summaryAt(book.analysis(), PREFACE).title()).isEqualTo("Die Vorrede");
    assertThat(renamed(book, PREFACE, "Die Einleitung").text())
        .contains("Die </mods:nonSort><mods:title>Einleitung<", "<dc:title>Die Einleitung<");
    assertThat(renamed(book, PREFACE, "Úvod").text())
        .contains("<dc:title>Úvod<")
        .doesNotContain(">Die ");
  }

  @Test
  void aPartWithoutATitleGetsOne() {
    Doc book =
        after(
            Samples.book(),
            there ->
                NewPart.add(
                    there, PartKind.named(there.standard(), "chapter"), List.of(4), "", null));

    assertThat(faults(renamed(book, PREFACE, "Úvod"), Severity.WARNING)).isEmpty();
  }

  @Test
  void otherPagesChangeTheRangesAndTheOrderAndLetAPictureGo() {
    Doc done = moved(SET, CHAPTER, 1, 2);

    assertThat(structure(done))
        .containsExactly(
            "CHAPTER_0002 Založení města 1 [1, 2]",
            "CHAPTER_0001 Předmluva 2 [3, 4]",
            "PICTURE_0001 Městská brána 1 [6]",
            "SUPPL_0001 Plán města  [8, 9]");
    assertThat(done.text())
        .contains("<mods:number>2-3<", "<dc:format>2-3<")
        .doesNotContain(">6-7<");
    assertThat(faults(done, Severity.WARNING)).isEmpty();
    assertThat(moved(moved(SET, PREFACE, 4), PREFACE, 3, 4).text()).isEqualTo(SET.text());
  }

  @Test
  void aSupplementTradesPagesWithTheVolume() {
    Doc done = moved(SET, SUPPLEMENT, 7, 8);

    assertThat(BookPart.summaryAt(done.analysis(), List.of(0, 0)).pages())
        .contains(9)
        .doesNotContain(7, 8);
    assertThat(moved(done, SUPPLEMENT, 8, 9).text()).isEqualTo(SET.text());
  }

  @Test
  void pointersIntoALostPageGoWithANote() throws IOException {
    Doc book = Samples.packaged(Pack.METS);
    BookChange change = PartEdit.edit(book.analysis(), PREFACE, null, null, List.of(2));
    Doc done = book.edited(change.edits());

    assertThat(all(done, "BEGIN=\"(\\w+)")).containsExactly("P3_TB0001", "P3_TB0002");
    assertThat(notes(change)).singleElement().asString().contains("ALTO", "(1 in all)");
    assertThat(faults(done, Severity.WARNING)).isEmpty();
  }

  @Test
  void removalKeepsWhatIsInsideAndCountsTheRestAnew() {
    BookChange change = PartRemoval.remove(SET.analysis(), CHAPTER);
    Doc withoutFirst = after(SET, there -> PartRemoval.remove(there, PREFACE));

    assertThat(structure(SET.edited(change.edits())))
        .containsExactly(
            "CHAPTER_0001 Předmluva 1 [3, 4]",
            "PICTURE_0001 Městská brána 1 [6]",
            "SUPPL_0001 Plán města  [8, 9]");
    assertThat(notes(change)).singleElement().asString().contains("stay in the document");
    assertThat(structure(withoutFirst)).startsWith("CHAPTER_0001 Založení města 1 [5, 6]");
    assertThat(withoutFirst.text()).doesNotContain("Předmluva", "CHAP_0002", "CHAPTER_0002");
    assertThat(withoutFirst.brief()).isEmpty();
  }

  @Test
  void aRecordThatAnotherDivNamesStays() {
    Doc book = SET.replace("DMDID=\"MODSMD_CHAP_0002\"", "DMDID=\"MODSMD_CHAP_0001\"");

    assertThat(after(book, there -> PartRemoval.remove(there, PREFACE)).text())
        .contains("<mods:title>Předmluva");
  }

  @Test
  void whatCannotBeDoneIsRefused() {
    Map<String, Function<Analysis, BookChange>> attempts =
        Map.of(
            "not-part", there -> PartRemoval.remove(there, List.of(0, 0)),
            "no-part", there -> PartRemoval.remove(there, List.of(0, -1, 7)),
            "no-title", there -> PartEdit.edit(there, CHAPTER, " ", null, null),
            "title", there -> PartEdit.edit(there, CHAPTER, "a\nb", null, null),
            "type", there -> PartEdit.edit(there, CHAPTER, null, "photograph", null),
            "untyped", there -> PartEdit.edit(there, SUPPLEMENT, null, "preface", null),
            "no-selection", there -> PartEdit.edit(there, CHAPTER, null, null, List.of()),
            "range", there -> PartEdit.edit(there, CHAPTER, null, null, List.of(99)),
            "label", there -> Labelling.setLabel(there, 0, "1\t"));

    attempts.forEach(
        (key, attempt) ->
            assertThatThrownBy(() -> attempt.apply(SET.analysis()))
                .isInstanceOfSatisfying(
                    RefusalException.class,
                    refusal ->
                        assertThat(refusal.reason().key()).isEqualTo("book.refusal." + key)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"[1a]", "55 [58]", "12, 13", "xl", "<mapa> & \"plán\""})
  void aLabelIsSetAsTypedEvenWhereTheDivHasIt(String label) {
    Doc book = Books.of("11", "12", "13");
    Doc done = after(book, there -> Labelling.setLabel(there, 1, label));
    Page page = done.analysis().document().mainMets().pages().get(1);
    Doc stale = done.edited(List.of(Edits.setValue(page.record().pageNumbers().get(0), "7")));

    assertThat(Books.labels(done)).containsExactly("11", label, "13");
    assertThat(done.text()).doesNotContain(">12<");
    assertThat(after(stale, there -> Labelling.setLabel(there, 1, label)).text())
        .isEqualTo(done.text());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "7|8",
        "[7]|[8]",
        "IX|X",
        "[IX]|[X]",
        "[2a]|[2b]",
        "[IIa]|[IIb]",
        "7r|7v",
        "7v|8r",
        "[7r]|[7v]",
        "Iv|IIr",
        "12,13|14,15",
        "[2],[3]|[4],[5]",
        "55 [58]|59"
      })
  void renumberingTakesEveryLabelThatStartsASeries(String first, String second) {
    Doc done = after(Books.numbered(2), there -> Labelling.renumber(there, List.of(0, 1), first));

    assertThat(Books.labels(done)).containsExactly(first, second);
  }

  private static BookChange anyChange(Random random, Doc book) {
    Analysis analysis = book.analysis();
    int count = Books.labels(book).size();
    int from = random.nextInt(count);
    List<Integer> pages =
        IntStream.range(from, Math.min(count, from + 1 + random.nextInt(4))).boxed().toList();
    List<List<Integer>> paths = paths(book);
    if (paths.isEmpty() || random.nextInt(4) == 0) {
      return NewPart.add(
          analysis,
          PartKind.allIn(analysis.standard()).get(random.nextInt(3)),
          pages,
          "Název",
          null);
    }
    List<Integer> path = paths.get(random.nextInt(paths.size()));
    List<Term> types = BookPart.summaryAt(analysis, path).types();
    return random.nextInt(4) == 0
        ? PartRemoval.remove(analysis, path)
        : PartEdit.edit(
            analysis,
            path,
            random.nextBoolean() ? "Jiný název " + from : null,
            // The validator refuses some of the DMF's other types.
            types.isEmpty() ? null : types.get(0).value(),
            pages);
  }

  @Property(tries = 25, seed = "14", shrinking = ShrinkingMode.OFF)
  void aCleanBookStaysCleanAndLosesOnlyTheRemovedPart(@ForAll long seed) {
    Random random = new Random(seed);
    Doc book = BookPropertiesTest.anyBook(random);
    for (int step = 0; step < 7; step++) {
      try {
        BookChange change = anyChange(random, book);
        int growth =
            switch (change.title().key()) {
              case "book.title.part" -> 1;
              case "book.title.remove-part" -> -1;
              default -> 0;
            };
        int parts = paths(book).size() + growth;
        book = book.edited(change.edits());
        assertThat(paths(book)).hasSize(parts);
      } catch (RefusalException refusal) {
        assertThat(refusal.reason().key()).matches("book.refusal.(in-supplement|whole-volume)");
      }
      // A supplement is numbered by itself, so other pages in it make other labels right.
      assertThat(faults(book, Severity.WARNING))
          .as("%s", structure(book))
          .filteredOn(fault -> !fault.matches("warning page\\.(label-|unnumbered).*"))
          .isEmpty();
      assertThat(book.brief("id.")).isEmpty();
    }
  }

  @Test
  void anOldRealBookTakesEveryEditWithoutANewKindOfFinding() throws IOException {
    Path folder = Reference.resolve("material/books/czech-8-pages");
    Doc book =
        Doc.of(Files.readString(folder.resolve("mets_b50eb6b0-f0a4-11e3-b72e-005056827e52.xml")));
    List<Integer> added = List.of(0, 0, 8);
    List<Function<Analysis, BookChange>> edits =
        List.of(
            there -> Labelling.setLabel(there, 2, "3"),
            there -> Labelling.renumber(there, List.of(1, 2, 3), "2"),
            there -> Labelling.setType(there, List.of(1), "blank"),
            there -> Arranging.move(there, List.of(6), 5, true),
            there ->
                NewPart.add(
                    there,
                    PartKind.named(there.standard(), "chapter"),
                    List.of(2, 3),
                    "Úvod",
                    null),
            there -> PartEdit.edit(there, added, "Závěr", "preface", List.of(3, 4, 5)),
            there -> PartRemoval.remove(there, added));
    Doc done = book;
    for (Function<Analysis, BookChange> edit : edits) {
      Doc next = after(done, edit);
      assertThat(next.text()).isNotEqualTo(done.text());
      assertThat(FixAudit.faults(next))
          .extracting(Finding::code)
          .isSubsetOf(FixAudit.faults(book).stream().map(Finding::code).toList());
      done = next;
    }
  }
}
