package org.dmftools.lsp;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.dmftools.assist.Suggestion;
import org.dmftools.assist.completion.Completions;
import org.dmftools.document.DocumentKind;
import org.eclipse.lemminx.services.extensions.completion.CompletionParticipantAdapter;
import org.eclipse.lemminx.services.extensions.completion.DOMElementCompletionItem;
import org.eclipse.lemminx.services.extensions.completion.ICompletionRequest;
import org.eclipse.lemminx.services.extensions.completion.ICompletionResponse;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.InsertTextMode;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Serves completion. All of LemMinX's callbacks get the same answer, once per request. */
final class CompletionParticipant extends CompletionParticipantAdapter {
  private final Session session;

  CompletionParticipant(Session session) {
    this.session = session;
  }

  @Override
  public void onTagOpen(
      ICompletionRequest request, ICompletionResponse response, CancelChecker cancellation) {
    complete(request, response);
  }

  @Override
  public void onXMLContent(
      ICompletionRequest request, ICompletionResponse response, CancelChecker cancellation) {
    complete(request, response);
  }

  @Override
  public void onAttributeName(
      boolean generateValue,
      ICompletionRequest request,
      ICompletionResponse response,
      CancelChecker cancellation) {
    complete(request, response);
  }

  @Override
  public void onAttributeValue(
      String valuePrefix,
      ICompletionRequest request,
      ICompletionResponse response,
      CancelChecker cancellation) {
    complete(request, response);
  }

  private void complete(ICompletionRequest request, ICompletionResponse response) {
    if (!(response instanceof CompletionList list) || list.getItems() instanceof WithoutEchoes) {
      return;
    }
    OpenDocument document = session.open(request.getXMLDocument());
    Completions completions =
        Completions.at(document.analysis(), document.offset(request.getPosition()));
    DocumentKind kind = document.analysis().document().kind();
    if (completions.items().isEmpty() && (!kind.isJudged() || kind == DocumentKind.DAMAGED)) {
      return;
    }
    List<CompletionItem> own = new ArrayList<>();
    completions
        .items()
        .forEach(suggestion -> own.add(item(suggestion, own.size(), document, request)));
    List<CompletionItem> items = new WithoutEchoes(own);
    list.getItems().forEach(items::add);
    list.setItems(items);
    list.setIsIncomplete(list.isIncomplete() || completions.incomplete());
  }

  private static CompletionItem item(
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
    item.setInsertTextMode(snippets ? InsertTextMode.AdjustIndentation : InsertTextMode.AsIs);
    item.setTextEdit(
        Either.forLeft(
            new TextEdit(
                document.range(suggestion.span()),
                snippets ? suggestion.insertion().snippet() : suggestion.insertion().plain())));
    if (!suggestion.elsewhere().isEmpty()) {
      item.setAdditionalTextEdits(
          suggestion.elsewhere().stream()
              .map(edit -> new TextEdit(document.range(edit.span()), edit.replacement()))
              .toList());
    }
    return item;
  }

  /**
   * Our items, and those of others that do not repeat them. LemMinX offers the name of every
   * sibling after its participants have run, so the list itself has to refuse those.
   */
  private static final class WithoutEchoes extends ArrayList<CompletionItem> {
    private static final long serialVersionUID = 1;
    private final transient Set<String> labels = new HashSet<>();

    WithoutEchoes(List<CompletionItem> own) {
      super(own);
      own.forEach(item -> labels.add(item.getLabel()));
    }

    @Override
    public boolean add(CompletionItem item) {
      return !(item instanceof DOMElementCompletionItem)
          && !labels.contains(item.getLabel())
          && super.add(item);
    }
  }
}
