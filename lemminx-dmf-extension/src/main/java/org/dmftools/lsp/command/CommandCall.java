package org.dmftools.lsp.command;

import java.nio.file.Path;
import java.util.List;
import org.dmftools.catalog.EditorText;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.RefusalException;
import org.dmftools.document.Mets;
import org.dmftools.edit.Edit;
import org.dmftools.lsp.session.OpenDocument;
import org.dmftools.lsp.session.Progress;
import org.dmftools.lsp.session.Session;
import org.dmftools.lsp.session.Uris;
import org.dmftools.settings.SettingsLookup;
import org.eclipse.lsp4j.MessageType;
import org.jspecify.annotations.Nullable;

/** One call of a command: what it was given, and what it may ask of the editor. */
public final class CommandCall {
  private final Arguments arguments;
  private final Session session;
  private final Progress progress;
  private final String uri;
  private final Language language;
  private @Nullable OpenDocument document;

  CommandCall(Arguments arguments, Session session, Progress progress) {
    this.arguments = arguments;
    this.session = session;
    this.progress = progress;
    uri = arguments.string("uri");
    language = session.languageFor(Uris.toPath(uri));
  }

  public Arguments arguments() {
    return arguments;
  }

  public Session session() {
    return session;
  }

  public String uri() {
    return uri;
  }

  /** The file or folder that "uri" names. It need not be open. */
  public Path path() {
    return arguments.path("uri");
  }

  /** The open document that "uri" names; the same version throughout the call. */
  public OpenDocument document() {
    if (document == null) {
      document =
          session
              .find(uri)
              .orElseThrow(() -> new RefusalException(EditorText.documentNotOpen(uri)));
    }
    return document;
  }

  /** The document, which must be a main METS. */
  public Mets mainMets() {
    Mets mets = document().analysis().document().mainMets();
    if (mets == null) {
      throw new RefusalException(EditorText.documentNotMainMets());
    }
    return mets;
  }

  /** Finds the settings of any file: the editor's, under its {@code .dmf.json}. */
  public SettingsLookup settings() {
    return session.settings();
  }

  public Language language() {
    return language;
  }

  public String say(Message message) {
    return message.in(language);
  }

  /** Edits the document as one undo step, and waits until the editor has done so. */
  public void apply(Message label, List<Edit> edits) {
    apply(label, document(), edits);
  }

  /** The same for another open document, from {@link Session#find}. */
  public void apply(Message label, OpenDocument target, List<Edit> edits) {
    checkCancelled();
    if (!session.isCurrent(target)) {
      throw new RefusalException(EditorText.documentChanged());
    }
    if (!edits.isEmpty()) {
      session.client().apply(say(label), target.workspaceEdit(edits));
    }
  }

  /** Shows a progress bar until the command ends. */
  public Progress progress(Message title) {
    if (!progress.hasBegun()) {
      progress.begin(say(title));
    }
    return progress;
  }

  /** Throws {@link CancellationException} once the user has cancelled. */
  public void checkCancelled() {
    progress.checkCancelled();
  }

  public void show(Message message) {
    show(MessageType.Info, message);
  }

  public void show(MessageType type, Message message) {
    session.client().show(type, say(message));
  }

  /** Analyses and checks every open document afresh, as after a change of files on disk. */
  public void revalidate() {
    session.revalidate();
  }
}
