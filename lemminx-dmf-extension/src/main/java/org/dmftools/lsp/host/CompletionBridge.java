package org.dmftools.lsp.host;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.lemminx.services.extensions.XMLExtensionsRegistry;
import org.eclipse.lemminx.services.extensions.completion.CompletionParticipantAdapter;
import org.eclipse.lemminx.services.extensions.completion.DOMElementCompletionItem;
import org.eclipse.lemminx.services.extensions.completion.ICompletionRequest;
import org.eclipse.lemminx.services.extensions.completion.ICompletionResponse;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;

/** Gives all of LemMinX's callbacks the same answer, once per request, ahead of its own items. */
final class CompletionBridge extends CompletionParticipantAdapter {
  private final CompletionSource source;
  private final HostFaults faults;

  private CompletionBridge(CompletionSource source, HostFaults faults) {
    this.source = source;
    this.faults = faults;
  }

  static void register(XMLExtensionsRegistry registry, CompletionSource source, HostFaults faults) {
    registry.registerCompletionParticipant(new CompletionBridge(source, faults));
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
    faults.attempt(
        HostFeature.COMPLETION,
        () -> {
          if (!(response instanceof CompletionList list)) {
            throw new HostMismatchException("CompletionResponse extends CompletionList");
          }
          if (!(list.getItems() instanceof WithoutEchoes)) {
            source.complete(request).ifPresent(own -> putFirst(own, list));
          }
        });
  }

  private static void putFirst(CompletionList own, CompletionList list) {
    List<CompletionItem> items = new WithoutEchoes(own.getItems());
    list.getItems().forEach(items::add);
    list.setItems(items);
    list.setIsIncomplete(list.isIncomplete() || own.isIncomplete());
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
