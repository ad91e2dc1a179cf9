package org.dmftools.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.dmftools.lsp.session.Uris;
import org.dmftools.testing.Editor;
import org.dmftools.testing.Pack;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** After a whole check, the editor's list of problems stays what {@code dmf check} would say. */
class CheckedPackagesIT {
  @AutoClose private static Editor editor;

  @TempDir Path folder;
  private Pack pack;

  @BeforeAll
  static void start() throws IOException, InterruptedException {
    editor = new Editor("{}");
    editor.diagnostics(editor.open("<other/>"));
  }

  /** Has faults that a seal mends, and in several files faults that it does not. */
  @BeforeEach
  void copy() throws IOException {
    pack = Pack.copyInto(folder);
    pack.edit(Pack.TXT, "Jaro", "Jara");
    pack.edit(Pack.AMD, "TYPE=\"Monograph\"", "TYPE=\"Monograph\" NONSENSE=\"1\"");
    pack.edit(Pack.ALTO, "<Layout", "<Layout NONSENSE=\"1\"");
    pack.write("Thumbs.db", "litter");
  }

  @AfterEach
  void closeDocuments() {
    editor.closeDocuments();
  }

  private JsonObject check() {
    return editor.execute("dmf.checkPackage", Uris.of(pack.folder())).getAsJsonObject();
  }

  /** In the form of {@link Pack#findings}. */
  private List<String> problems() {
    return editor.problems().entrySet().stream()
        .filter(file -> file.getKey().startsWith(Uris.of(folder)))
        .flatMap(
            file ->
                file.getValue().stream()
                    .map(
                        found ->
                            String.join(
                                " ",
                                Objects.requireNonNull(Uris.toPath(file.getKey()))
                                    .getFileName()
                                    .toString()
                                    .replaceFirst("[_.].*", ""),
                                List.of("error", "warning", "info", "hint")
                                    .get(found.getSeverity().getValue() - 1),
                                found.getCode().getLeft())))
        .toList();
  }

  private void expectProblems(List<String> expected) throws InterruptedException {
    Editor.eventually(() -> assertThat(problems()).containsExactlyInAnyOrderElementsOf(expected));
  }

  private void expectWhatARecheckGives() throws InterruptedException {
    List<String> findings = pack.findings();
    assertThat(findings).isNotEmpty();
    expectProblems(findings);
  }

  @Test
  void aSealDropsOnlyWhatItMends() throws Exception {
    check();
    expectWhatARecheckGives();
    editor.execute("dmf.seal", Uris.of(pack.folder()));
    assertThat(pack.findings())
        .anyMatch(finding -> finding.startsWith("amd "))
        .noneMatch(finding -> finding.contains("checksum"));
    expectWhatARecheckGives();
  }

  @Test
  void changesByOtherProgramsAddAndEndFindings() throws Exception {
    pack.seal();
    check();
    String image = pack.snapshot().get(Pack.IMAGE);
    Files.write(pack.file(Pack.IMAGE), new byte[image.length()]);
    assertThat(pack.findings()).anyMatch(finding -> finding.contains("checksum"));
    expectWhatARecheckGives();
    pack.delete("Thumbs.db");
    pack.delete(Pack.ALTO);
    expectWhatARecheckGives();
  }

  @Test
  void theSettingsAreFollowed() throws Exception {
    check();
    List<String> all = pack.findings();
    Path settings = folder.resolve(".dmf.json");
    Files.writeString(settings, "{\"severity\": \"error\"}");
    List<String> errors = pack.findings();
    assertThat(errors).hasSizeLessThan(all.size());
    expectProblems(errors);
    Files.delete(settings);
    expectProblems(all);
    try {
      editor.configure("{\"severity\": \"error\"}");
      expectProblems(errors);
    } finally {
      editor.configure("{}");
    }
  }

  @Test
  void findingsThatCannotBeRenewedAreWithdrawnAloud() throws Exception {
    check();
    expectWhatARecheckGives();
    Files.writeString(folder.resolve(".dmf.json"), "{");
    expectProblems(List.of());
    assertThat(editor.shownMessages())
        .anySatisfy(
            message ->
                assertThat(message)
                    .contains("už se nezobrazují", "Zkontrolovat celý balíček", folder.toString()));
  }

  @Test
  void unsavedChangesAreNamedAndLoseNoFinding() throws Exception {
    String saved = pack.read(Pack.MD5);
    pack.write(Pack.MD5, saved + "nonsense\n");
    TextDocumentIdentifier md5 = editor.open(pack.file(Pack.MD5), saved);
    editor.diagnostics(md5);
    String summary = check().get("summary").getAsString();
    assertThat(summary).contains("Neuložené změny", Pack.MD5);
    assertThat(editor.shownMessages()).contains(summary);
    assertThat(problems()).noneMatch(problem -> problem.startsWith("md5 error checksum"));

    editor.change(md5, pack.read(Pack.MD5).replace("\n", "\r\n"));
    Editor.eventually(() -> assertThat(problems()).containsAll(pack.findings()));
    assertThat(check().get("summary").getAsString()).doesNotContain("Neuložené");
    editor.change(md5, saved);
    editor.diagnostics(md5);
    editor.closeDocuments();
    expectWhatARecheckGives();
  }

  @Test
  void aPackageIsFoundFromAnyOfItsFiles() {
    JsonObject found =
        editor
            .execute("dmf.findPackage", Map.of("uri", Uris.of(pack.file(Pack.TXT))))
            .getAsJsonObject();
    assertThat(Uris.toPath(found.get("folder").getAsString())).isEqualTo(pack.folder());
  }
}
