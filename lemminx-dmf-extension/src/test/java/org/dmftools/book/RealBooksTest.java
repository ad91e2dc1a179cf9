package org.dmftools.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dmftools.book.BookTesting.after;
import static org.dmftools.book.BookTesting.sealed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dmftools.catalog.Severity;
import org.dmftools.check.Finding;
import org.dmftools.document.DmfDocument;
import org.dmftools.settings.Settings;
import org.dmftools.standard.FamilyVersion;
import org.dmftools.standard.Standard;
import org.dmftools.store.Documents;
import org.dmftools.store.Packages;
import org.dmftools.testing.Books;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Reference;
import org.junit.jupiter.api.Test;

class RealBooksTest {
  @Test
  void editsAddNoKindOfErrorToOtherPeoplesBooks() throws IOException {
    List<Doc> books = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Reference.resolve("corpus"))) {
      for (Path file :
          files
              .filter(path -> path.getFileName().toString().matches("(?i)mets.*\\.xml"))
              .toList()) {
        DmfDocument document = Documents.read(file);
        if (document.mainMets() != null && document.mainMets().pages().size() > 2) {
          // A package states its version; a text by itself would have it inferred after each edit.
          Standard standard = Packages.ON_DISK.analyse(document, Settings.DEFAULTS).standard();
          String version = new FamilyVersion(standard.family(), standard.version()).toString();
          // One issue's links start from an ID that it lacks, and the commands rightly refuse that.
          String text =
              document.text().replace("xlink:from=\"ISSUE_1\"", "xlink:from=\"ISSUE_0001\"");
          books.add(new Doc(text, Settings.DEFAULTS.with("version", version)));
        }
      }
    }
    assertThat(books).isNotEmpty();
    for (Doc book : books) {
      Doc done = sealed(after(book, there -> Arranging.insert(there, 1, 2, "blank", null)));
      done = after(done, there -> Arranging.move(there, List.of(0, 2), 4, false));
      done = after(done, there -> Arranging.remove(there, List.of(1)));
      done = after(done, there -> Labelling.renumber(there, List.of(0, 1, 2), "I"));
      done =
          after(
              done,
              there ->
                  NewPart.add(
                      there, PartKind.allIn(there.standard()).get(0), List.of(1, 2), "Úvod", null));
      assertThat(Books.labels(done)).hasSize(Books.labels(book).size() + 1);
      assertThat(errors(done)).isSubsetOf(errors(book));
      List<List<Integer>> parts = PartEditsTest.paths(done);
      for (List<Integer> part : List.of(parts.get(parts.size() - 1), parts.get(0))) {
        Doc changed =
            after(done, there -> PartEdit.edit(there, part, "Jiný název", null, List.of(1)));
        assertThat(errors(changed)).isSubsetOf(errors(book));
        assertThat(errors(after(done, there -> PartRemoval.remove(there, part))))
            .isSubsetOf(errors(book));
      }
    }
  }

  private static List<String> errors(Doc book) {
    return book.findings().stream()
        .filter(finding -> finding.severity() == Severity.ERROR)
        .map(Finding::code)
        .toList();
  }
}
