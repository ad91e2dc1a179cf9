package org.dmftools.check.pack;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dmftools.catalog.ChecksumMismatchText;
import org.dmftools.catalog.InfoItemlistText;
import org.dmftools.catalog.InfoItemtotalText;
import org.dmftools.catalog.InfoSizeText;
import org.dmftools.catalog.InfoText;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Fixes;
import org.dmftools.document.DocumentKind;
import org.dmftools.pack.Claim;
import org.dmftools.pack.Digests;
import org.dmftools.pack.Md5File;
import org.dmftools.pack.MetsSummary;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackagePath;
import org.dmftools.pack.PackageView;
import org.dmftools.pack.Testimony;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** What info.xml says about the files of its package (DMF 5.1). */
public final class InfoCheck implements Check {
  @Override
  public void run(CheckContext context) {
    PackageView state = context.analysis().pack();
    XmlElement info = context.document().tree().root();
    if (state != null && info != null && context.document().kind() == DocumentKind.INFO) {
      new Run(context, state, info).run();
      TitleIds.check(context, state, info);
    }
  }

  private static final class Run {
    private final CheckContext context;
    private final PackageView state;
    private final XmlElement info;
    private final PathLookups references;

    /** The folded paths of own files whose absence has been reported under another name. */
    private final Set<String> explained = new HashSet<>();

    Run(CheckContext context, PackageView state, XmlElement info) {
      this.context = context;
      this.state = state;
      this.info = info;
      references =
          new PathLookups(
              state,
              context::report,
              "DMF 5.1",
              path ->
                  explained.contains(PackagePath.fold(path))
                      || PathLookups.isLeftToMainMets(state, path));
    }

    void run() {
      ownFile("mainmets", state.root().mets(), "mets");
      ownFile("checksum", state.root().md5(), "md5");
      md5OfMd5File();
      XmlElement list = info.first("itemlist");
      if (list != null && items(new ItemList(list)) && !hasStaleFiles()) {
        size();
      }
    }

    private void ownFile(String element, @Nullable String actual, String kind) {
      XmlElement node = info.first(element);
      String path = node == null ? null : PackagePath.parse(node.value());
      if (actual == null) {
        context.report("package.incomplete." + kind, node == null ? info.nameSpan() : node.mark());
        explained.add(PackagePath.fold(String.valueOf(path)));
      } else if (node != null
          && !actual.equals(path)
          && !node.value().isEmpty()
          && !context.isReported(node.valueSpan())) {
        context
            .report("info.file-name." + kind, node.mark(), node.value(), actual)
            .fix(
                Fixes.changeValue(
                    context,
                    node,
                    PackagePath.writtenLike(node.value(), actual),
                    actual.equalsIgnoreCase(path)));
      }
    }

    private void md5OfMd5File() {
      XmlElement element = info.first("checksum");
      XmlAttribute written = element == null ? null : element.attribute("checksum");
      PackageFile file = state.listing().find(state.root().md5());
      String md5 = file == null ? null : state.md5(file);
      if (file != null
          && md5 != null
          && written != null
          && !written.value().equalsIgnoreCase(md5)
          && !context.isReported(written.span())) {
        Advice advice = Advice.on(file, new Testimony(List.of(), List.of()), false, state);
        Draft draft =
            context
                .report(written.mark(), ChecksumMismatchText.file(file.path(), md5, advice.text()))
                .clause("DMF 5.1");
        if (advice.maySeal()) {
          draft.fix(
              Fixes.changeValue(
                  context, written, Digests.writtenLike(written.value(), md5), false));
        }
      }
    }

    /** Judges the items and their count, and says whether they are exactly the files on disk. */
    private boolean items(ItemList list) {
      Set<PackageFile> listed = new HashSet<>();
      boolean allFound = true;
      for (XmlElement item : list.items()) {
        PackageFile file = references.resolve(context, item);
        allFound &= file != null;
        if (file != null && !listed.add(file) && !context.isReported(item.span())) {
          context
              .report(item.mark(), InfoItemlistText.repeated(file.path()))
              .fix(Fix.safe(InfoText.fixRemoveItem(), () -> list.change(List.of(), List.of(item))));
        }
      }
      XmlAttribute total = list.element().attribute("itemtotal");
      int onDisk = state.listing().files().size();
      int count = list.items().size();
      // When it fits either number, the finding on the missing or the extra item says it all.
      if (total != null
          && !Claim.isSize(total.value(), onDisk)
          && !Claim.isSize(total.value(), count)
          && !context.isReported(total.span())) {
        context
            .report(total.mark(), InfoItemtotalText.differs(total.value(), count, onDisk))
            .fix(Fixes.changeValue(context, total, Integer.toString(count), count == onDisk));
      }
      return allFound && listed.size() == onDisk;
    }

    /**
     * Whether a file has changed or gone since sealing, which the whole check reports by itself.
     */
    private boolean hasStaleFiles() {
      if (!state.isWhole()) {
        return false;
      }
      PackageFile mets = state.listing().find(state.root().mets());
      String md5 = mets == null ? null : state.md5(mets);
      Md5File sums = state.md5File().orElse(null);
      return (md5 != null
              && sums != null
              && sums.lines().stream().noneMatch(line -> line.hash().equalsIgnoreCase(md5)))
          || state.listing().files().stream().anyMatch(this::hasOtherSizeInMets);
    }

    private boolean hasOtherSizeInMets(PackageFile file) {
      MetsSummary.Recorded recorded = state.recorded(file.path());
      return recorded != null
          && !recorded.size().isEmpty()
          && !Claim.isSize(recorded.size(), file.size());
    }

    private void size() {
      XmlElement written = info.first("size");
      PackageSize size =
          new PackageSize(
              state.listing().files().stream()
                  .filter(file -> !file.path().equals(state.root().info()))
                  .map(PackageFile::size)
                  .toList());
      if (written != null
          && !size.accepts(written.value())
          && !context.isReported(written.span())) {
        context
            .report(written.mark(), InfoSizeText.differs(written.value(), size.kilobytes()))
            .fix(Fixes.changeValue(context, written, Long.toString(size.kilobytes()), false));
      }
    }
  }
}
