package org.dmftools.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dmftools.xml.XmlElement;

/** Which page each file of a main METS belongs to, by the pointers of the physical map. */
public final class PageFiles {
  private PageFiles() {}

  /** Leaves out a file that several pages point to. */
  public static Map<String, Page> pagesByFileId(Mets mets) {
    Map<String, Page> pages = new HashMap<>();
    Set<String> shared = new HashSet<>();
    for (Page page : mets.pages()) {
      for (String id : idsOf(page)) {
        if (pages.put(id, page) != null) {
          shared.add(id);
        }
      }
    }
    pages.keySet().removeAll(shared);
    return pages;
  }

  /** The first file of a kind that a page points to. */
  public static Optional<MetsFile> find(Mets mets, Page page, FileRole role) {
    return idsOf(page).stream()
        .flatMap(id -> Stream.ofNullable(mets.file(id)))
        .filter(file -> file.role() == role)
        .findFirst();
  }

  /** The images of a page, the one that is quicker to show first. */
  public static List<MetsFile> images(Mets mets, Page page) {
    return Stream.of(FileRole.UC, FileRole.MC)
        .flatMap(role -> find(mets, page, role).stream())
        .toList();
  }

  /** Every file that a page points to. */
  public static List<MetsFile> all(Mets mets, Page page) {
    return idsOf(page).stream().flatMap(id -> Stream.ofNullable(mets.file(id))).toList();
  }

  /**
   * Which of ALTO and the OCR text the book goes without: it has no file that could be one, and no
   * pointer to a lost one.
   */
  public static Set<FileRole> absentOcr(Mets mets) {
    Set<FileRole> absent = EnumSet.of(FileRole.ALTO, FileRole.TXT);
    for (XmlElement group : mets.root().all("fileSec", "fileGrp")) {
      FileRole.ofGroupId(group.get("ID"))
          .filter(unused -> !group.children().isEmpty())
          .ifPresent(absent::remove);
    }
    if (absent.isEmpty()
        || mets.files().isEmpty()
        || mets.files().stream().anyMatch(file -> file.role() == null)) {
      return Set.of();
    }
    mets.files().forEach(file -> FileRole.ofPath(file.path()).ifPresent(absent::remove));
    boolean dangling =
        mets.pages().stream()
            .flatMap(page -> idsOf(page).stream())
            .anyMatch(id -> mets.file(id) == null);
    return dangling ? Set.of() : Collections.unmodifiableSet(absent);
  }

  /** Before DMF 2, the pointer to the ALTO file could hold its FILEID in an {@code area}. */
  private static List<String> idsOf(Page page) {
    List<String> ids = new ArrayList<>();
    for (XmlElement pointer : page.div().children("fptr")) {
      XmlElement area = pointer.attribute("FILEID") == null ? pointer.first("area") : null;
      ids.add((area == null ? pointer : area).get("FILEID"));
    }
    return ids;
  }
}
