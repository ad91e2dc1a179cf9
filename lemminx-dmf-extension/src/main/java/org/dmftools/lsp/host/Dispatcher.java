package org.dmftools.lsp.host;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.lemminx.dom.DOMDocument;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ConfigurationItem;
import org.eclipse.lsp4j.ConfigurationParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.jspecify.annotations.Nullable;

/** Takes the messages that our own server handles better than LemMinX, and passes on the rest. */
final class Dispatcher implements Endpoint {
  private final OwnServer server;
  private final Endpoint plain;
  private final TextSync sync;

  Dispatcher(OwnServer server) {
    this.server = server;
    plain = ServiceEndpoints.toEndpoint(server);
    sync = new TextSync(server);
  }

  @Override
  public CompletableFuture<?> request(String method, @Nullable Object parameter) {
    return OpenTexts.serving(method, parameter, () -> answer(method, parameter));
  }

  private CompletableFuture<?> answer(String method, @Nullable Object parameter) {
    if (parameter instanceof CodeActionParams params) {
      return server
          .texts()
          .computeDOMAsync(
              params.getTextDocument(),
              (dom, cancellation) -> codeActions(params, dom, cancellation));
    }
    if (parameter instanceof RenameParams params) {
      return server
          .texts()
          .computeDOMAsync(
              params.getTextDocument(), (dom, cancellation) -> rename(params, dom, cancellation));
    }
    if (method.equals(TagClosing.METHOD)
        && parameter instanceof TextDocumentPositionParams params) {
      return server
          .texts()
          .computeDOMAsync(
              params.getTextDocument(),
              (dom, cancellation) ->
                  new TagClosing(server).at(dom, params.getPosition(), cancellation));
    }
    if (parameter instanceof InitializeParams params && params.getProcessId() != null) {
      ProcessHandle.of(params.getProcessId()).ifPresent(this::exitAfter);
    }
    return plain.request(method, parameter);
  }

  @Override
  public void notify(String method, @Nullable Object parameter) {
    if (parameter instanceof DidOpenTextDocumentParams params) {
      sync.open(params.getTextDocument());
    } else if (parameter instanceof DidChangeTextDocumentParams params) {
      sync.change(params);
    } else if (parameter instanceof DidCloseTextDocumentParams params) {
      sync.close(params.getTextDocument().getUri());
    } else if (parameter instanceof DidChangeWatchedFilesParams params) {
      filesChanged(params.getChanges());
    } else if (parameter instanceof WorkDoneProgressCancelParams params) {
      server.guest().progressCancelled(params.getToken());
    } else if (method.equals("workspace/didChangeConfiguration")) {
      configure(
          parameter instanceof DidChangeConfigurationParams params ? params.getSettings() : null);
    } else if (method.equals("initialized")) {
      server.initialized(new InitializedParams());
      server.guest().connected();
    } else {
      plain.notify(method, parameter);
    }
  }

  private void exitAfter(ProcessHandle editor) {
    var unused = editor.onExit().thenRun(() -> server.exit(1));
  }

  /** An editor that sends no settings with the notification expects to be asked for them. */
  private void configure(@Nullable Object settings) {
    if (SettingsJson.member(settings, "xml") instanceof JsonObject) {
      server
          .getWorkspaceService()
          .didChangeConfiguration(new DidChangeConfigurationParams(settings));
    } else if (server.abilities().supports("workspace", "configuration")) {
      ConfigurationItem item = new ConfigurationItem();
      item.setSection("xml");
      var unused =
          server
              .getLanguageClient()
              .configuration(new ConfigurationParams(List.of(item)))
              .thenAccept(this::configureFrom);
    }
  }

  private void configureFrom(List<Object> answers) {
    if (!answers.isEmpty() && answers.get(0) instanceof JsonObject xml) {
      JsonObject settings = new JsonObject();
      settings.add("xml", xml);
      configure(settings);
    }
  }

  /** LemMinX revalidates everything once per event, so one of a batch is enough for it. */
  private void filesChanged(List<FileEvent> events) {
    server.guest().filesChanged(events.stream().map(FileEvent::getUri).toList());
    List<FileEvent> one =
        events.stream()
            .filter(event -> !server.texts().documentIsOpen(event.getUri()))
            .limit(1)
            .toList();
    server.getWorkspaceService().didChangeWatchedFiles(new DidChangeWatchedFilesParams(one));
  }

  /** LemMinX would first wait for the editor's indentation settings, which our fixes do not use. */
  private List<Either<Command, CodeAction>> codeActions(
      CodeActionParams params, DOMDocument dom, CancelChecker cancellation) {
    if (!server.guest().read(dom.getTextDocument(), dom.getCancelChecker()).isClaimed()) {
      return server.texts().codeAction(params).join();
    }
    boolean literals = server.abilities().takesCodeActionLiterals();
    return server
        .getXMLLanguageService()
        .doCodeActions(
            withLinked(params, dom),
            params.getRange(),
            dom,
            server.getSharedSettings(),
            cancellation)
        .stream()
        .filter(action -> literals || action.getCommand() != null)
        .map(
            action ->
                literals
                    ? Either.<Command, CodeAction>forRight(action)
                    : Either.<Command, CodeAction>forLeft(action.getCommand()))
        .toList();
  }

  /**
   * LemMinX asks for fixes only by diagnostic, so those that are also mended from here are added.
   */
  private CodeActionContext withLinked(CodeActionParams params, DOMDocument dom) {
    List<Diagnostic> given =
        Objects.requireNonNullElse(params.getContext().getDiagnostics(), List.of());
    Stream<Diagnostic> linked =
        server
            .guest()
            .alsoFixedAt(dom.getTextDocument(), params.getRange(), dom.getCancelChecker())
            .stream()
            .filter(
                one ->
                    given.stream()
                        .noneMatch(
                            other ->
                                one.getRange().equals(other.getRange())
                                    && one.getCode().equals(other.getCode())));
    return new CodeActionContext(
        Stream.concat(given.stream(), linked).toList(), params.getContext().getOnly());
  }

  /** Unlike a participant, this can refuse with a response error. */
  private WorkspaceEdit rename(RenameParams params, DOMDocument dom, CancelChecker cancellation) {
    return server
        .renames()
        .rename(dom, params.getPosition(), params.getNewName())
        .map(server.abilities()::workspaceEdit)
        .orElseGet(
            () ->
                server
                    .getXMLLanguageService()
                    .doRename(dom, params.getPosition(), params.getNewName(), cancellation));
  }
}
