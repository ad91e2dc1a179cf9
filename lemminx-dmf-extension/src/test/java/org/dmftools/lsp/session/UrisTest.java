package org.dmftools.lsp.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import org.dmftools.catalog.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UrisTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "file:///c%3A/Knihy/mets.xml; C:\\Knihy\\mets.xml",
        "file:///C:/nov%C3%A1%20kniha/a+b.xml; C:\\nová kniha\\a+b.xml",
        "file:/d:/nová kniha [1]/100%.xml; D:\\nová kniha [1]\\100%.xml",
        "file://c:/Knihy/mets.xml; C:\\Knihy\\mets.xml",
        "file://localhost/c:/mets.xml; C:\\mets.xml",
        "file:///c:; C:\\",
        "file://nas_01/sd%C3%ADlen%C3%A9/mets.xml; \\\\nas_01\\sdílené\\mets.xml",
        "file:////nas/skeny/mets.xml; \\\\nas\\skeny\\mets.xml",
        "file://///nas/skeny/mets.xml; \\\\nas\\skeny\\mets.xml",
        "untitled:Untitled-1;"
      })
  void windowsUrisInEveryForm(String uri, String path) {
    assertThat(Uris.windowsPath(uri)).isEqualTo(path);
  }

  @Test
  void escapedAndUnescapedUrisNameTheSameFile(@TempDir Path folder) {
    Path file = Path.of(URI.create(folder.toUri() + "nov%C3%A1%20%5B1%5D/a+b%20100%25.xml"));
    assertThat(Uris.toPath(Uris.of(file))).isEqualTo(file);
    assertThat(Uris.toPath(folder.toUri() + "nová [1]/a+b 100%.xml")).isEqualTo(file);
  }

  @ParameterizedTest
  @ValueSource(strings = {"untitled:Untitled-1", "git:/a/mets.xml", "file:", "file:///a%00b", ""})
  void otherUrisHaveNoPath(String uri) {
    assertThat(Uris.toPath(uri)).isNull();
  }

  @Test
  void aNameThatNoFileCanHaveIsNotTakenForAnUnsavedDocument() {
    assertThat(Uris.toPath("file:///a%00b")).isNull();
    assertThat(Uris.whyNoPath("file:///a%00b").in(Language.EN)).contains("not a valid path");
    assertThat(Uris.whyNoPath("untitled:1").in(Language.EN)).contains("Save the file");
  }
}
