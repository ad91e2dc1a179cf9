package org.dmftools.lsp.host;

import java.util.Optional;
import org.eclipse.lemminx.dom.DOMDocument;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.TextDocumentEdit;

/** Renames what stands at a position. An empty answer leaves that to LemMinX. */
public interface RenameSource {
  Optional<PrepareRenameResult> prepare(DOMDocument dom, Position position);

  /** Refuses with a {@code ResponseErrorException}, whose message is for the user. */
  Optional<TextDocumentEdit> rename(DOMDocument dom, Position position, String newName);
}
