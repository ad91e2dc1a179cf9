package org.dmftools.book;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmftools.catalog.BookText;
import org.dmftools.catalog.EditorText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.RefusalException;
import org.dmftools.disk.FileKind;
import org.dmftools.edit.NewElement;
import org.dmftools.edit.Skeletons;
import org.dmftools.pack.Digests;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackagePath;
import org.dmftools.store.Packages;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** Names the files of new pages after the highest number in use, and measures those that exist. */
final class NewFiles {
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}(?=(\\.\\w{1,5})?$)");

  private final Book book;
  private final int highest;
  private final List<String> found = new ArrayList<>();
  private final List<String> missing = new ArrayList<>();

  NewFiles(Book book) {
    this.book = book;
    highest =
        book.mets.files().stream()
            .flatMap(file -> Stream.ofNullable(file.href()))
            .flatMap(href -> NUMBER.matcher(href.value()).results().limit(1))
            .mapToInt(number -> Integer.parseInt(number.group()))
            .max()
            .orElse(0);
  }

  /** The entry for the file of the {@code nth} new page, from 0, written like another. */
  NewElement entry(XmlElement model, int nth, String id, String sequence) {
    XmlElement location = model.first("FLocat");
    String path = pathLike(location == null ? "" : location.get("xlink:href"), highest + 1 + nth);
    Map<String, String> own = new HashMap<>(Map.of("ID", id, "SEQ", sequence));
    own.putAll(Map.of("SIZE", "", "CHECKSUM", "", "CREATED", Skeletons.now()));
    own.putAll(measured(path, model));
    NewElement file = new NewElement(Namespaces.METS, "file");
    for (XmlAttribute attribute : model.attributes()) {
      String name = attribute.name();
      if (own.containsKey(name) || Set.of("MIMETYPE", "CHECKSUMTYPE", "USE").contains(name)) {
        file.attribute(name, own.getOrDefault(name, attribute.value()));
      }
    }
    file.child("FLocat")
        .attribute("LOCTYPE", location == null ? "URL" : location.get("LOCTYPE"))
        .attribute("xlink:href", path);
    return file;
  }

  /** A name without a number shows no pattern, so a person must supply the new one. */
  private static String pathLike(String model, int number) {
    Matcher old = NUMBER.matcher(model);
    return old.find()
        ? new Counter(model.substring(0, old.start()), number, old.group().length()).at(0)
            + model.substring(old.end())
        : "";
  }

  private Map<String, String> measured(String href, XmlElement model) {
    Path mets = book.analysis.document().path();
    String path = PackagePath.parse(href);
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
        return Map.of(
            "SIZE",
            Long.toString(file.size()),
            "CHECKSUM",
            Digests.writtenLike(model.get("CHECKSUM"), digest));
      }
    } catch (IOException | InvalidPathException e) {
      throw new RefusalException(EditorText.commandIo(String.valueOf(e.getMessage())));
    }
    missing.add(href);
    return Map.of();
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
