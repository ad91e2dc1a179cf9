package org.dmftools.lsp;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.dmftools.catalog.RefusalException;
import org.dmftools.document.DocumentKind;
import org.eclipse.lemminx.dom.DOMDocument;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ConfigurationItem;
import org.eclipse.lsp4j.ConfigurationParams;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.jspecify.annotations.Nullable;

/** Takes the messages that our launcher handles better than LemMinX, and passes on the rest. */
final class Dispatcher implements Endpoint {
  private final Host host;
  private final Endpoint plain;
  private final TextSync sync;

  Dispatcher(Host host) {
    this.host = host;
    plain = ServiceEndpoints.toEndpoint(host);
    sync = new TextSync(host);
  }

  @Override
  public CompletableFuture<?> request(String method, @Nullable Object parameter) {
    return OpenTexts.serving(method, parameter, () -> answer(method, parameter));
  }

  private CompletableFuture<?> answer(String method, @Nullable Object parameter) {
    if (parameter instanceof CodeActionParams params) {
      return host.texts()
          .computeDOMAsync(
              params.getTextDocument(),
              (dom, cancellation) -> codeActions(params, dom, cancellation));
    }
    if (parameter instanceof RenameParams params) {
      return host.texts()
          .computeDOMAsync(
              params.getTextDocument(), (dom, cancellation) -> rename(params, dom, cancellation));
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
      host.session().client().cancelProgress(params.getToken());
    } else if (method.equals("workspace/didChangeConfiguration")) {
      configure(
          parameter instanceof DidChangeConfigurationParams params ? params.getSettings() : null);
    } else if (method.equals("initialized")) {
      host.initialized(new InitializedParams());
      host.session().client().hearProgressCancellation();
      host.session().client().watchFiles();
    } else {
      plain.notify(method, parameter);
    }
  }

  private void exitAfter(ProcessHandle editor) {
    var unused = editor.onExit().thenRun(() -> host.exit(1));
  }

  /** An editor that sends no settings with the notification expects to be asked for them. */
  private void configure(@Nullable Object settings) {
    if (EditorSettings.member(settings, "xml") instanceof JsonObject) {
      host.getWorkspaceService().didChangeConfiguration(new DidChangeConfigurationParams(settings));
    } else if (host.session().client().supports("workspace", "configuration")) {
      ConfigurationItem item = new ConfigurationItem();
      item.setSection("xml");
      var unused =
          host.getLanguageClient()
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
    host.session().filesChanged(events.stream().map(FileEvent::getUri).toList());
    List<FileEvent> one =
        events.stream()
            .filter(event -> !host.texts().documentIsOpen(event.getUri()))
            .limit(1)
            .toList();
    host.getWorkspaceService().didChangeWatchedFiles(new DidChangeWatchedFilesParams(one));
  }

  /** LemMinX would first wait for the editor's indentation settings, which our fixes do not use. */
  private List<Either<Command, CodeAction>> codeActions(
      CodeActionParams params, DOMDocument dom, CancelChecker cancellation) {
    if (host.session().open(dom).analysis().document().kind() == DocumentKind.FOREIGN) {
      return host.texts().codeAction(params).join();
    }
    boolean literals = host.session().client().takesCodeActionLiterals();
    return host
        .getXMLLanguageService()
        .doCodeActions(
            params.getContext(), params.getRange(), dom, host.getSharedSettings(), cancellation)
        .stream()
        .filter(action -> literals || action.getCommand() != null)
        .map(
            action ->
                literals
                    ? Either.<Command, CodeAction>forRight(action)
                    : Either.<Command, CodeAction>forLeft(action.getCommand()))
        .toList();
  }

  /** Unlike a participant, this can refuse with a response error. */
  private WorkspaceEdit rename(RenameParams params, DOMDocument dom, CancelChecker cancellation) {
    OpenDocument document = host.session().open(dom);
    try {
      return Renaming.edits(document, document.offset(params.getPosition()), params.getNewName())
          .map(document::workspaceEdit)
          .orElseGet(
              () ->
                  host.getXMLLanguageService()
                      .doRename(dom, params.getPosition(), params.getNewName(), cancellation));
    } catch (RefusalException e) {
      throw Refusals.error(e.reason(), document.analysis().settings().language());
    }
  }
}
