package org.dmftools.lsp.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.dmftools.assist.navigation.Captions;
import org.dmftools.book.Paginating;
import org.dmftools.catalog.OcrText;
import org.dmftools.delivery.BookOcr;
import org.dmftools.document.Mets;
import org.dmftools.lsp.session.Uris;
import org.dmftools.pack.PackageRoot;
import org.dmftools.pagination.ocr.PageArea;
import org.dmftools.pagination.ocr.PageClues;
import org.dmftools.store.Packages;
import org.jspecify.annotations.Nullable;

/**
 * Says what labels and types the OCR suggests for the pages of a main METS, and changes nothing.
 */
final class ProposeLabelsCommand implements ServerCommand {
  record Result(boolean enough, String summary, List<Entry> pages) {}

  record Entry(
      int index,
      @Nullable String label,
      @Nullable String source,
      boolean doubtful,
      String reason,
      @Nullable String type,
      @Nullable String typeName,
      @Nullable PageArea numberAt) {}

  @Override
  public String id() {
    return "dmf.proposeLabels";
  }

  @Override
  public Result run(CommandCall call) {
    Paginating paginating = read(call);
    Captions captions = new Captions(call.document().analysis());
    return new Result(
        paginating.enough(),
        call.say(paginating.summary()),
        paginating.pages().stream().map(page -> entry(page, call, captions)).toList());
  }

  /** A METS that lies in no package has no OCR. */
  static Paginating read(CommandCall call) {
    Mets mets = call.mainMets();
    Optional<PackageRoot> root =
        Optional.ofNullable(Uris.toPath(call.uri())).flatMap(Packages.ON_DISK::around);
    try {
      return new Paginating(
          call.document().analysis(),
          root.isEmpty()
              ? Collections.nCopies(mets.pages().size(), PageClues.UNKNOWN)
              : BookOcr.read(
                  mets, root.get(), PackageCall.progress(call, OcrText.reading(), root.get())));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Entry entry(Paginating.Advised page, CommandCall call, Captions captions) {
    String type = page.type();
    return new Entry(
        page.page().index(),
        page.label(),
        page.label() == null ? null : page.read() ? "read" : "inferred",
        page.doubtful(),
        call.say(page.reason()),
        type,
        type == null ? null : captions.pageType(type),
        page.numberAt());
  }
}
