package org.dmftools.pack;

import java.util.Optional;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.DocumentKind;
import org.dmftools.xml.SourceFile;
import org.dmftools.xml.XmlElement;

/**
 * The words of a page's ALTO or OCR text.
 *
 * @param body those that any export keeps: not the margins, nor the halves of split words
 */
public record PageWords(WordSample all, WordSample body) {
  /** Empty for any other file, and for one that cannot be read. */
  public static Optional<PageWords> of(DmfDocument document) {
    if (document.kind() == DocumentKind.OCR_TEXT) {
      SourceFile source = document.source();
      if (source.undecodable() >= 0
          || source.text().indexOf('\0') >= 0
          || TextMarkup.of(source.text()).isPresent()) {
        return Optional.empty();
      }
      WordSample words = WordSample.of(source.text());
      return Optional.of(new PageWords(words, words));
    }
    XmlElement root = document.kind() == DocumentKind.ALTO ? document.tree().root() : null;
    return root == null || document.tree().syntaxFault().isPresent()
        ? Optional.empty()
        : Optional.of(ofAlto(root));
  }

  private static PageWords ofAlto(XmlElement root) {
    StringBuilder body = new StringBuilder();
    StringBuilder rest = new StringBuilder();
    for (XmlElement page : root.all("Layout", "Page")) {
      for (XmlElement area : page.children()) {
        boolean inBody = area.name().equals("PrintSpace");
        area.walk(
            word -> {
              if (word.name().equals("String")) {
                String whole = word.get("SUBS_CONTENT");
                (inBody && whole.isEmpty() ? body : rest)
                    .append(word.get("CONTENT"))
                    .append(' ')
                    .append(whole)
                    .append(' ');
              }
            });
      }
    }
    WordSample ofBody = WordSample.of(body);
    return new PageWords(rest.isEmpty() ? ofBody : WordSample.of(rest.append(body)), ofBody);
  }

  /** Whether one of the two may have been made from the other. */
  public boolean agreesWith(PageWords other) {
    return !body.isMostlyMissingFrom(other.all) && !other.body.isMostlyMissingFrom(all);
  }
}
