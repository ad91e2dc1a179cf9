package org.dmftools.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Severity;
import org.dmftools.check.Finding;
import org.dmftools.disk.FileKind;
import org.dmftools.grammar.OfficialSchema;
import org.dmftools.marc.MarcFile;
import org.dmftools.marc.MarcRecord;
import org.dmftools.standard.Families;
import org.dmftools.standard.Standard;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Reference;
import org.dmftools.testing.VersionSamples;
import org.dmftools.xml.Namespaces;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Imports other people's records, for every version. */
class MarcMaterialTest {
  static List<MarcRecord> material() throws IOException {
    List<MarcRecord> records = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Reference.resolve("material/marc"))) {
      for (Path file : files.filter(FileKind::isFile).sorted().toList()) {
        if (new String(Files.readAllBytes(file), UTF_8).contains("http://www.loc.gov/mods/v3")) {
          assertThatThrownBy(() -> MarcFile.read(file)).hasMessageContaining("No MARC record");
        } else {
          MarcFile read = MarcFile.read(file);
          assertThat(read.notes()).as("%s", file).isEmpty();
          records.addAll(read.records());
        }
      }
    }
    return records;
  }

  private static MarcImport importOf(MarcRecord record) {
    return new MarcImport(new MarcFile(List.of(record), List.of()), null);
  }

  private static boolean isMonograph(MarcRecord record) {
    return record.fields().get(0).value().charAt(7) == 'm';
  }

  static boolean has(MarcRecord record, String tag, char code) {
    return record.fields(tag).stream().anyMatch(field -> !field.valueOf(code).isEmpty());
  }

  /** Whether an error only asks for a value that the record does not have. */
  private static boolean asksForWhatItLacks(String message, MarcRecord record) {
    return message.contains("<identifier type=\"urnnbn\">")
        || (message.contains("<shelfLocator>") && !has(record, "910", 'b'))
        || (message.contains("<role>")
            && Stream.of("100", "110", "111", "700", "710", "711")
                .flatMap(tag -> record.fields(tag).stream())
                .anyMatch(name -> name.valueOf('4').isEmpty() && name.valueOf('t').isEmpty()));
  }

  @ParameterizedTest
  @MethodSource("org.dmftools.importing.MarcSourcesTest#versions")
  void everyMonographGivesValidModsThatLacksOnlyWhatTheRecordLacks(String version)
      throws Exception {
    Standard standard = Families.primary().at(version);
    String xsd = standard.grammar(Namespaces.MODS).replace('-', '_');
    OfficialSchema schema =
        new OfficialSchema(Reference.resolve("schemas/" + xsd + ".xsd"), text -> text);
    List<MarcRecord> monographs =
        material().stream().filter(MarcMaterialTest::isMonograph).toList();
    assertThat(monographs).hasSizeGreaterThan(50);
    List<String> errors = new ArrayList<>();
    for (MarcRecord record : monographs) {
      String mods = importOf(record).describe(standard).text();
      assertThat(schema.firstError(mods)).as(record.caption()).isEmpty();
      for (Finding finding :
          Doc.of(mods).withSettings("{\"version\": \"" + version + "\"}").findings()) {
        String message = finding.message().in(Language.EN);
        if (finding.severity() == Severity.ERROR && !asksForWhatItLacks(message, record)) {
          errors.add(record.caption() + ": " + message);
        }
      }
    }
    assertThat(errors).isEmpty();
  }

  @Test
  void everyOtherRecordIsRefusedAsASerial() throws IOException {
    assertThat(material().stream().filter(record -> !isMonograph(record)))
        .isNotEmpty()
        .allSatisfy(
            record ->
                assertThatThrownBy(() -> importOf(record).describe(Families.primary().byDefault()))
                    .hasMessageContaining("serial"));
  }

  /** Each record goes into the METS that the one before it has left. */
  @ParameterizedTest
  @ValueSource(strings = {"2.1", "2.3"})
  void aMetsTakesAnyRecordOnceAndForAll(String version) throws IOException {
    Doc book = VersionSamples.of(version);
    Set<String> known = Set.copyOf(faults(book));
    Set<String> faults = new TreeSet<>();
    for (MarcRecord record : material().stream().filter(MarcMaterialTest::isMonograph).toList()) {
      Doc filled = book.edited(importOf(record).into(book.analysis(), null).edits());
      assertThat(importOf(record).into(filled.analysis(), null).edits())
          .as(record.caption())
          .isEmpty();
      faults(filled).stream()
          .filter(message -> !known.contains(message) && !asksForWhatItLacks(message, record))
          // Which ISBN is the copy's, and whether to drop a misprinted one, is for a person to say.
          .filter(
              message ->
                  !(message.contains("only one valid identifier of the type \"isbn\"")
                      && record.fields("020").size() > 1))
          .filter(message -> !(message.contains("wrong check digit") && has(record, "020", 'z')))
          .forEach(message -> faults.add(record.caption() + ": " + message));
      book = filled.analysis().document().records().get(0).level().isShared() ? book : filled;
    }
    assertThat(faults).isEmpty();
  }

  /** Errors, what the validator would reject, and anything on Dublin Core or the labels. */
  private static List<String> faults(Doc doc) {
    return doc.findings().stream()
        .filter(
            finding ->
                finding.severity() == Severity.ERROR
                    || finding.isRejected()
                    || finding.code().matches("(dc|header|structure)\\..*"))
        .map(finding -> finding.message().in(Language.EN))
        .toList();
  }
}
