package org.dmftools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dmftools.testing.Cli;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Pack;
import org.dmftools.testing.Samples;
import org.dmftools.xml.XmlTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ExportCommandTest {
  @TempDir Path folder;

  private Cli export(Doc... books) throws IOException {
    for (int i = 0; i < books.length; i++) {
      Files.writeString(folder.resolve("mets_" + i + ".xml"), books[i].text());
    }
    return Cli.run("export", "--to", "cpk", "--lang", "en", folder);
  }

  @Test
  void writesTheFieldsOfAnnex6() throws IOException {
    Cli result = export(Samples.book().replace(">zahrady<", ">sady &amp; &lt;zahrady><"));
    assertThat(result.exitCode()).as(result.err()).isZero();
    assertThat(XmlTree.parse(result.out()).syntaxFault()).isEmpty();
    assertThat(result.out())
        .contains(
            "<dc:identifier>uuid:cd613e30-d8f1-4adf-91b7-584a2265b1f5<",
            "<dc:creator>Smyšlená, Alena<",
            "<dc:contributor>Vymyšlený, Bořivoj<",
            "<dc:title>Rok ve smyšlené zahradě : zápisky z neexistujícího sadu<",
            "<dc:date>2019<",
            "<dc:subject>sady &amp; &lt;zahrady&gt;<",
            "\"dcterms:ISO3166\">cze<",
            "\"dcterms:ISO639-2\">cze<",
            "\"dcterms:URI\">isbn:9788099999016<",
            "\"dcterms:URI\">ccnb:cnb999000001<",
            "<dc:type>kniha<",
            "<dcterms:isPartOf>Smyšlená knižnice<",
            "\"dcterms:W3CDTF\">2023-06-06<")
        .doesNotContain("Neexistující tiskárna");
  }

  @Test
  void aVolumeNamesItsPartAndBorrowsFromItsSet() throws IOException {
    Doc set = Samples.set().replaceMatch("(MODS_VOLUME_0001.*?)<mods:name .*?</mods:name>", "$1");
    assertThat(export(set).out())
        .contains("nestálo. 1, Od založení do roku 1848</dc:title>", "<dc:creator>Nebyl, Ctibor<");
  }

  @Test
  void theTypeFollowsTheTypeOfResource() throws IOException {
    assertThat(export(Samples.book().replace("Resource>text<", "Resource>cartographic<")).out())
        .contains("<dc:type>mapa<");
  }

  @Test
  void cancelledIdentifiersStayOut() throws IOException {
    assertThat(
            export(Samples.book().replace("type=\"isbn\"", "type=\"isbn\" invalid=\"yes\"")).out())
        .contains("ccnb:")
        .doesNotContain("isbn:");
  }

  @Test
  void aBadBookIsNamedAndTheRestExported() throws IOException {
    Doc book = Samples.book();
    Cli result =
        export(book, book, book.without("mods:identifier"), book.replace("</mods:title>", ""));
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.out()).containsOnlyOnce("<record ");
    assertThat(result.err())
        .contains("mets_1.xml", "same UUID", "mets_2.xml", "no UUID", "mets_3.xml", "well-formed");
  }

  @Test
  void writesOneFilePerBook() {
    Cli result =
        Cli.run(
            "export", "--to", "cpk", "--output", folder.resolve("out"), Samples.path("clean/map"));
    assertThat(result.out()).isEmpty();
    assertThat(folder.resolve("out/cpk_21636369-8b52-4b4a-97b7-50923ceb3ffd.xml"))
        .content(StandardCharsets.UTF_8)
        .contains("<dc:type>mapa<");
  }

  @Test
  void aFolderWithoutBooksIsRefused() throws IOException {
    assertThat(export().exitCode()).isEqualTo(2);
    assertThat(export().err()).contains("No main METS");
  }

  @Test
  void booksComeInTheOrderOfTheArgumentsAndEachOnce() {
    Path map = Samples.path("clean/map");
    Cli result =
        Cli.run(
            "export",
            "--to",
            "cpk",
            map,
            Samples.WORKSPACE.resolve("clean/package"),
            map.getParent());
    assertThat(result.exitCode()).as(result.err()).isZero();
    assertThat(result.out()).containsOnlyOnce(">mapa<").containsSubsequence(">mapa<", ">kniha<");
  }

  @Test
  void aSecondBookInAPackageIsExportedToo() throws IOException {
    Samples.copy("clean/package/" + Pack.ID, folder);
    assertThat(export(Samples.load("clean/map")).out()).contains(">mapa<", ">kniha<");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aBookBehindALinkIsExported() throws IOException {
    Files.createSymbolicLink(folder.resolve("link"), Samples.path("clean/map").getParent());
    assertThat(export(Samples.book()).out()).contains(">mapa<", ">kniha<");
  }

  @Test
  void aMissingPathIsNamedOnceAndTheRestExported() {
    Cli result =
        Cli.run(
            "export",
            "--to",
            "cpk",
            "--lang",
            "en",
            folder.resolve("absent"),
            Samples.path("clean/map"));
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.out()).contains(">mapa<");
    assertThat(result.err()).containsOnlyOnce("absent");
  }

  @Test
  void aBookWhoseMetsIsEmptyIsNotLeftOutInSilence(@TempDir Path delivery) throws IOException {
    Pack.copyInto(delivery.resolve("a"));
    Pack lost = Pack.copyInto(delivery.resolve("b"));
    lost.write(Pack.METS, "");
    Cli run = Cli.run("export", "--to", "cpk", delivery);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(lost.file(Pack.METS).toString());
  }
}
