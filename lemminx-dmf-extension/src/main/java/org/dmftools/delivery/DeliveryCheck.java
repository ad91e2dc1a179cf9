package org.dmftools.delivery;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.ConfigText;
import org.dmftools.catalog.Language;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.PackageText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.disk.SourceFiles;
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
import org.dmftools.settings.Judge;
import org.dmftools.settings.Settings;
import org.dmftools.settings.SettingsLookup;
import org.dmftools.standard.Standard;
import org.dmftools.store.Documents;
import org.dmftools.store.Packages;
import org.dmftools.xml.SourceFile;

/**
 * Checks files, packages and whole deliveries. What cannot be checked is noted, and the rest go on.
 */
public final class DeliveryCheck {
  /** Room for the main METS of 3,000 pages while it is checked. */
  private static final long HEAP_PER_PACKAGE = 300L << 20;

  private static final Pattern OUR_NAME = Pattern.compile("(?i)mets|mods|^info|^alto");

  private final SettingsLookup lookup;
  private final ProgressListener progress;

  private final Failures failures;
  private final Map<Path, Settings> settingsByFolder = new ConcurrentHashMap<>();
  private final Map<PackageRoot, PackageReport> packages = new ConcurrentHashMap<>();
  private final Set<Path> looseMainMets = ConcurrentHashMap.newKeySet();
  private final Map<Path, List<Delivery.Identifier>> identifiers = new ConcurrentHashMap<>();
  private final Map<Search.Loose, FileReport> looseFiles = new ConcurrentHashMap<>();

  /** An instance serves one run; {@code language} is that of its failures. */
  public DeliveryCheck(SettingsLookup lookup, Language language, ProgressListener progress) {
    this.lookup = lookup;
    this.progress = progress;

    failures = new Failures(language);
  }

  public RunReport run(List<Path> paths) {
    Search search = new Search(paths, failures);

    progress.found(search.packages().size());
    int width =
        (int)
            Math.max(
                1, Math.min(Parallel.CORES, Runtime.getRuntime().maxMemory() / HEAP_PER_PACKAGE));
    Parallel.forEach(search.packages(), width, root -> guarded(root.folder(), () -> check(root)));
    Parallel.forEach(search.files(), width, loose -> guarded(loose.file(), () -> check(loose)));
    Delivery delivery = new Delivery(identifiers, missingParts(search.skipped()));
    delivery.concerned().forEach(file -> guarded(file, () -> checkAsPartOf(delivery, file)));
    paths.stream()
        .filter(path -> Files.isDirectory(path) && !hasResultUnder(path))
        .forEach(folder -> failures.add(folder, PackageText.nothingFound(folder)));
    return new RunReport(
        search.packages().stream().flatMap(root -> Stream.ofNullable(packages.get(root))).toList(),
        search.files().stream().flatMap(loose -> Stream.ofNullable(looseFiles.get(loose))).toList(),
        failures.all());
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

  private void check(PackageRoot root) throws IOException {
    packages.put(
        root,
        new PackageCheck(
                Packages.ON_DISK.whole(root), settingsIn(root.folder()), progress, failures)
            .run(
                mainMets -> {
                  note(mainMets);
                  requireForecast(root.folder(), mainMets);
                }));
  }

  private void check(Search.Loose loose) throws IOException {
    Path file = loose.file();
    Optional<Message> byName = NotChecked.byName(file);
    if (byName.isPresent()) {
      notChecked(file, byName.get());
      return;
    }
    boolean tooBig = !SourceFile.fitsInMemory(Files.size(file));
    if (tooBig && !loose.named() && !OUR_NAME.matcher(String.valueOf(file.getFileName())).find()) {
      return;
    }
    SourceFile source = SourceFiles.read(file);
    DmfDocument document =
        Packages.ON_DISK.place(
            loose.named() ? DmfDocument.toCheck(source, file) : DmfDocument.found(source, file));
    Optional<Message> byContent =
        loose.named() ? NotChecked.byContent(document, file) : Optional.empty();
    byContent.ifPresent(reason -> notChecked(file, reason));
    // Other XML that was named keeps its entry, which programs may look for.
    if (document.kind() == DocumentKind.FOREIGN ? loose.named() : byContent.isEmpty()) {
      Analysis analysis = Packages.ON_DISK.analyse(document, settingsFor(file));
      looseFiles.put(
          loose, FileReport.of(file, analysis, Engine.judge(analysis, progress::checkCancelled)));
      requireForecast(file, analysis);
      if (!loose.named() && document.mainMets() != null) {
        note(analysis);
        looseMainMets.add(file);
      }
    }
  }

  /** What was passed over counts against a main METS in the same folder, else as not checked. */
  private Map<Path, List<Message>> missingParts(List<Search.Skipped> passedOver) {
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
    if (analysis.settings().judge() == Judge.VALIDATOR
        && analysis.kind().isJudged()
        && !standard.validator().hasProfile()) {
      failures.add(path, ConfigText.faultNoForecast(path, standard.version()));
    }
  }

  private void note(Analysis mainMets) {
    Path file = Objects.requireNonNull(mainMets.document().path());
    identifiers.put(file, CpkIdentifierShared.identifiersOf(file, mainMets));
  }

  /** Adds to the report of a main METS. It is read again, since no run could keep all of them. */
  private void checkAsPartOf(Delivery delivery, Path file) throws IOException {
    Analysis analysis = Documents.analyse(file, settingsFor(file));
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

  private Settings settingsFor(Path file) {
    return settingsIn(Objects.requireNonNull(Search.absolute(file).getParent()));
  }

  private Settings settingsIn(Path folder) {
    return settingsByFolder.computeIfAbsent(
        folder,
        unused -> {
          try {
            return lookup.forPath(folder);
          } catch (RefusalException e) {
            failures.add(folder, e.reason());
            return lookup.withoutFile();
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
