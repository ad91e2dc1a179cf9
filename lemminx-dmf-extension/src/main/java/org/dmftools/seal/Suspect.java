package org.dmftools.seal;

import org.dmftools.catalog.Message;
import org.dmftools.catalog.SealText;

/**
 * An image or an OCR text that may be damaged, so that sealing it takes a person's word.
 *
 * @param reason a few words, to follow the path
 */
public record Suspect(String path, boolean image, Message reason) {
  public Message describe() {
    return SealText.suspect(path, reason);
  }
}
