package org.dmftools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dmftools.testing.AltoSheet;
import org.dmftools.testing.Books;
import org.dmftools.testing.Cli;
import org.dmftools.testing.Doc;
import org.dmftools.testing.OcrPackage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PaginateCommandTest {
  @TempDir Path folder;

  private static Cli paginate(Object... arguments) {
    return Cli.run(
        Stream.concat(Stream.of("paginate", "--lang", "en"), Stream.of(arguments)).toArray());
  }

  @Test
  void writesWhatLeavesTheBookClean() throws IOException {
    OcrPackage pack =
        OcrPackage.write(
            folder.resolve("Příliš žluťoučký"), "1 2 3 4 5 6 7 8 9", "# _ 3 4 # _ 5 6 7");
    Cli run = paginate(pack.folder());
    assertThat(run.exitCode()).isZero();
    assertThat(run.out())
        .contains(
            "Read: 3–4, 5–7",
            "Inferred: [1]–[2], [4a]–[4b]",
            "Type \"blank\": [2], [4b]",
            "dmf seal");
    assertThat(Books.labels(pack.book()))
        .containsExactly("[1]", "[2]", "3", "4", "[4a]", "[4b]", "5", "6", "7");
    assertThat(pack.book().findings()).isEmpty();
    assertThat(paginate(pack.mets()).out()).contains("Pages changed: 0").doesNotContain("dmf seal");
  }

  @Test
  void showsADiffAndWritesNothing() throws IOException {
    OcrPackage pack = OcrPackage.write(folder, "1 2 3 4 5 6 7 8 9 10", "1 2 3 4 7 8 9 10 11 12");
    String before = Files.readString(pack.mets());
    Cli run = paginate("--diff", folder);
    assertThat(run.out()).startsWith("--- ").containsPattern("\\n\\+.*ORDERLABEL=\"12\"");
    assertThat(run.err()).contains("scan 5, page 7: Pages are missing between the numbers 4 and 7");
    assertThat(pack.mets()).hasContent(before);
  }

  @Test
  void keepsWhatAPersonChose() throws IOException {
    Doc book =
        Books.of(
            List.of("7", "8", "9", "10", "[10a]", "[10b]"),
            List.of(
                "titlePage",
                "normalPage",
                "normalPage",
                "normalPage",
                "backEndSheet",
                "normalPage"));
    OcrPackage pack = OcrPackage.write(folder, book, AltoSheet.book("7 8 9 10 _ #"));
    assertThat(paginate(folder).exitCode()).isZero();
    assertThat(pack.book().text()).isEqualTo(book.text());
  }

  @Test
  void fillsPagesThatHaveNeitherLabelNorType() throws IOException {
    Doc book =
        Doc.of(
            Books.withoutPageRecords(Books.numbered(5))
                .text()
                .replaceAll(" ORDERLABEL=\"\\d\"| TYPE=\"normalPage\"", ""));
    OcrPackage pack = OcrPackage.write(folder, book, AltoSheet.book("# _ 3 4 5"));
    assertThat(paginate(folder).exitCode()).isZero();
    assertThat(Books.labels(pack.book())).containsExactly("[1]", "[2]", "3", "4", "5");
    assertThat(pack.book().text()).contains("TYPE=\"blank\"");
  }

  @Test
  void keepsTheEncodingAndLineEnds() throws IOException {
    OcrPackage pack = OcrPackage.write(folder, "1 2 3 4", "# 2 3 4");
    Charset windows = Charset.forName("windows-1250");
    Files.writeString(
        pack.mets(),
        pack.book().text().replace("UTF-8", "windows-1250").replaceAll("\\R", "\r\n"),
        windows);
    assertThat(paginate(folder).exitCode()).isZero();
    assertThat(Files.readString(pack.mets(), windows))
        .contains("ORDERLABEL=\"[1]\"", "myšlen")
        .doesNotContainPattern("[^\r]\n");
  }

  @Test
  void changesNothingOnTooLittle() throws IOException {
    OcrPackage pack = OcrPackage.write(folder, "1 2 3 4", "_ - 7 -");
    String before = Files.readString(pack.mets());
    Cli run = paginate(folder);
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out()).contains("too few page numbers", "Nothing was changed");
    assertThat(pack.mets()).hasContent(before);
  }

  @Test
  void refusesWhatIsNoSoundPackage() throws IOException {
    OcrPackage pack = OcrPackage.write(folder.resolve("book"), "1 2 3 4", "# 2 3 4");
    Files.writeString(pack.mets(), pack.book().text().replace("</mets:mets>", ""));
    Map.of(
            Files.writeString(folder.resolve("book.zip"), "PK"),
            "npack",
            folder.resolve("none"),
            "folder of a package",
            pack.folder(),
            "well-formed")
        .forEach(
            (path, advice) -> {
              Cli run = paginate(path);
              assertThat(run.exitCode()).isEqualTo(2);
              assertThat(run.err()).contains(advice);
            });
  }
}
