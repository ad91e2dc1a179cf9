package org.dmftools.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dmftools.testing.Cli;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Marc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportCommandTest {
  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("record one.txt"), text);
  }

  @Test
  void printsModsAndListsWhatItLeftOut() throws IOException {
    Cli run = Cli.run("import", file(Marc.BOOK), "--dmf-version", "2.3", "--lang", "en");
    assertThat(run.exitCode()).isZero();
    assertThat(Doc.of(run.out()).root().get("version")).isEqualTo("3.8");
    assertThat(run.err()).contains("left out (DMF 2.3)", "  650 $7 tst0000002", "UUID");
  }

  @Test
  void severalRecordsNeedAChoice() throws IOException {
    Path file = file(Marc.BOOK + Marc.book("245 10 $aDruhá"));
    Cli run = Cli.run("import", file);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("2  Druhá / Smyšlená, Žofie, 2019", "--record");
    assertThat(Cli.run("import", file, "--record", 2).out()).contains(">Druhá<");
    assertThat(Cli.run("import", file, "--record", 0).err()).contains("od 1 do 2");
  }

  @Test
  void writesANewFileAndReplacesNone() throws IOException {
    Path target = folder.resolve("mods.xml");
    assertThat(Cli.run("import", file(Marc.BOOK), "--output", target).out()).isEmpty();
    String written = Files.readString(target);
    assertThat(written).contains("Řeřicha");
    assertThat(Cli.run("import", file(Marc.BOOK), "--output", target).exitCode()).isEqualTo(2);
    assertThat(target).content(UTF_8).isEqualTo(written);
  }

  @Test
  void takesItsVersionAndLanguageFromTheSettings() throws IOException {
    Files.writeString(folder.resolve(".dmf.json"), "{\"version\": \"1.2\", \"language\": \"en\"}");
    assertThat(Cli.run("import", file(Marc.BOOK)).err()).contains("left out (DMF 1.2)");
  }

  @Test
  void everyRefusalExitsWithTwoAndPrintsNoMods() throws IOException {
    for (Cli run :
        List.of(
            Cli.run("import", folder.resolve("absent")),
            Cli.run("import", folder),
            Cli.run("import", file(Marc.BOOK), "--dmf-version", "9.9"),
            Cli.run("import", file(Marc.BOOK), "--output", folder.resolve("absent/mods.xml")),
            Cli.run("import", file(Marc.BOOK.replace("nam#", "njm#"))))) {
      assertThat(run.exitCode()).isEqualTo(2);
      assertThat(run.out()).isEmpty();
      assertThat(run.err()).startsWith("dmf: ").hasLineCount(1);
    }
  }
}
