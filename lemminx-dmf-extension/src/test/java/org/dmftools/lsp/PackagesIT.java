package org.dmftools.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.dmftools.disk.FolderLock;
import org.dmftools.lsp.session.Diagnostics;
import org.dmftools.lsp.session.Uris;
import org.dmftools.testing.Editor;
import org.dmftools.testing.Pack;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackagesIT {
  @AutoClose private static Editor editor;

  @TempDir Path folder;
  private Pack pack;

  @BeforeAll
  static void start() throws IOException {
    editor = new Editor("{}");
  }

  @BeforeEach
  void copy() throws IOException {
    pack = Pack.copyInto(folder);
  }

  private TextDocumentIdentifier open(String path) throws IOException {
    return editor.open(pack.file(path), pack.read(path));
  }

  /** Waits for these codes; a document may be published several times on the way. */
  private static void expect(TextDocumentIdentifier document, String... codes)
      throws InterruptedException {
    List<String> shown = nextCodes(document);
    while (!shown.equals(List.of(codes))) {
      shown = nextCodes(document);
    }
  }

  private static List<String> nextCodes(TextDocumentIdentifier document)
      throws InterruptedException {
    return editor.diagnostics(document).stream()
        .filter(diagnostic -> Diagnostics.SOURCE.equals(diagnostic.getSource()))
        .map(diagnostic -> diagnostic.getCode().getLeft())
        .toList();
  }

  @Test
  void liveChecksFollowTheDisk() throws Exception {
    TextDocumentIdentifier mets = open(Pack.METS);
    expect(mets);
    String text = pack.read(Pack.TXT);
    pack.write(Pack.TXT, text + "more");
    expect(mets, "package.size");
    pack.delete(Pack.TXT);
    expect(mets, "package.missing");
    pack.write(Pack.TXT, text);
    expect(mets);
  }

  @Test
  void onlyTheCommandHashesAndItsFindingsGoWhenOutdated() throws Exception {
    pack.edit(Pack.TXT, "Jaro", "Jara");
    pack.edit(Pack.METS, "\\z", "\n");
    TextDocumentIdentifier mets = open(Pack.METS);
    TextDocumentIdentifier md5 = new TextDocumentIdentifier(Uris.of(pack.file(Pack.MD5)));
    assertThat(nextCodes(mets)).isEmpty();

    JsonObject result =
        editor.execute("dmf.checkPackage", Uris.of(pack.folder())).getAsJsonObject();
    assertThat(result.get("errors").getAsInt()).isEqualTo(2);
    expect(mets, "checksum.mismatch");
    expect(md5, "checksum.mismatch");

    pack.seal();
    expect(md5);
  }

  @Test
  void sealPreviewsRefusesUnsavedChangesAndWrites() throws Exception {
    pack.write(Pack.IMAGE, "another scan");
    TextDocumentIdentifier mets = open(Pack.METS);
    expect(mets, "package.size");
    Map<String, String> before = pack.snapshot();

    JsonObject preview =
        editor.execute("dmf.seal", Map.of("uri", mets.getUri(), "preview", true)).getAsJsonObject();
    assertThat(preview.getAsJsonArray("changes")).hasSize(4);
    assertThat(preview.getAsJsonArray("changedImages").get(0).getAsString()).isEqualTo(Pack.IMAGE);
    assertThat(preview.get("diff").getAsString()).contains("SIZE=\"12\"");
    assertThatThrownBy(() -> editor.execute("dmf.seal", mets.getUri()))
        .hasMessageContaining("mohou být poškozené");

    Map<String, Object> accepting = Map.of("uri", mets.getUri(), "acceptChangedImages", true);
    editor.change(mets, pack.read(Pack.METS) + "<!-- unsaved -->");
    assertThatThrownBy(() -> editor.execute("dmf.seal", accepting))
        .hasMessageContaining("uložte změny");
    assertThat(pack.snapshot()).isEqualTo(before);

    editor.change(mets, pack.read(Pack.METS));
    assertThat(
            editor.execute("dmf.seal", accepting).getAsJsonObject().get("written").getAsBoolean())
        .isTrue();
    assertThat(pack.findings()).containsExactly("mc error image.format");
  }

  @Test
  void commandsThatWaitDoNotSilenceTheServer() throws Exception {
    String uri = Uris.of(pack.folder());
    try (Editor own = Editor.withJavaOption("-XX:ActiveProcessorCount=3");
        FolderLock unused = FolderLock.take(pack.folder(), message -> {}, () -> {})) {
      own.diagnostics(own.open("<other/>"));
      ExecuteCommandParams seal = new ExecuteCommandParams("dmf.seal", List.of(uri));
      List<CompletableFuture<Object>> seals =
          Stream.generate(() -> own.server().getWorkspaceService().executeCommand(seal))
              .limit(3)
              .toList();
      Editor.eventually(() -> assertThat(own.shownMessages()).hasSize(3));
      own.execute("dmf.ping", uri);
      assertThat(seals).noneMatch(CompletableFuture::isDone);
    }
  }

  @Test
  void aLooseMetsMissesNoFilesAndIsNoPackage() throws Exception {
    Path loose = Files.copy(pack.file(Pack.METS), folder.resolve(Pack.METS));
    TextDocumentIdentifier mets = editor.open(loose, Files.readString(loose));
    assertThat(nextCodes(mets)).isEmpty();
    assertThatThrownBy(() -> editor.execute("dmf.checkPackage", mets.getUri()))
        .hasMessageContaining("není balíček");
  }

  @Test
  void consentCoversOnlyTheFilesThatWereShown() throws Exception {
    pack.write(Pack.TXT, "");
    String uri = Uris.of(pack.folder());
    JsonObject preview =
        editor.execute("dmf.seal", Map.of("uri", uri, "preview", true)).getAsJsonObject();
    assertThat(preview.getAsJsonArray("damagedTexts").get(0).getAsString()).isEqualTo(Pack.TXT);
    assertThat(preview.getAsJsonArray("changedImages")).isEmpty();
    assertThat(preview.get("summary").getAsString()).contains("poškozené", "zálohou");
    byte[] image = Files.readAllBytes(pack.file(Pack.IMAGE));
    pack.write(Pack.IMAGE, "cut");
    Map<String, Object> shown =
        Map.of("uri", uri, "acceptChangedImages", true, "acceptOnly", List.of(Pack.TXT));
    assertThatThrownBy(() -> editor.execute("dmf.seal", shown)).hasMessageContaining(Pack.IMAGE);
    Files.write(pack.file(Pack.IMAGE), image);
    editor.execute("dmf.seal", shown);
    assertThat(pack.findings()).containsExactly("mets warning package.text-source");
  }

  @Test
  void theStatusAndTheSummaryNameTheSettingsInForce() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve(".dmf.json"), "{\"rules\": {\"package.missing\": \"off\"}}");
    pack.delete(Pack.TXT);
    TextDocumentIdentifier mets = open(Pack.METS);
    expect(mets);
    JsonObject settings =
        editor.execute("dmf.status", mets.getUri()).getAsJsonObject().getAsJsonObject("settings");
    assertThat(settings.get("file").getAsString()).isEqualTo(file.toString());
    assertThat(settings.get("hidden").getAsInt()).isEqualTo(1);
    assertThat(settings.get("brief").getAsString()).isEqualTo(".dmf.json: potlačeno 1");
    assertThat(
            editor
                .execute("dmf.checkPackage", mets.getUri())
                .getAsJsonObject()
                .get("summary")
                .getAsString())
        .contains(file.toString(), "package.missing (1×)");
  }
}
