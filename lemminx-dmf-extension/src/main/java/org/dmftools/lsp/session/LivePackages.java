package org.dmftools.lsp.session;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.catalog.RefusalException;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.DocumentKind;
import org.dmftools.pack.PackageRoot;
import org.dmftools.store.PackageReader;
import org.dmftools.store.Packages;
import org.jspecify.annotations.Nullable;

/**
 * The packages round the open documents, kept in step with the disk.
 *
 * <p>A keystroke costs one look at each folder's time. A file rewritten in place does not change
 * that, so a background thread lists the packages again.
 */
public final class LivePackages {
  private final Session session;
  private final Map<Path, Optional<PackageRoot>> rootsByFile = new ConcurrentHashMap<>();
  private final Map<Path, PackageReader> states = new ConcurrentHashMap<>();
  private final Poller poller = new Poller("dmf-packages");

  LivePackages(Session session) {
    this.session = session;
    poller.start(() -> look() ? session::revalidate : () -> {});
  }

  /** The package that a document belongs to; null for a loose file or a stray copy. */
  @Nullable PackageReader of(DmfDocument document) {
    Path file = document.path();
    if (file == null || !(document.mets() != null || document.kind() == DocumentKind.INFO)) {
      return null;
    }
    Optional<PackageRoot> root = Packages.ON_DISK.around(file);
    rootsByFile.put(file, root);
    PackageReader state = root.map(this::current).orElse(null);
    String path = state == null ? null : state.root().pathOf(document);
    boolean belongs =
        state != null
            && path != null
            && (state.root().isOwnFile(path) || document.kind() == DocumentKind.PAGE_METS);
    return belongs ? state : null;
  }

  /** Lets the live checks use the hashes of a whole check. */
  void learn(PackageReader whole) {
    Stream.ofNullable(states.get(whole.root().folder())).forEach(live -> live.inherit(whole));
  }

  /** Looks at the disk now, and checks again whatever a change there bears on. */
  public void refresh() {
    if (look()) {
      session.revalidate();
    }
    session.checked().lookSoon();
  }

  /** Whether a package round an open document has changed. */
  private synchronized boolean look() {
    rootsByFile.keySet().removeIf(file -> !session.isOpen(file));
    boolean changed =
        rootsByFile.entrySet().stream()
            .anyMatch(known -> !known.getValue().equals(Packages.ON_DISK.around(known.getKey())));
    Set<Path> inUse =
        rootsByFile.values().stream()
            .flatMap(Optional::stream)
            .map(PackageRoot::folder)
            .collect(Collectors.toSet());
    states.keySet().retainAll(inUse);
    for (PackageReader state : List.copyOf(states.values())) {
      changed |= refresh(state);
    }
    return changed;
  }

  void stop() {
    poller.stop();
  }

  private boolean refresh(PackageReader known) {
    Path folder = known.root().folder();
    try {
      PackageReader fresh = relisted(known.root());
      boolean changed = !fresh.listing().hasSameFiles(known.listing());
      if (changed || !Packages.ON_DISK.hasSameFolders(known.listing())) {
        states.replace(folder, known, fresh);
      }
      return changed;
    } catch (IOException | RefusalException e) {
      states.remove(folder);
      return true;
    }
  }

  private @Nullable PackageReader current(PackageRoot root) {
    PackageReader known = states.get(root.folder());
    if (known != null
        && known.root().equals(root)
        && Packages.ON_DISK.hasSameFolders(known.listing())) {
      return known;
    }
    try {
      PackageReader fresh = relisted(root);
      states.put(root.folder(), fresh);
      if (known != null) {
        // The package's other open documents have not seen the change yet.
        poller.execute(session::revalidate);
      }
      return fresh;
    } catch (IOException | RefusalException e) {
      return null;
    }
  }

  private PackageReader relisted(PackageRoot root) throws IOException {
    PackageReader fresh = Packages.ON_DISK.live(root);
    Stream.ofNullable(states.get(root.folder())).forEach(fresh::inherit);
    session.checked().stateOf(root.folder()).ifPresent(fresh::inherit);
    return fresh;
  }
}
