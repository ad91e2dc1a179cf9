package org.dmftools.lsp.session;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.dmftools.catalog.RefusalException;
import org.dmftools.disk.SourceFiles;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.PublishDiagnosticsParams;

/** The findings that commands have published, which no live check would find again. */
final class ReportedDiagnostics {
  private final Client client;
  private final Map<Path, FileDiagnostics> byFile = new HashMap<>();

  /** The texts on disk, of those files that have been open since their findings came. */
  private final Map<Path, Optional<TextFingerprint>> savedTexts = new HashMap<>();

  ReportedDiagnostics(Client client) {
    this.client = client;
  }

  /** Files that are open are left to the live check, which calls {@link #addedTo}. */
  synchronized void replace(Path folder, Map<Path, FileDiagnostics> found, Predicate<Path> isOpen) {
    Path scope = folder.toAbsolutePath().normalize();
    Map<Path, FileDiagnostics> old =
        new HashMap<>(Maps.filterKeys(byFile, file -> file.startsWith(scope)));
    byFile.keySet().removeAll(old.keySet());
    byFile.putAll(found);
    for (Path file : Sets.union(found.keySet(), old.keySet())) {
      savedTexts.remove(file);
      // Of thousands of page files, few have anything to show or to withdraw.
      if (!isOpen.test(file)
          && !(whenClosed(file, found).isEmpty() && whenClosed(file, old).isEmpty())) {
        publish(Uris.of(file), file);
      }
    }
  }

  private static List<Diagnostic> whenClosed(Path file, Map<Path, FileDiagnostics> files) {
    return files.getOrDefault(file, FileDiagnostics.NONE).whenClosed();
  }

  /** An edit moves the text from under them, so they show only while it is the saved one. */
  synchronized List<Diagnostic> addedTo(List<Diagnostic> live, OpenDocument document) {
    Path file = document.analysis().document().path();
    if (file == null || !byFile.containsKey(file)) {
      return FileDiagnostics.NONE.with(live);
    }
    TextFingerprint shown = TextFingerprint.of(document.analysis().document().text());
    boolean isSaved =
        savedTexts.computeIfAbsent(file, ReportedDiagnostics::saved).equals(Optional.of(shown));
    return (isSaved ? byFile.get(file) : FileDiagnostics.NONE).with(live);
  }

  private static Optional<TextFingerprint> saved(Path file) {
    try {
      return Optional.of(TextFingerprint.of(SourceFiles.read(file).text()));
    } catch (IOException | RefusalException e) {
      return Optional.empty();
    }
  }

  /**
   * LemMinX clears a file's diagnostics when it is closed, but these are about the file on disk.
   */
  synchronized void closed(String uri) {
    Path file = Uris.toPath(uri);
    if (file != null && byFile.containsKey(file)) {
      publish(uri, file);
    }
  }

  private void publish(String uri, Path file) {
    client.remote().publishDiagnostics(new PublishDiagnosticsParams(uri, whenClosed(file, byFile)));
  }
}
