package org.dmftools.lsp;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.RefusalException;
import org.dmftools.document.DmfDocument;
import org.dmftools.report.FileReport;
import org.dmftools.settings.Settings;
import org.dmftools.settings.SettingsLookup;
import org.dmftools.store.Documents;
import org.dmftools.store.PackageReader;
import org.dmftools.store.Packages;
import org.eclipse.lemminx.XMLLanguageServer;
import org.eclipse.lemminx.XMLTextDocumentService;
import org.eclipse.lemminx.commons.ModelTextDocument;
import org.eclipse.lemminx.commons.TextDocument;
import org.eclipse.lemminx.dom.DOMDocument;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.jspecify.annotations.Nullable;

/** The editor's settings, and the latest analysis of each open document. */
public final class Session {
  private final XMLLanguageServer host;
  private final Client client;
  private final ReportedDiagnostics reported;
  private final LivePackages packages = new LivePackages(this);
  private final CheckedPackages checked = new CheckedPackages(this);
  private final Validations validations;
  private final EditorSettings initial;
  private final Map<String, OpenDocument> documents = new ConcurrentHashMap<>();
  private final Trees trees = new Trees();
  private volatile EditorSettings configured;

  Session(XMLLanguageServer host, Client client, EditorSettings initial) {
    this.host = host;
    this.client = client;
    this.initial = initial;
    configured = initial;
    reported = new ReportedDiagnostics(client);
    validations = new Validations(host);
  }

  public Client client() {
    return client;
  }

  public LivePackages packages() {
    return packages;
  }

  public CheckedPackages checked() {
    return checked;
  }

  public boolean isOpen(Path file) {
    return textOf(file).isPresent();
  }

  public SettingsLookup settings() {
    return new SettingsLookup(configured.settings(), new JsonObject());
  }

  /** The user's language for a file, even when the {@code .dmf.json} above it is faulty. */
  public Language languageFor(@Nullable Path path) {
    return settings().languageFor(path);
  }

  /** The document as we see it. Each version is analysed once, whichever feature asks first. */
  public OpenDocument open(DOMDocument dom) {
    return dom.getTextDocument() instanceof CursorExcerpt excerpt
        ? excerpt.document()
        : open(dom.getTextDocument(), dom.getCancelChecker());
  }

  /** The text changes under its readers, so work that an edit has overtaken is cancelled. */
  OpenDocument open(TextDocument text, CancelChecker untilChanged) {
    OpenDocument document =
        documents.compute(
            text.getUri(),
            (uri, known) -> {
              untilChanged.checkCanceled();
              return known != null && known.isOf(text) ? known : analyse(text);
            });
    // LemMinX does not announce the closing of a document that it has not parsed since an edit.
    documents.keySet().removeIf(uri -> !texts().documentIsOpen(uri));
    trees.forget(uri -> !texts().documentIsOpen(uri));
    untilChanged.checkCanceled();
    return document;
  }

  /** The open document with that URI, however the URI is escaped. */
  public Optional<OpenDocument> find(String uri) {
    return Optional.ofNullable(texts().getDocument(uri))
        .or(() -> Optional.ofNullable(Uris.toPath(uri)).flatMap(this::textOf))
        .map(text -> open(text.getModel()));
  }

  public Optional<OpenDocument> find(Path file) {
    return find(Uris.of(file));
  }

  /** Whether the editor still holds this version. */
  public boolean isCurrent(OpenDocument document) {
    ModelTextDocument<DOMDocument> text = texts().getDocument(document.uri());
    return text != null && text.getVersion() == document.version();
  }

  /** Publishes findings in files under a folder, in place of those published under it before. */
  public void publish(Path folder, List<FileReport> reports) {
    reported.replace(folder, reports, languageFor(folder), this::isOpen);
    revalidate();
  }

  /** Analyses and checks every open document afresh. */
  public void revalidate() {
    forgetAll();
    openTexts().forEach(validations::schedule);
  }

  /** Any other file may bear on a document: its .dmf.json, its info.xml, its house rules. */
  void filesChanged(List<String> uris) {
    checked.lookSoon();
    for (ModelTextDocument<DOMDocument> text : openTexts()) {
      if (!uris.equals(List.of(text.getUri()))) {
        documents.remove(text.getUri());
        validations.schedule(text);
      }
    }
  }

  /** Whether settings or files have changed since this version of the text was analysed. */
  boolean isSuperseded(OpenDocument document) {
    return isCurrent(document) && !documents.containsKey(document.uri());
  }

  EditorSettings configured() {
    return configured;
  }

  ReportedDiagnostics reported() {
    return reported;
  }

  Trees trees() {
    return trees;
  }

  Validations validations() {
    return validations;
  }

  /**
   * Takes the editor's {@code xml} section. Without {@code dmf} in it, the initial settings hold.
   */
  void configure(Object xmlSection) {
    EditorSettings read = EditorSettings.in(xmlSection).orElse(initial);
    if (!read.equals(configured)) {
      configured = read;
      checked.lookSoon();
      revalidate();
    }
  }

  /** Lets go of a version at once, so that two long books are not held while the next is read. */
  void outdated(String uri) {
    documents.remove(uri);
  }

  void closed(String uri) {
    documents.remove(uri);
    trees.forget(uri::equals);
    validations.forget(uri);
    reported.closed(uri);
  }

  void forgetAll() {
    documents.clear();
  }

  private XMLTextDocumentService texts() {
    return (XMLTextDocumentService) host.getTextDocumentService();
  }

  private List<ModelTextDocument<DOMDocument>> openTexts() {
    while (true) {
      try {
        return new ArrayList<>(texts().allDocuments());
      } catch (ConcurrentModificationException | ArrayIndexOutOfBoundsException e) {
        // LemMinX hands out a live view of its map, which another thread has just changed.
        Thread.onSpinWait();
      }
    }
  }

  private Optional<ModelTextDocument<DOMDocument>> textOf(Path file) {
    return openTexts().stream().filter(text -> file.equals(Uris.toPath(text.getUri()))).findFirst();
  }

  private OpenDocument analyse(TextDocument source) {
    String uri = source.getUri();
    int version = source.getVersion();
    String text = source.getText();
    Path path = Uris.toPath(uri);
    boolean oversized = Oversized.exceedsLimit(text);
    DmfDocument document =
        oversized ? Oversized.standIn(text, path) : Documents.open(trees.of(uri, text), path);
    Settings settings = configured.settings();
    Message fault = configured.fault();
    try {
      settings = settings().forPath(path);
    } catch (RefusalException e) {
      fault = e.reason();
    }
    PackageReader pack = packages.of(document);
    Analysis analysis = Packages.ON_DISK.analyse(document, settings);
    OpenDocument open = new OpenDocument(uri, text, version, analysis, pack, fault, client);
    if (oversized && document.kind().isJudged()) {
      open.refuse(Oversized.finding());
    }
    return open;
  }
}
