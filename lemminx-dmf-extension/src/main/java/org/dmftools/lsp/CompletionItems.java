package org.dmftools.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.dmftools.assist.Insertion;
import org.dmftools.assist.Suggestion;
import org.dmftools.assist.completion.Completions;
import org.dmftools.document.DocumentKind;
import org.dmftools.lsp.host.CompletionSource;
import org.dmftools.lsp.host.HostFormatting;
import org.dmftools.lsp.session.OpenDocument;
import org.dmftools.lsp.session.Session;
import org.eclipse.lemminx.services.extensions.completion.ICompletionRequest;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.InsertTextMode;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Puts our suggestions into the protocol's terms. */
record CompletionItems(Session session) implements CompletionSource {

  @Override
  public Optional<CompletionList> complete(ICompletionRequest request) {
    OpenDocument document = session.open(request.getXMLDocument());
    Completions completions =
        Completions.at(document.analysis(), document.offset(request.getPosition()));
    DocumentKind kind = document.analysis().document().kind();
    if (completions.items().isEmpty() && (!kind.isJudged() || kind == DocumentKind.DAMAGED)) {
      return Optional.empty();
    }
    List<CompletionItem> own = new ArrayList<>();
    completions
        .items()
        .forEach(suggestion -> own.add(item(suggestion, own.size(), document, request)));
    return Optional.of(new CompletionList(completions.incomplete(), own));
  }

  private CompletionItem item(
      Suggestion suggestion, int rank, OpenDocument document, ICompletionRequest request) {
    boolean snippets = request.isCompletionSnippetsSupported();
    CompletionItem item = new CompletionItem(suggestion.label());
    item.setKind(
        switch (suggestion.kind()) {
          case ELEMENT -> CompletionItemKind.Property;
          case ATTRIBUTE -> CompletionItemKind.Field;
          case VALUE -> CompletionItemKind.Value;
          case REFERENCE -> CompletionItemKind.Reference;
          case SNIPPET -> CompletionItemKind.Snippet;
        });
    item.setDetail(suggestion.detail());
    item.setDocumentation(Markup.of(suggestion.card(), request));
    // A leading space sorts before LemMinX's own items, whose labels may start with punctuation.
    item.setSortText(String.format(Locale.ROOT, " %04d", rank));
    item.setFilterText(
        suggestion.filterText(
            document
                .analysis()
                .document()
                .text()
                .substring(suggestion.span().start(), document.offset(request.getPosition()))));
    item.setInsertTextFormat(snippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
    Insertion insertion = suggestion.insertion();
    // An editor that adjusts a snippet puts its own indentation in place of the document's.
    String asIs =
        !snippets
            ? insertion.plain(HostFormatting.indentOf(request.getSharedSettings()))
            : session.client().abilities().insertsAsIs() ? insertion.inPlace() : null;
    item.setInsertTextMode(asIs == null ? InsertTextMode.AdjustIndentation : InsertTextMode.AsIs);
    item.setTextEdit(
        Either.forLeft(
            new TextEdit(
                document.range(suggestion.span()), asIs == null ? insertion.snippet() : asIs)));
    if (!suggestion.elsewhere().isEmpty()) {
      item.setAdditionalTextEdits(
          suggestion.elsewhere().stream()
              .map(edit -> new TextEdit(document.range(edit.span()), edit.replacement()))
              .toList());
    }
    return item;
  }
}
