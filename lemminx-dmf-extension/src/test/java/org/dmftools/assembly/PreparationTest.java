package org.dmftools.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dmftools.testing.Cli;
import org.dmftools.testing.Pack;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PreparationTest {
  @TempDir Path folder;
  private Pack pack;
  private Path report;

  @BeforeEach
  void spoil() throws IOException {
    pack = Pack.copyInto(folder);
    report = folder.resolve(Pack.ID + ".dmf-report.html");
    pack.edit(Pack.ALTO, "(<PrintSpace) ID=\"[^\"]*\"", "$1");
  }

  private Cli prepare() {
    return Cli.run("prepare", "--lang", "en", pack.folder());
  }

  @Test
  void fixesSealsAndSaysSoInAReportOutsideThePackage() throws IOException {
    pack.delete(Pack.MD5);
    Cli run = prepare();

    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(pack.findings()).isEmpty();
    assertThat(List.of(run.out(), Files.readString(report)))
        .allSatisfy(
            text ->
                assertThat(text)
                    .contains(
                        "Fixed 1×",
                        "attribute.missing",
                        "created: " + Pack.MD5,
                        "renewed in amd_mets_" + Pack.ID + "_0003.xml",
                        "Forecast")
                    .doesNotContain("<script"));

    Map<String, String> once = pack.snapshot();
    assertThat(prepare().out()).contains("Nothing.");
    assertThat(pack.snapshot()).isEqualTo(once);
  }

  @ParameterizedTest
  @ValueSource(strings = {Pack.IMAGE, Pack.AMD, Pack.INFO})
  void stopsAtWhatASealRefusesBeforeItFixesAnything(String damaged) throws IOException {
    pack.write(damaged, "<broken");
    Map<String, String> before = pack.snapshot();
    Cli run = prepare();

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("is unchanged", damaged);
    assertThat(pack.snapshot()).isEqualTo(before);
    assertThat(report).doesNotExist();
  }
}
