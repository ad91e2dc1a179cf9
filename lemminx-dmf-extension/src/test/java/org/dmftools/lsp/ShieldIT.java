package org.dmftools.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonPrimitive;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.dmftools.testing.Doc;
import org.dmftools.testing.Editor;
import org.dmftools.testing.Samples;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentLinkParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TypeDefinitionParams;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every address here is a counting server on loopback or a temporary file. */
class ShieldIT {
  private static final String SCHEMA =
      """
      <schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="http://www.loc.gov/METS/" elementFormDefault="qualified">
        <element name="mets"><annotation><documentation>stray</documentation></annotation>
          <complexType><sequence><element name="stray"/></sequence></complexType></element>
      </schema>""";
  private static final List<String> requests = new CopyOnWriteArrayList<>();
  @TempDir static Path folder;
  private static HttpServer web;
  private static Editor editor;

  @BeforeAll
  static void start() throws IOException {
    web = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    web.createContext(
        "/",
        exchange -> {
          requests.add(exchange.getRequestURI().getPath());
          exchange.sendResponseHeaders(404, -1);
          exchange.close();
        });
    web.start();
    Files.writeString(folder.resolve("a.xsd"), SCHEMA);
    Files.writeString(
        folder.resolve("a.dtd"), "<!ENTITY stray 'stray'><!ELEMENT mets:mets (stray)>");
    Files.writeString(folder.resolve("a.xml"), "<stray>");
    editor = new Editor("{}");
  }

  @AfterAll
  static void stop() {
    editor.close();
    web.stop(0);
  }

  @BeforeEach
  void allowEverything() {
    editor.closeDocuments();
    requests.clear();
    configure("{}");
  }

  private static void configure(String dmf) {
    editor.sendSettings(
        """
        {"xml": {"dmf": %s, "codeLens": {"enabled": true}, "downloadExternalResources": {"enabled": true},
          "server": {"workDir": %s},
          "validation": {"resolveExternalEntities": true, "xInclude": {"enabled": true}}}}"""
            .formatted(dmf, new JsonPrimitive(folder.resolve("cache").toString())));
  }

  private static String url() {
    return "http://127.0.0.1:" + web.getAddress().getPort() + "/";
  }

  static Stream<String> places() {
    return Stream.of(url(), folder.toUri().toString());
  }

  private static Doc bare() {
    return Doc.of(Samples.book().text().replaceAll("\\s+xsi:schemaLocation=\"[^\"]*\"", ""));
  }

  private static Doc hinted(String place) {
    return bare()
        .replace(
            "<mets:mets ",
            "<mets:mets xsi:schemaLocation=\"http://www.loc.gov/METS/ " + place + "a.xsd\" ");
  }

  private static List<String> codes(List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(each -> each.getCode().getLeft()).toList();
  }

  /** Asks for everything that could make LemMinX read a grammar, and returns the diagnostics. */
  private static List<Diagnostic> exercise(Doc book) throws InterruptedException {
    TextDocumentIdentifier document = editor.open(book.text());
    List<Diagnostic> diagnostics = editor.diagnostics(document);
    TextDocumentService texts = editor.server().getTextDocumentService();
    Position root = editor.after(document, "<mets:me");
    List<CompletableFuture<?>> answers =
        List.of(
            texts.completion(
                new CompletionParams(document, editor.after(document, "</mets:metsHdr>"))),
            texts.completion(new CompletionParams(document, editor.after(document, "<mets:name>"))),
            texts.hover(new HoverParams(document, root)),
            texts.typeDefinition(new TypeDefinitionParams(document, root)),
            texts.codeLens(new CodeLensParams(document)),
            texts.documentLink(new DocumentLinkParams(document)),
            texts.documentSymbol(new DocumentSymbolParams(document)),
            texts.formatting(
                new DocumentFormattingParams(document, new FormattingOptions(2, true))));
    for (CompletableFuture<?> answer : answers) {
      assertThat(String.valueOf(Editor.await(answer))).doesNotContain("stray", "a.xsd", "a.dtd");
    }
    assertThat(requests).isEmpty();
    return diagnostics;
  }

  @ParameterizedTest
  @MethodSource("places")
  void schemaHintsAreIgnored(String place) throws Exception {
    assertThat(codes(exercise(hinted(place)))).containsExactly("header.schema-links");
  }

  @ParameterizedTest
  @MethodSource("places")
  void dtdsEntitiesAndIncludesLoadNothingEvenWhenHintsAreHandedBack(String place) throws Exception {
    Doc withDtd =
        hinted(place)
            .replace(
                "<mets:mets ",
                "<!DOCTYPE mets:mets SYSTEM \"%sa.dtd\" [<!ENTITY e SYSTEM \"%sa.xml\">]><mets:mets "
                    .formatted(place, place))
            .replace("</mets:metsHdr>", "&e;</mets:metsHdr>");
    Doc withInclude =
        bare()
            .replace(
                "</mets:metsHdr>",
                "<include xmlns=\"http://www.w3.org/2001/XInclude\" href=\""
                    + place
                    + "a.xml\"/></mets:metsHdr>");
    for (String settings : List.of("{}", "{\"useSchemaLocation\": true}")) {
      configure(settings);
      assertThat(exercise(withDtd)).isNotEmpty().allMatch(ShieldIT::isOurs);
      assertThat(exercise(withInclude)).isNotEmpty().allMatch(ShieldIT::isOurs);
    }
  }

  @Test
  void aBookWithoutHintsGetsOnlyTheDmfsAdviceToAddThem() throws Exception {
    assertThat(codes(exercise(bare()))).containsExactly("header.schema-links");
  }

  @Test
  void aSyntaxErrorIsReportedOnce() throws Exception {
    assertThat(exercise(hinted(url()).replace("</mets:name>", "</mets:nam>")))
        .singleElement()
        .matches(ShieldIT::isOurs);
  }

  @Test
  void aSoundRecordingDownloadsNothingButKeepsItsSyntaxErrors() throws Exception {
    Doc recording =
        hinted(url())
            .replace("TYPE=\"Monograph\"", "TYPE=\"Sound recording\"")
            .replace(
                "<mets:mets ", "<!DOCTYPE mets:mets SYSTEM \"" + url() + "b.dtd\"><mets:mets ");
    assertThat(editor.diagnostics(editor.open(recording.text())))
        .extracting(d -> d.getCode().getLeft())
        .containsExactly("document.out-of-scope");
    assertThat(
            editor.diagnostics(
                editor.open(recording.replace("</mets:name>", "</mets:nam>").text())))
        .extracting(d -> d.getCode().getLeft())
        .containsExactlyInAnyOrder("document.out-of-scope", "xml.syntax");
    assertThat(requests).isEmpty();
  }

  @Test
  void theSettingHandsTheHintsBack() throws Exception {
    configure("{\"useSchemaLocation\": true}");
    assertThat(editor.diagnostics(editor.open(hinted(folder.toUri().toString()).text())))
        .anyMatch(d -> d.getMessage().contains("stray"));
  }

  @Test
  void otherXmlIsLeftToLemminx() throws Exception {
    assertThat(editor.diagnostics(editor.open(folder.resolve("plain.xml"), "<a/>")))
        .extracting(d -> d.getCode().getLeft())
        .containsExactly("NoGrammarConstraints");
    assertThat(editor.diagnostics(editor.open(folder.resolve("broken.xml"), "<a><b></a>")))
        .isNotEmpty()
        .noneMatch(ShieldIT::isOurs);
    editor.diagnostics(
        editor.open(folder.resolve("remote.xml"), otherXmlWithHint()),
        unused -> !requests.isEmpty());
    assertThat(requests).contains("/other.xsd");
  }

  @Test
  void ourLauncherDownloadsNothingByDefault() throws Exception {
    assumeTrue(Editor.usesOurLauncher());
    try (Editor fresh = new Editor("{}")) {
      assertThat(fresh.diagnostics(fresh.open(otherXmlWithHint())))
          .anyMatch(d -> d.getMessage().contains("disabled"));
      fresh.sendSettings("{\"xml\": {\"useCache\": false}}");
      for (String start :
          List.of(
              "<!DOCTYPE a SYSTEM '%sc.dtd'>",
              "<?xml-model href='%sc.rng'?>", "<?xml-model href='%sc.xsd'?>")) {
        fresh.diagnostics(fresh.open(start.formatted(url()) + "<a/>"));
      }
    }
    assertThat(requests).isEmpty();
  }

  private static String otherXmlWithHint() {
    return "<a xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:noNamespaceSchemaLocation='"
        + url()
        + "other.xsd'/>";
  }

  private static boolean isOurs(Diagnostic diagnostic) {
    return "dmf".equals(diagnostic.getSource());
  }
}
