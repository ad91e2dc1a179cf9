package org.dmftools.lsp.host;

import java.util.Optional;
import org.eclipse.lemminx.services.extensions.completion.ICompletionRequest;
import org.eclipse.lsp4j.CompletionList;

/** Answers a request for completion, whatever kind of node it is in. */
public interface CompletionSource {
  /** Empty leaves the list to LemMinX. */
  Optional<CompletionList> complete(ICompletionRequest request);
}
