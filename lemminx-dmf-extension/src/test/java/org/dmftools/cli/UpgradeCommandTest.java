package org.dmftools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.dmftools.testing.Books;
import org.dmftools.testing.Cli;
import org.dmftools.testing.Pack;
import org.dmftools.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UpgradeCommandTest {
  @TempDir Path folder;

  private static Cli upgrade(String target, Object... rest) {
    return Cli.run(
        Stream.concat(Stream.of("upgrade", "--lang", "en", "--to", target), Stream.of(rest))
            .toArray());
  }

  @Test
  void aPackageIsCleanOnceUpgradedAndSealed() throws IOException {
    Pack pack = Pack.copyInto(folder);
    Cli run = upgrade("2.3", folder);
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.out()).contains("[version.publisher]", "dmf seal").doesNotContain("judged by");
    assertThat(pack.read(Pack.INFO)).contains("<metadataversion>2.3<");
    pack.seal();
    assertThat(pack.findings()).isEmpty();
    assertThat(upgrade("2.3", folder).out()).contains("changes: 0").doesNotContain("dmf seal");
  }

  @Test
  void aDiffWritesNothing() throws IOException {
    Pack pack = Pack.copyInto(folder);
    Cli run = upgrade("2.2", "--diff", folder);
    assertThat(run.out()).startsWith("--- ").containsPattern("\\+ *<metadataversion>2.2<");
    assertThat(run.err()).contains("Preview").doesNotContain("dmf seal");
    assertThat(pack.findings()).isEmpty();
  }

  @Test
  void aPackageWhoseMetsIsRefusedOrMissingStaysAsItIs() throws IOException {
    Pack pack = Pack.copyInto(folder);
    String info = pack.read(Pack.INFO);
    pack.edit(Pack.METS, "</mods:title>", "");
    Cli run = upgrade("2.3", folder);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("Mend line", "its main METS");
    pack.delete(Pack.METS);
    assertThat(upgrade("2.3", folder).exitCode()).isEqualTo(2);
    assertThat(pack.read(Pack.INFO)).isEqualTo(info);
  }

  @Test
  void infoXmlFollowsItsMetsAndNeverLeads() throws IOException {
    Pack pack = Pack.copyInto(folder);
    assertThat(upgrade("2.3", pack.file(Pack.INFO)).err()).contains("must not name a version");
    assertThat(pack.findings()).isEmpty();

    // The state in which a killed run leaves a package.
    assertThat(upgrade("2.3", pack.file(Pack.METS)).out())
        .contains("will be judged by DMF 2.2", Pack.INFO);
    String mets = pack.read(Pack.METS);
    assertThat(upgrade("2.3", folder).exitCode()).isZero();
    assertThat(pack.read(Pack.METS)).isEqualTo(mets);
    assertThat(pack.read(Pack.INFO)).contains("<metadataversion>2.3<");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "<metadataVersion>1.2</metadataVersion>"})
  void infoXmlGetsAVersionThatItLacks(String declaration) throws IOException {
    Pack pack = Pack.copyInto(folder);
    pack.edit(Pack.INFO, "<metadataversion>.*?</metadataversion>", declaration);
    pack.edit(Pack.INFO, "type=\"md5\"", "type=\"MD5\"");
    assertThat(upgrade("2.2", folder).exitCode()).isZero();
    pack.seal();
    assertThat(pack.read(Pack.INFO)).contains("<metadataversion>2.2<", "type=\"md5\"");
    assertThat(pack.findings()).isEmpty();
  }

  @Test
  void aStalePinIsReportedAndAllowsNoDowngrade() throws IOException {
    Pack pack = Pack.copyInto(folder);
    Path config = Files.writeString(folder.resolve(".dmf.json"), "{\"version\": \"2.1\"}");
    assertThat(upgrade("2.3", folder).out())
        .containsOnlyOnce(config + " still has files judged by DMF 2.1");
    Cli back = upgrade("2.2", folder);
    assertThat(back.exitCode()).isEqualTo(2);
    assertThat(back.err()).contains("follows DMF 2.3");
    assertThat(pack.read(Pack.INFO)).contains("<metadataversion>2.3<");
  }

  @Test
  void anUnknownTargetIsRefusedOnce() throws IOException {
    Pack.copyInto(folder);
    Cli run = upgrade("9", folder);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).containsOnlyOnce("no DMF version \"9\"");
  }

  @Test
  void whatIsLeftIsListedWithItsLineInTheNewText() throws IOException {
    Path file = Files.writeString(folder.resolve("mets.xml"), Samples.load("versions/1.1").text());
    Cli run = upgrade("2.3", "--dmf-version", "1.1", file);
    int line =
        Files.readAllLines(file).stream().map(String::strip).toList().indexOf("<mods:recordInfo>")
            + 1;
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out()).contains("<descriptionStandard>", file + ":" + line);
  }

  @Test
  void aFaultOfEveryPageIsListedOnce() throws IOException {
    String book =
        Books.numbered(8).text().replace("<mods:typeOfResource>", "<mods:x/><mods:typeOfResource>");
    Cli run = upgrade("2.3", Files.writeString(folder.resolve("mets.xml"), book));
    assertThat(run.out()).containsOnlyOnce("[schema.element").contains("more places (4)");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, true", "UTF-16LE, true", "windows-1250, false"})
  void encodingMarkAndLineEndsStay(String encoding, boolean marked) throws IOException {
    Charset charset = Charset.forName(encoding);
    String text =
        (marked ? "\uFEFF" : "")
            + Samples.load("versions/1.2")
                .replace("UTF-8", encoding.replace("LE", ""))
                .text()
                .replace("\n", "\r\n");
    Path file = Files.writeString(folder.resolve("mets.xml"), text, charset);
    assertThat(upgrade("2.3", file).err()).isEmpty();
    String upgraded = Files.readString(file, charset);
    assertThat(upgraded).startsWith(text.substring(0, 45)).contains("MODS_PAGE_0002", "Smyšlené");
    assertThat(upgraded.replace("\r\n", "")).doesNotContain("\n", "\r");
  }
}
