package org.dmftools.rule.pack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dmftools.testing.Pack.ALTO;
import static org.dmftools.testing.Pack.AMD;
import static org.dmftools.testing.Pack.ID;
import static org.dmftools.testing.Pack.IMAGE;
import static org.dmftools.testing.Pack.INFO;
import static org.dmftools.testing.Pack.MD5;
import static org.dmftools.testing.Pack.METS;
import static org.dmftools.testing.Pack.TXT;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dmftools.check.Finding;
import org.dmftools.document.FileRole;
import org.dmftools.edit.Edit;
import org.dmftools.testing.Cli;
import org.dmftools.testing.Jp2File;
import org.dmftools.testing.Pack;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each cause gives one finding, although up to four files record it. */
class PackageFaultsTest {
  @TempDir Path temporary;
  private Pack pack;

  private interface Damage {
    void to(Pack pack) throws IOException;
  }

  private record Fault(String name, Damage damage, List<String> findings) {
    @Override
    public String toString() {
      return name;
    }
  }

  private static Fault fault(String name, Damage damage, String... findings) {
    return new Fault(name, damage, List.of(findings));
  }

  /** A fault that is still there after sealing, so that no stale checksum goes with it. */
  private static Fault sealed(String name, Damage damage, String... findings) {
    return fault(
        name,
        pack -> {
          damage.to(pack);
          pack.seal();
        },
        findings);
  }

  @BeforeEach
  void copy() throws IOException {
    pack = Pack.copyInto(temporary.resolve("dodávka 1"));
  }

  @Test
  void anAltoWithoutBlocksHasNoIdsToList() throws IOException {
    pack.edit(ALTO, "<TextBlock.*</TextBlock>", "");
    pack.seal();
    assertThat(Cli.run("check", "--lang", "en", pack.folder()).out())
        .contains("nor any other that this <div> could point to")
        .doesNotContain("Its IDs are");
  }

  static List<Fault> faults() {
    return List.of(
        fault("none", p -> {}),
        sealed(
            "text in RTF",
            p -> p.write(TXT, "{\\rtf1\\ansi{\\fonttbl\\f0\\froman Times;} Jaro\\par}\n"),
            "txt warning package.content"),
        sealed(
            "text in HTML",
            p -> p.write(TXT, "<html><body><p>" + p.read(TXT) + "</p></body></HTML>"),
            "txt warning package.content"),
        sealed(
            "ALTO in place of the text",
            p -> p.write(TXT, p.read(ALTO)),
            "txt warning package.content"),
        sealed("text that quotes markup", p -> p.write(TXT, "<html> " + p.read(TXT))),
        sealed(
            "ALTO of another image",
            p -> p.edit(ALTO, "0003.jp2(.*?)0003<(.*?IMG_NR=.)3", "0001.jp2$10001<$21"),
            "alto warning alto.source-image"),
        sealed(
            "ALTO with the path of another user copy",
            p -> p.edit(ALTO, "mc_(" + Pack.ID + ")_0003.jp2", "D:\\\\ocr\\\\UC_$1_0002.jp2"),
            "alto warning alto.source-image"),
        sealed(
            "ALTO with another image's identifier",
            p -> p.edit(ALTO, "0003</fileId", "0001</fileId"),
            "alto warning alto.source-image"),
        sealed("ALTO of a working file", p -> p.edit(ALTO, "mc_[^<]*.jp2", "scan_0001.tif")),
        sealed(
            "scan of another book",
            p -> p.edit(AMD, "(sourceIDValue>)[^<]*", "$1urn:nbn:cz:tst001-000007"),
            "amd warning mix.source"),
        sealed(
            "scan of another edition",
            p -> p.edit(AMD, "(sourceIDValue>)[^<]*", "$1cnb999000007"),
            "amd warning mix.source"),
        sealed("source by its čČNB", p -> p.edit(AMD, "(sourceIDValue>)[^<]*", "$1cnb999000008")),
        sealed("source by a barcode", p -> p.edit(AMD, "(sourceIDValue>)[^<]*", "$12610012345")),
        fault("missing image", p -> p.delete(IMAGE), "mets error package.missing"),
        fault("missing ALTO", p -> p.delete(ALTO), "mets error package.missing"),
        fault("missing folder", p -> p.delete("mastercopy"), "mets error package.missing"),
        fault("missing info", p -> p.delete(INFO), "mets error package.incomplete"),
        fault("missing METS", p -> p.delete(METS), "info error package.incomplete"),
        fault("missing MD5", p -> p.delete(MD5), "info error package.incomplete"),
        fault(
            "edited METS",
            p -> p.write(METS, p.read(METS) + "\n".repeat(9000)),
            "md5 error checksum.mismatch"),
        fault(
            "cut METS",
            p -> p.edit(METS, "<mets:fileSec.*", ""),
            "md5 error checksum.mismatch",
            "mets error xml.syntax"),
        fault(
            "longer ALTO",
            p -> p.write(ALTO, p.read(ALTO) + "\n".repeat(9000)),
            "mets error package.size"),
        fault("edited ALTO", p -> p.edit(ALTO, "Jaro", "Jara"), "mets error checksum.mismatch"),
        fault("edited amd_mets", p -> p.write(AMD, p.read(AMD) + "\n"), "mets error package.size"),
        fault(
            "damaged image",
            p -> Files.write(p.file(IMAGE), Jp2File.sample(FileRole.MC, 3).put(1000, 4, 0).bytes()),
            "mets error checksum.mismatch"),
        fault(
            "wrong PREMIS fixity",
            p -> p.edit(AMD, "(OBJ_003\">.*?messageDigest>)\\w{32}", "$1" + "a".repeat(32)),
            "mets error checksum.mismatch",
            "amd error checksum.mismatch"),
        fault(
            "wrong PREMIS size",
            p -> p.edit(AMD, "size>8779<", "size>7879<"),
            "mets error checksum.mismatch",
            "amd error package.size"),
        fault(
            "capitals on disk",
            p -> Files.move(p.file(IMAGE), p.file(IMAGE.replace("mc_", "MC_"))),
            "info error name.case"),
        fault(
            "folder in capitals",
            p -> Files.move(p.file("alto"), p.file("ALTO")),
            "info error name.case"),
        sealed(
            "capitals in a path",
            p -> p.edit(METS, "href=\"mastercopy", "href=\"masterCopy"),
            "mets error package.path"),
        sealed(
            "other ways to write a path",
            p -> {
              p.edit(METS, "href=\"mastercopy/", "href=\".\\\\mastercopy\\\\");
              p.edit(METS, "href=\"alto/", "href=\"/alto/");
            }),
        fault("stray file", p -> p.write("notes.doc", "x"), "info error package.stray"),
        fault(
            "copy of the METS",
            p -> p.write("mets_" + ID + " - kopie.xml", p.read(METS)),
            "info error package.stray"),
        sealed("listed stray file", p -> p.write("notes.doc", "x"), "info warning package.stray"),
        sealed(
            "second text of a page",
            p -> p.write(TXT.replace("0003", "0003a"), "x"),
            "info error package.stray"),
        fault(
            "two pages with one file",
            p -> p.edit(METS, "uc_" + ID + "_0003", "uc_" + ID + "_0002"),
            "info error package.stray",
            "md5 error checksum.mismatch",
            "mets error package.page-files"),
        sealed(
            "texts of two pages swapped",
            p -> {
              p.edit(METS, "_0002.txt(.*?)_0003.txt", "_0003.txt$1_0002.txt");
            },
            "mets error package.page-files"),
        fault(
            "litter",
            p -> {
              p.write("mastercopy/Thumbs.db", "x");
              p.write(METS + "~", p.read(METS));
            },
            "info warning package.litter"),
        fault("settings", p -> p.write(".dmf.json", "{}"), "info warning package.litter"),
        sealed(
            "unknown block",
            p -> p.edit(ALTO, "P3_TB0002", "P3_TB0009"),
            "mets error package.alto-block"),
        sealed(
            "word for a block",
            p -> p.edit(METS, "P3_TB0002", "P3_ST0001"),
            "mets error package.alto-block"),
        sealed(
            "ALTO numbered as the first page",
            p -> p.edit(ALTO, "IMG_NR=\"3", "IMG_NR=\"1"),
            "alto info alto.page-number"),
        sealed("padded page number", p -> p.edit(ALTO, "IMG_NR=\"3", "IMG_NR=\"0003")),
        sealed(
            "MIX of another page",
            p -> p.edit(AMD, "(<mix:objectIdentifierValue>mc_[^<]*)3<", "$14.JP2<"),
            "amd warning package.foreign-page"),
        sealed(
            "MIX with the file's former name",
            p -> p.write(AMD, p.read(AMD).replaceAll("(>mc_[^<]*_000)3", "$14"))),
        sealed("not ALTO", p -> p.write(ALTO, "<html/>"), "alto error package.content"),
        sealed(
            "text in windows-1250",
            p -> Files.writeString(p.file(TXT), "a\nžluť", Charset.forName("windows-1250")),
            "txt error package.text-encoding"),
        sealed(
            "text in UTF-16",
            p -> Files.writeString(p.file(TXT), p.read(TXT), StandardCharsets.UTF_16),
            "txt error package.text-encoding"),
        sealed(
            "space in a name",
            p -> p.rename(TXT, TXT.replace("_0003", " _0003")),
            "info error name.characters"),
        sealed(
            "wrong prefix",
            p -> p.rename(TXT, TXT.replace("/txt_", "/ocr_")),
            "info error name.form"),
        sealed(
            "other identifier",
            p -> p.rename(TXT, TXT.replace(ID, "kniha")),
            "info error name.form"),
        sealed(
            "wrong folder",
            p -> p.rename(TXT, TXT.replace("txt/", "alto/")),
            "info error name.folder"),
        sealed(
            "MD5 file without prefix", p -> p.rename(MD5, ID + ".md5"), "info warning name.form"),
        fault(
            "packageid",
            p -> p.edit(INFO, "<packageid>tst", "<packageid>abc"),
            "info error info.packageid"),
        fault(
            "mainmets",
            p -> p.edit(INFO, "<mainmets>mets", "<mainmets>main"),
            "info error info.file-name"),
        fault("itemtotal", p -> p.edit(INFO, "\"23\"", "\"25\""), "info error info.itemtotal"),
        fault("item absent", p -> p.edit(INFO, "<item>.*?</item>", ""), "info error info.itemlist"),
        fault(
            "item twice",
            p -> p.edit(INFO, "<item>.*?</item>", "$0$0"),
            "info error info.itemlist"),
        fault(
            "item for no file",
            p -> p.edit(INFO, "<item>", "<item>/txt/a.txt</item>$0"),
            "info error package.missing"),
        fault("size", p -> p.edit(INFO, "<size>", "<size>9"), "info warning info.size"),
        fault(
            "other titleid",
            p -> p.edit(INFO, "cnb999000008", "cnb999000009"),
            "info error info.titleid"),
        fault(
            "titleid absent",
            p -> p.edit(INFO, "<titleid type=\"ccnb.*?</titleid>", ""),
            "info warning info.titleid"),
        fault(
            "ISBN without hyphens",
            p -> p.edit(INFO, "978-80-99999-08-5", "9788099999085"),
            "info warning validator.info"),
        fault(
            "checksum of the MD5 file",
            p -> p.edit(INFO, "\\w{32}", "a".repeat(32)),
            "info error checksum.mismatch"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void isReportedOnce(Fault fault) throws IOException {
    fault.damage().to(pack);
    assertThat(pack.findings()).containsExactlyElementsOf(fault.findings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "^\\w        | ''      | error checksum.syntax",
        "' /'        | ' */'   | error checksum.syntax",
        "' /alto/'   | ' /'    | error checksum.syntax",
        "' /'        | ' ./'   | warning checksum.syntax",
        "\\n\\z      | ''      | warning checksum.syntax",
        "\\n         | $0$0    | warning checksum.syntax",
        "^.*?\\n     | ''      | error checksum.coverage",
        "^.*?\\n     | $0$0    | warning checksum.coverage",
        "^\\w{4}     | abcd    | error checksum.mismatch",
        "^(.*? ).*?(\\n) | $0$1/txt/a.txt$2 | error package.missing",
        "^(.*? ).*?(\\n) | $0$1/../a.txt$2  | error package.path"
      })
  void faultsOfTheMd5FileAreFoundAndSealedAway(String regex, String replacement, String finding)
      throws IOException {
    pack.edit(MD5, regex, replacement);
    assertThat(pack.findings()).containsExactly("info error checksum.mismatch", "md5 " + finding);
    pack.seal();
    assertThat(pack.findings()).isEmpty();
  }

  @Test
  void findingsInPlainFilesHaveLines() throws IOException {
    Files.write(pack.file(TXT), new byte[] {'a', '\n', 'b', (byte) 0x9e});
    pack.edit(MD5, "\n\\w", "\n");
    assertThat(Cli.run("check", pack.folder()).out())
        .contains(".txt:2:2: chyba [package.text-encoding]", ".md5:2:1: chyba [checksum.syntax]");
  }

  @Test
  void aRenamedFolderIsOneFault() throws IOException {
    Pack renamed = new Pack(Files.move(pack.folder(), temporary.resolve("kniha")));
    assertThat(renamed.findings()).containsExactly("info error name.package");
  }

  @ParameterizedTest
  @CsvSource({
    "<packageid>tst, <packageid>abc",
    "<mainmets>mets, <mainmets>METS",
    "l=\"23, l=\"25",
    "<item>.*?</item>, ''",
    "<item>.*?</item>, $0$0",
    "<item>/alto, <item>/ALTO",
    "<size>, <size>9",
    "cnb999000008, cnb999000009",
    "<titleid type=.ccnb.*?</titleid>, ''"
  })
  void aFixMendsInfoXml(String regex, String replacement) throws IOException {
    pack.edit(INFO, regex, replacement);
    List<Finding> findings = pack.live(INFO);
    assertThat(findings).hasSize(1);
    pack.write(INFO, Edit.apply(pack.read(INFO), findings.get(0).fixes().get(0).edits().get()));
    assertThat(pack.findings()).isEmpty();
  }

  @Test
  void anOpenFileShowsItsOwnStaleSizesAndNothingIsHashed() throws IOException {
    pack.edit(TXT, "Jaro", "Jara");
    pack.edit(ALTO, "Jaro", "Podzim");
    List<Finding> findings = pack.live(AMD);
    assertThat(findings).extracting(Finding::code).containsExactly("package.size");
    pack.write(AMD, Edit.apply(pack.read(AMD), findings.get(0).fixes().get(0).edits().get()));
    assertThat(pack.live(AMD)).isEmpty();
  }

  @Test
  void noFixBlessesAnImage() throws IOException {
    pack.write(IMAGE, "x");
    assertThat(pack.live(METS))
        .singleElement()
        .satisfies(finding -> assertThat(finding.fixes()).isEmpty());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkIsNotFollowed() throws IOException {
    Path outside = Files.writeString(temporary.resolve("outside.xml"), "<secret>");
    pack.delete(ALTO);
    Files.createSymbolicLink(pack.file(ALTO), outside);
    assertThat(pack.findings()).containsExactly("info error package.path");
    assertThat(Cli.run("seal", pack.folder()).exitCode()).isEqualTo(2);
  }
}
