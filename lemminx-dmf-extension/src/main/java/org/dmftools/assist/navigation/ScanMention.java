package org.dmftools.assist.navigation;

import java.util.List;
import java.util.Optional;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.FileRole;
import org.dmftools.document.Mets;
import org.dmftools.document.MetsFile;
import org.dmftools.document.Page;
import org.dmftools.document.PageFiles;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlValue;

/**
 * A place in a main METS that stands for a scan: the start tag of a page, or the path of an image.
 *
 * @param images the best to show first; never empty
 */
public record ScanMention(Span span, List<MetsFile> images) {
  public static Optional<ScanMention> at(DmfDocument document, int offset) {
    Mets mets = document.mainMets();
    XmlValue node = document.tree().nodeAt(offset);
    if (mets == null || node == null) {
      return Optional.empty();
    }
    XmlElement element = node.nearestElement();
    Page page = mets.pageOf(element);
    if (page != null && page.div().equals(element) && element.startTagSpan().touches(offset)) {
      return Optional.of(new ScanMention(element.startTagSpan(), PageFiles.images(mets, page)))
          .filter(mention -> !mention.images().isEmpty());
    }
    XmlElement parent = element.parent();
    MetsFile file = parent == null ? null : mets.file(parent.get("ID"));
    return file != null
            && node.equals(file.href())
            && node.valueSpan().touches(offset)
            && (file.role() == FileRole.UC || file.role() == FileRole.MC)
        ? Optional.of(new ScanMention(node.valueSpan(), List.of(file)))
        : Optional.empty();
  }
}
