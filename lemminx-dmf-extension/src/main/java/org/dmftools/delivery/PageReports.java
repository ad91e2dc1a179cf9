package org.dmftools.delivery;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dmftools.analysis.Analysis;
import org.dmftools.catalog.Severity;
import org.dmftools.check.Finding;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.Mets;
import org.dmftools.document.MetsFile;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.Page;
import org.dmftools.pack.Listing;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PathInPackage;
import org.dmftools.report.FileReport;
import org.dmftools.report.PageReport;
import org.dmftools.report.ReportedFinding;
import org.dmftools.standard.Term;
import org.dmftools.standard.Vocabulary;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** Works out the gravest finding of each page: on its div, its records, or its own files. */
final class PageReports {
  private PageReports() {}

  /** {@code reports} are the other files' findings, by their paths in the package. */
  static List<PageReport> of(
      Analysis analysis, List<Finding> findings, Listing listing, Map<String, FileReport> reports) {
    DmfDocument document = analysis.document();
    Mets mets = document.mainMets();
    if (mets == null) {
      return List.of();
    }
    Map<XmlElement, Page> owners = new HashMap<>();
    Map<Page, Severity> worst = new HashMap<>();
    for (Page page : mets.pages()) {
      for (XmlElement pointer : page.div().children("fptr")) {
        MetsFile file = mets.file(pointer.get("FILEID"));
        if (file != null) {
          owners.put(file.element(), page);
          findingsIn(file, listing, reports)
              .forEach(finding -> worst.merge(page, finding.severity(), PageReports::graver));
        }
      }
    }
    for (Finding finding : findings) {
      Page page = pageAt(document, mets, owners, finding.span().start());
      if (page != null) {
        worst.merge(page, finding.severity(), PageReports::graver);
      }
    }
    Vocabulary types = analysis.standard().pageTypes();
    return mets.pages().stream()
        .map(
            page ->
                new PageReport(
                    page.index() + 1,
                    page.label(),
                    types.meantBy(page.type()).map(Term::value).orElse(page.type()),
                    types.meantBy(page.type()).map(Term::name).orElse(page.type()),
                    worst.get(page)))
        .toList();
  }

  private static List<ReportedFinding> findingsIn(
      MetsFile file, Listing listing, Map<String, FileReport> reports) {
    XmlAttribute href = file.href();
    PackageFile onDisk = href == null ? null : listing.find(PathInPackage.parse(href.value()));
    FileReport report = onDisk == null ? null : reports.get(onDisk.path());
    return report == null ? List.of() : report.findings();
  }

  private static @Nullable Page pageAt(
      DmfDocument document, Mets mets, Map<XmlElement, Page> owners, int offset) {
    XmlElement start = document.tree().elementAt(offset);
    ModsRecord record = start == null ? null : document.recordAround(start);
    if (record != null) {
      return mets.pageOf(record.mods());
    }
    for (XmlElement element = start; element != null; element = element.parent()) {
      Page page = owners.containsKey(element) ? owners.get(element) : mets.pageOf(element);
      if (page != null) {
        return page;
      }
    }
    return null;
  }

  private static Severity graver(Severity one, Severity other) {
    return one.isAtLeast(other) ? one : other;
  }
}
