package org.dmftools.rule.support.pack;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.check.CheckContext;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.DocumentKind;
import org.dmftools.pack.ItemList;
import org.dmftools.pack.Md5File;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackageView;
import org.dmftools.pack.PathInPackage;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlValue;
import org.jspecify.annotations.Nullable;

/**
 * The paths that a METS, an info.xml or an MD5 file writes, each looked up in the package.
 *
 * @param isMissedElsewhere tells the missing paths that another finding names
 */
public record WrittenPaths(
    List<Entry> entries, String clause, Predicate<String> isMissedElsewhere) {
  /**
   * One path that is not empty.
   *
   * @param node null in the MD5 file
   * @param path parsed; null if it leads out of the package
   * @param found what lies there, be it under another case or no ordinary file
   */
  public record Entry(
      String written,
      Span span,
      @Nullable XmlValue node,
      @Nullable String path,
      @Nullable PackageFile found) {
    /** The ordinary file that it names. */
    public @Nullable PackageFile file() {
      return found != null && found.regular() ? found : null;
    }
  }

  public static WrittenPaths of(CheckContext context, PackageView pack) {
    return context
        .facts()
        .get(
            WrittenPaths.class,
            facts ->
                switch (facts.analysis().kind()) {
                  case INFO -> inInfo(facts.analysis().document(), pack);
                  case MD5 -> inMd5File(Md5Lines.of(context, pack), pack);
                  default -> inMets(facts.analysis(), pack);
                });
  }

  /** The entries that name an ordinary file which an earlier entry names too. */
  public List<Entry> repeated() {
    Set<String> seen = new HashSet<>();
    List<Entry> repeated = new ArrayList<>();
    for (Entry entry : entries) {
      PackageFile file = entry.file();
      if (file != null && !seen.add(file.path())) {
        repeated.add(entry);
      }
    }
    return repeated;
  }

  private static WrittenPaths inMets(Analysis analysis, PackageView pack) {
    boolean main = analysis.kind() == DocumentKind.MAIN_METS;
    return new WrittenPaths(
        analysis.claims().stream().map(claim -> entry(claim.href(), claim.path(), pack)).toList(),
        main ? "DMF 7.5.1" : "DMF 7.5.2",
        path -> !main && pack.isLeftToMainMets(path));
  }

  private static WrittenPaths inInfo(DmfDocument info, PackageView pack) {
    Set<String> lostOwnFiles =
        Stream.of(OwnFile.values())
            .filter(own -> own.nameIn(pack.root()) == null)
            .flatMap(own -> Stream.ofNullable(own.elementIn(info)))
            .flatMap(element -> Stream.ofNullable(PathInPackage.parse(element.value())))
            .map(PathInPackage::fold)
            .collect(Collectors.toSet());
    return new WrittenPaths(
        ItemList.in(info).map(ItemList::items).orElse(List.of()).stream()
            .filter(item -> !item.value().isEmpty())
            .map(item -> entry(item, PathInPackage.parse(item.value()), pack))
            .toList(),
        "DMF 5.1",
        path -> lostOwnFiles.contains(PathInPackage.fold(path)) || pack.isLeftToMainMets(path));
  }

  private static WrittenPaths inMd5File(Md5Lines sums, PackageView pack) {
    List<Entry> entries = new ArrayList<>();
    for (Md5Lines.Line line : sums.lines()) {
      if (line.naming() == Md5Lines.Naming.BY_PATH) {
        Md5File.Line written = line.written();
        String path = PathInPackage.parse(written.path());
        entries.add(
            new Entry(written.path(), written.pathSpan(), null, path, pack.listing().find(path)));
      }
    }
    return new WrittenPaths(
        List.copyOf(entries),
        "DMF 5.8",
        path ->
            pack.listedInInfo().contains(PathInPackage.fold(path)) || pack.isLeftToMainMets(path));
  }

  private static Entry entry(XmlValue node, @Nullable String path, PackageView pack) {
    return new Entry(node.value(), node.valueSpan(), node, path, pack.listing().find(path));
  }
}
