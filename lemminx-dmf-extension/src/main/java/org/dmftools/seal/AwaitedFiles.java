package org.dmftools.seal;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.nio.file.attribute.FileTime;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.dmftools.analysis.Analysis;
import org.dmftools.build.FileFacts;
import org.dmftools.build.NewPageMets;
import org.dmftools.build.PageFacts;
import org.dmftools.build.PageHistory;
import org.dmftools.catalog.RefusalException;
import org.dmftools.catalog.SealText;
import org.dmftools.delivery.Failures;
import org.dmftools.document.FileRole;
import org.dmftools.document.Mets;
import org.dmftools.document.MetsFile;
import org.dmftools.document.Page;
import org.dmftools.document.PageFiles;
import org.dmftools.edit.Skeletons;
import org.dmftools.jpeg2000.Examination;
import org.dmftools.jpeg2000.Jp2Image;
import org.dmftools.pack.MainEntries;
import org.dmftools.pack.OcrExport;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackageRoot;
import org.dmftools.pack.PathInPackage;
import org.dmftools.parallel.Parallel;
import org.dmftools.store.PackageReader;
import org.dmftools.workshop.Software;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/**
 * The {@code amd_mets} and the OCR text of added pages: files that the main METS names, that can be
 * made from the page's others, and that never existed, since it has no checksum for them.
 */
final class AwaitedFiles {
  private static final Pattern PLAIN_NAME = Pattern.compile("\\w[\\w.-]*");

  /** The entries of one page, and which of them are awaited. */
  private record Added(
      Page page, Map<FileRole, MetsFile> entries, Map<FileRole, PackageFile> awaited) {}

  private final PackageReader reader;
  private final Supplier<Analysis> main;
  private final Supplier<NewPageMets> builder = Suppliers.memoize(this::newBuilder);
  private final List<Added> pages = new ArrayList<>();

  AwaitedFiles(PackageReader reader, Mets mets, Supplier<Analysis> main) {
    this.reader = reader;
    this.main = main;
    Set<String> taken = new HashSet<>();
    for (Page page : mets.pages()) {
      Map<FileRole, MetsFile> entries = new EnumMap<>(FileRole.class);
      for (FileRole role : FileRole.values()) {
        PageFiles.find(mets, page, role).ifPresent(entry -> entries.put(role, entry));
      }
      Map<FileRole, PackageFile> awaited = new EnumMap<>(FileRole.class);
      Map.of(FileRole.TXT, FileRole.ALTO, FileRole.AMD, FileRole.MC)
          .forEach(
              (role, source) -> {
                PackageFile file =
                    present(entries.get(source)) == null ? null : awaited(entries.get(role), role);
                if (file != null && taken.add(PathInPackage.fold(file.path()))) {
                  awaited.put(role, file);
                }
              });
      if (!awaited.isEmpty()) {
        pages.add(new Added(page, entries, awaited));
      }
    }
  }

  /** A file that a seal is going to write. */
  static PackageFile planned(PackageRoot root, String path) {
    return new PackageFile(path, root.folder().resolve(path), 0, FileTime.fromMillis(0), true);
  }

  /** Only a plain name in the role's own folder is handed to the file system. */
  private @Nullable PackageFile awaited(@Nullable MetsFile entry, FileRole role) {
    String path = entry == null ? null : PathInPackage.parse(entry.path());
    if (entry == null || path == null || present(entry) != null || reader.listing().mayHide(path)) {
      return null;
    }
    boolean wasSealed = entry.element().get("CHECKSUM").matches("(?!0+$)\\p{XDigit}{8,}");
    return !wasSealed
            && PathInPackage.folderOf(path).equalsIgnoreCase(role.folder())
            && path.endsWith(role.extension())
            && PLAIN_NAME.matcher(PathInPackage.nameOf(path)).matches()
        ? planned(reader.root(), path)
        : null;
  }

  private @Nullable PackageFile present(@Nullable MetsFile entry) {
    return entry == null ? null : reader.listing().find(PathInPackage.parse(entry.path()));
  }

  /** In the order of writing. */
  List<PackageFile> files() {
    return pages.stream().flatMap(page -> page.awaited().values().stream()).toList();
  }

  /** Plans them, once the other files of their pages are stamped. */
  void plan(Stamps stamps, Function<PackageFile, XmlElement> readXml, Runnable checkCancelled) {
    Parallel.forEach(
        pages,
        page -> {
          checkCancelled.run();
          PackageFile alto = present(page.entries().get(FileRole.ALTO));
          OcrExport ocr = alto == null ? null : new OcrExport(readXml.apply(alto));
          PackageFile text = page.awaited().get(FileRole.TXT);
          if (text != null && ocr != null) {
            stamps.putNew(text, ocr.text(), SealText.noteNewText());
          }
          PackageFile amd = page.awaited().get(FileRole.AMD);
          if (amd != null) {
            stamps.putNew(
                amd,
                builder
                    .get()
                    .text(page.page().index() + 1, historyOf(page, ocr, stamps, checkCancelled)),
                SealText.noteNewAmd());
          }
        });
  }

  private NewPageMets newBuilder() {
    MainEntries entries = reader.mets().orElseThrow().entries();
    return new NewPageMets(
        main.get().standard(), entries.label(), entries.agents(), main.get().settings().workshop());
  }

  private PageHistory historyOf(
      Added page, @Nullable OcrExport ocr, Stamps stamps, Runnable checkCancelled) {
    Map<FileRole, PageHistory.Listed> files = new EnumMap<>(FileRole.class);
    page.entries()
        .forEach(
            (role, entry) -> {
              if (role != FileRole.AMD) {
                PackageFile present = present(entry);
                Stamps.Stamp stamp =
                    stamps.of(
                        Objects.requireNonNull(present != null ? present : page.awaited().get(role))
                            .path());
                String created =
                    present == null
                        ? Skeletons.now()
                        : Skeletons.toSeconds(
                            LocalDateTime.ofInstant(
                                present.modified().toInstant(), ZoneId.systemDefault()));
                String sequence = entry.element().get("SEQ");
                files.put(
                    role,
                    new PageHistory.Listed(
                        entry.id(),
                        sequence.isEmpty() ? PageFacts.of(page.page()).order() : sequence,
                        new FileFacts(
                            entry.path(), Long.toString(stamp.size()), stamp.md5(), created)));
              }
            });
    PackageFile masterFile = Objects.requireNonNull(present(page.entries().get(FileRole.MC)));
    Jp2Image master =
        imageIn(masterFile, checkCancelled)
            .orElseThrow(() -> new RefusalException(SealText.noHeaders(masterFile.path())));
    boolean copiedAlike =
        Optional.ofNullable(present(page.entries().get(FileRole.UC)))
            .flatMap(copy -> imageIn(copy, checkCancelled))
            .filter(copy -> PageHistory.haveOneEncoder(master, copy))
            .isPresent();
    return new PageHistory(
        files,
        Map.of(),
        master,
        null,
        ocr == null ? Software.UNKNOWN : ocr.software(),
        copiedAlike);
  }

  private Optional<Jp2Image> imageIn(PackageFile file, Runnable checkCancelled) {
    try {
      reader.examine(file, checkCancelled);
    } catch (IOException e) {
      throw new RefusalException(SealText.unreadable(file.path(), Failures.explain(e)));
    }
    return reader.examination(file) instanceof Examination.Whole whole
        ? Optional.of(whole.image())
        : Optional.empty();
  }
}
