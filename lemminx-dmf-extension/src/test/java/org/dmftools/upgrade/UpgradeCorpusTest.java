package org.dmftools.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Severity;
import org.dmftools.delivery.Failures;
import org.dmftools.delivery.Search;
import org.dmftools.document.DmfDocument;
import org.dmftools.engine.Engine;
import org.dmftools.pack.PackageRoot;
import org.dmftools.settings.Settings;
import org.dmftools.store.Documents;
import org.dmftools.testing.Cli;
import org.dmftools.testing.Pack;
import org.dmftools.testing.Reference;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UpgradeCorpusTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"mon-1.2, 1", "mon-1.2-map, 0", "mon-1.3.1, 1", "mon-1.3.2, 1"})
  void onlyErrorsForAPersonAreLeft(String name, int withoutStandard) throws IOException {
    Path source = Reference.resolve("corpus/komplexni-validator/" + name);
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve(source.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.write(copy, Files.readAllBytes(file));
      }
    }
    PackageRoot root = new Search(List.of(folder), new Failures(Language.EN)).packages().get(0);
    Path mets = root.folder().resolve(root.mets());
    DmfDocument old = Documents.read(mets);
    List<String> before = errors();

    assertThat(Cli.run("upgrade", "--to", "2.3", folder).err()).isEmpty();

    Analysis upgraded = Documents.analyse(mets, Settings.DEFAULTS);
    assertThat(upgraded.standard().version()).isEqualTo("2.3");
    Facts.assertKept(old, upgraded.document());
    assertThat(Engine.check(upgraded))
        .filteredOn(found -> found.severity() == Severity.ERROR)
        .hasSize(withoutStandard)
        .allMatch(found -> found.message().in(Language.EN).contains("<descriptionStandard>"));
    // The faults of the OCR files were faults before, too.
    assertThat(errors())
        .filteredOn(error -> error.startsWith("alto") || error.startsWith("amd"))
        .isSubsetOf(before);
    assertThat(Cli.run("upgrade", "--to", "2.3", "--diff", folder).out()).isEmpty();
  }

  private List<String> errors() {
    return Pack.brief(Cli.run("check", "--format", "json", "--severity", "error", folder));
  }
}
