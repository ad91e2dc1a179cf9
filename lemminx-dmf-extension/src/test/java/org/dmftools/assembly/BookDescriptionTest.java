package org.dmftools.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dmftools.build.FileEntries;
import org.dmftools.build.FileFacts;
import org.dmftools.build.NewMets;
import org.dmftools.catalog.RefusalException;
import org.dmftools.document.FileRole;
import org.dmftools.importing.MarcImport;
import org.dmftools.marc.MarcFile;
import org.dmftools.standard.Families;
import org.dmftools.standard.Standard;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Reference;
import org.dmftools.testing.Scans;
import org.dmftools.workshop.Workshop;
import org.dmftools.workshop.WorkshopField;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BookDescriptionTest {
  private static final Workshop WORKSHOP =
      Workshop.UNKNOWN
          .with(WorkshopField.CREATOR, "ABA001")
          .with(WorkshopField.ARCHIVIST, "ABA001");

  private static List<NewMets.Scan> onePage() {
    Map<FileRole, FileFacts> files = new EnumMap<>(FileRole.class);
    for (FileRole role : FileRole.values()) {
      files.put(
          role,
          FileFacts.unmeasured(FileEntries.path(role, Scans.NAME, 1))
              .measured("1", "0".repeat(32)));
    }
    return List.of(new NewMets.Scan("[1]", "titlePage", true, files));
  }

  /**
   * What a record lacks is the record's fault; anything else would be that of the METS round it.
   */
  @ParameterizedTest
  @ValueSource(strings = {"2.1", "2.3"})
  void realRecordsOfEveryKindFitIntoANewMets(String version) throws IOException {
    Standard standard = Families.primary().at(version);
    Set<String> kinds = new HashSet<>();
    Map<String, String> faults = new TreeMap<>();
    try (Stream<Path> files = Files.walk(Reference.resolve("material/marc"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        BookDescription description;
        try {
          description =
              BookDescription.of(
                  new MarcImport(MarcFile.read(file), 1), standard, WORKSHOP, UrnNbn.of(Scans.URN));
        } catch (RefusalException serialOrNoMarc) {
          continue;
        }
        Doc book =
            Doc.of(description.mets(onePage()).text("\n"))
                .withSettings("{\"version\": \"" + version + "\"}");
        kinds.add(book.analysis().document().pageOwner().orElseThrow().kind().id());
        book.brief().stream()
            .filter(
                finding ->
                    finding.matches(
                        "(error|warning) (id|reference|section|file|structure|link|dc|header|schema|xml|internal)\\..*"))
            .forEach(finding -> faults.put(finding, file.getFileName().toString()));
      }
    }
    assertThat(faults).isEmpty();
    assertThat(kinds).contains("single-volume", "set-volume", "map");
  }
}
