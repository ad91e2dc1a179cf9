package org.dmftools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.dmftools.testing.Cli;
import org.dmftools.testing.Pack;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Packages whose info.xml is there, but in another form. */
class OtherInfoTest {
  @TempDir Path folder;
  private Pack pack;

  @BeforeEach
  void copy() throws IOException {
    pack = Pack.copyInto(folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "ndk:"})
  void anEarlyFormIsNamedAndThenUpgraded(String prefix) throws IOException {
    pack.write(
        Pack.INFO,
        pack.read(Pack.INFO)
            .replaceFirst("<metadataversion>.*</metadataversion>", "<!-- kept -->")
            .replace("itemtotal=", "ITEMTOTAL=")
            .replaceFirst(
                "<info", "<info xmlns" + (prefix.isEmpty() ? "" : ":ndk") + "='urn:early'")
            .replaceAll("(</?)(?=\\w)", "$1" + prefix));
    assertThat(pack.findings()).contains("mets error package.content");
    assertThat(Cli.run("seal", "--lang", "en", pack.folder()).err())
        .contains("is there", "dmf upgrade")
        .doesNotContain("has no info.xml");

    assertThat(Cli.run("upgrade", "--to", "2.2", pack.folder()).exitCode()).isZero();
    pack.seal();
    assertThat(pack.read(Pack.INFO)).contains("<metadataversion>2.2<", "<!-- kept -->");
    assertThat(pack.findings()).isEmpty();
  }

  @Test
  void anUpgradeSaysWhenThePackageCannotNameItsVersion() throws IOException {
    pack.write(Pack.INFO, "<delivery/>");
    assertThat(Cli.run("upgrade", "--lang", "en", "--to", "2.3", pack.folder()).out())
        .contains(Pack.INFO + " is not an info.xml");
  }
}
