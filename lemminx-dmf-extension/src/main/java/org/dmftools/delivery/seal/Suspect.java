package org.dmftools.delivery.seal;

import org.dmftools.catalog.Message;

/**
 * An image or an OCR text that may be damaged, so that sealing it takes a person's word.
 *
 * @param reason a few words, to follow the path
 */
public record Suspect(String path, boolean image, Message reason) {
  public Message describe() {
    return Message.of("seal.suspect", path, reason);
  }
}
