package org.dmftools.lsp.session;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.dmftools.catalog.EditorText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.lsp.host.ClientAbilities;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** The editor at the other end: what it can do, and what we ask of it. */
public final class Client {
  private static final ImmutableList<String> WATCHED =
      ImmutableList.of("**/.dmf.json", "**/info*.xml", "**/mets*.xml", "**/*.md5", "**/*.sch");

  private final LanguageClient remote;
  private final ClientAbilities abilities;
  private final Set<Either<String, Integer>> cancelledProgress = ConcurrentHashMap.newKeySet();
  private volatile boolean hearsProgressCancellation;

  public Client(LanguageClient remote, @Nullable ClientCapabilities capabilities) {
    this.remote = remote;
    abilities = new ClientAbilities(capabilities);
  }

  public ClientAbilities abilities() {
    return abilities;
  }

  public LanguageClient remote() {
    return remote;
  }

  public void show(MessageType type, String message) {
    remote.showMessage(new MessageParams(type, message));
  }

  /** Asks to hear of changes to the files that bear on the findings in other files. */
  public void watchFiles() {
    if (abilities.supports("workspace", "didChangeWatchedFiles", "dynamicRegistration")) {
      List<FileSystemWatcher> watchers =
          WATCHED.stream().map(glob -> new FileSystemWatcher(Either.forLeft(glob))).toList();
      Registration registration =
          new Registration(
              "dmf.files",
              "workspace/didChangeWatchedFiles",
              new DidChangeWatchedFilesRegistrationOptions(watchers));
      var unused = remote.registerCapability(new RegistrationParams(List.of(registration)));
    }
  }

  /** Waits until the editor has made an edit; refuses if it does not. */
  public void apply(String label, WorkspaceEdit edit) {
    if (!abilities.supports("workspace", "applyEdit")) {
      throw new RefusalException(EditorText.editUnsupported());
    }
    ApplyWorkspaceEditResponse response =
        remote.applyEdit(new ApplyWorkspaceEditParams(edit, label)).join();
    if (!response.isApplied()) {
      throw new RefusalException(
          EditorText.editDeclined(Objects.requireNonNullElse(response.getFailureReason(), "")));
    }
  }

  /** Null when the editor shows no progress that it did not ask for. */
  public @Nullable Either<String, Integer> newProgressToken() {
    if (!abilities.supports("window", "workDoneProgress")) {
      return null;
    }
    Either<String, Integer> token = Either.forLeft("dmf-" + UUID.randomUUID());
    boolean created =
        remote
            .createProgress(new WorkDoneProgressCreateParams(token))
            .handle((unused, failure) -> failure == null)
            .join();
    return created ? token : null;
  }

  /** Plain LemMinX drops the notification that a progress bar's cancel button sends. */
  public boolean hearsProgressCancellation() {
    return hearsProgressCancellation;
  }

  void hearProgressCancellation() {
    hearsProgressCancellation = true;
  }

  void cancelProgress(Either<String, Integer> token) {
    cancelledProgress.add(token);
  }

  public boolean isCancelled(@Nullable Either<String, Integer> token) {
    return token != null && cancelledProgress.contains(token);
  }

  public void forgetProgress(@Nullable Either<String, Integer> token) {
    if (token != null) {
      cancelledProgress.remove(token);
    }
  }
}
