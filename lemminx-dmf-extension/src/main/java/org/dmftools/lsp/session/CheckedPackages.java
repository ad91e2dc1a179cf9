package org.dmftools.lsp.session;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.dmftools.catalog.EditorText;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.PackageText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.delivery.Failures;
import org.dmftools.delivery.PackageCheck;
import org.dmftools.delivery.ProgressListener;
import org.dmftools.pack.Listing;
import org.dmftools.pack.PackageRoot;
import org.dmftools.report.PackageReport;
import org.dmftools.report.RunReport;
import org.dmftools.store.PackageReader;
import org.dmftools.store.Packages;
import org.eclipse.lsp4j.MessageType;
import org.jspecify.annotations.Nullable;

/**
 * The packages that the user has had checked whole. Any change of their files or settings may add
 * or end a finding in any other file, so it brings a new check. Where that cannot be made, the
 * findings are withdrawn and the user is told.
 */
public final class CheckedPackages {
  private static final Duration SETTLING_PAUSE = Duration.ofMillis(200);
  private static final int MOST_SETTLING_PAUSES = 25;

  /** What a check rested on, and why it left files unchecked. */
  public record Basis(PackageReader state, SettingsStamp settings, List<String> failures) {}

  /** One whole check, not yet published. */
  public record Outcome(Basis basis, PackageReport report) {}

  private final Session session;
  private final Map<Path, Basis> checked = new ConcurrentHashMap<>();
  private final Set<Path> overviewed = ConcurrentHashMap.newKeySet();
  private final Poller poller = new Poller("dmf-rechecks");
  private final AtomicBoolean lookIsQueued = new AtomicBoolean();

  CheckedPackages(Session session) {
    this.session = session;
    poller.start(this::look);
  }

  /**
   * Checks a package as saved; files that are unchanged since {@code earlier} keep their hashes.
   */
  public Outcome check(
      PackageRoot root,
      @Nullable PackageReader earlier,
      ProgressListener progress,
      Language language)
      throws IOException {
    SettingsStamp settings = new SettingsStamp(session, root.folder());
    PackageReader state = Packages.ON_DISK.whole(root);
    if (earlier != null) {
      state.inherit(earlier);
    }
    Failures failures = new Failures(language);
    PackageReport report =
        new PackageCheck(state, session.settings().forPath(root.folder()), progress, failures)
            .run(unused -> {});
    List<String> reasons = failures.all().stream().map(RunReport.Failure::reason).toList();
    return new Outcome(new Basis(state, settings, reasons), report);
  }

  /** Publishes the findings of a whole check, and keeps them true from then on. */
  public synchronized void publish(Outcome outcome, boolean withOverview) {
    Basis basis = outcome.basis();
    Path folder = basis.state().root().folder();
    checked.put(folder, basis);
    session.packages().learn(basis.state());
    Language language = session.languageFor(folder);
    Map<Path, FileDiagnostics> found = new LinkedHashMap<>();
    if (withOverview) {
      overviewed.add(folder);
      found.put(
          folder,
          new FileDiagnostics(List.of(), PackageOverview.of(outcome.report(), language), Map.of()));
    } else {
      overviewed.remove(folder);
    }
    found.putAll(FileDiagnostics.of(outcome.report(), language));
    session.publish(folder, found);
  }

  /** Withdraws without a word the findings of a package that is about to change or move. */
  public synchronized void forget(Path folder) {
    if (checked.remove(folder) != null) {
      session.publish(folder, Map.of());
    }
  }

  /** What the last whole check of a folder has learnt from its files. */
  Optional<PackageReader> stateOf(Path folder) {
    return Optional.ofNullable(checked.get(folder)).map(Basis::state);
  }

  /** Spares the wait for the next look when something is known to have changed. */
  void lookSoon() {
    if (!checked.isEmpty() && lookIsQueued.compareAndSet(false, true)) {
      poller.execute(
          () -> {
            lookIsQueued.set(false);
            look().run();
          });
    }
  }

  void stop() {
    poller.stop();
  }

  private Runnable look() {
    List<Basis> outdated = checked.values().stream().filter(this::isOutdated).toList();
    return () -> outdated.forEach(this::renew);
  }

  private boolean isOutdated(Basis basis) {
    Path folder = basis.state().root().folder();
    try {
      return !basis.settings().isSameAs(new SettingsStamp(session, folder))
          || !basis.state().listing().hasSameFiles(Packages.ON_DISK.list(folder));
    } catch (IOException | RefusalException e) {
      return true;
    }
  }

  private void renew(Basis last) {
    PackageRoot root = last.state().root();
    Language language = session.languageFor(root.folder());
    String title = EditorText.packageRechecking().in(language);
    try (Progress progress = Progress.begun(session.client(), title)) {
      recheck(last, progress, language);
    } catch (CancellationException e) {
      withdraw(last, EditorText.packageCancelled(), language);
    } catch (IOException | RuntimeException e) {
      withdraw(last, Failures.explain(e), language);
    }
  }

  private void recheck(Basis last, Progress progress, Language language) throws IOException {
    Path folder = last.state().root().folder();
    awaitQuiet(folder);
    PackageRoot root =
        Packages.ON_DISK
            .at(folder)
            .orElseThrow(() -> new RefusalException(PackageText.notInPackage(folder)));
    Outcome outcome = check(root, last.state(), progress.ofPackage(root), language);
    List<String> reasons = outcome.basis().failures();
    synchronized (this) {
      if (isLatest(last)) {
        publish(outcome, overviewed.contains(folder));
        if (!last.failures().containsAll(reasons)) {
          warn(EditorText.packageIncomplete(root.name(), reasons.size(), reasons.get(0)), language);
        }
      }
    }
  }

  /** A package that is half written has faults that are gone a moment later. */
  private static void awaitQuiet(Path folder) throws IOException {
    Listing before = Packages.ON_DISK.list(folder);
    for (int pauses = 0; pauses < MOST_SETTLING_PAUSES; pauses++) {
      Uninterruptibles.sleepUninterruptibly(SETTLING_PAUSE);
      Listing now = Packages.ON_DISK.list(folder);
      if (now.hasSameFiles(before)) {
        return;
      }
      before = now;
    }
  }

  private synchronized void withdraw(Basis last, Message reason, Language language) {
    PackageRoot root = last.state().root();
    if (isLatest(last)) {
      checked.remove(root.folder());
      warn(EditorText.packageWithdrawn(root.name(), reason), language);
      session.publish(root.folder(), Map.of());
    }
  }

  /** False when the user has run a check of their own in the meantime. */
  private boolean isLatest(Basis basis) {
    return basis.equals(checked.get(basis.state().root().folder()));
  }

  private void warn(Message message, Language language) {
    session.client().show(MessageType.Warning, message.in(language));
  }
}
