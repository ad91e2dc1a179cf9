package org.dmftools.check.mets;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.dmftools.catalog.FileMissingText;
import org.dmftools.catalog.FileSurplusText;
import org.dmftools.catalog.FileText;
import org.dmftools.catalog.FileUnusedText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Fixes;
import org.dmftools.document.FileRole;
import org.dmftools.document.Mets;
import org.dmftools.document.Page;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** Each page points to one file of each kind, and each file serves one page (DMF 7.6.1). */
final class PageFiles {

  private final CheckContext context;
  private final Mets mets;
  private final References references;
  private final Ids ids;
  private final FileOwners owners;

  PageFiles(CheckContext context, Mets mets, References references, Ids ids) {
    this.context = context;
    this.mets = mets;
    this.references = references;
    this.ids = ids;
    owners = new FileOwners(mets, ids);
  }

  void check(int lostPages) {
    mets.pages().forEach(this::claimFiles);
    owners.closeClaims();
    mets.pages().forEach(this::checkPage);
    checkAreas();
    if (!mets.pages().isEmpty()) {
      reportUnused(lostPages);
    }
    for (FileRole role : owners.listedRoles()) {
      Numbering.ofFiles(context, owners.inPageOrder(owners.files(role)), owners.lostFiles());
    }
  }

  /** Before DMF 2, the pointer to the ALTO file could hold its FILEID in an {@code area}. */
  private static List<Pointer> pointers(Page page) {
    return page.div().children("fptr").stream()
        .map(
            fptr ->
                Pointer.of(
                    fptr.attribute("FILEID") == null
                        ? Objects.requireNonNullElse(fptr.first("area"), fptr)
                        : fptr,
                    "FILEID"))
        .toList();
  }

  private static boolean isFile(XmlElement element) {
    return element.is(Namespaces.METS, "file");
  }

  private void claimFiles(Page page) {
    for (Pointer pointer : pointers(page)) {
      XmlElement file = references.follow(pointer, PageFiles::isFile);
      if (file != null) {
        owners.claim(file, page);
      }
    }
  }

  private void checkPage(Page page) {
    Set<FileRole> lacking = EnumSet.allOf(FileRole.class);
    List<Pointer> wrong = new ArrayList<>();
    int unknown = 0;
    for (Pointer pointer : pointers(page)) {
      XmlElement file = ids.find(pointer.id(), PageFiles::isFile);
      FileRole role = file == null ? null : owners.roleOf(file);
      if (file != null && role == null) {
        unknown++;
      } else if (file == null || !page.equals(owners.ownerOf(file)) || !lacking.remove(role)) {
        wrong.add(pointer);
      }
    }
    // A missing or empty group has one finding, not one on each page.
    int ofMissingGroups =
        (int) lacking.stream().filter(role -> !owners.listedRoles().contains(role)).count()
            - unknown;
    lacking.retainAll(owners.listedRoles());
    for (Pointer pointer : wrong) {
      if (lacking.isEmpty() && ofMissingGroups > 0 && !ids.exists(pointer.id())) {
        ofMissingGroups--;
      } else {
        report(pointer, page, owners.takeLacking(page, pointer.id(), lacking));
      }
    }
    if (!lacking.isEmpty() && !hasMisspeltPointer(page)) {
      reportLacking(page, lacking);
    } else {
      lacking.forEach(role -> owners.take(role, page, ""));
    }
  }

  /** The grammar reports an unknown child, which may well be the missing pointer. */
  private static boolean hasMisspeltPointer(Page page) {
    return page.div().children().stream()
        .anyMatch(child -> !child.is(Namespaces.METS, "fptr") && child.attribute("FILEID") != null);
  }

  private void report(Pointer pointer, Page page, @Nullable XmlElement meant) {
    XmlElement file = ids.find(pointer.id(), PageFiles::isFile);
    if (file == null) {
      references.broken(pointer, "file", meant);
      return;
    }
    if (ids.isRepeated(pointer.id())) {
      return;
    }
    String meantId = meant == null ? "" : ids.of(meant);
    Page owner = Objects.requireNonNullElse(owners.ownerOf(file), page);
    Draft draft =
        owner.equals(page)
            ? context.report(
                pointer.span(),
                FileSurplusText.twice(
                    Objects.requireNonNull(owners.roleOf(file)).label(),
                    Findings.suggestion(meantId)))
            : context.report(
                pointer.span(),
                FileSurplusText.shared(
                    pointer.id(),
                    Findings.line(context, owner.div()),
                    Findings.suggestion(meantId)));
    draft.fix(meantId.isEmpty() ? Fixes.remove(pointer.element(), false) : pointer.fix(meantId));
  }

  private void reportLacking(Page page, Set<FileRole> lacking) {
    Draft draft =
        context.report(
            page.div().nameSpan(),
            FileMissingText.pointer(lacking.stream().map(FileRole::label).toList()));
    List<String> found =
        lacking.stream()
            .flatMap(role -> Stream.ofNullable(owners.take(role, page, "")))
            .map(ids::of)
            .filter(id -> !id.isEmpty())
            .toList();
    if (found.size() == lacking.size()) {
      boolean certain =
          lacking.stream().allMatch(role -> owners.files(role).size() == mets.pages().size());
      draft.fix(
          new Fix(
              FileText.fixAddPointers(found),
              certain,
              () ->
                  List.of(
                      Edits.append(
                          page.div(),
                          found.stream()
                              .map(
                                  id ->
                                      new NewElement(Namespaces.METS, "fptr")
                                          .attribute("FILEID", id))
                              .toList()))));
    }
  }

  private void checkAreas() {
    Candidates alto = new Candidates(ids, owners.files(FileRole.ALTO));
    for (XmlElement div : mets.logicalDivs()) {
      for (XmlElement area : div.all("fptr", "area")) {
        Pointer pointer = Pointer.of(area, "FILEID");
        if (references.follow(pointer, alto::contains) == null
            && owners.listedRoles().contains(FileRole.ALTO)) {
          references.broken(pointer, "alto", alto.nearest(pointer.id()));
        }
      }
    }
  }

  /** The files with one number are those of one page, and share a finding. */
  private void reportUnused(int lostPages) {
    Map<Integer, List<XmlElement>> byNumber = new LinkedHashMap<>();
    owners
        .unused()
        .filter(file -> !ids.isUnusable(file))
        .forEach(
            file ->
                byNumber
                    .computeIfAbsent(NumberedId.number(ids.of(file)), number -> new ArrayList<>())
                    .add(file));
    int explained = lostPages;
    for (List<XmlElement> files : byNumber.values()) {
      if (files.size() == 1 || explained-- <= 0) {
        context.report(
            Findings.mark(files.get(0)),
            FileUnusedText.orphan(
                files.stream().limit(FileRole.values().length).map(ids::of).toList()));
      }
    }
  }
}
