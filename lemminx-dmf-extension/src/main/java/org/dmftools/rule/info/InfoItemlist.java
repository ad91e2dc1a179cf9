package org.dmftools.rule.info;

import java.util.List;
import java.util.Objects;
import org.dmftools.catalog.InfoItemlistText;
import org.dmftools.catalog.InfoText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fix;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.edit.Edits;
import org.dmftools.edit.ItemListEdits;
import org.dmftools.pack.ItemList;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackageView;
import org.dmftools.pack.PathInPackage;
import org.dmftools.rule.support.pack.CheckInPackage;
import org.dmftools.rule.support.pack.FileFaults;
import org.dmftools.rule.support.pack.PackageFolder;
import org.dmftools.rule.support.pack.PackageScopes;
import org.dmftools.rule.support.pack.WrittenPaths;
import org.dmftools.xml.XmlElement;

/** The {@code itemlist} names every file of the package once. */
public final class InfoItemlist {

  private InfoItemlist() {}

  /** A file with a second item. */
  public static final class Repeated implements CheckInPackage {
    @Override
    public Scope scope() {
      return PackageScopes.INFO;
    }

    @Override
    public void run(CheckContext context, PackageView pack) {

      ItemList list = ItemList.in(context.document()).orElse(null);
      for (WrittenPaths.Entry entry : WrittenPaths.of(context, pack).repeated()) {
        PackageFile file = entry.file();
        if (list != null && file != null && entry.node() instanceof XmlElement item) {
          context
              .report(item.mark(), InfoItemlistText.repeated(file.path()))
              .unless(Prior.in(item.span()))
              .fix(
                  Fix.safe(
                      InfoText.fixRemoveItem(),
                      () -> ItemListEdits.change(list, List.of(), List.of(item))));
        }
      }
    }
  }

  /** Items that name their file, but not from a leading slash. A program writes them all alike. */
  public static final class Unrooted implements CheckInPackage {
    @Override
    public Scope scope() {
      return PackageScopes.INFO;
    }

    @Override
    public void run(CheckContext context, PackageView pack) {
      List<WrittenPaths.Entry> unrooted =
          WrittenPaths.of(context, pack).entries().stream()
              .filter(entry -> entry.file() != null && PathInPackage.isDirect(entry.written()))
              .filter(
                  entry -> !entry.written().startsWith("/") && !entry.written().startsWith("\\"))
              .toList();
      context.withUnreported(unrooted, entry -> Prior.in(entry.span()), Unrooted::report);
    }

    private static void report(CheckContext context, List<WrittenPaths.Entry> entries) {
      WrittenPaths.Entry first = entries.get(0);
      context
          .report(first.span(), InfoItemlistText.unrooted(rooted(first), entries.size()))
          .atMost(Severity.WARNING)
          .fix(
              Fix.safe(
                  InfoText.fixRootItems(),
                  () ->
                      entries.stream()
                          .map(
                              entry ->
                                  Edits.setValue(
                                      Objects.requireNonNull(entry.node()), rooted(entry)))
                          .toList()));
    }

    private static String rooted(WrittenPaths.Entry entry) {
      return PathInPackage.rootedLike(entry.written(), Objects.requireNonNull(entry.path()));
    }
  }

  /** Files that belong to the package and have no item. */
  public static final class Unlisted implements CheckInPackage {
    @Override
    public Scope scope() {
      return PackageScopes.FOLDER;
    }

    @Override
    public void run(CheckContext context, PackageView pack) {

      ItemList list = ItemList.in(context.document()).orElse(null);
      if (list == null) {
        return;
      }
      PackageFolder folder = PackageFolder.of(context, pack);
      List<String> paths =
          folder.members().stream()
              .map(PackageFile::path)
              .filter(path -> !folder.isListed(path))
              .toList();
      if (!paths.isEmpty()) {
        context
            .report(list.element().nameSpan(), InfoItemlistText.unlisted(FileFaults.named(paths)))
            .fix(
                Fix.safe(
                    InfoText.fixAddItems(), () -> ItemListEdits.change(list, paths, List.of())));
      }
    }
  }
}
