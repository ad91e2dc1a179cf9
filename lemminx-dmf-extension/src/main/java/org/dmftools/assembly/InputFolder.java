package org.dmftools.assembly;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmftools.catalog.AssemblyText;
import org.dmftools.catalog.ConfigText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.RefusalException;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PathInPackage;
import org.dmftools.seal.Seal;
import org.dmftools.store.Litter;
import org.jspecify.annotations.Nullable;

/**
 * The files of one kind, in the order of their pages.
 *
 * @param others the files beside them that are of another kind
 */
record InputFolder(PageInput kind, Path folder, SortedMap<PageKey, Path> files, List<Path> others) {
  /** The names of DMF 6 have four digits. */
  private static final int MOST_PAGES = 9999;

  /** Passes over folders, hidden files, what the system leaves behind, and {@code record}. */
  static InputFolder read(PageInput kind, Path folder, @Nullable Path record) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new RefusalException(AssemblyText.folderAbsent(folder, kind.label()));
    }
    List<Path> own = new ArrayList<>();
    List<Path> others = new ArrayList<>();
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path file : (Iterable<Path>) entries::iterator) {
        String name = PathInPackage.nameOf(file);
        if (!name.startsWith(".")
            && !Litter.isLitter(name)
            && !Files.isDirectory(file)
            && !isRecord(file, record)) {
          (kind.takes(file) ? own : others).add(file);
        }
        if (own.size() > MOST_PAGES) {
          throw new RefusalException(AssemblyText.folderTooMany(folder, MOST_PAGES));
        }
      }
    }
    Collections.sort(own);
    Collections.sort(others);
    if (own.isEmpty()) {
      throw new RefusalException(
          kind.isRequired()
                  && others.stream().map(PathInPackage::nameOf).anyMatch(PackageFile::isImageName)
              ? AssemblyText.folderOtherImages(folder, kind.label())
              : AssemblyText.folderEmpty(folder, kind.label(), kind.extensions()));
    }
    List<PageKey> keys = PageKey.of(own.stream().map(PathInPackage::nameOf).toList());
    SortedMap<PageKey, Path> files = new TreeMap<>();
    for (int i = 0; i < own.size(); i++) {
      Path rival = files.put(keys.get(i), own.get(i));
      if (rival != null) {
        throw new RefusalException(
            AssemblyText.pairingTwice(folder, kind.label(), named(List.of(rival, own.get(i)))));
      }
    }
    return new InputFolder(kind, folder, files, others);
  }

  private static boolean isRecord(Path file, @Nullable Path record) throws IOException {
    return record != null
        && Files.exists(record)
        && PathInPackage.foldedName(file).equals(PathInPackage.foldedName(record))
        && Files.isSameFile(file, record);
  }

  /** The first few names, as the argument of a message. */
  static Object named(Collection<Path> files) {
    return Seal.firstOf(files.stream().map(PathInPackage::nameOf).toList());
  }

  /**
   * Refuses unless both have the same pages. Two single files are one page, whatever their names.
   */
  void requirePairedWith(InputFolder other) {
    if (files.keySet().equals(other.files.keySet())
        || (files.size() == 1 && other.files.size() == 1)) {
      return;
    }
    // One odd name changes the words of all keys, so the numbers point out the culprits better.
    Message unpaired =
        unpaired(other, PageKey::withoutWords).or(() -> unpaired(other, key -> key)).orElseThrow();
    throw new RefusalException(
        AssemblyText.pairingDiffer(
            unpaired, kind.label(), files.size(), other.kind.label(), other.files.size()));
  }

  private Optional<Message> unpaired(InputFolder other, UnaryOperator<PageKey> compared) {
    return Stream.concat(
            surplusOver(other, compared).stream(), other.surplusOver(this, compared).stream())
        .reduce(ConfigText::noteJoin);
  }

  private Optional<Message> surplusOver(InputFolder other, UnaryOperator<PageKey> compared) {
    Map<PageKey, Long> here = counts(compared);
    Map<PageKey, Long> there = other.counts(compared);
    List<Path> surplus = new ArrayList<>();
    files.forEach(
        (key, file) -> {
          if (here.getOrDefault(compared.apply(key), 0L)
              > there.getOrDefault(compared.apply(key), 0L)) {
            surplus.add(file);
          }
        });
    return surplus.isEmpty()
        ? Optional.empty()
        : Optional.of(AssemblyText.pairingAlone(kind.label(), named(surplus)));
  }

  private Map<PageKey, Long> counts(UnaryOperator<PageKey> compared) {
    return files.keySet().stream().collect(Collectors.groupingBy(compared, Collectors.counting()));
  }

  /** The files whose number does not follow that of the file before. */
  List<Path> afterGaps() {
    List<PageKey> keys = List.copyOf(files.keySet());
    List<Path> paths = List.copyOf(files.values());
    return IntStream.range(1, keys.size())
        .filter(i -> keys.get(i).skipsAfter(keys.get(i - 1)))
        .mapToObj(paths::get)
        .toList();
  }
}
