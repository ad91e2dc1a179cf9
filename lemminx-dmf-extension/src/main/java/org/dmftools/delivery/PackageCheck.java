package org.dmftools.delivery;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.nio.file.Path;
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
import org.dmftools.catalog.Message;
import org.dmftools.catalog.PackageContentText;
import org.dmftools.catalog.PackageIncompleteText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.check.Draft;
import org.dmftools.check.Finding;
import org.dmftools.check.pack.ItemList;
import org.dmftools.check.pack.Md5Check;
import org.dmftools.check.pack.OcrTextCheck;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.FileRole;
import org.dmftools.engine.Engine;
import org.dmftools.engine.Verdict;
import org.dmftools.pack.Digests;
import org.dmftools.pack.Md5File;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackageRoot;
import org.dmftools.report.FileReport;
import org.dmftools.report.PackageReport;
import org.dmftools.settings.Settings;
import org.dmftools.store.PackageReader;
import org.dmftools.xml.SourceFile;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/**
 * Checks every file of one package. Each is read and hashed once, and checked after the files that
 * it records: page files, then amd_mets, then the main METS, the MD5 file and info.xml.
 */
public final class PackageCheck {
  private final PackageReader state;
  private final PackageRoot root;
  private final Settings settings;
  private final ProgressListener progress;
  private final Failures failures;
  private final OtherDigests otherDigests;
  private final Map<String, FileReport> reports = new ConcurrentHashMap<>();
  private final Map<String, Analysis> ownFiles = new ConcurrentHashMap<>();
  private final AtomicLong doneBytes = new AtomicLong();
  private final long totalBytes;

  /** {@code state} learns the hashes; an image whose hash it has inherited is not read again. */
  public PackageCheck(
      PackageReader state, Settings settings, ProgressListener progress, Failures failures) {
    this.state = state;
    this.root = state.root();
    this.settings = settings;
    this.progress = progress;
    this.failures = failures;
    otherDigests = new OtherDigests(state, progress, failures);
    totalBytes =
        state.listing().files().stream()
            .filter(PackageFile::regular)
            .mapToLong(PackageFile::size)
            .sum();
  }

  /** Checks the package; {@code onMainMets} may take notes before the document is let go. */
  public PackageReport run(Consumer<Analysis> onMainMets) {
    failures.addUnreadable(state);
    Map<Boolean, List<PackageFile>> files =
        state.listing().files().stream()
            .filter(
                file ->
                    file.regular() && (!root.otherStandard() || file.path().equals(root.mets())))
            .sorted(Comparator.comparing(file -> !root.isOwnFile(file.path())))
            .collect(Collectors.partitioningBy(file -> isXmlOf(FileRole.AMD, file)));
    Parallel.forEach(files.getOrDefault(false, List.of()), this::visit);
    Parallel.forEach(files.getOrDefault(true, List.of()), this::visit);

    Analysis mets = ownFiles.get(String.valueOf(root.mets()));
    Analysis info = root.infoIsOurs() ? ownFiles.get(String.valueOf(root.info())) : null;
    Analysis model =
        mets != null
            ? mets
            : info != null ? info : new Analysis(DmfDocument.parse("", null), settings);
    List<Finding> inMets = new ArrayList<>();
    Parallel.forEach(
        List.<Runnable>of(
            () -> Stream.ofNullable(mets).forEach(analysis -> inMets.addAll(check(analysis))),
            () -> checkLists(info, model)),
        Runnable::run);
    if (mets != null && mets.document().mainMets() != null) {
      onMainMets.accept(mets);
    }
    return new PackageReport(
        root.folder().toString(),
        mets == null ? "" : titleOf(mets.document()),
        Optional.ofNullable(reports.get(String.valueOf(root.mets())))
            .map(FileReport::profile)
            .orElse("DMF " + model.profile().version()),
        reports.entrySet().stream()
            .sorted(
                Comparator.<Map.Entry<String, FileReport>, Boolean>comparing(
                        entry -> entry.getKey().contains("/"))
                    .thenComparing(Map.Entry::getKey))
            .map(Map.Entry::getValue)
            .toList(),
        mets == null ? List.of() : PageSequence.of(mets, inMets, state.listing(), reports));
  }

  private void visit(PackageFile file) {
    progress.checkCancelled();
    try {
      if (isText(file) && file.fitsInMemory()) {
        byte[] bytes = state.packages().bytes(file);
        state.noteDigest(file, Digests.MD5, Digests.md5(bytes));
        read(file, bytes);
      } else {
        state.measure(file, Digests.MD5, progress::checkCancelled);
        if (isText(file)) {
          SourceFile.requireFitting(file.size());
        }
      }
    } catch (IOException | RefusalException e) {
      failures.add(file.location(), e);
    }
    progress.advanced(root.folder(), doneBytes.addAndGet(file.size()), totalBytes);
  }

  private boolean isText(PackageFile file) {
    return root.isOwnFile(file.path())
        || isXmlOf(FileRole.AMD, file)
        || isXmlOf(FileRole.ALTO, file)
        || (file.role() == FileRole.TXT && file.hasExtension(".txt"));
  }

  private boolean isXmlOf(FileRole role, PackageFile file) {
    return file.role() == role && file.hasExtension(".xml") && !root.isOwnFile(file.path());
  }

  private void read(PackageFile file, byte[] bytes) {
    if (file.path().equals(root.md5())) {
      state.noteMd5File(Md5File.of(SourceFile.decode(bytes)));
    } else if (file.hasExtension(".txt")) {
      SourceFile source = SourceFile.decode(bytes);
      List<Draft> drafts = OcrTextCheck.run(source);
      if (!drafts.isEmpty()) {
        Analysis model =
            state
                .packages()
                .analyse(DmfDocument.inPackage(SourceFile.ofText(""), file.location()), settings);
        reportPlain(
            file.path(), file.location(), "document.file.txt", source.text(), drafts, model);
      }
    } else {
      readXml(file, DmfDocument.inPackage(SourceFile.decode(bytes), file.location()));
    }
  }

  private void readXml(PackageFile file, DmfDocument document) {
    state.note(file, document);
    Analysis analysis = state.packages().analyse(document, settings);
    DocumentKind expected =
        file.role() == FileRole.ALTO ? DocumentKind.ALTO : DocumentKind.PAGE_METS;
    if (root.isOwnFile(file.path())) {
      ownFiles.put(file.path(), analysis);
    } else if (document.kind() == expected || document.kind() == DocumentKind.DAMAGED) {
      check(analysis);
    } else if (state.recorded(file.path()) != null) {
      XmlElement top = document.tree().root();
      Draft draft =
          new Draft(
              top == null ? Span.at(0) : top.nameSpan(),
              expected == DocumentKind.ALTO ? PackageContentText.alto() : PackageContentText.amd());
      reportPlain(
          file.path(),
          file.location(),
          "document.kind.foreign",
          document.text(),
          List.of(draft),
          analysis);
    }
  }

  @CanIgnoreReturnValue
  private List<Finding> check(Analysis analysis) {
    otherDigests.measureFor(analysis.claims());
    Verdict verdict =
        Engine.judge(state.surround(analysis, progress::checkCancelled), progress::checkCancelled);
    reports.put(
        String.valueOf(root.pathOf(analysis.document())),
        FileReport.of(Objects.requireNonNull(analysis.document().path()), analysis, verdict));
    return verdict.findings();
  }

  private void checkLists(@Nullable Analysis info, Analysis model) {
    XmlElement top =
        info == null || info.document().tree().syntaxFault().isPresent()
            ? null
            : info.document().tree().root();
    XmlElement list = top == null ? null : top.first("itemlist");
    Stream.ofNullable(info).forEach(this::check);
    PackageFile file = state.listing().find(root.md5());
    Md5File sums = state.md5File();
    if (file != null && sums != null) {
      otherDigests.measureFor(sums);
      List<Draft> drafts = new ArrayList<>();
      if (root.host() == null) {
        drafts.add(new Draft(Span.at(0), PackageIncompleteText.info()));
        drafts.add(new Draft(Span.at(0), PackageIncompleteText.mets()));
      }
      drafts.addAll(
          Md5Check.run(
              sums,
              state.everything(),
              list == null ? Set.of() : new ItemList(list).byPath().keySet()));
      reportPlain(
          file.path(), file.location(), "checksum.file", sums.source().text(), drafts, model);
    }
  }

  /** Reports on a file that the engine does not read; {@code model} gives the DMF version. */
  private void reportPlain(
      String path, Path location, String kind, String text, List<Draft> drafts, Analysis model) {
    String profile =
        "DMF " + model.profile().version() + " · " + Message.of(kind).in(settings.language());
    reports.put(
        path, FileReport.ofPlain(location, profile, settings, Verdict.of(drafts, model), text));
  }

  private static String titleOf(DmfDocument document) {
    XmlElement mets = document.tree().root();
    String label = mets == null ? "" : mets.get("LABEL");
    return label.isEmpty()
        ? document.volume().map(volume -> volume.mods().valueAt("titleInfo", "title")).orElse("")
        : label;
  }
}
