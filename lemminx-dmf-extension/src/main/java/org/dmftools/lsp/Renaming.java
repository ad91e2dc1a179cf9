package org.dmftools.lsp;

import java.util.Optional;
import org.dmftools.assist.navigation.IdOccurrence;
import org.dmftools.assist.navigation.IdRename;
import org.dmftools.catalog.RefusalException;
import org.dmftools.document.DmfDocument;
import org.dmftools.lsp.host.RenameSource;
import org.dmftools.lsp.session.OpenDocument;
import org.dmftools.lsp.session.Refusals;
import org.dmftools.lsp.session.Session;
import org.eclipse.lemminx.dom.DOMDocument;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.TextDocumentEdit;

/** Renames an ID with its references. */
record Renaming(Session session) implements RenameSource {
  @Override
  public Optional<PrepareRenameResult> prepare(DOMDocument dom, Position position) {
    OpenDocument document = session.open(dom);
    return IdOccurrence.at(document.analysis().document(), document.offset(position))
        .map(id -> new PrepareRenameResult(document.range(id.span()), id.id()));
  }

  @Override
  public Optional<TextDocumentEdit> rename(DOMDocument dom, Position position, String newName) {
    OpenDocument document = session.open(dom);
    DmfDocument source = document.analysis().document();
    try {
      return IdOccurrence.at(source, document.offset(position))
          .map(id -> document.documentEdit(IdRename.edits(source, id, newName)));
    } catch (RefusalException e) {
      throw Refusals.error(e.reason(), document.analysis().settings().language());
    }
  }
}
