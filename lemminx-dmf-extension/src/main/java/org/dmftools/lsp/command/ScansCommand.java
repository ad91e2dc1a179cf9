package org.dmftools.lsp.command;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.dmftools.assist.navigation.Captions;
import org.dmftools.assist.navigation.FileLinks;
import org.dmftools.assist.navigation.FindingIndex;
import org.dmftools.document.Mets;
import org.dmftools.document.MetsFile;
import org.dmftools.document.Page;
import org.dmftools.document.PageFiles;
import org.dmftools.lsp.session.OpenDocument;
import org.dmftools.lsp.session.Uris;
import org.eclipse.lsp4j.Range;

/** Lists the pages of a main METS with their images and findings, for a view of the scans. */
final class ScansCommand implements ServerCommand {
  private static final int MOST_FINDINGS = 5;

  record Result(int version, List<Scan> pages) {}

  record Scan(
      int index,
      String key,
      String label,
      String type,
      String typeName,
      Range range,
      List<String> images,
      List<Remark> findings) {}

  record Remark(String severity, String message) {}

  @Override
  public String id() {
    return "dmf.scans";
  }

  @Override
  public Result run(CommandCall call) {
    OpenDocument document = call.document();
    Mets mets = call.mainMets();
    Captions captions = new Captions(document.analysis());
    FindingIndex findings = new FindingIndex(document.findings(call::checkCancelled));
    Function<MetsFile, Optional<Path>> locator = FileLinks.locator(document.analysis().document());
    Multiset<String> names = HashMultiset.create();
    List<Scan> pages = new ArrayList<>();
    for (Page page : mets.pages()) {
      List<MetsFile> images = PageFiles.images(mets, page);
      // A move renumbers IDs, but leaves a page its files.
      String name = images.isEmpty() ? page.id() : images.get(0).path();
      pages.add(
          new Scan(
              page.index(),
              names.add(name, 1) + ":" + name,
              page.label(),
              page.type(),
              captions.pageType(page.type()),
              document.range(page.div().startTagSpan()),
              onDisk(images, locator),
              findings.on(page).stream()
                  .map(found -> new Remark(found.severity().id(), document.say(found.message())))
                  .distinct()
                  .limit(MOST_FINDINGS)
                  .toList()));
    }
    return new Result(document.version(), pages);
  }

  static List<String> onDisk(List<MetsFile> images, Function<MetsFile, Optional<Path>> locator) {
    return images.stream().flatMap(image -> locator.apply(image).stream()).map(Uris::of).toList();
  }
}
