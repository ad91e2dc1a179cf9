package org.dmftools.delivery;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.PackageText;
import org.dmftools.catalog.PathText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.disk.FileKind;
import org.dmftools.disk.Patience;
import org.dmftools.report.RunReport;
import org.dmftools.store.PackageReader;
import org.dmftools.xml.SourceFile;

/**
 * What could not be checked, each reason once and in a fixed order. Safe to share between threads.
 */
public final class Failures {
  private final Language language;
  private final Map<String, String> pathsByReason = new ConcurrentHashMap<>();

  public Failures(Language language) {
    this.language = language;
  }

  public void add(Path path, Message reason) {
    pathsByReason.merge(
        reason.in(language),
        path.toString(),
        (one, other) -> one.compareTo(other) <= 0 ? one : other);
  }

  public void add(Path path, Throwable cause) {
    add(path, PackageText.unchecked(path, explain(cause)));
  }

  /** Notes what a package's listing could not enter or measure. */
  public void addUnreadable(PackageReader reader) {
    for (String path : reader.listing().unreadable()) {
      add(reader.root().folder().resolve(path), new AccessDeniedException(path));
    }
  }

  /** Why reading or writing failed, in the user's words where we have them. */
  public static Message explain(Throwable cause) {
    if (cause instanceof RefusalException refusal) {
      return refusal.reason();
    }
    if (cause instanceof UncheckedIOException wrapper && wrapper.getCause() != null) {
      return explain(wrapper.getCause());
    }
    if (cause instanceof NoSuchFileException) {
      return PackageText.causeAbsent();
    }
    if (cause instanceof AccessDeniedException) {
      return PackageText.causeDenied();
    }
    if (cause instanceof OutOfMemoryError) {
      return PackageText.causeMemory();
    }
    if (cause instanceof InvalidPathException invalid) {
      return hasNarrowFileNames() && invalid.getInput().chars().anyMatch(c -> c >= 0x80)
          ? PackageText.causeLocale()
          : PathText.invalid(invalid.getInput());
    }
    String detail =
        cause instanceof FileSystemException system
            ? system.getReason()
            : cause instanceof IOException ? cause.getMessage() : null;
    if (detail != null
        && FileKind.WINDOWS
        && cause instanceof IOException io
        && Patience.seemsHeld(io)) {
      return PackageText.causeHeld(detail);
    }
    return PackageText.causeOther(detail == null ? cause : detail);
  }

  /** Without a locale, Java on Unix can name no file that has a letter outside ASCII. */
  public static boolean hasNarrowFileNames() {
    return SourceFile.charsetNamed(System.getProperty("sun.jnu.encoding"))
        .equals(Optional.of(StandardCharsets.US_ASCII));
  }

  /** Whether the folder, or anything in it, could not be checked. */
  boolean concern(Path folder) {
    String inside = folder + folder.getFileSystem().getSeparator();
    return pathsByReason.values().stream()
        .anyMatch(path -> path.equals(folder.toString()) || path.startsWith(inside));
  }

  public List<RunReport.Failure> all() {
    return pathsByReason.entrySet().stream()
        .map(entry -> new RunReport.Failure(entry.getValue(), entry.getKey()))
        .sorted(
            Comparator.comparing(RunReport.Failure::path).thenComparing(RunReport.Failure::reason))
        .toList();
  }
}
