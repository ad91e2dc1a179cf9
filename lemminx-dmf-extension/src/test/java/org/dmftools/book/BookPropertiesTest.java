package org.dmftools.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dmftools.book.BookTesting.after;
import static org.dmftools.book.BookTesting.faults;
import static org.dmftools.book.BookTesting.identities;
import static org.dmftools.book.BookTesting.sealed;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.RefusalException;
import org.dmftools.catalog.Severity;
import org.dmftools.document.IdIndex;
import org.dmftools.testing.Books;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Samples;

class BookPropertiesTest {
  private static final List<String> SCHEMES = List.of("1", "7", "[1]", "I", "[1a]", "1r", "1,2");

  /** A clean book, written in one of the ways that producers write them. */
  static Doc anyBook(Random random) {
    Doc book =
        switch (random.nextInt(4)) {
          case 0 -> Samples.book();
          case 1 -> Books.of("[1a]", "[1b]", "[1]", "2", "3", "[3a]", "[3b]", "4", "[5]");
          default -> Samples.set();
        };
    String text = (random.nextBoolean() ? Books.withoutPageReferences(book) : book).text();
    if (random.nextBoolean()) {
      text =
          Pattern.compile("(DIV_P_PAGE_|SEQ=\"|ORDER=\"(?=\\d+\" ORDERLABEL))(\\d+)")
              .matcher(text)
              .replaceAll(
                  found -> IdIndex.numbered(found.group(1), Integer.parseInt(found.group(2)) - 1));
    }
    return Doc.of(
        switch (random.nextInt(5)) {
          case 0 -> text.replace("\n", "\r\n");
          case 1 -> text.replaceAll(">\\s+<", "><");
          case 2 -> text.replaceAll("(</?)mets:", "$1").replace("xmlns:mets", "xmlns");
          case 3 -> text.replaceAll("</mets:(div|file|dmdSec)>", "$0 <!-- note -->");
          default -> text;
        });
  }

  private static List<Integer> anyPages(Random random, int count) {
    int from = random.nextInt(count);
    return random.nextBoolean()
        ? IntStream.range(from, Math.min(count, from + 1 + random.nextInt(3))).boxed().toList()
        : List.of(from, random.nextInt(count));
  }

  private static BookChange anyChange(Random random, Analysis book) {
    int count = book.document().mainMets().pages().size();
    List<Integer> pages = anyPages(random, count);
    return switch (random.nextInt(11)) {
      case 0 -> Labelling.renumber(book, pages, SCHEMES.get(random.nextInt(SCHEMES.size())));
      case 1 -> Labelling.numberUnprinted(book);
      case 2 -> Labelling.setType(book, pages, "blank");
      case 3 -> Labelling.setRepresentative(book, pages.get(0));
      case 4, 5 ->
          Arranging.insert(book, random.nextInt(count + 1), 1 + random.nextInt(2), "map", null);
      case 6, 7 -> Arranging.remove(book, pages);
      case 8, 9 -> Arranging.move(book, pages, random.nextInt(count + 1), random.nextBoolean());
      default ->
          NewPart.add(
              book, PartKind.allIn(book.standard()).get(random.nextInt(3)), pages, "Název", null);
    };
  }

  @Property(tries = 40, seed = "6", shrinking = ShrinkingMode.OFF)
  void anySequenceLeavesABookWithoutErrors(@ForAll long seed) {
    Random random = new Random(seed);
    Doc book = anyBook(random);
    for (int step = 0; step < 6; step++) {
      try {
        book = sealed(after(book, analysis -> anyChange(random, analysis)));
      } catch (RefusalException refusal) {
        assertThat(refusal.reason().key())
            .matches("book.refusal.(emptied|all-pages|in-supplement|whole-volume)");
      }
      assertThat(book.analysis().document().tree().syntaxFault()).isEmpty();
      assertThat(faults(book, Severity.WARNING))
          .filteredOn(fault -> !fault.matches("warning page\\.(label|order).*"))
          .isEmpty();
    }
  }

  @Property(tries = 30, seed = "6", shrinking = ShrinkingMode.OFF)
  void movingThereAndBackRestoresEveryByte(@ForAll long seed) {
    Random random = new Random(seed);
    Doc book = anyBook(random);
    List<String> expected = new ArrayList<>(identities(book));
    int from = random.nextInt(expected.size());
    int to = random.nextInt(expected.size());
    Doc moved =
        after(book, there -> Arranging.move(there, List.of(from), to > from ? to + 1 : to, true));
    expected.add(to, expected.remove(from));
    assertThat(identities(moved)).isEqualTo(expected);
    Doc back =
        after(
            moved, there -> Arranging.move(there, List.of(to), from > to ? from + 1 : from, true));
    assertThat(back.text()).isEqualTo(book.text());
  }

  @Property(tries = 30, seed = "6", shrinking = ShrinkingMode.OFF)
  void insertedLabelsPassTheCheckerAndRemovingRestoresEveryByte(@ForAll long seed) {
    Random random = new Random(seed);
    Doc book = anyBook(random);
    int place = random.nextInt(Books.labels(book).size() + 1);
    Doc longer = after(book, there -> Arranging.insert(there, place, 2, "normalPage", null));
    assertThat(longer.brief("page.label")).isEmpty();
    Doc back = after(longer, there -> Arranging.remove(there, List.of(place, place + 1)));
    assertThat(back.brief("page.label")).isEmpty();
    assertThat(identities(back)).isEqualTo(identities(book));
    if (Books.labels(back).equals(Books.labels(book))) {
      assertThat(back.text()).isEqualTo(book.text());
    }
  }

  @Property(tries = 20, seed = "6", shrinking = ShrinkingMode.OFF)
  void aRenumberedBookPassesTheChecker(@ForAll long seed) {
    Random random = new Random(seed);
    Doc book = anyBook(random);
    List<Integer> pages = IntStream.range(0, Books.labels(book).size()).boxed().toList();
    String first = SCHEMES.get(random.nextInt(SCHEMES.size()));
    Doc done = after(book, there -> Labelling.renumber(there, pages, first));
    // Letters alone are right for some pages, and wrong for all the pages of a volume.
    assertThat(faults(done, Severity.WARNING))
        .hasSize(first.equals("[1a]") ? 1 : 0)
        .allMatch(fault -> fault.contains("page.unnumbered"));
  }
}
