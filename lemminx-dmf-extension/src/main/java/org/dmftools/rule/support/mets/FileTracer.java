package org.dmftools.rule.support.mets;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.dmftools.catalog.ReferenceText;
import org.dmftools.check.Facts;
import org.dmftools.document.FileRole;
import org.dmftools.document.Mets;
import org.dmftools.document.Page;
import org.dmftools.rule.support.mets.TracedFiles.Gap;
import org.dmftools.rule.support.mets.TracedFiles.Surplus;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/**
 * Works out {@link TracedFiles}: a broken FILEID means a free file of a kind that its page lacks.
 */
final class FileTracer {
  private final Mets mets;
  private final Tracer tracer;
  private final MeantIds ids;
  private final FileOwners owners;
  private final List<Surplus> surplus = new ArrayList<>();
  private final List<Gap> gaps = new ArrayList<>();

  FileTracer(Facts facts) {
    mets = MainMetsCheck.metsOf(facts);
    tracer = new Tracer(TracedDescriptions.of(facts).trace().ids());
    ids = tracer.ids();
    owners = new FileOwners(mets, ids);
  }

  TracedFiles trace() {
    mets.pages().forEach(this::claimFiles);
    owners.closeClaims();
    mets.pages().forEach(this::tracePage);
    traceAreas();
    return new TracedFiles(
        tracer.finish(),
        List.copyOf(surplus),
        List.copyOf(gaps),
        owners.unused().toList(),
        Maps.toMap(
            owners.listedRoles(), role -> List.copyOf(owners.inPageOrder(owners.files(role)))),
        owners.lostFiles());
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
      XmlElement file = tracer.follow(pointer, FileTracer::isFile);
      if (file != null) {
        owners.claim(file, page);
      }
    }
  }

  private void tracePage(Page page) {
    Set<FileRole> lacking = EnumSet.allOf(FileRole.class);
    List<Pointer> wrong = new ArrayList<>();
    int unknown = 0;
    for (Pointer pointer : pointers(page)) {
      XmlElement file = ids.find(pointer.id(), FileTracer::isFile);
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
        noteWrong(pointer, page, owners.takeLacking(page, pointer.id(), lacking));
      }
    }
    if (!lacking.isEmpty()) {
      noteLacking(page, lacking);
    }
  }

  private void noteWrong(Pointer pointer, Page page, @Nullable XmlElement meant) {
    XmlElement file = ids.find(pointer.id(), FileTracer::isFile);
    if (file == null) {
      tracer.missed(pointer, ReferenceText.toFile(), meant);
    } else if (!ids.isRepeated(pointer.id())) {
      Page owner = owners.ownerOf(file);
      surplus.add(
          new Surplus(
              pointer,
              Objects.requireNonNull(owners.roleOf(file)),
              page.equals(owner) ? null : owner,
              meant == null ? "" : ids.of(meant)));
    }
  }

  private void noteLacking(Page page, Set<FileRole> lacking) {
    List<String> freeIds = new ArrayList<>();
    for (FileRole role : lacking) {
      XmlElement file = owners.take(role, page, "");
      if (file != null && !ids.of(file).isEmpty()) {
        freeIds.add(ids.of(file));
      }
    }
    gaps.add(new Gap(page, List.copyOf(lacking), List.copyOf(freeIds)));
  }

  private void traceAreas() {
    Candidates alto = new Candidates(ids, owners.files(FileRole.ALTO));
    for (XmlElement div : mets.logicalDivs()) {
      for (XmlElement area : div.all("fptr", "area")) {
        Pointer pointer = Pointer.of(area, "FILEID");
        if (tracer.follow(pointer, alto::contains) == null
            && owners.listedRoles().contains(FileRole.ALTO)) {
          tracer.missed(pointer, ReferenceText.toAlto(), alto.nearest(pointer.id()));
        }
      }
    }
  }
}
