package org.dmftools.seal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dmftools.testing.Pack.ALTO;
import static org.dmftools.testing.Pack.AMD;
import static org.dmftools.testing.Pack.IMAGE;
import static org.dmftools.testing.Pack.MD5;
import static org.dmftools.testing.Pack.METS;
import static org.dmftools.testing.Pack.TXT;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.dmftools.catalog.Language;
import org.dmftools.delivery.ProgressListener;
import org.dmftools.settings.Settings;
import org.dmftools.settings.SettingsLookup;
import org.dmftools.store.Packages;
import org.dmftools.testing.Cli;
import org.dmftools.testing.Pack;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever recorded a file's size or checksum, sealing does not write over the sign of damage. */
class DamageTest {
  private static final String USER_COPY = "usercopy/uc_" + Pack.ID + "_0003.jp2";
  private static final String BLANK_TEXT = TXT.replace("0003", "0002");
  private static final String CHECKSUM = " CHECKSUMTYPE=\"MD5\" CHECKSUM=\"\\w+\"";

  @TempDir Path folder;
  private Pack pack;

  @BeforeEach
  void copy() throws IOException {
    pack = Pack.copyInto(folder);
  }

  private String digest(String algorithm, String path) throws Exception {
    return HexFormat.of()
        .formatHex(
            MessageDigest.getInstance(algorithm).digest(Files.readAllBytes(pack.file(path))));
  }

  /** Gives a file's entry in both METS these attributes in place of its size and checksum. */
  private void record(String path, String attributes) throws IOException {
    String scan = path.replaceAll(".*_(\\d+)\\.\\w+", "$1");
    String amd = AMD.replace("0003", scan);
    for (String mets : path.equals(amd) ? List.of(METS) : List.of(METS, amd)) {
      pack.edit(
          mets,
          " SIZE=\"\\d+\"" + CHECKSUM + "([^>]*>\\s*<[^>]*" + path + ")",
          " " + attributes + "$1");
    }
    pack.edit(MD5, "\\w+ /" + path + "\n", "");
  }

  private void flipAByte(String path) throws IOException {
    byte[] bytes = Files.readAllBytes(pack.file(path));
    bytes[5] ^= 1;
    Files.write(pack.file(path), bytes);
  }

  private void assertRefused(String path) throws IOException {
    Map<String, String> before = pack.snapshot();
    Cli run = Cli.run("seal", "--lang", "en", pack.folder());
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(path, "damaged", "backup");
    assertThat(pack.snapshot()).isEqualTo(before);
  }

  private void assertCheckWarnsOfDamage(String path) {
    List<JsonObject> findings =
        Cli.run("check", "--lang", "en", "--format", "json", pack.folder())
            .json()
            .getAsJsonArray("files")
            .asList()
            .stream()
            .flatMap(file -> file.getAsJsonObject().getAsJsonArray("findings").asList().stream())
            .map(JsonElement::getAsJsonObject)
            .filter(
                finding ->
                    finding.get("rule").getAsString().matches("package.size|checksum.mismatch"))
            .filter(finding -> finding.get("message").getAsString().contains("\"" + path))
            .toList();
    assertThat(findings)
        .isNotEmpty()
        .allSatisfy(
            finding -> {
              assertThat(finding.get("message").getAsString())
                  .contains("damaged")
                  .doesNotContain("seal");
              assertThat(finding.get("fixable").getAsBoolean()).isFalse();
            });
  }

  static Stream<Named<UnaryOperator<byte[]>>> damages() {
    return Stream.of(
        Named.of("emptied", bytes -> new byte[0]),
        Named.of("only a line end", bytes -> new byte[] {'\r', '\n'}),
        Named.of("zeros", bytes -> new byte[bytes.length]),
        Named.of("a tail of zeros", bytes -> Arrays.copyOf(bytes, bytes.length + 9)),
        Named.of(
            "erased flash", bytes -> "\u00ff".repeat(64).getBytes(StandardCharsets.ISO_8859_1)),
        Named.of(
            "cut inside a letter",
            bytes -> Arrays.copyOf("žluť".getBytes(StandardCharsets.UTF_8), 5)),
        Named.of(
            "noise",
            bytes -> {
              byte[] noise = new byte[200];
              new Random(1).nextBytes(noise);
              return noise;
            }));
  }

  @ParameterizedTest
  @MethodSource("damages")
  void aDamagedTextNeedsConsent(UnaryOperator<byte[]> damage) throws IOException {
    Files.write(pack.file(TXT), damage.apply(Files.readAllBytes(pack.file(TXT))));
    assertRefused(TXT);
    assertCheckWarnsOfDamage(TXT);
    assertThat(Cli.run("seal", "--lang", "en", "--accept-damaged-texts", pack.folder()).out())
        .contains("Sealed on your word", TXT);
    pack.seal();
  }

  @ParameterizedTest
  @MethodSource("damages")
  void damagedXmlIsNeverSealed(UnaryOperator<byte[]> damage) throws IOException {
    for (String path : List.of(ALTO, AMD, METS)) {
      byte[] whole = Files.readAllBytes(pack.file(path));
      Files.write(pack.file(path), damage.apply(whole));
      assertCheckWarnsOfDamage(path);
      assertThat(Cli.run("seal", "--accept-changed-images", pack.folder()).err())
          .contains(path, "ze zálohy");
      Files.write(pack.file(path), whole);
    }
  }

  @Test
  void theEditorAdvisesNoSealingEither() throws IOException {
    pack.write(TXT, "");
    pack.write(ALTO, pack.read(ALTO).substring(0, 300).replace('>', ' '));
    assertThat(pack.live(METS))
        .hasSize(2)
        .allSatisfy(
            finding -> {
              assertThat(finding.message().in(Language.EN)).contains("damaged");
              assertThat(finding.fixes()).isEmpty();
            });
  }

  @Test
  void consentToTextsCoversNoImageButThatToImagesCoversBoth() throws IOException {
    pack.write(TXT, "");
    flipAByte(IMAGE);
    assertThat(Cli.run("seal", "--accept-damaged-texts", pack.folder()).err())
        .contains(IMAGE)
        .doesNotContain(TXT);
    assertThat(Cli.run("seal", "--accept-changed-images", pack.folder()).exitCode()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "windows-1250", "IBM852", "UTF-16", "UTF-16LE", "UTF-16BE"})
  void aCorrectedTextIsNoDamageInAnyEncoding(String encoding) throws IOException {
    Files.writeString(
        pack.file(TXT), pack.read(TXT) + "žluťoučký\r\n\tkůň\f", Charset.forName(encoding));
    pack.seal();
    assertThat(pack.findings()).isSubsetOf("txt error package.text-encoding");
  }

  @Test
  void aBlankPageMayHaveAnEmptyText() throws IOException {
    pack.write(BLANK_TEXT, "");
    pack.seal();
    assertThat(pack.findings()).isEmpty();
  }

  @Test
  void anEmptiedTextIsMissedThoughAnotherPageHasTheSame() throws IOException {
    pack.write(TXT.replace("0003", "0001"), pack.read(TXT));
    pack.write(BLANK_TEXT, "");
    pack.seal();
    pack.write(TXT, "");
    assertRefused(TXT);
  }

  @Test
  void aSizeAloneIsEvidence() throws IOException {
    record(USER_COPY, "SIZE=\"" + Files.size(pack.file(USER_COPY)) + "\"");
    pack.write(USER_COPY, "cut");
    assertRefused(USER_COPY);
    assertCheckWarnsOfDamage(USER_COPY);
  }

  @Test
  void aWrongSizeBesideARightChecksumIsASlip() throws Exception {
    record(
        USER_COPY, "SIZE=\"7\" CHECKSUMTYPE=\"MD5\" CHECKSUM=\"" + digest("MD5", USER_COPY) + "\"");
    pack.seal();
    assertThat(pack.findings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "0", "00000000000000000000000000000000", "velikost"})
  void aPlaceholderIsNoEvidence(String value) throws IOException {
    record(USER_COPY, "SIZE=\"" + value + "\" CHECKSUMTYPE=\"MD5\" CHECKSUM=\"" + value + "\"");
    pack.seal();
    assertThat(pack.findings()).isEmpty();
  }

  @Test
  void anEmptyImageNeedsConsentWithoutAnyRecord() throws IOException {
    record(USER_COPY, "");
    pack.write(USER_COPY, "");
    assertRefused(USER_COPY);
  }

  @Test
  void aChecksumThatCannotBeWorkedOutIsNotPassedOver() throws IOException {
    record(USER_COPY, "CHECKSUMTYPE=\"TIGER\" CHECKSUM=\"" + "1f".repeat(24) + "\"");
    assertRefused(USER_COPY);
  }

  @ParameterizedTest
  @CsvSource({
    "SHA-256, SHA-256",
    "SHA-256, sha256",
    "SHA-1, SHA1",
    "SHA-512, SHA-512",
    "SHA-384, SHA 384",
    "MD5, CRC",
    "SHA-256, SHA"
  })
  void anotherAlgorithmIsEvidenceAndIsRenewedWithConsent(String algorithm, String label)
      throws Exception {
    record(
        USER_COPY,
        "CHECKSUMTYPE=\"" + label + "\" CHECKSUM=\"" + digest(algorithm, USER_COPY) + "\"");
    String whole = pack.read(MD5);
    pack.seal();
    pack.write(MD5, whole);
    flipAByte(USER_COPY);
    assertRefused(USER_COPY);
    Cli.run("seal", "--accept-changed-images", pack.folder());
    assertThat(pack.read(METS)).contains(digest(algorithm, USER_COPY));
  }

  @Test
  void aSha256InPremisCountsThoughEveryMd5Fits() throws IOException {
    pack.edit(
        AMD,
        "(OBJ_002\">.*?</premis:fixity>)",
        "$1<premis:fixity><premis:messageDigestAlgorithm>SHA-256</premis:messageDigestAlgorithm><premis:messageDigest>"
            + "ab".repeat(32)
            + "</premis:messageDigest></premis:fixity>");
    assertRefused(IMAGE);
    assertCheckWarnsOfDamage(IMAGE);
  }

  @Test
  void theSha256OfARewrittenAmdMetsIsThatOfItsNewText() throws Exception {
    record(AMD, "CHECKSUMTYPE=\"SHA-256\" CHECKSUM=\"" + digest("SHA-256", AMD) + "\"");
    pack.edit(TXT, "Jaro", "Podzim");
    pack.seal();
    assertThat(pack.read(METS)).contains(digest("SHA-256", AMD));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "MD5 (./{path}) = {md5}",
        "MD5({path})= {md5}",
        "SHA256 ({path}) = {sha}",
        "{sha}  {path}",
        "{md5} D:\\skeny\\nová kniha\\{back}",
        "{MD5} *\\\\server\\share\\{back}",
        "\\{md5}  .\\\\{path}",
        "{md5}  /mnt/scans/book/{path}",
        "{md5} ../book/{path}",
        "{md5} file:///D:/book/{path}",
        "{path} {md5}",
        "MD5    {MD5}    D:\\nová kniha\\{back}",
        "\"MD5\",\"{MD5}\",\"D:\\{back}\"",
        "MD5 hash of D:\\{back}:\r\n{md5}\r\nCertUtil: -hashfile command completed successfully."
      })
  void aLineInAnyFormIsCompared(String form) throws Exception {
    String md5 = digest("MD5", USER_COPY);
    String line =
        form.replace("{path}", USER_COPY)
            .replace("{back}", USER_COPY.replace('/', '\\'))
            .replace("{md5}", md5)
            .replace("{MD5}", md5.toUpperCase(Locale.ROOT))
            .replace("{sha}", digest("SHA-256", USER_COPY));
    record(USER_COPY, "");
    pack.write(MD5, pack.read(MD5) + line + "\n");
    flipAByte(USER_COPY);
    assertRefused(USER_COPY);
    assertCheckWarnsOfDamage(USER_COPY);
    flipAByte(USER_COPY);
    pack.seal();
    assertThat(pack.findings()).isEmpty();
  }

  @Test
  void aSecondLineAndASecondListAreHeardToo() throws IOException {
    String line = "ab".repeat(16) + " /" + IMAGE + "\n";
    pack.write("older.md5", line);
    assertRefused(IMAGE);
    pack.delete("older.md5");
    pack.write(MD5, pack.read(MD5) + line);
    assertRefused(IMAGE);
  }

  @Test
  void aPageFileSavedAfterItWasHashedStopsTheSeal() throws IOException {
    pack.edit(ALTO, "Jaro", "Podzim");
    Seal seal =
        Seal.plan(
            Packages.ON_DISK.at(pack.folder()).orElseThrow(),
            new SettingsLookup(Settings.DEFAULTS, new JsonObject()),
            ProgressListener.NONE);
    pack.edit(TXT, "Jaro", "Podzim");
    Map<String, String> before = pack.snapshot();
    assertThatThrownBy(() -> seal.write(suspect -> false, rewrite -> {})).hasMessageContaining(TXT);
    assertThat(pack.snapshot()).isEqualTo(before);
  }
}
