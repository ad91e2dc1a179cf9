package org.dmftools.rule.support.mets;

import java.util.List;
import java.util.Map;
import org.dmftools.check.Facts;
import org.dmftools.document.FileRole;
import org.dmftools.document.Page;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/**
 * Which files each page of a main METS points to, or was meant to (DMF 7.6.1).
 *
 * @param unused the files that no page points to, or was meant to
 * @param rows the files of each kind, in the order of their pages where that is known
 * @param lostFiles how often a page needed a file and none was free
 */
public record TracedFiles(
    Trace trace,
    List<Surplus> surplus,
    List<Gap> gaps,
    List<XmlElement> unused,
    Map<FileRole, List<XmlElement>> rows,
    int lostFiles) {
  /**
   * A pointer to a file that its page cannot use.
   *
   * @param rival the other page that the file serves; null if this page has one of the kind already
   * @param meantId the file that it should probably name; empty if there is none
   */
  public record Surplus(Pointer pointer, FileRole role, @Nullable Page rival, String meantId) {}

  /** The kinds of file that a page has no pointer to, and the IDs of those that are free for it. */
  public record Gap(Page page, List<FileRole> roles, List<String> freeIds) {}

  public static TracedFiles of(Facts facts) {
    return facts.get(TracedFiles.class, known -> new FileTracer(known).trace());
  }
}
