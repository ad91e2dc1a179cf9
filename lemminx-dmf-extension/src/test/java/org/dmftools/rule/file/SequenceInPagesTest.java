package org.dmftools.rule.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.dmftools.analysis.Analysis;
import org.dmftools.book.Arranging;
import org.dmftools.catalog.Language;
import org.dmftools.document.DmfDocument;
import org.dmftools.edit.Edit;
import org.dmftools.settings.Settings;
import org.dmftools.store.Documents;
import org.dmftools.store.Packages;
import org.dmftools.testing.Cli;
import org.dmftools.testing.Pack;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SequenceInPagesTest {
  @TempDir Path folder;
  private Pack pack;

  @BeforeEach
  void copy() throws IOException {
    pack = Pack.copyInto(folder);
  }

  @Test
  void aMoveIsFollowedIntoThePageFiles() throws IOException {
    pack.edit(Pack.AMD, "SEQ=\"3\"(.*?text/plain\")", "SEQ=\"0003\"$1 SEQ=\"3\"");
    DmfDocument mets = Documents.read(pack.file(Pack.METS));
    Analysis analysis =
        Packages.ON_DISK
            .analyse(mets, Settings.DEFAULTS)
            .within(
                Packages.ON_DISK.live(Packages.ON_DISK.at(pack.folder()).orElseThrow()).outline());
    var move = Arranging.move(analysis, List.of(2), 4, true);
    assertThat(move.notes()).anyMatch(note -> note.in(Language.EN).contains("dmf fix"));
    pack.write(Pack.METS, Edit.apply(mets.text(), move.edits()));
    pack.seal();
    assertThat(pack.findings())
        .filteredOn(brief -> brief.startsWith("amd"))
        .containsExactly("amd warning file.sequence", "amd warning file.sequence");

    Cli.run("fix", pack.folder());
    pack.seal();
    assertThat(pack.read(Pack.AMD)).containsSubsequence("SEQ=\"0004\"", "SEQ=\"4\"");
    assertThat(pack.findings()).noneMatch(brief -> brief.contains("file.sequence"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2", "7"})
  void aSlipInTheMainMetsIsNotCopied(String wrong) throws IOException {
    pack.edit(Pack.METS, "SEQ=\"3\"", "SEQ=\"" + wrong + "\"");
    pack.seal();
    assertThat(pack.findings()).containsExactly("mets warning file.sequence");
  }
}
