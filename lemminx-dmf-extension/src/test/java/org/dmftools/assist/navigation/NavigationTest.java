package org.dmftools.assist.navigation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dmftools.analysis.Analysis;
import org.dmftools.document.DmfDocument;
import org.dmftools.store.Documents;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NavigationTest {
  private static int after(Doc doc, String text) {
    assertThat(doc.text()).contains(text);
    return doc.text().indexOf(text) + text.length();
  }

  private static List<String> targets(Doc doc, String before) {
    return Jumps.definitions(doc.analysis().document(), after(doc, before)).stream()
        .map(jump -> jump.target().name() + " " + jump.name().of(doc.text()))
        .toList();
  }

  private static String renamed(Doc doc, String before, String name) {
    DmfDocument document = doc.analysis().document();
    return doc.edited(
            IdRename.edits(
                document, IdOccurrence.at(document, after(doc, before)).orElseThrow(), name))
        .text();
  }

  @ParameterizedTest
  @CsvSource({
    "FILEID=\"UC_, file UC_tst001-000001_0001",
    "xlink:from=\"V, div VOLUME_0001",
    "xlink:to=\"D, div DIV_P_PAGE_0001",
    "DMDID=\"MODSMD_V, dmdSec MODSMD_VOLUME_0001",
    "ORDERLABEL=\"[1a, dmdSec MODSMD_PAGE_0001",
    "ID=\"DCMD_PAGE_0002, div DIV_P_PAGE_0002"
  })
  void definitions(String before, String target) {
    assertThat(targets(Samples.book(), before)).containsExactly(target);
  }

  @Test
  void eachIdOfAListLeadsToItsOwnElement() {
    Doc book =
        Samples.book()
            .replace(
                "TYPE=\"frontCover\" DMDID",
                "ADMID=\"NONE DCMD_PAGE_0003\" TYPE=\"frontCover\" DMDID");
    assertThat(targets(book, "ADMID=\"NO")).isEmpty();
    assertThat(targets(book, "NONE DC")).containsExactly("dmdSec DCMD_PAGE_0003");
  }

  @Test
  void aPageAndItsRecordFindEachOtherWithoutDmdid() {
    Doc book = Doc.of(Samples.book().text().replaceAll(" DMDID=\"MODSMD_PAGE_\\d+\"", ""));
    assertThat(targets(book, "ID=\"DIV_P_PAGE_0003")).containsExactly("dmdSec MODSMD_PAGE_0003");
    assertThat(
            Jumps.references(
                book.analysis().document(), after(book, "ID=\"MODSMD_PAGE_0003"), false))
        .extracting(span -> span.of(book.text()))
        .containsExactly("DIV_P_PAGE_0003");
  }

  @Test
  void renameRefusesAReferenceThatLeadsNowhereOrTwoWays() {
    Doc book = Samples.book();
    assertThatThrownBy(
            () ->
                renamed(
                    book.replace("xlink:to=\"DIV_P_PAGE_0001", "xlink:to=\"NONE"), "to=\"NO", "A"))
        .hasMessageContaining("No element");
    assertThatThrownBy(
            () ->
                renamed(
                    book.replace("ID=\"DIV_P_PAGE_0002", "ID=\"DIV_P_PAGE_0001"),
                    "xlink:to=\"D",
                    "A"))
        .hasMessageContaining("Several");
  }

  @Test
  void renameInAltoTakesItsReferencesAlong() {
    String alto =
        "<alto xmlns='http://www.loc.gov/standards/alto/ns-v2#'><TextStyle ID='s1'/><TextBlock STYLEREFS='s10 s1' LANG='s1'/></alto>";
    assertThat(renamed(Doc.of(alto), "ID='s", "f"))
        .contains("ID='f'", "STYLEREFS='s10 f' LANG='s1'");
  }

  @Test
  void theOutlineReadsLikeTheBook() {
    List<Outline.Entry> outline = Outline.of(Samples.book().analysis());
    assertThat(outline)
        .extracting(Outline.Entry::name)
        .containsSubsequence(
            "Hlavička",
            "Popisná metadata",
            "Záznamy stran",
            "Soubory",
            "Logická struktura",
            "Strany");
    assertThat(outline.get(1).children().get(0).name()).startsWith("svazek: ");
    assertThat(outline.get(2).children().get(0).name()).isEqualTo("[1a] přední desky");
  }

  @Property(tries = 60, seed = "3")
  void aCutBookStillHasAnOutlineThatEditorsAccept(@ForAll long seed) {
    String text = Samples.set().text();
    Random random = new Random(seed);
    int cut = random.nextInt(text.length());
    Analysis analysis =
        Doc.of(
                text.substring(0, cut)
                    + text.substring(Math.min(text.length(), cut + random.nextInt(3000))))
            .analysis();
    assertWellFormed(Outline.of(analysis));
    for (int offset = Math.max(0, cut - 40); offset <= cut; offset++) {
      assertThat(Jumps.definitions(analysis.document(), offset))
          .allMatch(jump -> jump.target().span().contains(jump.name()));
    }
  }

  private static void assertWellFormed(List<Outline.Entry> entries) {
    for (Outline.Entry entry : entries) {
      assertThat(entry.name()).isNotBlank();
      assertThat(entry.span().contains(entry.nameSpan())).isTrue();
      assertWellFormed(entry.children());
    }
  }

  @Test
  void linksStayInsideThePackage(@TempDir Path temporary) throws IOException {
    Path root = Files.createDirectories(temporary.resolve("book/txt")).getParent();
    Path inside = Files.writeString(root.resolve("txt/a.txt"), "");
    Path outside = Files.writeString(temporary.resolve("b.txt"), "");
    List<String> paths =
        new ArrayList<>(
            List.of(
                "\\txt\\a.txt",
                "./txt/a.txt",
                "txt/none.txt",
                "../b.txt",
                "txt/../../b.txt",
                outside.toString(),
                "txt",
                ""));
    if (root.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.createSymbolicLink(root.resolve("up"), temporary);
      Files.createSymbolicLink(root.resolve("c.txt"), outside);
      paths.addAll(List.of("up/b.txt", "c.txt"));
    }
    String items =
        paths.stream().map(path -> "<item>" + path + "</item>").collect(Collectors.joining());
    DmfDocument info =
        DmfDocument.parse(
            "<info><packageid/><itemlist>" + items + "</itemlist></info>",
            root.resolve("info.xml"));
    assertThat(FileLinks.in(info)).extracting(FileLinks.Link::file).containsExactly(inside, inside);
  }

  @Test
  void aPageMetsLinksFromThePackageRoot() throws IOException {
    Path file =
        Samples.WORKSPACE.resolve(
            "clean/package/tst001-000008/amdsec/amd_mets_tst001-000008_0001.xml");
    assertThat(FileLinks.in(Documents.read(file)))
        .extracting(link -> link.file().getParent().getFileName().toString())
        .containsExactly("mastercopy", "usercopy", "alto", "txt");
  }
}
