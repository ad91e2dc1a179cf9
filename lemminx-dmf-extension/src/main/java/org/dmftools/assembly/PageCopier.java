package org.dmftools.assembly;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dmftools.build.FileEntries;
import org.dmftools.build.FileFacts;
import org.dmftools.build.NewPageMets;
import org.dmftools.build.PageHistory;
import org.dmftools.catalog.AssemblyText;
import org.dmftools.catalog.PackageText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.delivery.Failures;
import org.dmftools.disk.FileKind;
import org.dmftools.disk.Patience;
import org.dmftools.document.FileRole;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Skeletons;
import org.dmftools.jpeg2000.Examination;
import org.dmftools.jpeg2000.Jp2Image;
import org.dmftools.pack.AltoClues;
import org.dmftools.pack.Damage;
import org.dmftools.pack.Digests;
import org.dmftools.pack.OcrExport;
import org.dmftools.pack.PathInPackage;
import org.dmftools.pagination.ocr.PageClues;
import org.dmftools.store.ImageReading;
import org.dmftools.tiff.TiffImage;
import org.dmftools.tiff.TiffReader;
import org.dmftools.workshop.Software;
import org.dmftools.xml.SourceFile;
import org.dmftools.xml.SyntaxFault;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlTree;

/** Puts the files of one page into a new package, reading each original once. */
final class PageCopier {
  /** Where the pages of one book go. */
  record Destination(
      Path folder, String packageName, NewPageMets pageMets, Runnable checkCancelled) {}

  private interface Use<T> {
    T of(Path original) throws IOException;
  }

  private final Destination to;
  private final int number;
  private final Map<PageInput, Path> originals;
  private final Map<FileRole, FileFacts> files = new EnumMap<>(FileRole.class);
  private final Map<FileRole, String> originalNames = new EnumMap<>(FileRole.class);
  private final Map<String, ImageReading> images = new HashMap<>();
  private final List<Path> recoded = new ArrayList<>();

  private PageCopier(Destination to, int number, Map<PageInput, Path> originals) {
    this.to = to;
    this.number = number;
    this.originals = originals;
  }

  /** {@code number} counts from 1. */
  static CopiedPage copy(Destination to, int number, Map<PageInput, Path> originals)
      throws IOException {
    return new PageCopier(to, number, originals).copy();
  }

  private CopiedPage copy() throws IOException {
    Jp2Image master = use(PageInput.MASTERS, file -> copyImage(file, FileRole.MC)).orElseThrow();
    Jp2Image userCopy =
        use(PageInput.USER_COPIES, file -> copyImage(file, FileRole.UC)).orElseThrow();
    Optional<XmlTree> alto = use(PageInput.ALTO, this::copyAlto);
    Optional<OcrExport> ocr = alto.map(XmlTree::root).map(OcrExport::new);
    if (use(PageInput.TEXTS, this::copyText).isEmpty() && ocr.isPresent()) {
      write(FileRole.TXT, ocr.get().text().getBytes(UTF_8), Skeletons.now());
    }
    Optional<PageHistory.Original> scan = use(PageInput.SCANS, this::measureScan);
    Map<FileRole, PageHistory.Listed> listed = new EnumMap<>(FileRole.class);
    files.forEach(
        (role, file) -> listed.put(role, PageHistory.Listed.inNewBook(role, number, file)));
    PageHistory history =
        new PageHistory(
            listed,
            originalNames,
            master,
            scan.orElse(null),
            ocr.map(OcrExport::software).orElse(Software.UNKNOWN),
            PageHistory.haveOneEncoder(master, userCopy));
    write(FileRole.AMD, to.pageMets().text(number, history).getBytes(UTF_8), Skeletons.now());
    return new CopiedPage(
        files,
        images,
        alto.flatMap(AltoClues::of).orElse(PageClues.UNKNOWN),
        recoded,
        scan.map(each -> each.image().model()).orElse(""));
  }

  /** Empty for a kind that the book goes without. */
  private <T> Optional<T> use(PageInput kind, Use<T> use) {
    Path original = originals.get(kind);
    if (original == null) {
      return Optional.empty();
    }
    try {
      // Opening a pipe would wait for ever.
      if (!FileKind.leadsToFile(original)) {
        throw new RefusalException(AssemblyText.fileFailed(original, PackageText.causeNotAFile()));
      }
      if (kind == PageInput.ALTO || kind == PageInput.TEXTS) {
        requireFitting(original);
      }
      return Optional.of(use.of(original));
    } catch (IOException e) {
      throw new RefusalException(AssemblyText.fileFailed(original, Failures.explain(e)));
    }
  }

  private static void requireFitting(Path text) throws IOException {
    try {
      SourceFile.requireFitting(Files.size(text));
    } catch (RefusalException e) {
      throw new RefusalException(AssemblyText.fileFailed(text, e.reason()));
    }
  }

  private Jp2Image copyImage(Path original, FileRole role) throws IOException {
    String path = FileEntries.path(role, to.packageName(), number);
    Path target = to.folder().resolve(path);
    ImageReading reading;
    try (InputStream in = Patience.read(() -> Files.newInputStream(original));
        OutputStream out = Files.newOutputStream(target, StandardOpenOption.CREATE_NEW)) {
      reading = ImageReading.of(new CopyingStream(in, out), to.checkCancelled());
    }
    if (!(reading.examination() instanceof Examination.Whole whole)) {
      throw new RefusalException(
          reading.examination() instanceof Examination.Broken
              ? AssemblyText.fileBrokenJp2(original)
              : AssemblyText.fileNoJp2(original));
    }
    images.put(path, reading);
    originalNames.put(role, PathInPackage.nameOf(original));
    files.put(
        role,
        new FileFacts(
            path,
            Long.toString(Files.size(target)),
            reading.md5(),
            Skeletons.toSeconds(saved(original))));
    return whole.image();
  }

  private XmlTree copyAlto(Path original) throws IOException {
    byte[] bytes = Patience.read(() -> Files.readAllBytes(original));
    SourceFile source = SourceFile.decode(bytes);
    XmlTree tree = XmlTree.parse(source.text());
    XmlElement root = tree.root();
    int fault = tree.syntaxFault().map(SyntaxFault::offset).orElse(source.undecodable());
    if (root == null || fault >= 0) {
      throw new RefusalException(
          AssemblyText.fileMalformed(original, tree.lines().line(Math.max(0, fault)) + 1));
    }
    if (!root.name().equals("alto")) {
      throw new RefusalException(AssemblyText.fileNoAlto(original));
    }
    if (!source.charset().equals(UTF_8)) {
      recoded.add(original);
      List<Edit> edits =
          source.declared() == null
              ? List.of()
              : List.of(new Edit(source.declarationSpan(), UTF_8.name()));
      bytes = Edit.apply(source.text(), edits).getBytes(UTF_8);
    }
    originalNames.put(FileRole.ALTO, PathInPackage.nameOf(original));
    write(FileRole.ALTO, bytes, Skeletons.toSeconds(new OcrExport(root).time(saved(original))));
    return tree;
  }

  /**
   * A text declares no encoding. What is not Unicode comes from a Czech Windows, unless it is no
   * text at all.
   */
  private FileFacts copyText(Path original) throws IOException {
    byte[] bytes = Patience.read(() -> Files.readAllBytes(original));
    SourceFile source = SourceFile.decode(bytes);
    boolean unicode = source.undecodable() < 0;
    if (unicode ? !source.charset().equals(UTF_8) : Damage.ofText(source).isEmpty()) {
      recoded.add(original);
      bytes =
          (unicode ? source.text() : new String(bytes, Charset.forName("windows-1250")))
              .getBytes(UTF_8);
    }
    return write(FileRole.TXT, bytes, Skeletons.toSeconds(saved(original)));
  }

  private PageHistory.Original measureScan(Path original) throws IOException {
    try (SeekableByteChannel file = Patience.read(() -> Files.newByteChannel(original))) {
      TiffImage image =
          TiffReader.read(file)
              .orElseThrow(() -> new RefusalException(AssemblyText.fileNoTiff(original)));
      String md5 =
          Digests.of(
              Digests.MD5,
              Channels.newInputStream(file.position(0)),
              file.size(),
              to.checkCancelled());
      String created = Skeletons.toSeconds(image.created().orElse(saved(original)));
      return new PageHistory.Original(
          new FileFacts(PathInPackage.nameOf(original), Long.toString(file.size()), md5, created),
          image);
    }
  }

  @CanIgnoreReturnValue
  private FileFacts write(FileRole role, byte[] bytes, String created) throws IOException {
    String path = FileEntries.path(role, to.packageName(), number);
    Files.write(to.folder().resolve(path), bytes, StandardOpenOption.CREATE_NEW);
    FileFacts file =
        new FileFacts(path, Integer.toString(bytes.length), Digests.md5(bytes), created);
    files.put(role, file);
    return file;
  }

  private static LocalDateTime saved(Path file) throws IOException {
    return LocalDateTime.ofInstant(
        Files.getLastModifiedTime(file).toInstant(), ZoneId.systemDefault());
  }
}
