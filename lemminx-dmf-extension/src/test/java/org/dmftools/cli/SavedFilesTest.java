package org.dmftools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dmftools.disk.SourceFiles;
import org.dmftools.testing.Cli;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Encodings and paths, from the bytes on disk to the report and back. */
class SavedFilesTest {
  private static final String CLEAN = Samples.book().text();
  private static final String FAULTY = CLEAN.replace("type=\"personal\"", "type=\"Personal\"");

  @TempDir Path folder;

  private static byte[] stored(String text, String declared, Charset charset, boolean marked) {
    return ((marked ? "\uFEFF" : "") + text.replace("\"UTF-8\"", '"' + declared + '"'))
        .getBytes(charset);
  }

  private static List<String> messages(Path file) {
    return Cli.run("check", "--format", "json", "--lang", "en", file)
        .json()
        .getAsJsonArray("files")
        .get(0)
        .getAsJsonObject()
        .getAsJsonArray("findings")
        .asList()
        .stream()
        .map(finding -> finding.getAsJsonObject().get("message").getAsString())
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      UTF-16       | UTF-16LE     | true  | is encoded in UTF-16;
      UTF-16       | UTF-16BE     | false | is encoded in UTF-16;
      UTF-32       | UTF-32LE     | true  | is encoded in UTF-32;
      UTF-32       | UTF-32BE     | true  | is encoded in UTF-32;
      UTF-32       | UTF-32LE     | false | is encoded in UTF-32;
      windows-1250 | windows-1250 | false | is encoded in windows-1250;
      ISO-8859-2   | ISO-8859-2   | false | is encoded in ISO-8859-2;
      UTF-8        | UTF-16LE     | true  | says UTF-8, but the file is stored in UTF-16LE
      UTF-16       | UTF-8        | false | says UTF-16, but the file is stored in UTF-8
      windows-1250 | UTF-8        | false | says windows-1250, but the file is stored in UTF-8
      windows-1250 | UTF-8        | true  | says windows-1250, but the file is stored in UTF-8
      """)
  void anotherEncodingIsReadWithOneFindingAndKeptByAFix(
      String declared, Charset charset, boolean marked, String message) throws IOException {
    Path file = Files.write(folder.resolve("mets.xml"), stored(FAULTY, declared, charset, marked));
    Cli.run("fix", file);
    assertThat(file).hasBinaryContent(stored(CLEAN, declared, charset, marked));
    assertThat(SourceFiles.read(file).text()).contains("Smyšlená");
    assertThat(messages(file)).singleElement().asString().contains(message);
  }

  @Test
  void aCodePageDeclaredAsUtf8IsNamedAndNeverRewritten() throws IOException {
    byte[] bytes = stored(FAULTY, "UTF-8", Charset.forName("windows-1250"), false);
    Path file = Files.write(folder.resolve("mets.xml"), bytes);
    assertThat(messages(file)).singleElement().asString().contains("contradict the encoding UTF-8");
    assertThat(Cli.run("fix", file).exitCode()).isEqualTo(2);
    assertThat(file).hasBinaryContent(bytes);
  }

  @Test
  void lettersLostEarlierAreOneWarning() {
    assertThat(Doc.of(CLEAN.replace('š', '\uFFFD')).brief("xml."))
        .containsExactly("warning xml.lost-character \uFFFD");
  }

  @ParameterizedTest
  @CsvSource({
    "'', is empty",
    "'PK\3\4\0\0', binary data",
    "'<?xml version', cut off",
    "'<?', cut off"
  })
  void whatIsNoXmlIsOneFinding(String content, String message) throws IOException {
    assertThat(messages(Files.writeString(folder.resolve("a (1) #%.xml"), content)))
        .singleElement()
        .asString()
        .contains(message);
  }

  @ParameterizedTest
  @CsvSource({"50000, 20 levels", "200000, 256 kB"})
  void aHugeOrDeepConfigurationIsRefused(int levels, String message) throws IOException {
    Path file = Files.writeString(folder.resolve("mets.xml"), CLEAN);
    Files.writeString(
        folder.resolve(".dmf.json"),
        "{\"version\": " + "[".repeat(levels) + "]".repeat(levels) + "}");
    Cli run = Cli.run("check", "--lang", "en", file);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }
}
