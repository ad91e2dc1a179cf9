package org.dmftools.book;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dmftools.build.FileFacts;
import org.dmftools.build.NameCounting;
import org.dmftools.catalog.BookText;
import org.dmftools.catalog.EditorText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.RefusalException;
import org.dmftools.disk.FileKind;
import org.dmftools.pack.Digests;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PathInPackage;
import org.dmftools.store.Packages;
import org.dmftools.xml.XmlElement;

/**
 * Names the files of new pages after the highest number used so far, and measures those that exist.
 */
final class NewFiles {

  private final Book book;
  private final int highest;
  private final List<String> found = new ArrayList<>();
  private final List<String> missing = new ArrayList<>();

  NewFiles(Book book) {
    this.book = book;
    int inUse =
        book.mets.files().stream()
            .flatMap(file -> Stream.ofNullable(file.href()))
            .flatMapToInt(href -> NameCounting.numberIn(href.value()).stream())
            .max()
            .orElse(0);
    Path mets = book.analysis.document().path();
    try {
      highest = mets == null ? inUse : SpentNumbers.highest(mets, inUse);
    } catch (IOException e) {
      throw new RefusalException(EditorText.commandIo(String.valueOf(e.getMessage())));
    }
  }

  /** The file of the {@code nth} new page, from 0, named and measured like another. */
  FileFacts next(XmlElement model, int nth) {
    XmlElement pointer = model.first("FLocat");
    String href =
        NameCounting.renumbered(
            pointer == null ? "" : pointer.get("xlink:href"), highest + 1 + nth);
    Path mets = book.analysis.document().path();
    String path = PathInPackage.parse(href);
    try {
      Path location = mets == null || path == null ? null : mets.resolveSibling(path);
      if (path != null && location != null && FileKind.isFile(location)) {
        PackageFile file =
            new PackageFile(
                path, location, Files.size(location), Files.getLastModifiedTime(location), true);
        Optional<String> algorithm = Digests.algorithm(model.get("CHECKSUMTYPE"));
        String digest =
            algorithm.isEmpty() ? "" : Packages.ON_DISK.digest(algorithm.get(), file, () -> {});
        found.add(href);
        return FileFacts.unmeasured(href)
            .measured(
                Long.toString(file.size()), Digests.writtenLike(model.get("CHECKSUM"), digest));
      }
    } catch (IOException | InvalidPathException e) {
      throw new RefusalException(EditorText.commandIo(String.valueOf(e.getMessage())));
    }
    missing.add(href);
    return FileFacts.unmeasured(href);
  }

  List<Message> notes() {
    List<Message> notes = new ArrayList<>();
    if (!found.isEmpty()) {
      notes.add(BookText.noteFilesFound(found.size(), found.get(0)));
    }
    if (!missing.isEmpty()) {
      notes.add(BookText.noteFilesMissing(missing.size(), missing.get(0)));
    }
    return notes;
  }
}
