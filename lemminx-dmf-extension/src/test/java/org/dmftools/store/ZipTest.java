package org.dmftools.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dmftools.testing.Cli;
import org.dmftools.testing.Pack;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Zipped packages and deliveries, through the command line. */
class ZipTest {
  @TempDir Path folder;
  private Pack pack;

  @BeforeEach
  void copySample() throws IOException {
    pack = Pack.copyInto(folder.resolve("unpacked"));
  }

  private Map<String, String> entries(String prefix) throws IOException {
    Map<String, String> entries = new LinkedHashMap<>();
    pack.snapshot().forEach((path, bytes) -> entries.put(prefix + path, bytes));
    return entries;
  }

  private Path zip(String name, Map<String, String> entries) throws IOException {
    return zip(name, entries, UTF_8);
  }

  /** One named "stored" is not compressed, so that a test can find the content in its bytes. */
  private Path zip(String name, Map<String, String> entries, Charset names) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file), names)) {
      out.setLevel(name.contains("stored") ? 0 : 1);
      for (Map.Entry<String, String> entry : entries.entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(entry.getValue().getBytes(StandardCharsets.ISO_8859_1));
      }
    }
    return file;
  }

  private static void patch(Path file, UnaryOperator<String> change) throws IOException {
    Files.writeString(
        file,
        change.apply(Files.readString(file, StandardCharsets.ISO_8859_1)),
        StandardCharsets.ISO_8859_1);
  }

  private static Cli check(Path path) {
    return Cli.run("check", "--lang", "en", "--format", "json", path);
  }

  private static void assertRefused(Path zip, String reason) {
    Cli run = check(zip);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(zip.getFileName().toString(), reason);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", Pack.ID + "/", "./" + Pack.ID + "/", "dodávka/" + Pack.ID + "/"})
  void theFindingsAreThoseOfTheFolder(String prefix) throws IOException {
    pack.edit(Pack.METS, "ORDERLABEL=\"[^\"]*\"", "ORDERLABEL=\"x y\"");
    pack.delete(Pack.TXT);
    pack.write("Thumbs.db", "x");
    Files.write(
        pack.file(Pack.IMAGE), Arrays.copyOf(Files.readAllBytes(pack.file(Pack.IMAGE)), 900));
    Path zip = zip(Pack.ID + ".zip", entries(prefix));
    Path inside = zip.resolve(prefix.isEmpty() ? Pack.ID : prefix).normalize();

    Cli zipped = check(zip);

    assertThat(Pack.brief(zipped)).contains("mc error image.damaged", "mets error package.missing");
    assertThat(zipped.exitCode()).isEqualTo(1);
    assertThat(zipped.out().replace(inside.toString(), pack.folder().toString()))
        .isEqualTo(check(pack.folder()).out());
  }

  @Test
  void namesAsWindowsWritesThemAreRead() throws IOException {
    Map<String, String> entries = new LinkedHashMap<>();
    entries("Předání č. 1/" + Pack.ID + "/")
        .forEach((path, bytes) -> entries.put(path.replace('/', '\\'), bytes));
    Cli run = check(zip("windows.ZIP", entries, Charset.forName("IBM852")));

    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.out()).contains("Předání č. 1");
    assertThat(Pack.brief(run)).isEmpty();
  }

  @Test
  void aDeliveryMayHoldArchivesAndAnArchiveMayHoldADelivery() throws IOException {
    Map<String, String> two = entries("a/" + Pack.ID + "/");
    two.putAll(entries("b/" + Pack.ID + "/"));
    Path both = zip("delivery/two.zip", two);
    zip("delivery/one.zip", entries(Pack.ID + "/"));
    Files.writeString(folder.resolve("delivery/.dmf.json"), "{\"ruleSets\": [\"cpk\"]}");

    Cli run = Cli.run("check", "--format", "json", folder.resolve("delivery"), both);

    assertThat(run.err()).isEmpty();
    assertThat(run.json().getAsJsonArray("packages")).hasSize(3);
    assertThat(Pack.brief(run)).anyMatch(each -> each.endsWith("cpk.identifier-shared"));
  }

  @Test
  void settingsInTheArchiveApplyButItsHouseRulesDoNotRun() throws IOException {
    pack.delete(Pack.TXT);
    Map<String, String> entries = entries(Pack.ID + "/");
    entries.put(".dmf.json", "{\"rules\": {\"package.missing\": \"off\"}}");
    Path lenient = zip("lenient.zip", entries);
    entries.put(".dmf.json", "{\"schematron\": [\"rules.sch\"]}");

    assertThat(check(lenient).exitCode()).isZero();
    assertThat(Cli.run("check", "--no-config", lenient).exitCode()).isEqualTo(1);
    assertRefused(zip("rules.zip", entries), "House rules are not run from an archive");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../out.xml",
        "a/../../out.xml",
        "..\\out.xml",
        "/etc/out.xml",
        "C:\\out.xml",
        "a\0b"
      })
  void aNameThatLeadsOutsideIsRefused(String name) throws IOException {
    Map<String, String> entries = entries(Pack.ID + "/");
    entries.put(name, "x");

    assertRefused(zip("in/bad.zip", entries), "leads out of the archive");
    assertThat(folder.resolve("out.xml")).doesNotExist();
  }

  @Test
  void anEntryThatIsThereTwiceIsRefused() throws IOException {
    assertRefused(zip("twice.zip", Map.of("a/b.xml", "1", "a\\b.xml", "2")), "more than once");
    assertRefused(zip("both.zip", Map.of("a", "1", "a/b.xml", "2")), "more than once");
  }

  @Test
  void limitsAreTestedBeforeAnyContentIsRead() throws IOException {
    assertRefused(zip("deep.zip", Map.of("a/".repeat(40) + "b.xml", "")), "32 folders deep");

    Path dense = zip("dense.zip", Map.of("a.xml", "x"));
    patch(dense, bytes -> bytes.replaceFirst("(?s)(PK\1\2.{20}).{4}", "$1\0\0\0\177"));
    assertRefused(dense, "more than 200 times");
  }

  @Test
  void anArchiveThatCannotBeReadSaysWhy() throws IOException {
    Path cut = zip("cut.zip", entries(""));
    patch(cut, bytes -> bytes.substring(0, bytes.length() / 2));
    Path locked = zip("locked.zip", entries(""));
    patch(locked, bytes -> bytes.replaceFirst("(?s)(PK\1\2.{4}).", "$1\1"));
    Path deflate64 = zip("deflate64.zip", entries(""));
    patch(deflate64, bytes -> bytes.replaceFirst("(?s)(PK\1\2.{6}).", "$1\11"));

    assertRefused(cut, "incomplete or damaged");
    assertRefused(locked, "password");
    assertRefused(deflate64, "another compression");
    assertThat(check(zip("other.zip", Map.of("invoice.pdf", "x"))).exitCode()).isEqualTo(2);
  }

  @Test
  void aDamagedEntryIsNamedAndLeavesTheForecastUnknown() throws IOException {
    Path zip = zip("stored.zip", entries(Pack.ID + "/"));
    patch(zip, bytes -> bytes.replaceFirst("ACCURACY=\"98", "ACCURACY=\"97"));

    assertRefused(zip, "damaged in the archive");
    assertThat(
            check(zip)
                .json()
                .getAsJsonArray("packages")
                .get(0)
                .getAsJsonObject()
                .get("validator")
                .getAsString())
        .isEqualTo("unknown");
  }

  @Test
  void randomDamageIsNeverAnInternalFailure() throws IOException {
    Path zip = zip("random.zip", entries(Pack.ID + "/"));
    byte[] whole = Files.readAllBytes(zip);
    Random random = new Random(7);
    for (int round = 0; round < 40; round++) {
      byte[] bytes = whole.clone();
      // Half of the changes go to the directory at the end.
      bytes[bytes.length - 1 - random.nextInt(round % 2 == 0 ? 2500 : bytes.length)] ^=
          (byte) (1 + random.nextInt(255));
      Path changed = Files.write(folder.resolve(round + ".zip"), bytes);
      Cli run = check(changed);

      assertThat(run.out() + run.err()).doesNotContain("Exception", "internal.failure");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"fix", "seal", "upgrade --to 2.2"})
  void theWritingCommandsSayToUnpackIt(String command) throws IOException {
    Path zip = zip("book.zip", entries(Pack.ID + "/"));
    byte[] before = Files.readAllBytes(zip);

    Cli run =
        Cli.run(
            Stream.concat(Stream.of(command.split(" ")), Stream.of("--lang", "en", zip)).toArray());

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("Unpack it");
    assertThat(zip).hasBinaryContent(before);
  }
}
