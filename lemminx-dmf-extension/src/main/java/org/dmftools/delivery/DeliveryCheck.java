package org.dmftools.delivery;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.ConfigText;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.PackageText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.disk.FileKind;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.DocumentKind;
import org.dmftools.engine.Engine;
import org.dmftools.engine.Verdict;
import org.dmftools.pack.Delivery;
import org.dmftools.pack.PackageRoot;
import org.dmftools.parallel.Parallel;
import org.dmftools.report.FileReport;
import org.dmftools.report.PackageReport;
import org.dmftools.report.RunReport;
import org.dmftools.rule.cpk.CpkIdentifierShared;
import org.dmftools.rule.identifier.IdentifierDuplicate;
import org.dmftools.serial.Issue;
import org.dmftools.serial.Serials;
import org.dmftools.settings.Authority;
import org.dmftools.settings.Settings;
import org.dmftools.settings.SettingsLookup;
import org.dmftools.standard.Standard;
import org.dmftools.store.PackageStore;
import org.dmftools.store.Packages;
import org.dmftools.store.ZipStore;
import org.dmftools.xml.SourceFile;

/**
 * Checks files, packages and whole deliveries. What cannot be checked is noted, and the rest go on.
 */
public final class DeliveryCheck {
  /** Room for the main METS of 3,000 pages while it is checked. */
  private static final long HEAP_PER_PACKAGE = 300L << 20;

  private static final Pattern OUR_NAME = Pattern.compile("(?i)mets|mods|^info|^alto");

  /** The disk or an archive, and how its settings are found. */
  private record Origin(Packages packages, SettingsLookup lookup) {}

  private final Origin onDisk;
  private final List<PackageRoot> roots = new ArrayList<>();
  private final List<Search.Loose> files = new ArrayList<>();
  private final List<Search.Skipped> passedOver = new ArrayList<>();
  private final ProgressListener progress;

  private final Failures failures;
  private final Map<Path, Settings> settingsByFolder = new ConcurrentHashMap<>();
  private final Map<PackageRoot, PackageReport> packages = new ConcurrentHashMap<>();
  private final Set<Path> looseMainMets = ConcurrentHashMap.newKeySet();
  private final Map<Path, List<Delivery.Identifier>> identifiers = new ConcurrentHashMap<>();
  private final Map<Path, Issue> issues = new ConcurrentHashMap<>();
  private final Map<Search.Loose, FileReport> looseFiles = new ConcurrentHashMap<>();

  /** An instance serves one run; {@code language} is that of its failures. */
  public DeliveryCheck(SettingsLookup lookup, Language language, ProgressListener progress) {
    onDisk = new Origin(Packages.ON_DISK, lookup);
    this.progress = progress;

    failures = new Failures(language);
  }

  public RunReport run(List<Path> paths) {
    Search search = new Search(paths, failures);
    Map<Boolean, List<Search.Loose>> named =
        search.files().stream()
            .collect(Collectors.partitioningBy(loose -> ZipStore.isZip(loose.file())));
    Map<Boolean, List<Search.Skipped>> met =
        search.skipped().stream()
            .collect(
                Collectors.partitioningBy(
                    each -> ZipStore.isZip(each.path()) && FileKind.isFile(each.path())));
    List<Path> archives =
        Stream.concat(
                named.getOrDefault(true, List.of()).stream().map(Search.Loose::file),
                met.getOrDefault(true, List.of()).stream().map(Search.Skipped::path))
            .filter(firstSight())
            .toList();
    checkAll(
        onDisk,
        search.packages(),
        named.getOrDefault(false, List.of()),
        met.getOrDefault(false, List.of()));
    archives.forEach(
        archive -> guarded(archive, () -> inArchive(archive, origin -> checkAll(origin, archive))));

    Serials serials = new Serials(issues.values());
    Delivery delivery = new Delivery(identifiers, missingParts(), serials);
    delivery
        .concerned()
        .forEach(file -> guarded(file, () -> checkAsPartOf(delivery, file, archives)));
    Stream.concat(paths.stream().filter(Files::isDirectory), archives.stream())
        .filter(path -> !hasResultUnder(path))
        .forEach(folder -> failures.add(folder, PackageText.nothingFound(folder)));
    return new RunReport(
        roots.stream().flatMap(root -> Stream.ofNullable(packages.get(root))).toList(),
        files.stream().flatMap(loose -> Stream.ofNullable(looseFiles.get(loose))).toList(),
        failures.all(),
        serials.volumes());
  }

  private static Predicate<Path> firstSight() {
    Set<Path> seen = new HashSet<>();
    return path -> seen.add(Search.absolute(path));
  }

  /** One archive is open at a time, since a delivery may have hundreds. */
  private void inArchive(Path archive, Consumer<Origin> work) throws IOException {
    try (ZipStore zip = ZipStore.of(archive)) {
      work.accept(new Origin(new Packages(zip), onDisk.lookup().withArchive(zip::text)));
    }
  }

  private void checkAll(Origin origin, Path archive) {
    Search inside = new Search(origin.packages(), List.of(archive), failures);
    checkAll(origin, inside.packages(), inside.files(), inside.skipped());
  }

  private void checkAll(
      Origin origin,
      List<PackageRoot> found,
      List<Search.Loose> loose,
      List<Search.Skipped> skipped) {
    roots.addAll(found);
    files.addAll(loose);
    passedOver.addAll(skipped);
    progress.found(roots.size());
    int width =
        (int)
            Math.max(
                1, Math.min(Parallel.CORES, Runtime.getRuntime().maxMemory() / HEAP_PER_PACKAGE));
    Parallel.forEach(found, width, root -> guarded(root.folder(), () -> check(origin, root)));
    Parallel.forEach(loose, width, each -> guarded(each.file(), () -> check(origin, each)));
  }

  private interface Work {
    void run() throws IOException;
  }

  private void guarded(Path path, Work work) {
    try {
      work.run();
    } catch (CancellationException e) {
      throw e;
    } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
      failures.add(path, e);
    }
  }

  private void check(Origin origin, PackageRoot root) throws IOException {
    packages.put(
        root,
        new PackageCheck(
                origin.packages().whole(root),
                settingsIn(origin, root.folder()),
                progress,
                failures)
            .run(
                mainMets -> {
                  note(mainMets);
                  requireForecast(root.folder(), mainMets);
                }));
  }

  private void check(Origin origin, Search.Loose loose) throws IOException {
    Path file = loose.file();
    Optional<Message> byName = NotChecked.byName(file);
    if (byName.isPresent()) {
      notChecked(file, byName.get());
      return;
    }
    PackageStore store = origin.packages().store();
    boolean tooBig = !SourceFile.fitsInMemory(store.describeTarget(file).size());
    if (tooBig && !loose.named() && !OUR_NAME.matcher(String.valueOf(file.getFileName())).find()) {
      return;
    }
    SourceFile source = store.read(file);
    DmfDocument document =
        origin
            .packages()
            .place(
                loose.named()
                    ? DmfDocument.toCheck(source, file)
                    : DmfDocument.found(source, file));
    Optional<Message> byContent =
        loose.named() ? NotChecked.byContent(document, file) : Optional.empty();
    byContent.ifPresent(reason -> notChecked(file, reason));
    // Other XML that was named keeps its entry, which programs may look for.
    if (document.kind() == DocumentKind.FOREIGN ? loose.named() : byContent.isEmpty()) {
      Analysis analysis = origin.packages().analyse(document, settingsFor(origin, file));
      looseFiles.put(
          loose, FileReport.of(file, analysis, Engine.judge(analysis, progress::checkCancelled)));
      requireForecast(file, analysis);
      if (!loose.named() && document.mainMets() != null) {
        note(analysis);
        looseMainMets.add(file);
      } else if (Issue.recordIn(document).isPresent() && document.mainMets() != null) {
        // A shell names the issues one by one for "*.xml".
        note(analysis);
      }
    }
  }

  /** What was passed over counts against a main METS in the same folder, else as not checked. */
  private Map<Path, List<Message>> missingParts() {
    Map<Path, List<Message>> missing = new HashMap<>();
    for (Search.Skipped skipped : passedOver) {
      List<Path> inside =
          looseMainMets.stream().filter(file -> skipped.path().equals(file.getParent())).toList();
      if (inside.isEmpty()) {
        notChecked(skipped.path(), skipped.reason());
      }
      inside.forEach(
          file -> missing.computeIfAbsent(file, unused -> new ArrayList<>()).add(skipped.reason()));
    }
    return missing;
  }

  private void notChecked(Path path, Message reason) {
    failures.add(path, PackageText.notChecked(path, reason));
  }

  /** Asked for the validator's verdict alone, we must not pass what it has no profile for. */
  private void requireForecast(Path path, Analysis analysis) {
    Standard standard = analysis.standard();
    if (analysis.settings().judge() == Authority.VALIDATOR
        && analysis.kind().isJudged()
        && !standard.validator().hasProfile()) {
      failures.add(path, ConfigText.faultNoForecast(path, standard.version()));
    }
  }

  private void note(Analysis mainMets) {
    Path file = Objects.requireNonNull(mainMets.document().path());
    Issue.of(file, mainMets.document(), mainMets.standard())
        .ifPresent(issue -> issues.put(file, issue));
    identifiers.put(
        file,
        Stream.concat(
                IdentifierDuplicate.InDelivery.identifiersOf(file, mainMets).stream(),
                CpkIdentifierShared.identifiersOf(file, mainMets).stream())
            .toList());
  }

  /** Adds to the report of a main METS. It is read again, since no run could keep all of them. */
  private void checkAsPartOf(Delivery delivery, Path file, List<Path> archives) throws IOException {
    Optional<Path> archive = archives.stream().filter(file::startsWith).findFirst();
    if (archive.isPresent()) {
      inArchive(
          archive.get(), origin -> guarded(file, () -> checkAsPartOf(origin, delivery, file)));
    } else {
      checkAsPartOf(onDisk, delivery, file);
    }
  }

  private void checkAsPartOf(Origin origin, Delivery delivery, Path file) throws IOException {
    Packages source = origin.packages();
    Analysis analysis =
        source.analyse(
            source.place(DmfDocument.of(source.store().read(file), file)),
            settingsFor(origin, file));
    Verdict more = Engine.judge(analysis.asPartOf(delivery), progress::checkCancelled);
    UnaryOperator<FileReport> extend =
        report ->
            report.path().equals(file.toString()) ? report.plus(more, analysis.document()) : report;
    looseFiles.replaceAll((loose, report) -> extend.apply(report));
    packages.replaceAll(
        (root, pack) ->
            !root.folder().equals(file.getParent())
                ? pack
                : new PackageReport(
                    pack.folder(),
                    pack.title(),
                    pack.profile(),
                    pack.files().stream().map(extend).toList(),
                    pack.pages(),
                    pack.complete()));
  }

  private Settings settingsFor(Origin origin, Path file) {
    return settingsIn(origin, Objects.requireNonNull(Search.absolute(file).getParent()));
  }

  private Settings settingsIn(Origin origin, Path folder) {
    return settingsByFolder.computeIfAbsent(
        folder,
        unused -> {
          try {
            return origin.lookup().forPath(folder);
          } catch (RefusalException e) {
            failures.add(folder, e.reason());
            return origin.lookup().withoutFile();
          }
        });
  }

  private boolean hasResultUnder(Path folder) {
    return Stream.of(
            packages.keySet().stream().map(PackageRoot::folder),
            looseFiles.keySet().stream().map(Search.Loose::file),
            failures.all().stream().map(failure -> Path.of(failure.path())))
        .flatMap(Function.identity())
        .anyMatch(path -> Search.isUnder(path, folder));
  }
}
