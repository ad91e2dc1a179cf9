package org.dmftools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dmftools.testing.Cli;
import org.dmftools.testing.Pack;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JudgeTest {
  @TempDir Path folder;
  private Pack pack;

  @BeforeEach
  void copy() throws IOException {
    pack = Pack.copyInto(folder);
  }

  private Cli check(String judge) {
    return Cli.run("check", "--judge", judge, "--lang", "en", "--format", "json", pack.folder());
  }

  private static String forecast(Cli run) {
    return run.json()
        .getAsJsonArray("packages")
        .get(0)
        .getAsJsonObject()
        .get("validator")
        .getAsString();
  }

  private void breakWhatOnlyTheDmfDemands() throws IOException {
    pack.edit(Pack.INFO, "<created>.*?</created>", "");
    pack.seal();
  }

  private void breakWhatOnlyTheValidatorDemands() throws IOException {
    pack.edit(Pack.METS, "<oai_dc:dc", "<oai_dc:dc ID=\"DC_VOLUME_0001\"");
    pack.seal();
  }

  @Test
  void anErrorThatTheValidatorPassesIsNotShownButCounted() throws IOException {
    breakWhatOnlyTheDmfDemands();

    Cli run = check("validator");

    assertThat(check("dmf").exitCode()).isEqualTo(1);
    assertThat(run.exitCode()).isZero();
    assertThat(Pack.brief(run)).isEmpty();
    assertThat(forecast(run)).isEqualTo("passes");
    assertThat(run.out()).contains("Findings hidden: 1, lowered: 0; errors among them: 1.");
  }

  @Test
  void whatItRejectsFailsWhateverItsSeverity() throws IOException {
    breakWhatOnlyTheValidatorDemands();
    Files.writeString(
        folder.resolve(".dmf.json"), "{\"judge\": \"validator\", \"severity\": \"error\"}");

    Cli run = Cli.run("check", "--format", "json", pack.folder());

    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(Pack.brief(run)).containsExactly("mets info id.dc");
    assertThat(check("dmf").exitCode()).isZero();
  }

  @Test
  void hidingAFindingLeavesTheForecast() throws IOException {
    breakWhatOnlyTheValidatorDemands();
    Files.writeString(folder.resolve(".dmf.json"), "{\"rules\": {\"id.dc\": \"off\"}}");

    assertThat(forecast(check("dmf"))).isEqualTo("rejects");
  }

  @Test
  void aVersionWithoutAProfileIsNotPassed() {
    Cli run =
        Cli.run(
            "check",
            "--judge",
            "validator",
            "--dmf-version",
            "1.1",
            "--lang",
            "en",
            "--format",
            "json",
            pack.folder());

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(forecast(run)).isEqualTo("unknown");
    assertThat(run.err()).contains("has no profile for DMF 1.1");
  }

  @Test
  void anUnknownJudgeIsRefused() {
    Cli run = check("nk");

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("dmf, validator");
  }
}
