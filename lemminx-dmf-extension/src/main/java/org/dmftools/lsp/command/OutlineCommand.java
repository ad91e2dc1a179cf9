package org.dmftools.lsp.command;

import java.util.List;
import org.dmftools.analysis.Analysis;
import org.dmftools.assist.navigation.Captions;
import org.dmftools.assist.navigation.FindingIndex;
import org.dmftools.book.BookPart;
import org.dmftools.catalog.Severity;
import org.dmftools.document.Mets;
import org.dmftools.document.Page;
import org.dmftools.lsp.session.OpenDocument;
import org.dmftools.xml.XmlElement;
import org.eclipse.lsp4j.Range;
import org.jspecify.annotations.Nullable;

/** Lists the pages and the logical structure of a main METS; of any other file, nothing. */
final class OutlineCommand implements ServerCommand {
  record Result(List<PageEntry> pages, List<Part> structure, List<PageType> pageTypes) {}

  record PageEntry(
      int index,
      String id,
      String order,
      String label,
      String type,
      String typeName,
      Range range,
      @Nullable String severity) {}

  record Part(
      String id,
      String label,
      String type,
      String typeName,
      Range range,
      boolean editable,
      List<Part> children) {}

  record PageType(String value, String name) {}

  @Override
  public String id() {
    return "dmf.outline";
  }

  @Override
  public Result run(CommandCall call) {
    OpenDocument document = call.document();
    Analysis analysis = document.analysis();
    Mets mets = analysis.document().mainMets();
    if (mets == null) {
      return new Result(List.of(), List.of(), List.of());
    }
    Captions captions = new Captions(analysis);
    FindingIndex findings = new FindingIndex(document.findings(call::checkCancelled));
    return new Result(
        mets.pages().stream().map(page -> entry(page, document, captions, findings)).toList(),
        parts(mets, mets.logicalMap(), document, captions),
        analysis.standard().pageTypes().current().stream()
            .map(term -> new PageType(term.value(), term.name()))
            .toList());
  }

  private static PageEntry entry(
      Page page, OpenDocument document, Captions captions, FindingIndex findings) {
    return new PageEntry(
        page.index(),
        page.id(),
        page.div().get("ORDER"),
        page.label(),
        page.type(),
        captions.pageType(page.type()),
        document.range(page.div().startTagSpan()),
        findings.worstOn(page).map(Severity::id).orElse(null));
  }

  private static List<Part> parts(
      Mets mets, @Nullable XmlElement parent, OpenDocument document, Captions captions) {
    return parent == null
        ? List.of()
        : parent.children("div").stream()
            .map(
                div ->
                    new Part(
                        div.get("ID"),
                        captions.partLabel(div),
                        div.get("TYPE"),
                        captions.partType(div),
                        document.range(div.startTagSpan()),
                        BookPart.isEditable(mets, div),
                        parts(mets, div, document, captions)))
            .toList();
  }
}
