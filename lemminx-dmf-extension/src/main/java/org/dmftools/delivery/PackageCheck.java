package org.dmftools.delivery;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.analysis.Surroundings;
import org.dmftools.catalog.RefusalException;
import org.dmftools.check.Finding;
import org.dmftools.detection.VersionClues;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.FileRole;
import org.dmftools.engine.Engine;
import org.dmftools.engine.Verdict;
import org.dmftools.pack.Digests;
import org.dmftools.pack.Md5File;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackageRoot;
import org.dmftools.parallel.Parallel;
import org.dmftools.report.FileReport;
import org.dmftools.report.PackageReport;
import org.dmftools.settings.Settings;
import org.dmftools.store.PackageReader;
import org.dmftools.xml.SourceFile;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/**
 * Checks every file of one package. Each is read and hashed once, and checked after the files that
 * it records: ALTO and texts, then amd_mets, the images, then the main METS, the MD5 file and
 * info.xml.
 */
public final class PackageCheck {
  private static final Set<DocumentKind> LISTED_ONLY_WHEN_FAULTY =
      Set.of(DocumentKind.OCR_TEXT, DocumentKind.IMAGE, DocumentKind.MISPLACED);

  /** The order of reading. A file of the later two is checked as soon as it is read. */
  private enum Stage {
    OWN_FILES_AND_IMAGES,
    OCR,
    PAGE_METS
  }

  private final PackageReader reader;
  private final PackageRoot root;
  private final Settings settings;
  private final ProgressListener progress;
  private final Failures failures;
  private final OtherDigests otherDigests;
  private final Map<String, FileReport> reports = new ConcurrentHashMap<>();
  private final Map<String, Analysis> ownFiles = new ConcurrentHashMap<>();
  private final AtomicLong doneBytes = new AtomicLong();
  private final long totalBytes;

  /** {@code reader} learns the hashes; an image whose hash it has inherited is not read again. */
  public PackageCheck(
      PackageReader reader, Settings settings, ProgressListener progress, Failures failures) {
    this.reader = reader;
    this.root = reader.root();
    this.settings = settings;
    this.progress = progress;
    this.failures = failures;
    otherDigests = new OtherDigests(reader, progress, failures);
    totalBytes =
        reader.listing().files().stream()
            .filter(PackageFile::regular)
            .mapToLong(PackageFile::size)
            .sum();
  }

  /** Checks the package; {@code onMainMets} may take notes before the document is let go. */
  public PackageReport run(Consumer<Analysis> onMainMets) {
    failures.addUnreadable(reader);
    List<PackageFile> files =
        reader.listing().files().stream()
            .filter(
                file ->
                    file.regular() && (!root.otherStandard() || file.path().equals(root.mets())))
            .sorted(Comparator.comparing(file -> !root.isOwnFile(file.path())))
            .toList();
    Map<Stage, List<PackageFile>> stages =
        files.stream().collect(Collectors.groupingBy(this::stageOf));
    for (Stage stage : Stage.values()) {
      Parallel.forEach(stages.getOrDefault(stage, List.of()), this::visit);
    }
    Parallel.forEach(files.stream().filter(this::isPageImage).toList(), this::checkImage);

    Analysis mets = ownFiles.get(String.valueOf(root.mets()));
    Analysis info = root.infoIsOurs() ? ownFiles.get(String.valueOf(root.info())) : null;
    VersionClues ofPackage =
        new VersionClues(
            null, mets != null ? mets.version() : info != null ? info.version() : null);
    List<Finding> inMets = new ArrayList<>();
    Parallel.forEach(
        List.<Runnable>of(
            () -> Stream.ofNullable(mets).forEach(analysis -> inMets.addAll(check(analysis))),
            () -> checkLists(info, ofPackage)),
        Runnable::run);
    if (mets != null && mets.document().mainMets() != null) {
      onMainMets.accept(mets);
    }
    return new PackageReport(
        root.folder().toString(),
        mets == null ? "" : titleOf(mets.document()),
        Optional.ofNullable(reports.get(String.valueOf(root.mets())))
            .map(FileReport::profile)
            .orElseGet(() -> "DMF " + versionWithoutMets(info)),
        reports.entrySet().stream()
            .sorted(
                Comparator.<Map.Entry<String, FileReport>, Boolean>comparing(
                        entry -> entry.getKey().contains("/"))
                    .thenComparing(Map.Entry::getKey))
            .map(Map.Entry::getValue)
            .toList(),
        mets == null ? List.of() : PageReports.of(mets, inMets, reader.listing(), reports),
        !failures.concern(root.folder()));
  }

  private String versionWithoutMets(@Nullable Analysis info) {
    return (info != null ? info : new Analysis(DmfDocument.parse("", null), settings))
        .standard()
        .version();
  }

  private Stage stageOf(PackageFile file) {
    return switch (expectedKind(file).orElse(DocumentKind.IMAGE)) {
      case ALTO, OCR_TEXT -> Stage.OCR;
      case PAGE_METS -> Stage.PAGE_METS;
      default -> Stage.OWN_FILES_AND_IMAGES;
    };
  }

  private boolean isInImageFolder(PackageFile file) {
    return !root.isOwnFile(file.path())
        && (file.role() == FileRole.MC || file.role() == FileRole.UC);
  }

  /** A file that the main METS does not name is only a stray. */
  private boolean isPageImage(PackageFile file) {
    return isInImageFolder(file)
        && (reader.mets().isEmpty()
            ? PackageFile.isImageName(file.path())
            : reader.recorded(file.path()) != null);
  }

  private void checkImage(PackageFile file) {
    DmfDocument image =
        DmfDocument.plain(
            DocumentKind.IMAGE, SourceFile.ofText(""), file.location(), root.family());
    check(reader.packages().analyse(image, settings));
  }

  private void visit(PackageFile file) {
    progress.checkCancelled();
    try {
      Optional<DocumentKind> expected = expectedKind(file);
      if (expected.isPresent() && file.fitsInMemory()) {
        byte[] bytes = reader.packages().bytes(file);
        reader.noteDigest(file, Digests.MD5, Digests.md5(bytes));
        read(file, expected.get(), SourceFile.decode(bytes));
      } else if (isInImageFolder(file)) {
        reader.examine(file, progress::checkCancelled);
      } else {
        reader.measure(file, Digests.MD5, progress::checkCancelled);
        if (expected.isPresent()) {
          SourceFile.requireFitting(file.size());
        }
      }
    } catch (IOException | RefusalException e) {
      failures.add(file.location(), e);
    }
    progress.advanced(root.folder(), doneBytes.addAndGet(file.size()), totalBytes);
  }

  /** What a file's name and folder promise; empty for one that is only hashed. */
  private Optional<DocumentKind> expectedKind(PackageFile file) {
    String path = file.path();
    if (root.isOwnFile(path)) {
      return Optional.of(
          path.equals(root.md5())
              ? DocumentKind.MD5
              : path.equals(root.info()) ? DocumentKind.INFO : DocumentKind.MAIN_METS);
    }
    FileRole role = file.role();
    if (role == null || !file.hasExtension(role.extension())) {
      return Optional.empty();
    }
    return switch (role) {
      case AMD -> Optional.of(DocumentKind.PAGE_METS);
      case ALTO -> Optional.of(DocumentKind.ALTO);
      case TXT -> Optional.of(DocumentKind.OCR_TEXT);
      case MC, UC -> Optional.empty();
    };
  }

  private void read(PackageFile file, DocumentKind expected, SourceFile source) {
    DmfDocument document =
        expected.isXml()
            ? DmfDocument.inPackage(source, file.location(), root.family())
            : DmfDocument.plain(expected, source, file.location(), root.family());
    reader.note(file, document);
    if (expected == DocumentKind.MD5) {
      return;
    }
    Analysis analysis = reader.packages().analyse(document, settings);
    if (root.isOwnFile(file.path())) {
      ownFiles.put(file.path(), analysis);
    } else if (document.kind() == expected || document.kind() == DocumentKind.DAMAGED) {
      check(analysis);
    } else {
      check(analysis.asMisplaced());
    }
  }

  /** The MD5 file states no version, and takes that of its package. */
  private void checkLists(@Nullable Analysis info, VersionClues ofPackage) {
    Stream.ofNullable(info).forEach(this::check);
    PackageFile file = reader.listing().find(root.md5());
    Md5File sums = reader.md5File();
    if (file != null && sums != null) {
      otherDigests.measureFor(sums);
      DmfDocument document =
          DmfDocument.plain(DocumentKind.MD5, sums.source(), file.location(), root.family());
      check(new Analysis(document, settings, Surroundings.saying(ofPackage)));
    }
  }

  @CanIgnoreReturnValue
  private List<Finding> check(Analysis analysis) {
    if (analysis.kind().isXml()) {
      otherDigests.measureFor(analysis.claims());
    }
    Verdict verdict =
        Engine.judge(reader.surround(analysis, progress::checkCancelled), progress::checkCancelled);
    if (!verdict.isEmpty() || !LISTED_ONLY_WHEN_FAULTY.contains(analysis.kind())) {
      DmfDocument document = analysis.document();
      reports.put(
          String.valueOf(root.pathOf(document)),
          FileReport.of(Objects.requireNonNull(document.path()), analysis, verdict));
    }
    return verdict.findings();
  }

  private static String titleOf(DmfDocument document) {
    XmlElement mets = document.tree().root();
    String label = mets == null ? "" : mets.get("LABEL");
    return label.isEmpty()
        ? document.pageOwner().map(owner -> owner.mods().valueAt("titleInfo", "title")).orElse("")
        : label;
  }
}
