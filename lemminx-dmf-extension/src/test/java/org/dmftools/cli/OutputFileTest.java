package org.dmftools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dmftools.testing.Cli;
import org.dmftools.testing.Pack;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputFileTest {
  @TempDir Path folder;
  private Pack pack;

  @BeforeEach
  void copyWithASlip() throws IOException {
    pack = Pack.copyInto(Files.createDirectory(folder.resolve("dodávka")));
    pack.edit(Pack.METS, "TYPE=\"PHYSICAL\"", "TYPE=\"physical\"");
  }

  @ParameterizedTest
  @CsvSource({"text, txt", "json, json", "sarif, sarif", "html, HTM"})
  void theFileTakesTheReportAndTheTerminalASummary(String format, String ending)
      throws IOException {
    Path named = Files.writeString(folder.resolve("zpráva"), "an earlier report");
    Path byEnding = folder.resolve("dodávka/zpráva." + ending);
    Cli printed = Cli.run("check", "--format", format, pack.folder());

    Cli saved = Cli.run("check", "--format", format, "--output", named, pack.folder());
    Cli.run("check", "--output", byEnding, pack.folder());

    assertThat(saved.exitCode()).isEqualTo(printed.exitCode()).isEqualTo(1);
    assertThat(Files.readString(named))
        .isEqualTo(printed.out())
        .isEqualTo(Files.readString(byEnding));
    assertThat(saved.out().lines()).hasSizeLessThan(8).last().asString().endsWith(named.toString());
    assertThat(saved.out()).contains("Odhad").doesNotContain("physical");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("zpráva", "dodávka");
  }

  @ParameterizedTest
  @CsvSource({
    "dodávka, It is a folder",
    "absent/report.html, There is no folder",
    "dodávka/" + Pack.ID + "/report.html, in the package",
    "dodávka/" + Pack.ID + "/alto/report.html, in the package",
    "dodávka/" + Pack.ID + "/notes/old/report.html, in the package",
    "dodávka/" + Pack.ID + "/" + Pack.TXT + ", in the package",
    "dodávka/" + Pack.ID + "/" + Pack.METS + ", that the program reads",
    "dodávka/report.xml, part of the delivery",
    "other.xml, that the program reads",
    "other.zip, that the program reads",
    "settings.json, that the program reads"
  })
  void aWrongPlaceIsRefusedBeforeTheCheck(String output, String cause) throws IOException {
    Files.createDirectories(pack.file("notes/old"));
    Files.copy(pack.file(Pack.METS), folder.resolve("other.xml"));
    Files.writeString(folder.resolve("other.zip"), "PK");
    Path settings = Files.writeString(folder.resolve("settings.json"), "{\"language\": \"en\"}");
    Map<String, String> before = new Pack(folder).snapshot();

    Cli run =
        Cli.run(
            "check",
            "--config",
            settings,
            "--output",
            folder.resolve(output),
            folder.resolve("dodávka"));

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(cause);
    assertThat(new Pack(folder).snapshot()).isEqualTo(before);
  }

  @Test
  void aLinkDoesNotLeadTheReportIntoThePackage() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), pack.folder());

    assertThat(Cli.run("check", "--output", link.resolve("report.txt"), pack.folder()).exitCode())
        .isEqualTo(2);
    assertThat(pack.file("report.txt")).doesNotExist();
  }

  @Test
  void whatCouldNotBeCheckedIsInTheFileAndOnTheTerminal() throws IOException {
    Path report = folder.resolve("report.json");

    Cli run = Cli.run("check", "--output", report, folder.resolve("absent"));

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("absent");
    assertThat(Files.readString(report)).contains("absent");
  }

  @ParameterizedTest
  @CsvSource({
    "fix --diff @, --output",
    "seal --diff @, --output",
    "upgrade --to 2.2 --diff @, --output",
    "paginate --diff @, --output",
    "explain page.label-sequence, --output",
    "completion bash, --output",
    "export --to cpk @, --output-file"
  })
  void otherCommandsWriteWhatTheyWouldPrint(String line, String option) throws IOException {
    List<Object> words = new ArrayList<>();
    Stream.of(line.split(" ", -1))
        .forEach(word -> words.add(word.equals("@") ? pack.folder() : word));
    Cli printed = Cli.run(words.toArray());
    Path file = folder.resolve("výstup");
    words.addAll(List.of(option, file));

    Cli saved = Cli.run(words.toArray());

    assertThat(saved.exitCode()).isEqualTo(printed.exitCode());
    assertThat(Files.readString(file)).isEqualTo(printed.out());
    assertThat(saved.out().lines()).singleElement().asString().endsWith(file.toString());
  }

  @Test
  void aCommandThatFailsLeavesTheEarlierFile() throws IOException {
    Path file = Files.writeString(folder.resolve("records"), "earlier");

    assertThat(Cli.run("explain", "no.such", "--output", file).exitCode()).isEqualTo(2);
    assertThat(
            Cli.run("export", "--to", "cpk", "--output-file", file, folder.resolve("absent"))
                .exitCode())
        .isEqualTo(2);
    assertThat(file).hasContent("earlier");
  }
}
