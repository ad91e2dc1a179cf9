package org.dmftools.rule.support.mets;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dmftools.document.FileRole;
import org.dmftools.document.Mets;
import org.dmftools.document.MetsFile;
import org.dmftools.document.Page;
import org.dmftools.standard.Spelling;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** Which page each file serves, and which files are still free, as {@link FileTracer} goes. */
final class FileOwners {
  private final MeantIds ids;
  private final Map<XmlElement, FileRole> roles = new HashMap<>();
  private final Map<FileRole, List<XmlElement>> byRole = new EnumMap<>(FileRole.class);
  private final Map<XmlElement, Page> owners = new HashMap<>();
  private final Map<FileRole, Candidates> unused = new EnumMap<>(FileRole.class);
  private int lostFiles;

  FileOwners(Mets mets, MeantIds ids) {
    this.ids = ids;
    for (MetsFile file : mets.files()) {
      if (file.role() != null) {
        roles.put(file.element(), file.role());
        byRole.computeIfAbsent(file.role(), role -> new ArrayList<>()).add(file.element());
      }
    }
  }

  /** Of two pages that point to one file, it serves the one at its position, else the first. */
  void claim(XmlElement file, Page page) {
    if (!owners.containsKey(file) || file.equals(atPosition(roles.get(file), page))) {
      owners.put(file, page);
    }
  }

  /** The files that no page has claimed become free to take. */
  void closeClaims() {
    byRole.forEach(
        (role, files) ->
            unused.put(
                role,
                new Candidates(
                    ids, files.stream().filter(file -> !owners.containsKey(file)).toList())));
  }

  /** The kinds that have at least one file. */
  Set<FileRole> listedRoles() {
    return byRole.keySet();
  }

  List<XmlElement> files(FileRole role) {
    return byRole.getOrDefault(role, List.of());
  }

  @Nullable FileRole roleOf(XmlElement file) {
    return roles.get(file);
  }

  @Nullable Page ownerOf(XmlElement file) {
    return owners.get(file);
  }

  Stream<XmlElement> unused() {
    return unused.values().stream().flatMap(files -> files.remaining().stream());
  }

  /** How often a page needed a file and none was free. */
  int lostFiles() {
    return lostFiles;
  }

  private @Nullable XmlElement atPosition(@Nullable FileRole role, Page page) {
    List<XmlElement> files = role == null ? List.of() : files(role);
    return page.index() < files.size() ? files.get(page.index()) : null;
  }

  /** The unused file that a wrong pointer stands for; its kind no longer counts as lacking. */
  @Nullable XmlElement takeLacking(Page page, String id, Set<FileRole> lacking) {
    Optional<FileRole> role =
        lacking.stream()
            .min(
                Comparator.comparingInt(
                    kind -> {
                      XmlElement file = atPosition(kind, page);
                      return Spelling.distance(id, file == null ? "" : ids.of(file));
                    }));
    role.ifPresent(lacking::remove);
    return role.map(kind -> take(kind, page, id)).orElse(null);
  }

  @CanIgnoreReturnValue
  @Nullable XmlElement take(FileRole role, Page page, String id) {
    Candidates free = Objects.requireNonNull(unused.get(role));
    XmlElement placed = atPosition(role, page);
    XmlElement file = placed != null && free.contains(placed) ? placed : free.nearest(id);
    if (file == null) {
      lostFiles++;
    } else {
      free.remove(file);
      owners.put(file, page);
    }
    return file;
  }

  /** The fileSec may list files in any order; SEQ follows the pages. */
  List<XmlElement> inPageOrder(List<XmlElement> files) {
    return owners.keySet().containsAll(files)
        ? files.stream()
            .sorted(
                Comparator.comparingInt(file -> Objects.requireNonNull(owners.get(file)).index()))
            .toList()
        : files;
  }
}
