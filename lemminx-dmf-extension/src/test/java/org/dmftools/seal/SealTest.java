package org.dmftools.seal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dmftools.testing.Pack.ALTO;
import static org.dmftools.testing.Pack.AMD;
import static org.dmftools.testing.Pack.IMAGE;
import static org.dmftools.testing.Pack.INFO;
import static org.dmftools.testing.Pack.MD5;
import static org.dmftools.testing.Pack.METS;
import static org.dmftools.testing.Pack.TXT;

import com.google.common.collect.Maps;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.stream.Stream;
import org.dmftools.delivery.ProgressListener;
import org.dmftools.disk.AtomicFile;
import org.dmftools.settings.Settings;
import org.dmftools.settings.SettingsLookup;
import org.dmftools.store.Packages;
import org.dmftools.testing.Cli;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Pack;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SealTest {
  @TempDir Path folder;
  private Pack pack;

  @BeforeEach
  void copy() throws IOException {
    pack = Pack.copyInto(folder);
  }

  private Seal plan() throws IOException {
    return Seal.plan(
        Packages.ON_DISK.at(pack.folder()).orElseThrow(),
        new SettingsLookup(Settings.DEFAULTS, new JsonObject()),
        ProgressListener.NONE);
  }

  private void assertRefused(String reason, String... flags) throws IOException {
    Map<String, String> before = pack.snapshot();
    Cli run =
        Cli.run(
            Stream.concat(Stream.of("seal", "--lang", "en", pack.folder()), Stream.of(flags))
                .toArray());
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(reason);
    assertThat(pack.snapshot()).isEqualTo(before);
  }

  @Test
  void aSealedPackageStaysAsItIs() throws IOException {
    assertThat(plan().rewrites()).isEmpty();
    assertThat(Cli.run("seal", pack.folder()).out()).contains("není co měnit");
  }

  @Test
  void editSealCheckIsCleanAndOnlyNumbersChange() throws IOException {
    pack.edit(ALTO, "Jaro", "Podzim");
    Map<String, String> before = pack.snapshot();
    assertThat(plan().rewrites())
        .extracting(FileRewrite::path)
        .containsExactly(AMD, METS, MD5, INFO);
    assertThat(Cli.run("seal", pack.folder()).out()).contains(ALTO, "Počet změněných souborů: 4");
    assertThat(pack.findings()).isEmpty();
    assertThat(Maps.difference(before, pack.snapshot()).entriesDiffering())
        .containsOnlyKeys(AMD, METS, MD5, INFO)
        .allSatisfy(
            (path, texts) ->
                assertThat(withoutNumbers(texts.rightValue()))
                    .isEqualTo(withoutNumbers(texts.leftValue())));
    assertThat(pack.read(AMD))
        .as("the size of the deleted scan")
        .contains(Doc.of(before.get(AMD)).replaceMatch(".*?(<premis:size>\\d+<).*", "$1").text());
  }

  private static String withoutNumbers(String text) {
    return text.replaceAll("\\p{XDigit}{32}|\\d+", "0");
  }

  @Test
  void diffWritesNothing() throws IOException {
    pack.edit(TXT, "Jaro", "Podzim");
    Map<String, String> before = pack.snapshot();
    Cli run = Cli.run("seal", "--diff", pack.folder());
    assertThat(run.exitCode()).isZero();
    assertThat(run.out())
        .containsSubsequence(
            "+++ " + pack.file(AMD),
            "+++ " + pack.file(METS),
            "+++ " + pack.file(MD5),
            "+++ " + pack.file(INFO));
    assertThat(pack.snapshot()).isEqualTo(before);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void keepsEncodingMarkLineEndsAndPermissions() throws IOException {
    pack.write(METS, "\uFEFF" + pack.read(METS).replace("\n", "\r\n"));
    pack.write(MD5, pack.read(MD5).replace("\n", "\r\n").replace('/', '\\'));
    Files.writeString(
        pack.file(AMD),
        "\uFEFF" + pack.read(AMD).replace("UTF-8", "UTF-16"),
        StandardCharsets.UTF_16LE);
    Files.setPosixFilePermissions(pack.file(METS), PosixFilePermissions.fromString("rw-rw----"));
    pack.edit(TXT, "Jaro", "Podzim");
    pack.write("notes.txt", "x");
    pack.seal();
    assertThat(pack.read(METS)).startsWith("\uFEFF").doesNotContainPattern("[^\r]\n");
    assertThat(pack.read(MD5)).endsWith(" \\notes.txt\r\n");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(pack.file(METS))))
        .isEqualTo("rw-rw----");
    assertThat(pack.findings())
        .containsExactly("info warning package.stray", "amd error xml.encoding");
  }

  @Test
  void aChangedImageNeedsConsent() throws IOException {
    pack.write(IMAGE, "another scan");
    assertRefused(IMAGE);
    assertRefused("--accept-changed-images", "--diff");
    assertThat(Cli.run("seal", "--accept-changed-images", pack.folder()).exitCode()).isZero();
    assertThat(pack.findings()).containsExactly("mc error image.format");
  }

  @ParameterizedTest
  @ValueSource(strings = {METS, INFO, AMD, ALTO})
  void refusesMalformedXml(String path) throws IOException {
    pack.write(path, pack.read(path) + "<");
    assertRefused("well-formed");
  }

  @Test
  void refusesToHideALostFile() throws IOException {
    pack.delete(TXT);
    assertRefused(TXT);
  }

  @Test
  void refusesAFolderThatIsNoPackage() {
    assertThat(Cli.run("seal", pack.file("alto")).err()).contains("není složka balíčku");
  }

  @Test
  void listsFollowTheFilesButNotTheLitter() throws IOException {
    pack.write("notes.txt", "x");
    pack.write("Thumbs.db", "x");
    pack.seal();
    assertThat(pack.read(INFO))
        .contains("<item>/notes.txt</item>", "itemtotal=\"24\"")
        .doesNotContain("Thumbs");
    pack.delete("notes.txt");
    pack.delete("Thumbs.db");
    pack.delete(MD5);
    pack.seal();
    assertThat(pack.findings()).isEmpty();
  }

  @Test
  void otherAlgorithmsOfAChangedFileAreRenewed() throws IOException {
    pack.edit(
        AMD,
        "(OBJ_003\">.*?</premis:fixity>)",
        "$1<premis:fixity><premis:messageDigestAlgorithm>CRC32</premis:messageDigestAlgorithm><premis:messageDigest>0</premis:messageDigest></premis:fixity>");
    pack.write(ALTO, "<a/>");
    pack.seal();
    assertThat(pack.read(AMD)).contains(">01d11cd4<");
  }

  @Test
  void theDeletedScanIsNeverTakenForTheMasterCopy() throws IOException {
    pack.edit(AMD, "ADMID=\"OBJ_002", "ADMID=\"OBJ_001");
    String before = pack.read(AMD);
    pack.seal();
    assertThat(pack.read(AMD)).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void canBeRunAgainAfterAnInterruption(int written) throws IOException {
    pack.edit(ALTO, "Jaro", "Podzim");
    for (FileRewrite rewrite : plan().rewrites().subList(0, written)) {
      rewrite.write();
    }
    Path leftover = Files.writeString(pack.file("." + METS + AtomicFile.TEMPORARY), "<half");
    pack.seal();
    assertThat(leftover).doesNotExist();
    assertThat(pack.findings()).isEmpty();
  }

  @Test
  void doesNotOverwriteAFileSavedMeanwhile() throws IOException {
    pack.edit(ALTO, "Jaro", "Podzim");
    Seal seal = plan();
    String saved = pack.read(METS) + "<!-- later -->";
    pack.write(METS, saved);
    assertThatThrownBy(() -> seal.write(suspect -> false, rewrite -> {}))
        .hasMessageContaining("changed during sealing");
    assertThat(pack.read(METS)).isEqualTo(saved);
  }
}
