package org.dmftools.assist.navigation;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmftools.disk.FileKind;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.Mets;
import org.dmftools.document.MetsFile;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlValue;
import org.jspecify.annotations.Nullable;

/** Links from the paths in a METS or an info.xml to the files that exist inside its package. */
public final class FileLinks {
  public record Link(Span span, Path file) {}

  private static final Splitter STEPS = Splitter.on(Pattern.compile("[/\\\\]")).omitEmptyStrings();

  private final Path root;
  private final Map<Path, Set<Path>> filesByFolder = new HashMap<>();

  private FileLinks(Path root) {
    this.root = root;
  }

  /** Finds the files that a main METS lists. It remembers each folder as it first saw it. */
  public static Function<MetsFile, Optional<Path>> locator(DmfDocument document) {
    Path folder = folderOf(document);
    if (folder == null) {
      return file -> Optional.empty();
    }
    FileLinks links = new FileLinks(folder);
    return file -> links.find(folder, file.path());
  }

  private static @Nullable Path folderOf(DmfDocument document) {
    Path path = document.path();
    return path == null ? null : path.toAbsolutePath().normalize().getParent();
  }

  public static List<Link> in(DmfDocument document) {
    Path folder = folderOf(document);
    if (folder == null) {
      return List.of();
    }
    boolean inSubfolder =
        document.kind() == DocumentKind.PAGE_METS
            && "amdsec".equalsIgnoreCase(String.valueOf(folder.getFileName()));
    FileLinks links =
        new FileLinks(inSubfolder ? Objects.requireNonNull(folder.getParent()) : folder);
    return paths(document)
        .flatMap(
            value ->
                links
                    .find(links.root, value.value())
                    .or(() -> links.find(folder, value.value()))
                    .stream()
                    .map(file -> new Link(value.valueSpan(), file)))
        .toList();
  }

  private static Stream<? extends XmlValue> paths(DmfDocument document) {
    Mets mets = document.mets();
    XmlElement root = document.tree().root();
    if (mets != null) {
      return mets.files().stream().flatMap(file -> Stream.ofNullable(file.href()));
    }
    return document.kind() == DocumentKind.INFO && root != null
        ? Stream.of(root.all("mainmets"), root.all("itemlist", "item"), root.all("checksum"))
            .flatMap(List::stream)
        : Stream.empty();
  }

  /** Packages write their paths with either slash, and often with one in front. */
  private Optional<Path> find(Path base, String written) {
    try {
      Path file = base.resolve(String.join("/", STEPS.split(written))).normalize();
      Path folder = file.getParent();
      return folder != null
              && folder.startsWith(root)
              && filesByFolder.computeIfAbsent(folder, this::filesIn).contains(file)
          ? Optional.of(file)
          : Optional.empty();
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** One listing per folder is much faster on a network drive than a question per file. */
  private Set<Path> filesIn(Path folder) {
    Set<Path> files = new HashSet<>();
    try {
      Path real = folder.toRealPath();
      if (real.startsWith(root.toRealPath())) {
        Files.walkFileTree(
            real,
            Set.of(),
            1,
            new SimpleFileVisitor<>() {
              @Override
              public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (FileKind.of(file, attributes) == FileKind.FILE) {
                  files.add(folder.resolve(file.getFileName()));
                }
                return FileVisitResult.CONTINUE;
              }
            });
      }
      return files;
    } catch (IOException e) {
      return Set.of();
    }
  }
}
