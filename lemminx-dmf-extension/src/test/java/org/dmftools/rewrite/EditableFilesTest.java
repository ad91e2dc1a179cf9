package org.dmftools.rewrite;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dmftools.catalog.Language;
import org.dmftools.delivery.Failures;
import org.dmftools.delivery.Search;
import org.dmftools.disk.FolderLock;
import org.dmftools.settings.Settings;
import org.dmftools.settings.SettingsLookup;
import org.dmftools.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditableFilesTest {
  @TempDir Path folder;

  @Test
  void theSettingsOfEachFolderAreReadOnce() throws IOException {
    for (String version : List.of("1.4", "2.0")) {
      Path copy = Samples.copy("versions/" + version, folder.resolve(version));
      Files.copy(Samples.path("versions/" + version), copy.resolve("mets_second.xml"));
    }
    List<String> versions = new ArrayList<>();
    EditableFiles.visit(
        List.of(folder),
        new SettingsLookup(Settings.DEFAULTS, new JsonObject()),
        new Failures(Language.EN),
        new EditableFiles.Writer() {
          @Override
          public FolderLock lock(Path where) {
            return FolderLock.NONE;
          }

          @Override
          public void passedOver(Search.Skipped skipped) {
            throw new AssertionError(skipped);
          }
        },
        (file, analysis) -> {
          versions.add(analysis.settings().version());
          Files.writeString(file.resolveSibling(SettingsLookup.FILE_NAME), "{}");
        });
    assertThat(versions).containsExactly("1.4", "1.4", "2.0", "2.0");
  }
}
