package org.dmftools.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dmftools.catalog.RefusalException;
import org.dmftools.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedPathsTest {
  private static final TypedPaths ENGLISH = new TypedPaths(true, Charset.forName("windows-1252"));

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "a b\" --output x;ends in a backslash",
        "kniha ?;code page (windows-1252)",
        "*.zip;No file or folder matches",
        "a\uFFFDb;another encoding"
      })
  void aPathThatNamesNothingIsRefusedWithItsCause(String typed, String cause) {
    assertThatThrownBy(() -> ENGLISH.read(typed))
        .isInstanceOf(RefusalException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aLetterThatTheCodePageChangedIsNamed() throws IOException {
    Files.createDirectory(folder.resolve("Dvořák"));

    assertThatThrownBy(() -> ENGLISH.read(folder + "/Dvorák/new"))
        .hasMessageContaining("Dvořák")
        .hasMessageContaining("dmf.cmd");
    assertThat(ENGLISH.read(folder + "/Dvozák")).isEqualTo(folder.resolve("Dvozák"));
    assertThat(new TypedPaths(true, null).read(folder + "/Dvorák"))
        .isEqualTo(folder.resolve("Dvorák"));
  }

  @Test
  void windowsDropsALastDotOrSpace() {
    assertThat(ENGLISH.read(folder + "/kniha. ")).isEqualTo(folder.resolve("kniha"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check @",
        "check . --config @",
        "seal @",
        "fix @",
        "paginate @",
        "prepare @",
        "upgrade --to 2.1 @",
        "set-urnnbn @ x",
        "import @",
        "import x --output @",
        "export --to cpk @",
        "new --masters @ --user-copies x --output y"
      })
  void noCommandShowsJavasException(String line) {
    Cli run = Cli.run((Object[]) line.replace("@", "a\0b").split(" ", -1));

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("není platná cesta").doesNotContain("Exception", "\0");
  }
}
