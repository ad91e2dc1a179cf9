package org.dmftools.lsp.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dmftools.catalog.RefusalException;
import org.dmftools.catalog.UpgradeText;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.Place;
import org.dmftools.lsp.session.OpenDocument;
import org.dmftools.lsp.session.Uris;
import org.dmftools.pack.PackageRoot;
import org.dmftools.settings.Settings;
import org.dmftools.store.Documents;
import org.dmftools.store.Packages;
import org.dmftools.upgrade.Upgrade;
import org.dmftools.xml.LineIndex;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** The change to a package's info.xml, open or not, that goes with the upgrade of its main METS. */
record InfoUpgrade(
    String name, String uri, @Nullable Integer version, LineIndex lines, Upgrade upgrade) {

  /** Null when the document is not a package's main METS, or its info.xml needs no change. */
  static @Nullable InfoUpgrade beside(CommandCall call, String target) throws IOException {
    Path mets = call.document().analysis().document().path();
    PackageRoot root = mets == null ? null : Packages.ON_DISK.around(mets).orElse(null);
    String name = root == null ? null : root.info();
    String main = root == null ? null : root.mets();
    if (root == null || name == null || main == null || !root.folder().resolve(main).equals(mets)) {
      return null;
    }
    Path file = root.folder().resolve(name);
    Optional<OpenDocument> open = call.session().find(file);
    DmfDocument info = open.isPresent() ? open.get().analysis().document() : Documents.read(file);
    info = info.at(Place.inPackageOf(root.family()));
    if (!Upgrade.takes(info)) {
      return null;
    }
    Upgrade upgrade;
    try {
      Settings settings = call.document().analysis().settings();
      upgrade = Upgrade.of(Packages.ON_DISK.analyse(info, settings), target, call::checkCancelled);
    } catch (RefusalException e) {
      throw new RefusalException(UpgradeText.noticeOfFile(name, e.reason()));
    }
    return upgrade.edits().isEmpty()
        ? null
        : new InfoUpgrade(
            name,
            open.map(OpenDocument::uri).orElseGet(() -> Uris.of(file)),
            open.map(OpenDocument::version).orElse(null),
            info.tree().lines(),
            upgrade);
  }

  /** One edit for both files, in the form that the editor takes. */
  WorkspaceEdit addedTo(WorkspaceEdit first) {
    List<TextEdit> edits =
        upgrade.edits().stream()
            .map(
                edit ->
                    new TextEdit(
                        new Range(position(edit.span().start()), position(edit.span().end())),
                        edit.replacement()))
            .toList();
    if (first.getDocumentChanges() == null) {
      Map<String, List<TextEdit>> changes = new LinkedHashMap<>(first.getChanges());
      changes.put(uri, edits);
      return new WorkspaceEdit(changes);
    }
    VersionedTextDocumentIdentifier document = new VersionedTextDocumentIdentifier(uri, version);
    List<Either<TextDocumentEdit, ResourceOperation>> changes =
        new ArrayList<>(first.getDocumentChanges());
    changes.add(Either.forLeft(new TextDocumentEdit(document, edits)));
    return new WorkspaceEdit(changes);
  }

  private Position position(int offset) {
    return new Position(lines.line(offset), lines.column(offset));
  }
}
