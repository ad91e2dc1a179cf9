package org.dmftools.build;

import java.util.Map;
import org.dmftools.document.FileRole;
import org.dmftools.jpeg2000.Jp2Image;
import org.dmftools.tiff.TiffImage;
import org.dmftools.workshop.Software;
import org.jspecify.annotations.Nullable;

/**
 * What the files of a page tell of how they were made.
 *
 * @param files the page's files but its own METS, as the main METS lists them
 * @param originalNames of those that had another name before
 * @param scan null where the original scan is not at hand
 * @param copiedAlike whether the master copy's encoder has signed the user copy too
 */
public record PageHistory(
    Map<FileRole, Listed> files,
    Map<FileRole, String> originalNames,
    Jp2Image master,
    @Nullable Original scan,
    Software ocr,
    boolean copiedAlike) {
  /** A file with its ID and its SEQ. */
  public record Listed(String id, String sequence, FileFacts facts) {
    /** The file of the page with that number, from 1, in a {@link NewMets}. */
    public static Listed inNewBook(FileRole role, int number, FileFacts facts) {
      return new Listed(FileEntries.id(role, number), Integer.toString(number), facts);
    }
  }

  /** The original scan; its path is its name alone. */
  public record Original(FileFacts facts, TiffImage image) {}

  /** Whether one program has signed both copies. */
  public static boolean haveOneEncoder(Jp2Image master, Jp2Image userCopy) {
    Software encoder = Software.thatEncoded(master);
    return encoder.isKnown() && encoder.equals(Software.thatEncoded(userCopy));
  }
}
