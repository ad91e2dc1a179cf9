package org.dmftools.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dmftools.catalog.RefusalException;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkshopFileTest {
  @TempDir Path folder;

  private String saved(@Nullable String before, String changes) throws IOException {
    Path file = folder.resolve(".dmf.json");
    if (before != null) {
      Files.writeString(file, before);
    }
    WorkshopFile.save(file, JsonParser.parseString(changes).getAsJsonObject());
    return Files.readString(file);
  }

  @Test
  void aNewFileHoldsOnlyTheDetails() throws IOException {
    assertThat(saved(null, "{creator: 'A \"&\" Č'}"))
        .isEqualTo("{\n  \"workshop\": {\n    \"creator\": \"A \\\"&\\\" Č\"\n  }\n}\n");
  }

  @Test
  void theRestOfTheFileStaysAsWritten() throws IOException {
    String head = "\uFEFF{\r\n\t\"$schema\": \"}\\\"workshop\\\":{\",\r\n\t\"rules\":{  }";

    assertThat(saved(head + "\r\n}", "{creator: 'A'}"))
        .isEqualTo(head + ",\r\n\t\"workshop\": {\r\n\t\t\"creator\": \"A\"\r\n\t}\r\n}");
  }

  @Test
  void detailsAreMergedAndAnEmptyOneIsTakenAway() throws IOException {
    assertThat(
            saved(
                "{\"workshop\": {\"creator\": \"A}\", \"archivist\": \"B\"}, \"ruleSets\": [\"cpk\"]}",
                "{archivist: '', opticalResolution: 600}"))
        .isEqualTo(
            "{\"workshop\": {\n    \"creator\": \"A}\",\n    \"opticalResolution\": \"600\"\n  }, \"ruleSets\": [\"cpk\"]}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {}|{scanner: 'A'}|workshop.scanner
      {}|{scannerSensor: 'CCD'}|ColorTriLinear
      {}|{opticalResolution: '600 dpi'}|the number alone
      {}|{scanningSoftware: 'Copinet'}|then the version
      {}|{creator: 'A\\nB'}|one line
      {}|{creator: []}|must be a text
      {"version": }|{creator: 'A'}|.dmf.json
      """)
  void aFaultyValueOrFileIsRefusedAndNothingChanges(String before, String changes, String reason) {
    assertThatThrownBy(() -> saved(before, changes))
        .isInstanceOf(RefusalException.class)
        .hasMessageContaining(reason);
    assertThat(folder.resolve(".dmf.json")).hasContent(before);
  }
}
