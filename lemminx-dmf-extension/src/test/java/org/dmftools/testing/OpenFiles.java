package org.dmftools.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.dmftools.edit.Edit;
import org.dmftools.xml.LineIndex;
import org.dmftools.xml.Span;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.services.LanguageServer;

/** The documents that an {@link Editor} has open: their texts, versions and diagnostics. */
final class OpenFiles {
  private final Supplier<LanguageServer> server;
  private final Map<String, BlockingQueue<PublishDiagnosticsParams>> published =
      new ConcurrentHashMap<>();
  private final Map<String, List<Diagnostic>> latest = new ConcurrentHashMap<>();
  private final Map<String, String> texts = new ConcurrentHashMap<>();
  private final Map<String, Integer> versions = new ConcurrentHashMap<>();
  private final AtomicInteger version = new AtomicInteger();

  /** The server comes later: it may publish as soon as it is connected. */
  OpenFiles(Supplier<LanguageServer> server) {
    this.server = server;
  }

  TextDocumentIdentifier open(String text) {
    return open(Path.of("target", "unsaved-" + texts.size(), "mets.xml"), text);
  }

  TextDocumentIdentifier open(Path file, String text) {
    String uri = file.toUri().toString();
    texts.put(uri, text);
    queue(uri).clear();
    server
        .get()
        .getTextDocumentService()
        .didOpen(
            new DidOpenTextDocumentParams(
                new TextDocumentItem(uri, "xml", nextVersion(uri), text)));
    return new TextDocumentIdentifier(uri);
  }

  void closeDocuments() {
    for (String uri : texts.keySet()) {
      server
          .get()
          .getTextDocumentService()
          .didClose(new DidCloseTextDocumentParams(new TextDocumentIdentifier(uri)));
    }
  }

  String text(TextDocumentIdentifier document) {
    return texts.get(document.getUri());
  }

  Position after(TextDocumentIdentifier document, String text) {
    assertThat(text(document)).contains(text);
    int offset = text(document).indexOf(text) + text.length();
    LineIndex lines = new LineIndex(text(document));
    return new Position(lines.line(offset), lines.column(offset));
  }

  void change(TextDocumentIdentifier document, String text) {
    change(document, text, List.of(new TextDocumentContentChangeEvent(text)));
  }

  void change(
      TextDocumentIdentifier document, String text, List<TextDocumentContentChangeEvent> changes) {
    texts.put(document.getUri(), text);
    queue(document.getUri()).clear();
    server
        .get()
        .getTextDocumentService()
        .didChange(
            new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(
                    document.getUri(), nextVersion(document.getUri())),
                changes));
  }

  private int nextVersion(String uri) {
    return versions.compute(uri, (unused, old) -> version.incrementAndGet());
  }

  void apply(TextDocumentIdentifier document, List<? extends TextEdit> edits) {
    if (text(document) == null) {
      // As an editor does with a file that an edit names.
      Path file = Path.of(URI.create(document.getUri()));
      try {
        open(file, Files.readString(file));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    LineIndex lines = new LineIndex(text(document));
    Function<Position, Integer> offset =
        position -> lines.offset(position.getLine(), position.getCharacter());
    change(
        document,
        Edit.apply(
            text(document),
            edits.stream()
                .map(
                    edit ->
                        new Edit(
                            new Span(
                                offset.apply(edit.getRange().getStart()),
                                offset.apply(edit.getRange().getEnd())),
                            edit.getNewText()))
                .toList()));
  }

  void apply(WorkspaceEdit edit) {
    if (edit.getDocumentChanges() == null) {
      edit.getChanges().forEach((uri, edits) -> apply(new TextDocumentIdentifier(uri), edits));
      return;
    }
    edit.getDocumentChanges()
        .forEach(
            change ->
                apply(
                    new TextDocumentIdentifier(change.getLeft().getTextDocument().getUri()),
                    change.getLeft().getEdits()));
  }

  List<Diagnostic> diagnostics(TextDocumentIdentifier document) throws InterruptedException {
    PublishDiagnosticsParams next = publication(document);
    return next.getVersion() == null || next.getVersion().equals(versions.get(document.getUri()))
        ? next.getDiagnostics()
        : diagnostics(document);
  }

  List<Diagnostic> diagnostics(TextDocumentIdentifier document, Predicate<List<Diagnostic>> awaited)
      throws InterruptedException {
    List<Diagnostic> next = diagnostics(document);
    return awaited.test(next) ? next : diagnostics(document, awaited);
  }

  PublishDiagnosticsParams publication(TextDocumentIdentifier document)
      throws InterruptedException {
    PublishDiagnosticsParams next =
        queue(document.getUri()).poll(Editor.PATIENCE_SECONDS, TimeUnit.SECONDS);
    assertThat(next).as("diagnostics of %s", document.getUri()).isNotNull();
    return next;
  }

  void publish(PublishDiagnosticsParams params) {
    latest.put(params.getUri(), params.getDiagnostics());
    queue(params.getUri()).add(params);
  }

  Map<String, List<Diagnostic>> problems() {
    return Map.copyOf(latest);
  }

  void forgetDiagnostics() {
    published.values().forEach(Collection::clear);
  }

  private BlockingQueue<PublishDiagnosticsParams> queue(String uri) {
    return published.computeIfAbsent(uri, unused -> new LinkedBlockingQueue<>());
  }
}
