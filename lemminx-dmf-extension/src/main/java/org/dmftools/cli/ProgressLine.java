package org.dmftools.cli;

import com.google.common.base.Strings;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.PackageText;
import org.dmftools.catalog.PlainText;
import org.dmftools.delivery.ProgressListener;

/** One line on a terminal's error stream that is rewritten as the work goes on. */
final class ProgressLine implements ProgressListener, AutoCloseable {
  private static final long PAUSE_NANOS = 100_000_000;
  private static final int WIDTH = 78;

  private final PrintWriter err;
  private final Language language;
  private final boolean visible;
  private final Set<Path> started = new HashSet<>();
  private int packages = 1;
  private long lastShown;
  private boolean shown;

  ProgressLine(PrintWriter err, Language language, boolean visible) {
    this.err = err;
    this.language = language;
    this.visible = visible;
  }

  /** A line that shows only when the error stream is a terminal. */
  static ProgressLine on(Terminal terminal, Language language) {
    return new ProgressLine(terminal.err(), language, isTerminal());
  }

  // Console.isTerminal is newer than Java 17.
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal() {
    try {
      // Java's console is absent once the report is piped; Linux can tell about this stream alone.
      return Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
          .toString()
          .matches("/dev/(pts/|tty).*");
    } catch (IOException | UnsupportedOperationException e) {
      return System.console() != null;
    }
  }

  @Override
  public synchronized void found(int count) {
    packages = count;
  }

  @Override
  public synchronized void advanced(Path folder, long doneBytes, long totalBytes) {
    started.add(folder);
    if (visible && (!shown || System.nanoTime() - lastShown >= PAUSE_NANOS)) {
      lastShown = System.nanoTime();
      shown = true;
      show(
          PackageText.progress(
                  started.size(),
                  packages,
                  100 * doneBytes / Math.max(1, totalBytes),
                  String.valueOf(folder.getFileName()))
              .in(language));
    }
  }

  @Override
  public synchronized void close() {
    if (shown) {
      show("");
      shown = false;
    }
  }

  private void show(String text) {
    err.print("\r" + Strings.padEnd(PlainText.of(text, WIDTH - 1), WIDTH, ' ') + "\r");
    err.flush();
  }
}
