package org.dmftools.lsp.session;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.RefusalException;
import org.dmftools.disk.SourceFiles;
import org.dmftools.report.FileReport;
import org.dmftools.report.ReportedFinding;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.PublishDiagnosticsParams;

/** The findings that commands have published, which no live check would find again. */
final class ReportedDiagnostics {
  private final Client client;
  private final Map<Path, List<Diagnostic>> byFile = new HashMap<>();

  /** The texts on disk, of those files that have been open since their findings came. */
  private final Map<Path, Optional<TextFingerprint>> savedTexts = new HashMap<>();

  ReportedDiagnostics(Client client) {
    this.client = client;
  }

  /** Files that are open are left to the live check, which adds {@link #in} to its own. */
  synchronized void replace(
      Path folder, List<FileReport> reports, Language language, Predicate<Path> isOpen) {
    Path scope = folder.toAbsolutePath().normalize();
    Set<Path> changed = new HashSet<>(byFile.keySet());
    changed.removeIf(file -> !file.startsWith(scope));
    byFile.keySet().removeAll(changed);
    Map<Path, List<ReportedFinding>> found = new HashMap<>();
    for (FileReport report : reports) {
      if (!report.findings().isEmpty()) {
        found
            .computeIfAbsent(
                Path.of(report.path()).toAbsolutePath().normalize(), unused -> new ArrayList<>())
            .addAll(report.findings());
      }
    }
    found.forEach(
        (file, findings) ->
            byFile.put(
                file,
                Diagnostics.capped(findings, ReportedFinding::rule, Diagnostics::of, language)));
    changed.addAll(found.keySet());
    savedTexts.keySet().removeAll(changed);
    changed.stream().filter(isOpen.negate()).forEach(file -> publish(Uris.of(file), file));
  }

  /** An edit moves the text from under them, so they show only while it is the saved one. */
  synchronized List<Diagnostic> in(OpenDocument document) {
    Path file = document.analysis().document().path();
    if (file == null || !byFile.containsKey(file)) {
      return List.of();
    }
    TextFingerprint shown = TextFingerprint.of(document.analysis().document().text());
    return savedTexts.computeIfAbsent(file, ReportedDiagnostics::saved).equals(Optional.of(shown))
        ? byFile.getOrDefault(file, List.of())
        : List.of();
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
    client
        .remote()
        .publishDiagnostics(
            new PublishDiagnosticsParams(uri, byFile.getOrDefault(file, List.of())));
  }
}
