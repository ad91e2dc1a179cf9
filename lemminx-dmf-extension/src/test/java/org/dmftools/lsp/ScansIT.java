package org.dmftools.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dmftools.lsp.session.Uris;
import org.dmftools.testing.Editor;
import org.dmftools.testing.Pack;
import org.dmftools.testing.Samples;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a view of the scans asks of the server. */
class ScansIT {
  @AutoClose private static Editor editor;
  @TempDir private Path temporary;

  @BeforeAll
  static void start() throws Exception {
    editor = new Editor("{}");
    editor.awaitCommands();
  }

  private static JsonObject run(String command, Map<String, Object> argument) throws Exception {
    return editor.execute(command, argument).getAsJsonObject();
  }

  private static String uri(Path file) {
    return Uris.of(file);
  }

  private static TextDocumentIdentifier open(Pack pack) throws Exception {
    TextDocumentIdentifier mets = editor.open(pack.file(Pack.METS), pack.read(Pack.METS));
    editor.diagnostics(mets);
    return mets;
  }

  private static List<JsonObject> scans(TextDocumentIdentifier mets) throws Exception {
    return run("dmf.scans", Map.of("uri", mets.getUri())).getAsJsonArray("pages").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  private static List<String> folders(JsonObject withImages) {
    return withImages.getAsJsonArray("images").asList().stream()
        .map(image -> Uris.toPath(image.getAsString()).getParent().getFileName().toString())
        .toList();
  }

  @Test
  void aPageHasTheImagesThatLieInItsPackage() throws Exception {
    Pack pack = Pack.copyInto(temporary);
    Files.copy(pack.file(Pack.IMAGE), temporary.resolve("outside.jp2"));
    pack.delete("usercopy/uc_" + Pack.ID + "_0002.jp2");
    pack.edit(Pack.METS, "usercopy/uc_[^\"]*_0003.jp2", "../outside.jp2");
    pack.delete(Pack.IMAGE);
    assertThat(scans(open(pack)).subList(0, 3))
        .map(ScansIT::folders)
        .containsExactly(List.of("usercopy", "mastercopy"), List.of("mastercopy"), List.of());
  }

  @Test
  void aPageHasItsFindingsInWords() throws Exception {
    Pack pack = Pack.copyInto(temporary);
    pack.edit(Pack.METS, "(ID=\"DIV_P_PAGE_0002\"[^>]* TYPE=\")\\w+", "$1nonsense");
    List<JsonObject> pages = scans(open(pack));
    assertThat(pages.get(0).getAsJsonArray("findings")).isEmpty();
    assertThat(pages.get(1).getAsJsonArray("findings").get(0).toString())
        .contains("\"error\"", "nonsense");
  }

  @Test
  void keysDifferEvenWhereTwoPagesShareAnImage() throws Exception {
    Pack pack = Pack.copyInto(temporary);
    pack.edit(Pack.METS, "(usercopy/uc_[^\"]*)_0002.jp2", "$1_0001.jp2");
    assertThat(scans(open(pack))).map(page -> page.get("key")).doesNotHaveDuplicates();
  }

  @Test
  void aPageAndAPathStandForTheirImages() throws Exception {
    TextDocumentIdentifier mets = open(Pack.copyInto(temporary));
    Map<String, List<String>> expected =
        Map.of(
            "ID=\"DIV_P_PAGE_0002",
            List.of("usercopy", "mastercopy"),
            "mastercopy/mc_",
            List.of("mastercopy"),
            "alto/alto_",
            List.of(),
            "<mets:metsH",
            List.of());
    for (String place : expected.keySet()) {
      JsonObject found =
          run("dmf.scanAt", Map.of("uri", mets.getUri(), "position", editor.after(mets, place)));
      assertThat(folders(found)).as(place).isEqualTo(expected.get(place));
    }
  }

  @Test
  void aFileLeadsToItsBookAndItsPage() throws Exception {
    Pack pack = Pack.copyInto(temporary);
    TextDocumentIdentifier mets = open(pack);
    for (String file : List.of(Pack.ALTO, Pack.IMAGE, Pack.AMD, Pack.TXT)) {
      String uri = uri(pack.file(file));
      assertThat(run("dmf.findBook", Map.of("uri", uri)).get("mets").getAsString())
          .isEqualTo(uri(pack.file(Pack.METS)));
      assertThat(
              run("dmf.pagesAt", Map.of("uri", mets.getUri(), "file", uri)).get("pages").getAsInt())
          .isEqualTo(2);
    }
    assertThat(run("dmf.findBook", Map.of("uri", uri(temporary.resolve("a.xml")))).has("mets"))
        .isFalse();
  }

  @Test
  void aFolderListsItsPackagesAndLooseBooks() throws Exception {
    Pack pack = Pack.copyInto(Files.createDirectories(temporary.resolve("dodávka 1")));
    Path loose = Files.writeString(temporary.resolve("mets_kniha.xml"), Samples.book().text());
    Files.writeString(temporary.resolve("mets_jiny.xml"), "<other/>");
    Files.copy(pack.file(Pack.AMD), temporary.resolve("amd_mets_0003.xml"));
    JsonObject found = run("dmf.books", Map.of("uri", uri(temporary)));
    assertThat(found.get("complete").getAsBoolean()).isTrue();
    assertThat(found.getAsJsonArray("books").asList())
        .map(JsonElement::getAsJsonObject)
        .allSatisfy(book -> assertThat(book.get("title").getAsString()).isNotEmpty())
        .map(book -> book.get("mets").getAsString())
        .containsExactly(uri(pack.file(Pack.METS)), uri(loose));
  }
}
