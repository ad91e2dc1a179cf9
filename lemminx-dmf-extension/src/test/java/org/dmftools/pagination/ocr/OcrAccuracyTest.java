package org.dmftools.pagination.ocr;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Multiset;
import com.google.common.collect.TreeMultiset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmftools.pagination.Pagination;
import org.dmftools.pagination.PaginationPolicy;
import org.dmftools.store.AltoLabels;
import org.dmftools.testing.AltoSheet;
import org.dmftools.testing.OcrPackage;
import org.dmftools.testing.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The figures of docs/accuracy.md. {@code -Ddmf.ocr.books=200} measures more books than the quick
 * run.
 */
class OcrAccuracyTest {
  private static final int BOOKS = Integer.getInteger("dmf.ocr.books", 10);
  private static final int FIRST_SEED = Integer.getInteger("dmf.ocr.seed", 1000);
  private static final double NOISE = Integer.getInteger("dmf.ocr.noise", 33) / 100.0;

  @Test
  void labelsNoisyBooks() {
    Multiset<String> tally = TreeMultiset.create();
    for (int seed = FIRST_SEED; seed < FIRST_SEED + BOOKS; seed++) {
      NoisyBook book = new NoisyBook(seed, NOISE, true);
      OcrProposal proposal = AltoSheet.propose(book.scans);
      for (int i = 0; i < book.labels.size(); i++) {
        ProposedPage page = proposal.pages().get(i);
        boolean wrong = !page.label().equals(book.labels.get(i));
        tally.add("pages");
        tally.add("wrong", wrong ? 1 : 0);
        tally.add("wrong and doubtful", wrong && page.ground().isDoubtful() ? 1 : 0);
        tally.add(
            "wrong in brackets only",
            wrong && bare(page.label()).equals(bare(book.labels.get(i))) ? 1 : 0);
        tally.add("doubtful", page.ground().isDoubtful() ? 1 : 0);
      }
      tally.add("missing leaves", book.missingLeaves);
      tally.add("breaks found", proposal.breaks().size());
      if (proposal.enough()) {
        // A gap in the printed numbers needs a note, which only a person can write.
        assertThat(Pagination.judge(proposal.labels(), PaginationPolicy.DEFAULT))
            .as("seed %d: %s", seed, proposal.labels())
            .allMatch(
                problem ->
                    proposal.breaks().stream()
                        .anyMatch(
                            gap ->
                                gap.lastRead() <= problem.index()
                                    && problem.index() <= gap.nextRead()));
      }
    }
    System.out.println("OCR labels of " + BOOKS + " invented books: " + tally);
    assertThat(tally.count("wrong")).isLessThan(tally.count("pages") * 3 / 100);
  }

  @Test
  void raisesNoFalseAlarm(@TempDir Path folder) throws IOException {
    Multiset<String> tally = TreeMultiset.create();
    for (int seed = FIRST_SEED; seed < FIRST_SEED + BOOKS / 4; seed++) {
      NoisyBook sound = new NoisyBook(seed, NOISE, false);
      assertThat(
              OcrPackage.write(folder.resolve("sound" + seed), sound.labels, sound.scans)
                  .objections())
          .as("seed %d", seed)
          .isEmpty();
      NoisyBook faulty = new NoisyBook(seed, NOISE, true);
      List<String> said =
          OcrPackage.write(
                  folder.resolve("faulty" + seed),
                  Pagination.renumber("1", faulty.scans.size()),
                  faulty.scans)
              .objections();
      long missing =
          said.stream().filter(message -> message.contains("not have been scanned")).count();
      long twice = said.stream().filter(message -> message.contains("twice")).count();
      assertThat(missing).as("seed %d", seed).isLessThanOrEqualTo(faulty.missingLeaves);
      assertThat(twice).as("seed %d", seed).isLessThanOrEqualTo(faulty.repeatedLeaves);
      tally.add("missing", faulty.missingLeaves);
      tally.add("missing reported", (int) missing);
      tally.add("twice", faulty.repeatedLeaves);
      tally.add("twice reported", (int) twice);
    }
    System.out.println("Leaves in " + BOOKS / 4 + " invented books: " + tally);
  }

  private static String bare(String label) {
    return label.replace("[", "").replace("]", "");
  }

  @Test
  void labelsTheCzechBookAsItsLibraryDid() throws IOException {
    OcrProposal proposal = ofFolder("material/books/czech-8-pages/alto");
    assertThat(proposal.labels()).containsExactly("[1]", "[2]", "[3]", "4", "5", "6", "7", "8");
    assertThat(proposal.pages())
        .extracting(ProposedPage::type)
        .containsExactly(PageSort.TITLE_PAGE, null, null, null, null, null, null, null);
  }

  /**
   * Its METS is no DMF: it has dashes and no brackets, so these are its labels in the PPM's form.
   */
  @Test
  void labelsTheGermanBookInBlackLetter() throws IOException {
    OcrProposal proposal = AltoLabels.propose(germanBook(), PaginationPolicy.DEFAULT);
    assertThat(proposal.labels())
        .isEqualTo(
            Stream.of(
                    Pagination.renumber("[1a]", 4),
                    Pagination.renumber("[1]", 3),
                    Pagination.renumber("4", 45),
                    Pagination.renumber("[49]", 4))
                .flatMap(List::stream)
                .toList());
  }

  @Test
  void labelsPeriodicalsWithDatesInTheirHeads() throws IOException {
    assertThat(ofFolder("material/periodicals/1.4/ope301-00000v/ALTO").labels())
        .startsWith("[1]")
        .endsWith(Pagination.renumber("2", 19).toArray(String[]::new));
    // The last two scans are a supplement, which its library labelled [8a] and [8b].
    OcrProposal sparse =
        ofFolder("material/periodicals/1.6/7033d800-0935-11e4-beed-5ef3fc9ae867/alto");
    assertThat(sparse.labels()).startsWith("[1]", "2", "3", "4", "5", "6", "7", "8");
    assertThat(sparse.pages().subList(8, 10)).allMatch(page -> page.ground().isDoubtful());
  }

  @Test
  void findsALeafLeftOutOfTheGermanBookAndOneScannedTwice() throws IOException {
    List<Optional<Path>> files = new ArrayList<>(germanBook());
    files.addAll(46, List.copyOf(files.subList(44, 46)));
    files.subList(12, 14).clear();
    OcrProposal proposal = AltoLabels.propose(files, PaginationPolicy.DEFAULT);
    assertThat(proposal.labels())
        .containsSequence("7", "8", "11", "12")
        .containsSequence("41", "42", "[42a]", "[42b]", "43");
    assertThat(proposal.breaks()).extracting(CountBreak::skipped).containsExactly(2);
    assertThat(proposal.pages().get(44).ground()).isEqualTo(Ground.REPEATED);
  }

  private static List<Optional<Path>> germanBook() throws IOException {
    Path folder = Reference.resolve("material/books/german-56-pages");
    return Pattern.compile("FILEID=\"([^\"]+)")
        .matcher(Files.readString(folder.resolve("test_mets_nodiv_local.xml")))
        .results()
        .map(match -> folder.resolve("FULLTEXT/" + match.group(1) + ".xml"))
        .filter(Files::exists)
        .map(Optional::of)
        .toList();
  }

  private static OcrProposal ofFolder(String folder) throws IOException {
    try (Stream<Path> files = Files.list(Reference.resolve(folder))) {
      return AltoLabels.propose(
          files.sorted().map(Optional::of).toList(), PaginationPolicy.DEFAULT);
    }
  }
}
