package org.dmftools.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.dmftools.catalog.Language;
import org.dmftools.disk.AtomicFile;
import org.dmftools.disk.FolderLock;
import org.dmftools.document.DmfDocument;
import org.dmftools.edit.Edit;
import org.dmftools.store.Documents;
import org.dmftools.testing.Cli;
import org.dmftools.testing.Pack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A file that is saved between a command's reading and its writing keeps what was saved. */
class SavedMeanwhileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anEditOrADeletionIsNotUndone(boolean deleted) throws IOException {
    Pack pack = Pack.copyInto(folder);
    Path file = pack.file(Pack.METS);
    DmfDocument read = Documents.read(file);
    FileTime time = Files.getLastModifiedTime(file);
    // The same size and time, as on a drive with a coarse clock.
    pack.edit(Pack.METS, "Monograph", "MONOGRAPH");
    Files.setLastModifiedTime(file, time);
    if (deleted) {
      Files.delete(file);
    }
    Map<String, String> saved = pack.snapshot();
    PrintWriter nowhere = new PrintWriter(new StringWriter());
    Rewrites rewrites = new Rewrites(new Terminal(nowhere, nowhere), Language.EN, false);
    assertThatThrownBy(
            () -> rewrites.replace(file, read, List.of(Edit.insert(read.text().length(), " "))))
        .hasMessageContainingAll(Pack.METS, "changed while the command ran");
    assertThat(pack.snapshot()).isEqualTo(saved);
  }

  @Test
  void whatAKilledCommandLeftIsReportedAndThenRemoved() throws IOException {
    Pack pack = Pack.copyInto(folder);
    pack.write("alto/.1f" + AtomicFile.TEMPORARY, "<half");
    pack.write(FolderLock.FILE_NAME, "");
    assertThat(pack.findings()).containsExactly("info warning package.litter");
    assertThat(Cli.run("fix", pack.folder()).exitCode()).isZero();
    assertThat(pack.findings()).isEmpty();
  }
}
