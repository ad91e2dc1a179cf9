package org.dmftools.lsp.session;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.dmftools.delivery.ProgressListener;
import org.dmftools.pack.PackageRoot;
import org.dmftools.pack.PathInPackage;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** The progress bar and the cancellation of one command. Safe to use from several threads. */
public final class Progress implements AutoCloseable {
  private final Client client;
  private final CancelChecker request;
  private volatile @Nullable Either<String, Integer> token;
  private boolean begun;
  private int shownPercent = -1;

  public Progress(Client client, @Nullable Either<String, Integer> token, CancelChecker request) {
    this.client = client;
    this.token = token;
    this.request = request;
  }

  /** The bar of work that no request waits for. */
  public static Progress begun(Client client, String title) {
    Progress progress = new Progress(client, null, () -> {});
    progress.begin(title);
    return progress;
  }

  /** Follows the work on the files of a package. */
  public ProgressListener ofPackage(PackageRoot root) {
    return listener(folder -> root.name());
  }

  /** The same for a package that has no name yet. */
  public ProgressListener ofFolder() {
    return listener(PathInPackage::nameOf);
  }

  /** The same for work that is too late to cancel. */
  public ProgressListener withoutCancelling() {
    return (folder, done, total) -> move(done, total, PathInPackage.nameOf(folder));
  }

  /** Follows several packages, each of which counts the same. */
  public ProgressListener ofDelivery() {
    return new ProgressListener() {
      private final Map<Path, Long> perCents = new HashMap<>();
      private long sum;
      private int packages;

      @Override
      public synchronized void found(int count) {
        packages = count;
      }

      @Override
      public synchronized void advanced(Path folder, long doneBytes, long totalBytes) {
        long now = 100 * doneBytes / Math.max(1, totalBytes);
        sum += now - Objects.requireNonNullElse(perCents.put(folder, now), 0L);
        report(sum, 100L * packages, PathInPackage.nameOf(folder));
      }

      @Override
      public void checkCancelled() {
        Progress.this.checkCancelled();
      }
    };
  }

  private ProgressListener listener(Function<Path, String> name) {
    return new ProgressListener() {
      @Override
      public void advanced(Path folder, long doneBytes, long totalBytes) {
        report(doneBytes, totalBytes, name.apply(folder));
      }

      @Override
      public void checkCancelled() {
        Progress.this.checkCancelled();
      }
    };
  }

  /** Throws {@link CancellationException} once the user has cancelled. */
  public void checkCancelled() {
    request.checkCanceled();
    if (client.isCancelled(token)) {
      throw new CancellationException();
    }
  }

  public synchronized void begin(String title) {
    if (token == null) {
      token = client.newProgressToken();
    }
    WorkDoneProgressBegin begin = new WorkDoneProgressBegin();
    begin.setTitle(title);
    begin.setPercentage(0);
    begin.setCancellable(client.hearsProgressCancellation());
    send(begin);
    begun = true;
  }

  /** Moves the bar, at most once per per cent, and checks for cancellation. */
  public synchronized void report(long done, long total, String detail) {
    checkCancelled();
    move(done, total, detail);
  }

  private synchronized void move(long done, long total, String detail) {
    int percent = total <= 0 ? 0 : (int) Math.min(100, done * 100 / total);
    if (begun && percent > shownPercent) {
      shownPercent = percent;
      WorkDoneProgressReport report = new WorkDoneProgressReport();
      report.setPercentage(percent);
      report.setMessage(detail);
      send(report);
    }
  }

  public synchronized boolean hasBegun() {
    return begun;
  }

  @Override
  public synchronized void close() {
    if (begun) {
      begun = false;
      send(new WorkDoneProgressEnd());
    }
    client.forgetProgress(token);
  }

  private void send(WorkDoneProgressNotification notification) {
    Either<String, Integer> current = token;
    if (current != null) {
      client.remote().notifyProgress(new ProgressParams(current, Either.forLeft(notification)));
    }
  }
}
