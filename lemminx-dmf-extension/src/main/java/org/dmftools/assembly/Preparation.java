package org.dmftools.assembly;

import com.google.common.collect.Multiset;
import com.google.common.collect.TreeMultiset;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.AssemblyText;
import org.dmftools.catalog.Catalog;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.PackageText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.catalog.SealText;
import org.dmftools.delivery.Failures;
import org.dmftools.delivery.ProgressListener;
import org.dmftools.delivery.Search;
import org.dmftools.disk.AtomicFile;
import org.dmftools.disk.FolderLock;
import org.dmftools.disk.SourceFiles;
import org.dmftools.document.FileRole;
import org.dmftools.engine.FixAll;
import org.dmftools.jpeg2000.Examination;
import org.dmftools.pack.Digests;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackageRoot;
import org.dmftools.pack.PathInPackage;
import org.dmftools.parallel.Parallel;
import org.dmftools.rewrite.EditableFiles;
import org.dmftools.rewrite.FixVisitor;
import org.dmftools.seal.Seal;
import org.dmftools.settings.Settings;
import org.dmftools.settings.SettingsLookup;
import org.dmftools.store.ImageReading;
import org.dmftools.store.PackageReader;
import org.dmftools.store.Packages;
import org.dmftools.workshop.WorkshopField;
import org.dmftools.workshop.WorkshopPlace;
import org.dmftools.xml.XmlTree;
import org.jspecify.annotations.Nullable;

/** Applies the safe fixes to a package and seals it, once it is sure that the seal will hold. */
public final class Preparation {
  /** How far it moves the progress; the rest is for the check. */
  public static final int DONE_PER_CENT = 85;

  private static final int HASHED_PER_CENT = 60;
  private static final int MOST_NAMED = 5;

  /** {@code reader} knows the package's images, so a check reads none again. */
  public record Prepared(PackageReader reader, List<Message> changes) {}

  private final PackageReader before;
  private final Supervisor supervisor;
  private final ProgressListener progress;
  private final Multiset<String> fixed = TreeMultiset.create();
  private final Map<String, List<String>> filesByRule = new HashMap<>();
  private final List<Message> changes = new ArrayList<>();
  private @Nullable RefusalException stop;

  private Preparation(PackageReader before, Supervisor supervisor, ProgressListener progress) {
    this.before = before;
    this.supervisor = supervisor;
    this.progress = progress;
  }

  /** {@code language} is that of the reasons why a file was not fixed. */
  public static Prepared run(
      PackageRoot root,
      SettingsLookup lookup,
      Language language,
      Supervisor supervisor,
      ProgressListener progress)
      throws IOException {
    Settings settings = lookup.forPath(root.folder());
    try (FolderLock unused = supervisor.lock(root.folder())) {
      Preparation preparation = new Preparation(Packages.ON_DISK.whole(root), supervisor, progress);
      Seal seal = preparation.trySealing(settings);
      preparation.fix(lookup, new Failures(language));
      return preparation.seal(seal, settings);
    }
  }

  /** The workshop's details that the package's pages wait for, as the first and the last tell. */
  public static Set<WorkshopField> awaitedDetails(PackageRoot root) throws IOException {
    List<PackageFile> pages =
        Packages.ON_DISK.list(root.folder()).files().stream()
            .filter(file -> file.role() == FileRole.AMD && file.regular() && file.fitsInMemory())
            .toList();
    Set<WorkshopField> awaited = new TreeSet<>();
    for (PackageFile page :
        pages.isEmpty() ? pages : List.of(pages.get(0), pages.get(pages.size() - 1))) {
      Optional.ofNullable(XmlTree.parse(SourceFiles.read(page.location()).text()).root())
          .ifPresent(mets -> awaited.addAll(WorkshopPlace.awaitedBy(mets)));
    }
    return awaited;
  }

  private Seal trySealing(Settings settings) throws IOException {
    try {
      examineImages();
      Seal seal =
          Seal.plan(
              before, () -> settings, new Phase(progress, HASHED_PER_CENT, HASHED_PER_CENT + 5));
      seal.requireTrust(suspect -> false);
      seal.requireReplaceable();
      return seal;
    } catch (RefusalException e) {
      throw new RefusalException(AssemblyText.prepareRefused(e.reason()));
    }
  }

  /** The one pass that serves both seals and the check. */
  private void examineImages() {
    List<PackageFile> images =
        before.listing().files().stream().filter(file -> file.regular() && file.isImage()).toList();
    ProgressListener phase = new Phase(progress, 0, HASHED_PER_CENT);
    AtomicInteger done = new AtomicInteger();
    Parallel.forEach(
        images,
        image -> {
          try {
            before.examine(image, progress::checkCancelled);
          } catch (IOException e) {
            throw new RefusalException(SealText.unreadable(image.path(), Failures.explain(e)));
          }
          phase.advanced(before.root().folder(), done.incrementAndGet(), images.size());
        });
  }

  private void fix(SettingsLookup lookup, Failures failures) {
    EditableFiles.Writer locked =
        new EditableFiles.Writer() {
          @Override
          public FolderLock lock(Path folder) {
            return FolderLock.NONE;
          }

          @Override
          public void passedOver(Search.Skipped skipped) {
            failures.add(skipped.path(), skipped.notice());
          }
        };
    EditableFiles.visit(
        List.of(before.root().folder()),
        lookup,
        failures,
        locked,
        new FixVisitor(finding -> true, progress::checkCancelled, this::take));
    if (stop != null) {
      throw stop;
    }
    for (String code : fixed.elementSet()) {
      changes.add(
          AssemblyText.changeFixed(
              fixed.count(code),
              Catalog.rule(code).title(),
              code,
              few(filesByRule.getOrDefault(code, List.of()))));
    }
    failures.all().forEach(failure -> changes.add(AssemblyText.changeUnfixed(failure.reason())));
  }

  private void take(Path file, Analysis analysis, FixAll result) throws IOException {
    if (result.count() > 0 && stop == null && (!fixed.isEmpty() || mayStart())) {
      EditableFiles.replace(file, analysis.document(), result.edits());
      result
          .fixed()
          .forEach(
              (code, count) -> {
                fixed.add(code, count);
                filesByRule
                    .computeIfAbsent(code, unused -> new ArrayList<>())
                    .add(PathInPackage.nameOf(file));
              });
    }
  }

  /** After a fix, the seal must rewrite files that it could have left alone before. */
  private boolean mayStart() throws IOException {
    try {
      supervisor.beforeChanging();
      for (PackageFile file : before.listing().files()) {
        if (file.role() == FileRole.AMD || before.root().isOwnFile(file.path())) {
          AtomicFile.requireReplaceable(file.location());
        }
      }
    } catch (RefusalException e) {
      // Thrown from here, it would only skip one file.
      stop = new RefusalException(AssemblyText.prepareRefused(e.reason()));
    }
    return stop == null;
  }

  private static Object few(List<String> names) {
    return names.size() <= MOST_NAMED
        ? names
        : PackageText.andMore(List.copyOf(names.subList(0, MOST_NAMED)), names.size());
  }

  private Prepared seal(Seal tried, Settings settings) throws IOException {
    if (fixed.isEmpty()) {
      supervisor.beforeChanging();
    }
    Seal seal =
        fixed.isEmpty()
            ? tried
            : Seal.plan(
                current(), () -> settings, new Phase(progress, DONE_PER_CENT - 5, DONE_PER_CENT));
    List<String> created = new ArrayList<>();
    List<String> renewed = new ArrayList<>();
    seal.write(
        suspect -> false,
        file -> (file.oldMd5() == null ? created : renewed).add(PathInPackage.nameOf(file.path())));
    if (!created.isEmpty()) {
      changes.add(AssemblyText.changeCreated(few(created)));
    }
    if (!renewed.isEmpty()) {
      changes.add(AssemblyText.changeSealed(few(renewed)));
    }
    return new Prepared(current(), changes);
  }

  /**
   * A rewritten file may keep its size and, on a coarse clock, its time; so only images are
   * trusted.
   */
  private PackageReader current() throws IOException {
    Path folder = before.root().folder();
    PackageReader reader =
        Packages.ON_DISK.whole(
            Packages.ON_DISK
                .at(folder)
                .orElseThrow(() -> new NoSuchFileException(folder.toString())));
    for (PackageFile file : reader.listing().files()) {
      Examination image = before.examination(file);
      String md5 = before.digest(file, Digests.MD5);
      if (image != null && md5 != null) {
        reader.note(file, new ImageReading(image, md5));
      }
    }
    return reader;
  }
}
