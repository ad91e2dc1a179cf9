package org.dmftools.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JdkTest {
  private static final int OWN = Runtime.version().feature();

  @TempDir Path folder;

  private Jdk jdk(String system, String processor, String libc, String version) throws IOException {
    Files.writeString(
        folder.resolve("release"),
        "OS_NAME=\"%s\"\r\nOS_ARCH=\"%s\"\r\nLIBC=\"%s\"\r\nJAVA_VERSION=\"%s\"\r\n"
            .formatted(system, processor, libc, version));
    return Jdk.at(folder);
  }

  @ParameterizedTest
  @CsvSource({
    "Windows, x86_64, default, win32-x64",
    "Linux, aarch64, gnu, linux-arm64",
    "Linux, x86_64, musl, alpine-x64",
    "Darwin, aarch64, default, darwin-arm64"
  })
  void namesThePlatformAsVsCodeDoes(String system, String processor, String libc, String platform)
      throws IOException {
    assertThat(jdk(system, processor, libc, "17.0.1").platform()).isEqualTo(platform);
  }

  @Test
  void saysWhatIsWrongWithAJdk() {
    assertThatThrownBy(() -> Jdk.at(folder)).hasMessageContaining("is not a JDK's folder");
    assertThatThrownBy(() -> jdk("AIX", "ppc64", "", "17")).hasMessageContaining("AIX on ppc64");
    assertThatThrownBy(() -> jdk("Windows", "x86_64", "", (OWN + 4) + ".0.2").requireLinkable())
        .hasMessageContaining("is Java %s.0.2, but Maven runs on Java %s", OWN + 4, OWN);
    assertThatThrownBy(() -> jdk("Windows", "x86_64", "", OWN + ".0.2").requireLinkable())
        .hasMessageContaining("has no jmods");
  }
}
