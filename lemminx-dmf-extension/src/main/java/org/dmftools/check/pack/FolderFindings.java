package org.dmftools.check.pack;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dmftools.catalog.InfoItemlistText;
import org.dmftools.catalog.InfoText;
import org.dmftools.catalog.PackageText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fix;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackagePath;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** Gathers findings about files that have no text to mark, one for each kind of fault. */
final class FolderFindings {
  private static final int MOST_NAMED = 5;

  private record Group(String key, Severity atMost, Object detail) {}

  private final CheckContext context;
  private final @Nullable ItemList list;
  private final Map<String, XmlElement> items;
  private final Span anchor;
  private final Map<Group, List<String>> groups = new LinkedHashMap<>();

  FolderFindings(CheckContext context, XmlElement top) {
    this.context = context;
    XmlElement element = top.first("itemlist");
    list = element == null ? null : new ItemList(element);
    items = list == null ? Map.of() : list.byPath();
    anchor = (element == null ? top : element).nameSpan();
  }

  boolean isListed(String path) {
    return items.containsKey(PackagePath.fold(path));
  }

  void add(String key, String path) {
    add(key, path, Severity.ERROR);
  }

  void add(String key, String path, Severity atMost) {
    add(key, path, atMost, "");
  }

  /** The message gets the paths as its first argument and {@code detail} as its second. */
  void add(String key, String path, Severity atMost, Object detail) {
    groups.computeIfAbsent(new Group(key, atMost, detail), unused -> new ArrayList<>()).add(path);
  }

  /** Reports the files that belong to the package and have no item. */
  void addUnlisted(List<PackageFile> members) {
    ItemList known = list;
    List<String> paths =
        members.stream().map(PackageFile::path).filter(path -> !isListed(path)).toList();
    if (known != null && !paths.isEmpty()) {
      context
          .report(anchor, InfoItemlistText.unlisted(named(paths)))
          .fix(Fix.safe(InfoText.fixAddItems(), () -> known.change(paths, List.of())));
    }
  }

  void report() {
    groups.forEach(
        (group, paths) -> {
          XmlElement item = items.get(PackagePath.fold(paths.get(0)));
          context
              .report(
                  group.key(), item == null ? anchor : item.mark(), named(paths), group.detail())
              .atMost(group.atMost());
        });
  }

  /** The first few of many paths. */
  static Object named(List<String> paths) {
    return paths.size() <= MOST_NAMED
        ? paths
        : PackageText.andMore(List.copyOf(paths.subList(0, 2)), paths.size());
  }
}
