package org.dmftools.lsp.session;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.RefusalException;
import org.dmftools.check.Finding;
import org.dmftools.document.DmfDocument;
import org.dmftools.engine.CheckMemory;
import org.dmftools.lsp.host.Host;
import org.dmftools.lsp.host.HostTexts;
import org.dmftools.settings.Settings;
import org.dmftools.settings.SettingsLookup;
import org.dmftools.store.Documents;
import org.dmftools.store.PackageReader;
import org.dmftools.store.Packages;
import org.eclipse.lemminx.commons.TextDocument;
import org.eclipse.lemminx.dom.DOMDocument;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.jspecify.annotations.Nullable;

/** The editor's settings, and the latest analysis of each open document. */
public final class Session {
  private final HostTexts texts;
  private final Client client;
  private final ReportedDiagnostics reported;
  private final LivePackages packages = new LivePackages(this);
  private final CheckedPackages checked = new CheckedPackages(this);

  private final EditorSettings initial;
  private final Map<String, OpenDocument> documents = new ConcurrentHashMap<>();
  private final Map<String, CheckMemory> memories = new ConcurrentHashMap<>();
  private final LatestTrees trees = new LatestTrees();
  private volatile EditorSettings configured;

  public Session(HostTexts texts, Client client, EditorSettings initial) {
    this.texts = texts;
    this.client = client;
    this.initial = initial;
    configured = initial;
    reported = new ReportedDiagnostics(client);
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
    return uriOf(file).isPresent();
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
    return Host.wholeBehind(dom).orElse(null) instanceof OpenDocument whole
        ? whole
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
    documents.keySet().removeIf(uri -> !texts.isOpen(uri));
    memories.keySet().removeIf(uri -> !texts.isOpen(uri));
    trees.forget(uri -> !texts.isOpen(uri));
    untilChanged.checkCanceled();
    return document;
  }

  /** The open document with that URI, however the URI is escaped. */
  public Optional<OpenDocument> find(String uri) {
    return texts
        .dom(uri)
        .or(() -> Optional.ofNullable(Uris.toPath(uri)).flatMap(this::uriOf).flatMap(texts::dom))
        .map(this::open);
  }

  public Optional<OpenDocument> find(Path file) {
    return find(Uris.of(file));
  }

  /** Whether the editor still holds this version. */
  public boolean isCurrent(OpenDocument document) {
    return texts.isAt(document.uri(), document.version());
  }

  /** Publishes findings in files under a folder, in place of those published under it before. */
  void publish(Path folder, Map<Path, FileDiagnostics> found) {
    reported.replace(folder, found, this::isOpen);
    revalidate();
  }

  /** Analyses and checks every open document afresh. */
  public void revalidate() {
    documents.clear();
    texts.uris().forEach(texts::validateSoon);
  }

  /** Any other file may bear on a document: its .dmf.json, its info.xml, its house rules. */
  public void filesChanged(List<String> uris) {
    checked.lookSoon();
    for (String uri : texts.uris()) {
      if (!uris.equals(List.of(uri))) {
        documents.remove(uri);
        texts.validateSoon(uri);
      }
    }
  }

  /** What the editor is to show for a document: our findings, and those that commands published. */
  public List<Diagnostic> diagnostics(DOMDocument dom, Runnable checkCancelled) {
    OpenDocument document;
    List<Finding> findings;
    do {
      document = open(dom);
      findings = document.findings(checkCancelled);
    } while (isSuperseded(document));
    return reported.addedTo(Diagnostics.of(findings, document), document);
  }

  /** Whether settings or files have changed since this version of the text was analysed. */
  private boolean isSuperseded(OpenDocument document) {
    return isCurrent(document) && !documents.containsKey(document.uri());
  }

  EditorSettings configured() {
    return configured;
  }

  LatestTrees trees() {
    return trees;
  }

  /**
   * Takes the editor's {@code xml} section. Without {@code dmf} in it, the initial settings hold.
   */
  public void configure(Object xmlSection) {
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

  public void closed(String uri) {
    documents.remove(uri);
    memories.remove(uri);
    trees.forget(uri::equals);
    texts.forget(uri);
    reported.closed(uri);
  }

  /** Ends the work in the background. */
  public void stop() {
    packages.stop();
    checked.stop();
    memories.clear();
    documents.clear();
  }

  private Optional<String> uriOf(Path file) {
    return texts.uris().stream().filter(uri -> Uris.names(uri, file)).findFirst();
  }

  private OpenDocument analyse(TextDocument source) {
    String uri = source.getUri();
    int version = source.getVersion();
    String text = source.getText();
    Path path = Uris.toPath(uri);
    CheckMemory memory = memories.computeIfAbsent(uri, unused -> new CheckMemory());
    boolean oversized = Oversized.exceedsLimit(text);
    DmfDocument document =
        oversized
            ? Oversized.standIn(text, path)
            : Documents.open(trees.of(uri, text), path, memory.document());
    Settings settings = configured.settings();
    Message fault = configured.fault();
    try {
      settings = settings().forPath(path);
    } catch (RefusalException e) {
      fault = e.reason();
    }
    PackageReader pack = packages.of(document);
    Analysis analysis = Packages.ON_DISK.analyse(document, settings);
    OpenDocument open = new OpenDocument(uri, text, version, analysis, pack, fault, memory, client);
    if (oversized && document.kind().isJudged()) {
      open.refuse(Oversized.finding());
    }
    return open;
  }
}
