package org.dmftools.lsp;

import java.util.ArrayList;
import java.util.List;
import org.dmftools.assist.navigation.Outline;
import org.dmftools.lsp.session.OpenDocument;
import org.dmftools.lsp.session.Session;
import org.eclipse.lemminx.dom.DOMDocument;
import org.eclipse.lemminx.services.DocumentSymbolsResult;
import org.eclipse.lemminx.services.SymbolInformationResult;
import org.eclipse.lemminx.services.extensions.ISymbolsProviderParticipant;
import org.eclipse.lemminx.services.extensions.ISymbolsProviderParticipant.SymbolStrategy;
import org.eclipse.lemminx.services.extensions.XMLExtensionsRegistry;
import org.eclipse.lemminx.settings.XMLSymbolFilter;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;

/**
 * Puts our outline in place of the tree of elements. It has three entries a page, so it goes in
 * through {@code addAll}, which LemMinX's limit on symbols does not count.
 */
record Symbols(Session session) implements ISymbolsProviderParticipant {
  static void register(XMLExtensionsRegistry registry, Session session) {
    registry.registerSymbolsProviderParticipant(new Symbols(session));
  }

  @Override
  public SymbolStrategy applyFor(DOMDocument dom) {
    return Outline.existsFor(session.open(dom).analysis().document())
        ? SymbolStrategy.REPLACE
        : SymbolStrategy.UNADAPTABLE;
  }

  @Override
  public void findDocumentSymbols(
      DOMDocument dom,
      DocumentSymbolsResult symbols,
      XMLSymbolFilter filter,
      CancelChecker cancellation) {
    OpenDocument document = session.open(dom);
    symbols.addAll(nested(Outline.of(document.analysis()), document));
  }

  @Override
  public void findSymbolInformations(
      DOMDocument dom,
      SymbolInformationResult symbols,
      XMLSymbolFilter filter,
      CancelChecker cancellation) {
    OpenDocument document = session.open(dom);
    List<SymbolInformation> flat = new ArrayList<>();
    flatten(Outline.of(document.analysis()), "", document, flat);
    symbols.addAll(flat);
  }

  private static List<DocumentSymbol> nested(List<Outline.Entry> entries, OpenDocument document) {
    return entries.stream()
        .map(
            entry ->
                new DocumentSymbol(
                    entry.name(),
                    kind(entry),
                    document.range(entry.span()),
                    document.range(entry.nameSpan()),
                    entry.detail(),
                    nested(entry.children(), document)))
        .toList();
  }

  @SuppressWarnings("deprecation") // The only form that some editors take.
  private static void flatten(
      List<Outline.Entry> entries,
      String container,
      OpenDocument document,
      List<SymbolInformation> flat) {
    for (Outline.Entry entry : entries) {
      Location location = new Location(document.uri(), document.range(entry.span()));
      flat.add(new SymbolInformation(entry.name(), kind(entry), location, container));
      flatten(entry.children(), entry.name(), document, flat);
    }
  }

  private static SymbolKind kind(Outline.Entry entry) {
    return switch (entry.kind()) {
      case GROUP -> SymbolKind.Namespace;
      case RECORD -> SymbolKind.Struct;
      case PART -> SymbolKind.Module;
      case PAGE -> SymbolKind.File;
    };
  }
}
