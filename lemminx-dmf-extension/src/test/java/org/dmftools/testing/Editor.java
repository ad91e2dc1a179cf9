package org.dmftools.testing;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.ConfigurationParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;

/**
 * A scripted editor that talks to the packaged server over stdio. With {@code -Dlemminx.host=JAR}
 * it talks to that LemMinX with the extension jar beside it.
 */
public final class Editor implements LanguageClient, AutoCloseable {
  static final int PATIENCE_SECONDS = Integer.getInteger("editor.patience", 120);
  public static final String CAPABILITIES =
      """
      {"workspace": {"applyEdit": true, "workspaceEdit": {"documentChanges": true},
         "executeCommand": {"dynamicRegistration": true}},
       "textDocument": {
         "completion": {"completionItem": {"snippetSupport": true, "documentationFormat": ["markdown"]}},
         "hover": {"contentFormat": ["markdown"]},
         "documentSymbol": {"hierarchicalDocumentSymbolSupport": true},
         "rename": {"prepareSupport": true},
         "codeAction": {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": ["quickfix"]}}}}}""";

  private final Process process;
  private final XmlServer server;
  private final OpenFiles files = new OpenFiles(this::server);
  private final List<String> shownMessages = new CopyOnWriteArrayList<>();
  private final List<Registration> registrations = new CopyOnWriteArrayList<>();
  private final List<WorkDoneProgressNotification> progress = new CopyOnWriteArrayList<>();
  private final AtomicInteger configurationRequests = new AtomicInteger();
  private final ServerCapabilities capabilities;
  private volatile JsonElement configuration = JsonNull.INSTANCE;

  /** Starts a server; {@code dmfSettings} is the JSON under {@code xml.dmf}. */
  public Editor(String dmfSettings) throws IOException {
    this(dmfSettings, CAPABILITIES);
  }

  /** The same for an editor with other client capabilities, given as JSON. */
  public Editor(String dmfSettings, String clientCapabilities) throws IOException {
    this(ServerStart.command(), dmfSettings, clientCapabilities);
  }

  /** The same for a server that another command starts. */
  public Editor(List<String> command, String dmfSettings, String clientCapabilities)
      throws IOException {
    process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    Launcher<XmlServer> launcher =
        Launcher.createLauncher(
            this, XmlServer.class, process.getInputStream(), process.getOutputStream());
    var unused = launcher.startListening();
    server = launcher.getRemoteProxy();

    InitializeParams params = ServerStart.initializeParams(dmfSettings, clientCapabilities);
    capabilities = await(server.initialize(params)).getCapabilities();
    server.initialized(new InitializedParams());
  }

  /** Starts a server whose Java has one more option. */
  public static Editor withJavaOption(String option) throws IOException {
    List<String> command = new ArrayList<>(ServerStart.command());
    command.add(1, option);
    return new Editor(command, "{}", CAPABILITIES);
  }

  /** Where the server's classes come from. */
  public static String serverClassPath() {
    return ServerStart.classPath();
  }

  /** Whether the server is our launcher, and not another LemMinX. */
  public static boolean usesOurLauncher() {
    return ServerStart.host().isEmpty();
  }

  public static <T> T await(CompletableFuture<T> future) {
    return future.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
  }

  /** Repeats an assertion until it holds. */
  public static void eventually(Runnable assertion) throws InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (true) {
      try {
        assertion.run();
        return;
      } catch (AssertionError e) {
        if (System.nanoTime() - deadline > 0) {
          throw e;
        }
        Thread.sleep(100);
      }
    }
  }

  public LanguageServer server() {
    return server;
  }

  /** Opens a text under a new name that is not on disk. */
  public TextDocumentIdentifier open(String text) {
    return files.open(text);
  }

  public TextDocumentIdentifier open(Path file, String text) {
    return files.open(file, text);
  }

  /** Plain LemMinX has no commands until its first validation has started the extensions. */
  public void awaitCommands() throws InterruptedException {
    diagnostics(open("<other/>"));
  }

  public void closeDocuments() {
    files.closeDocuments();
  }

  public String text(TextDocumentIdentifier document) {
    return files.text(document);
  }

  /** The position just after the first occurrence of a text. */
  public Position after(TextDocumentIdentifier document, String text) {
    return files.after(document, text);
  }

  public void change(TextDocumentIdentifier document, String text) {
    files.change(document, text);
  }

  /** Sends the changes that lead to a text. */
  public void change(
      TextDocumentIdentifier document, String text, List<TextDocumentContentChangeEvent> changes) {
    files.change(document, text, changes);
  }

  public void apply(TextDocumentIdentifier document, List<? extends TextEdit> edits) {
    files.apply(document, edits);
  }

  public void apply(WorkspaceEdit edit) {
    files.apply(edit);
  }

  public void configure(String dmfSettings) {
    sendSettings(ServerStart.xmlSettings(dmfSettings));
  }

  /** Sends the whole value of {@code didChangeConfiguration}. */
  public void sendSettings(String json) {
    files.forgetDiagnostics();
    server
        .getWorkspaceService()
        .didChangeConfiguration(new DidChangeConfigurationParams(JsonParser.parseString(json)));
  }

  /** Waits for the next diagnostics of a document that are not marked as of an older version. */
  public List<Diagnostic> diagnostics(TextDocumentIdentifier document) throws InterruptedException {
    return files.diagnostics(document);
  }

  /** Waits for diagnostics that meet a condition. */
  public List<Diagnostic> diagnostics(
      TextDocumentIdentifier document, Predicate<List<Diagnostic>> awaited)
      throws InterruptedException {
    return files.diagnostics(document, awaited);
  }

  /** What the editor's list of problems holds now, by URI. */
  public Map<String, List<Diagnostic>> problems() {
    return files.problems();
  }

  public PublishDiagnosticsParams publication(TextDocumentIdentifier document)
      throws InterruptedException {
    return files.publication(document);
  }

  public List<CodeAction> fixes(TextDocumentIdentifier document, Diagnostic diagnostic) {
    CodeActionParams params =
        new CodeActionParams(
            document, diagnostic.getRange(), new CodeActionContext(List.of(diagnostic)));
    return await(server.getTextDocumentService().codeAction(params)).stream()
        .map(action -> action.getRight())
        .toList();
  }

  /** Runs a server command and returns its result as JSON. */
  public JsonElement execute(String command, Object... arguments) {
    return new Gson()
        .toJsonTree(
            await(
                server
                    .getWorkspaceService()
                    .executeCommand(new ExecuteCommandParams(command, List.of(arguments)))));
  }

  /** LemMinX's own request, besides those of the protocol. */
  public interface XmlServer extends LanguageServer {
    @JsonRequest("xml/closeTag")
    CompletableFuture<JsonElement> closeTag(TextDocumentPositionParams params);
  }

  public JsonElement closeTag(TextDocumentIdentifier document, Position cursor) {
    return Objects.requireNonNullElse(
        await(server.closeTag(new TextDocumentPositionParams(document, cursor))),
        JsonNull.INSTANCE);
  }

  public ServerCapabilities capabilities() {
    return capabilities;
  }

  public List<Registration> registrations() {
    return registrations;
  }

  public List<WorkDoneProgressNotification> progress() {
    return progress;
  }

  public int configurationRequests() {
    return configurationRequests.get();
  }

  /** Sets the answer to {@code workspace/configuration}. */
  public void holdConfiguration(String json) {
    configuration = JsonParser.parseString(json);
  }

  public Process process() {
    return process;
  }

  @Override
  public CompletableFuture<List<Object>> configuration(ConfigurationParams params) {
    configurationRequests.incrementAndGet();
    return CompletableFuture.completedFuture(
        Collections.nCopies(params.getItems().size(), configuration));
  }

  @Override
  public CompletableFuture<Void> createProgress(WorkDoneProgressCreateParams params) {
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void notifyProgress(ProgressParams params) {
    progress.add(params.getValue().getLeft());
  }

  public List<String> shownMessages() {
    return shownMessages;
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams params) {
    files.publish(params);
  }

  @Override
  public CompletableFuture<ApplyWorkspaceEditResponse> applyEdit(ApplyWorkspaceEditParams params) {
    apply(params.getEdit());
    return CompletableFuture.completedFuture(new ApplyWorkspaceEditResponse(true));
  }

  @Override
  public CompletableFuture<Void> registerCapability(RegistrationParams params) {
    registrations.addAll(params.getRegistrations());
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void showMessage(MessageParams params) {
    shownMessages.add(params.getMessage());
  }

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams params) {
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void telemetryEvent(Object event) {}

  @Override
  public void logMessage(MessageParams params) {}

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
