package org.dmftools.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dmftools.book.BookTesting.after;
import static org.dmftools.book.BookTesting.all;
import static org.dmftools.book.BookTesting.faults;
import static org.dmftools.book.BookTesting.identities;
import static org.dmftools.book.BookTesting.sealed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.RefusalException;
import org.dmftools.catalog.Severity;
import org.dmftools.document.DmfDocument;
import org.dmftools.testing.Books;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Samples;
import org.dmftools.testing.VersionSamples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BookEditsTest {
  private static final String NORMAL = "normalPage";
  private static final String CHAPTER_RANGES = "<mods:detail>\\s*<mods:number>(.*?)<";

  private static Doc book(String labels) {
    return Books.of(labels.split(" "));
  }

  private static String labels(Doc book) {
    return String.join(" ", Books.labels(book));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "7|7 8 9",
        "IV|IV V VI",
        "[1]|[1] [2] [3]",
        "[1a]|[1a] [1b] [1c]",
        "1r|1r 1v 2r",
        "1,2|1,2 3,4 5,6"
      })
  void renumbersInEachScheme(String first, String expected) {
    Doc done = after(Books.numbered(3), book -> Labelling.renumber(book, List.of(0, 1, 2), first));
    assertThat(done.text()).isEqualTo(book(expected).text());
  }

  @Test
  void previewsOnlyWhatChangesAndSkipsUnselectedPages() {
    BookChange change = Labelling.renumber(book("1 2 [2a] 9").analysis(), List.of(3, 0, 1), "1");
    assertThat(change.pages()).containsExactly(new BookChange.PageChange(3, 3, "9", "3"));
  }

  @Test
  void numbersTheUnprintedPages() {
    Doc done = after(Books.of("", "", "2", "", "3", ""), Labelling::numberUnprinted);
    assertThat(labels(done)).isEqualTo("[1a] [1] 2 [2a] 3 [4]");
    assertThat(faults(done, Severity.WARNING)).isEmpty();
  }

  @Test
  void chapterRangesFollowLabelsAndPositions() {
    Doc done = after(Samples.set(), book -> Labelling.renumber(book, List.of(5, 6), "5"));
    done = after(done, book -> Arranging.insert(book, 4, 2, NORMAL, null));
    assertThat(all(done, CHAPTER_RANGES)).containsExactly("III-IV", "4-7", "5-6", "8-9");
    assertThat(all(done, "from=\"CHAPTER_0001\" xlink:to=\"DIV_P_PAGE_000(.)"))
        .containsExactly("4", "5", "6", "7");
    assertThat(done.brief("dc.")).isEmpty();
  }

  @Test
  void setsTypeAndRepresentativePage() {
    Doc done = after(Samples.book(), book -> Labelling.setType(book, List.of(2, 3), "blank"));
    done = after(done, book -> Labelling.setRepresentative(book, 3));
    assertThat(all(done, "type=\"(\\w+)\">reprePage")).containsExactly("blank");
    assertThat(done.brief("page.type")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 2 3|2|2|1 2 [2a] [2b] 3",
        "1 2 3|0|1|[1a] 1 2 3",
        "1 2 3|3|1|1 2 3 [4]",
        "1 3 4|1|1|1 2 3 4",
        "1 [1a] [1b] 2|2|1|1 [1a] [1b] [1c] 2",
        "5 [6] 7|2|1|5 [6] [6a] 7",
        "[1a] [1b] 1|0|1|[1a] [1b] [1c] 1"
      })
  void aNewPageGetsTheLawfulLabel(String before, int place, int count, String expected) {
    Doc done = after(book(before), book -> Arranging.insert(book, place, count, NORMAL, null));
    assertThat(labels(done)).isEqualTo(expected);
    assertThat(faults(sealed(done), Severity.WARNING)).isEmpty();
  }

  @Test
  void aNewPageTakesUnusedFilesAndMeasuresThoseOnDisk(@TempDir Path folder) throws IOException {
    Files.createDirectory(folder.resolve("txt"));
    Files.writeString(folder.resolve("txt/txt_tst001-000001_0003.txt"), "abc");
    Doc book = Books.numbered(2);
    Analysis analysis =
        new Analysis(DmfDocument.parse(book.text(), folder.resolve("mets.xml")), book.settings());
    BookChange change = Arranging.insert(analysis, 1, 1, NORMAL, null);
    Doc done = book.edited(change.edits());
    assertThat(all(done, "href=\"txt/.*_(\\d+)")).containsExactly("0001", "0003", "0002");
    assertThat(done.text()).contains("SIZE=\"3\"", "900150983cd24fb0d6963f7d28e17f72");
    assertThat(change.notes())
        .extracting(Message::key)
        .containsExactly("book.note.files-found", "book.note.files-missing");
  }

  @Test
  void aNewPageKeepsToTheOldWaysThatShowTheVersion() {
    Doc old =
        Doc.of(
            Books.numbered(2)
                .text()
                .replace("\"pageNumber\"", "\"page number\"")
                .replace("=\"3.6\"", "=\"3.5\""));
    Doc done = after(old, book -> Arranging.insert(book, 1, 1, NORMAL, null));
    assertThat(all(done, "(page number)")).hasSize(3);
    assertThat(done.analysis().standard().version()).isEqualTo(old.analysis().standard().version());
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.2", "1.3", "1.3.1", "1.4", "2.0", "2.2"})
  void aNewPageLeavesAGuessedVersionAndItsBookClean(String version) {
    Doc old = VersionSamples.undeclared(version);
    Doc done = after(old, book -> Arranging.insert(book, 1, 1, NORMAL, null));
    assertThat(done.analysis().standard().version()).isEqualTo(old.analysis().standard().version());
    assertThat(faults(sealed(done), Severity.ERROR)).isEmpty();
  }

  @Test
  void typesAreCapitalisedInABookThatCapitalisesThemAll() {
    Doc old =
        Doc.of(
                Books.withoutPageRecords(Books.numbered(2))
                    .text()
                    .replace("\"titlePage", "\"TitlePage")
                    .replace("\"normalPage", "\"NormalPage"))
            .withSettings("{version: '1.1'}");
    assertThat(after(old, book -> Labelling.setType(book, List.of(1), "blank")).text())
        .contains("TYPE=\"Blank\"");
  }

  @Test
  void aRecordOfTodayLeavesAnOldBookItsVersion() {
    Doc old =
        Doc.of(
            Books.numbered(2)
                .text()
                .replaceAll("20\\d\\d-", "2019-")
                .replace(" version=\"3.6\"", ""));
    BookChange change =
        NewPart.add(
            old.analysis(),
            PartKind.named(old.analysis().standard(), "chapter"),
            List.of(1),
            "A",
            null);
    assertThat(old.edited(change.edits()).analysis().standard().version())
        .isEqualTo(old.analysis().standard().version())
        .isNotEqualTo("2.1");
  }

  @Test
  void saysWhenTheVersionWillBeReadDifferently() {
    Doc old =
        Doc.of(
            Books.of(List.of("1", "2"), List.of("titlePage", "flyLeaf"))
                .text()
                .replace("3.6", "3.8")
                .replace("3-6", "3-8")
                .replace("2023-", "2026-"));
    Function<Doc, List<Message>> notes =
        book -> Labelling.setType(book.analysis(), List.of(1), "blank").notes();
    assertThat(notes.apply(old)).extracting(Message::key).contains("book.note.version");
    assertThat(notes.apply(old.withSettings("{version: '2.2'}")))
        .extracting(Message::key)
        .doesNotContain("book.note.version");
  }

  @Test
  void movingMendsASwappedPair() {
    Doc swapped = Books.withoutPageReferences(book("1 3 2 4"));
    Doc done = after(swapped, book -> Arranging.move(book, List.of(2), 1, false));
    assertThat(labels(done)).isEqualTo("1 2 3 4");
    assertThat(all(done, "dmdSec ID=\"MODSMD_PAGE_000(.)")).containsExactly("1", "2", "3", "4");
    assertThat(all(done, "xlink:to=\"DIV_P_PAGE_000(.)")).containsExactly("1", "2", "3", "4");
    assertThat(all(done, "href=\"txt/.*_000(.)")).containsExactly("1", "3", "2", "4");
    assertThat(faults(done, Severity.WARNING)).isEmpty();
  }

  @Test
  void labelsCanStayWhileTheScansMove() {
    Doc before = Books.numbered(3);
    Doc done = after(before, book -> Arranging.move(book, List.of(1), 3, true));
    assertThat(labels(done)).isEqualTo("1 2 3");
    assertThat(identities(done).get(2)).isEqualTo(identities(before).get(1));
  }

  @Test
  void commentsTravelWithAMovedPageAndOutliveARemovedOne() {
    Doc before =
        Books.numbered(3)
            .replaceMatch(
                "(<mets:div ID=\"DIV_P_PAGE_0002.*?</mets:div>)", "<!--above-->\n$1 <!--beside-->");
    assertThat(after(before, book -> Arranging.move(book, List.of(1), 0, false)).text())
        .containsPattern(
            "(?s)<!--above-->\n<mets:div ID=\"DIV_P_PAGE_0001\" ORDER=\"1\" ORDERLABEL=\"2\".*?</mets:div> <!--beside-->\\s*<mets:div ID=\"DIV_P_PAGE_0002");
    assertThat(after(before, book -> Arranging.remove(book, List.of(1))).text())
        .contains("<!--above-->", "<!--beside-->");
  }

  @Test
  void removingDropsAreasAndRelettersTheRest() {
    String paragraph =
        "<mets:div ID=\"P%s\" TYPE=\"NORMAL_TEXT\" ORDER=\"1\"><mets:fptr><mets:area FILEID=\"ALTO_tst001-000002_000%<s\" BEGIN=\"B\" BETYPE=\"IDREF\"/></mets:fptr></mets:div>";
    Doc before =
        Samples.set()
            .replace(
                "CHAP_0001\" ORDER=\"1\"/>",
                "CHAP_0001\" ORDER=\"1\">"
                    + paragraph.formatted(4)
                    + paragraph.formatted(5)
                    + "</mets:div>");
    Doc done = after(before, book -> Arranging.remove(book, List.of(4, 8)));
    assertThat(all(done, "ID=\"P(\\d)\"")).containsExactly("4");
    assertThat(labels(done)).endsWith("III 1 2 [3] [4]");
    assertThat(all(done, CHAPTER_RANGES)).containsExactly("III-III", "4-4", "1-2", "5-6");
    assertThat(faults(done, Severity.WARNING)).isEmpty();
  }

  @Test
  void addsPartsInReadingOrder() {
    Doc done =
        after(
            Samples.set(),
            book ->
                NewPart.add(
                    book,
                    PartKind.named(book.standard(), "chapter"),
                    List.of(1, 2),
                    "A & <B>",
                    "preface"));
    done =
        after(
            done,
            book ->
                NewPart.add(
                    book, PartKind.named(book.standard(), "picture"), List.of(2), "Znak", null));
    done =
        after(
            done,
            book ->
                NewPart.add(
                    book, PartKind.named(book.standard(), "supplement"), List.of(7), "List", null));
    assertThat(all(done, "div ID=\"((?:CHAP|PICT|SUPPL)\\w+)"))
        .containsExactly(
            "CHAPTER_0003",
            "PICTURE_0002",
            "CHAPTER_0001",
            "CHAPTER_0002",
            "PICTURE_0001",
            "SUPPL_0002",
            "SUPPL_0001");
    assertThat(all(done, "TYPE=\"CHAPTER\".*ORDER=\"(.)")).containsExactly("1", "2", "3");
    assertThat(all(done, "from=\"(\\w+)\" xlink:to=\"DIV_P_PAGE_0008"))
        .containsExactly("SUPPL_0002");
    assertThat(done.text()).contains("<dc:title>A &amp; &lt;B");
    assertThat(faults(done, Severity.WARNING)).isEmpty();
  }

  @Test
  void refusesWithAReason() {
    Analysis set = Samples.set().analysis();
    Analysis broken = Samples.book().replace("</mets:fileSec>", "").analysis();
    Map<String, Runnable> cases = new LinkedHashMap<>();
    cases.put("malformed", () -> Labelling.numberUnprinted(broken));
    cases.put("range", () -> Arranging.remove(set, List.of(10)));
    cases.put("no-selection", () -> Arranging.move(set, List.of(), 0, false));
    cases.put("no-scheme", () -> Labelling.renumber(set, List.of(0), "obálka"));
    cases.put("scheme-ends", () -> Labelling.renumber(set, List.of(0, 1), "MMMCMXCIX"));
    cases.put("type", () -> Labelling.setType(set, List.of(0), "nothing"));
    cases.put("count", () -> Arranging.insert(set, 0, 1001, NORMAL, null));
    cases.put("all-pages", () -> Arranging.remove(Books.numbered(1).analysis(), List.of(0)));
    cases.put("emptied", () -> Arranging.remove(set, List.of(3, 4)));
    cases.put(
        "no-record",
        () ->
            Labelling.setRepresentative(Books.withoutPageRecords(Books.numbered(1)).analysis(), 0));
    cases.put(
        "title",
        () ->
            NewPart.add(
                set, PartKind.named(set.standard(), "chapter"), List.of(0), "a\u0001", null));
    cases.put(
        "in-supplement",
        () -> NewPart.add(set, PartKind.named(set.standard(), "supplement"), List.of(9), "", null));
    cases.put("kind", () -> PartKind.named(set.standard(), "volume"));
    cases.forEach(
        (key, operation) ->
            assertThatThrownBy(operation::run)
                .isInstanceOfSatisfying(
                    RefusalException.class,
                    refusal ->
                        assertThat(refusal.reason().key()).isEqualTo("book.refusal." + key)));
  }

  @Test
  void offersOnlyWhatHelps() {
    assertThat(new Offers(book("11 12 31 32 [33]").analysis()).unprinted()).isZero();
    assertThat(new Offers(book("11 12 31 14 [15]").analysis()).renumberings())
        .containsExactly(new Offers.Renumbering(2, 3, "13", "14"));
    assertThat(new Offers(Books.of("", "2", "").analysis()).unprinted()).isEqualTo(2);
    assertThat(new Offers(Samples.set().analysis()).renumberings()).isEmpty();
  }
}
