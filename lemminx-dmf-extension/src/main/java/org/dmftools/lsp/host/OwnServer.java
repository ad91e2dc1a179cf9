package org.dmftools.lsp.host;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.lemminx.XMLLanguageServer;
import org.eclipse.lemminx.XMLTextDocumentService;
import org.eclipse.lemminx.commons.TextDocument;
import org.eclipse.lemminx.dom.DOMDocument;
import org.eclipse.lemminx.extensions.contentmodel.settings.XMLValidationRootSettings;
import org.eclipse.lemminx.services.XMLLanguageService;
import org.eclipse.lemminx.services.extensions.commands.IXMLCommandService;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SaveOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.jspecify.annotations.Nullable;

/**
 * The LemMinX of {@code dmf lsp}. It starts its extensions at once, so that it can list their
 * commands, publishes diagnostics in order, and downloads nothing unless told to.
 */
final class OwnServer extends XMLLanguageServer {
  private final XMLLanguageService service = new OrderedService();
  private final List<String> commands = new ArrayList<>();
  private final AtomicLong validationsStarted = new AtomicLong();

  /** Per document, the rank of the latest validation to publish. Also the lock for publishing. */
  private final Map<String, Long> published = new HashMap<>();

  private volatile boolean searchesDocuments;
  private volatile ClientAbilities abilities = new ClientAbilities(null);
  private volatile @Nullable Guest guest;
  private volatile @Nullable HostTexts guestsTexts;
  private volatile @Nullable RenameSource renames;

  OwnServer() {
    new OpenTexts(this).install(texts());
  }

  @Override
  public XMLLanguageService getXMLLanguageService() {
    return service;
  }

  XMLTextDocumentService texts() {
    return (XMLTextDocumentService) getTextDocumentService();
  }

  /** LemMinX's commands ask for this. */
  @Override
  public @Nullable DOMDocument getDocument(String uri) {
    return texts().getDocument(uri) instanceof OpenText text ? text.whole() : null;
  }

  /** Whether the user has set up features of LemMinX that look through whole documents. */
  boolean searchesDocuments() {
    return searchesDocuments;
  }

  void admit(Guest admitted, HostTexts texts) {
    guest = admitted;
    guestsTexts = texts;
  }

  void renameWith(RenameSource source) {
    renames = source;
  }

  Guest guest() {
    return started(guest);
  }

  RenameSource renames() {
    return started(renames);
  }

  void validateSoon(String uri) {
    started(guestsTexts).validateSoon(uri);
  }

  private static <T> T started(@Nullable T part) {
    return Objects.requireNonNull(part, "The extension has not started");
  }

  ClientAbilities abilities() {
    return abilities;
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    abilities = new ClientAbilities(params.getCapabilities());
    JsonObject options = copyOf(params.getInitializationOptions());
    options.add("settings", offline(options.get("settings")));
    params.setInitializationOptions(options);
    service.setDocumentProvider(this);
    service.setNotificationService(this);
    service.setValidationService(this);
    service.setTelemetryManager(getTelemetryManager());
    service.setCommandService(new ListedCommands((IXMLCommandService) getWorkspaceService()));
    service.initializeParams(params);
    InitializeResult result = super.initialize(params).join();
    service.initializeIfNeeded();
    // LemMinX only logs that an extension has failed to start, but the handshake has to fail.
    Guest unused = guest();
    announce(result.getCapabilities());
    result.setServerInfo(new ServerInfo("DMF Tools"));
    return CompletableFuture.completedFuture(result);
  }

  private void announce(ServerCapabilities capabilities) {

    capabilities.setExecuteCommandProvider(new ExecuteCommandOptions(commands));
    if (abilities.supports("textDocument", "rename", "prepareSupport")
        && !abilities.supports("textDocument", "rename", "dynamicRegistration")) {
      capabilities.setRenameProvider(new RenameOptions(true));
    }
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(new SaveOptions(false));
    capabilities.setTextDocumentSync(sync);
  }

  @Override
  public synchronized void updateSettings(@Nullable Object settings) {
    if (SettingsJson.member(settings, "xml") instanceof JsonObject xml) {
      searchesDocuments =
          Stream.of("references", "colors")
              .anyMatch(key -> xml.get(key) instanceof JsonArray rules && !rules.isEmpty());
      super.updateSettings(offline(settings));
    }
  }

  /** The settings with downloads off, unless they say otherwise. */
  private static JsonObject offline(@Nullable Object settings) {
    JsonObject xml = copyOf(SettingsJson.member(settings, "xml"));
    JsonObject downloads = copyOf(xml.get("downloadExternalResources"));
    if (!new JsonPrimitive(true).equals(downloads.get("enabled"))) {
      downloads.addProperty("enabled", false);
      xml.add("downloadExternalResources", downloads);
      // The switch is part of the cache; without the cache, Xerces fetches by itself.
      xml.addProperty("useCache", true);
    }
    JsonObject all = new JsonObject();
    all.add("xml", xml);
    return all;
  }

  private static JsonObject copyOf(@Nullable Object json) {
    return json instanceof JsonObject object ? object.deepCopy() : new JsonObject();
  }

  void close(DidCloseTextDocumentParams params) {
    synchronized (published) {
      published.remove(params.getTextDocument().getUri());
      texts().didClose(params);
    }
  }

  @SuppressWarnings("ReferenceEquality") // A document that is opened again may be an equal one.
  private boolean isOpen(TextDocument text) {
    return texts().getDocument(text.getUri()) == text;
  }

  private final class OrderedService extends XMLLanguageService {
    @Override
    public CompletableFuture<Path> publishDiagnostics(
        DOMDocument dom,
        Consumer<PublishDiagnosticsParams> publish,
        Consumer<TextDocument> validateAgain,
        XMLValidationRootSettings settings,
        Map<String, Object> arguments,
        CancelChecker cancellation) {
      long rank = validationsStarted.incrementAndGet();
      TextDocument text = dom.getTextDocument();
      int version = text.getVersion();
      CancelChecker untilOvertaken =
          () -> {
            cancellation.checkCanceled();
            if (!isOpen(text)) {
              throw new CancellationException();
            }
          };
      Consumer<PublishDiagnosticsParams> inOrder =
          params -> {
            synchronized (published) {
              untilOvertaken.checkCanceled();
              if (published.merge(params.getUri(), rank, Math::max) == rank) {
                params.setVersion(version);
                publish.accept(params);
              }
            }
          };
      return super.publishDiagnostics(
          dom, inOrder, validateAgain, settings, arguments, untilOvertaken);
    }
  }

  /** Collects the commands for the initialize result, in place of a dynamic registration. */
  private final class ListedCommands implements IXMLCommandService {
    private final IXMLCommandService workspace;

    ListedCommands(IXMLCommandService workspace) {
      this.workspace = workspace;
    }

    @Override
    public void registerCommand(String id, IDelegateCommandHandler handler) {
      workspace.registerCommand(id, handler);
      commands.add(id);
    }

    @Override
    public void unregisterCommand(String id) {
      workspace.unregisterCommand(id);
    }

    @Override
    public CompletableFuture<Object> executeClientCommand(ExecuteCommandParams command) {
      return workspace.executeClientCommand(command);
    }
  }
}
