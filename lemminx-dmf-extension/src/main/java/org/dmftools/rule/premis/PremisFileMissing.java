package org.dmftools.rule.premis;

import java.util.Locale;
import java.util.Set;
import org.dmftools.catalog.ElementMissingText;
import org.dmftools.catalog.PremisFileMissingText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.FileRole;
import org.dmftools.document.IdIndex;
import org.dmftools.document.Mets;
import org.dmftools.document.MetsFile;
import org.dmftools.document.Subject;
import org.dmftools.document.TechKind;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.pack.MetsSummary;
import org.dmftools.rule.support.PageMetsCheck;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** The fileSec of a page's METS lists the master copy, ALTO and the OCR text. */
public final class PremisFileMissing implements PageMetsCheck {
  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.PAGE_METS)
        .reading(Input.ADMINISTRATIVE, Input.FILES, Input.IDS, Input.PACKAGE);
  }

  @Override
  public void run(CheckContext context, TechnicalMetadata technical) {
    Mets mets = technical.mets();
    XmlElement fileSec = mets.root().first("fileSec");
    if (fileSec == null
        || mets.files().isEmpty()
        || mets.files().stream().anyMatch(file -> file.role() == null)) {
      return;
    }
    Prior otherFault =
        Prior.in(fileSec.nameSpan())
            .saying(complaint -> !complaint.rule().equals(PremisFileMissingText.rule()));
    // The main METS answers for what the whole book goes without.
    Set<FileRole> absent =
        context.analysis().mainMets().map(MetsSummary::absentOcr).orElse(Set.of());
    for (FileRole role : ListedFiles.ROLES) {
      if (technical.file(role).isPresent() || absent.contains(role) || isMisplaced(mets, role)) {
        continue;
      }
      Draft draft =
          context
              .report(fileSec.nameSpan(), PremisFileMissingText.role(role.label()))
              .unless(otherFault)
              .replacing(onEmptyGroups(fileSec));
      // DMF 7.8 lets an old book go without OCR, but a described ALTO must be listed.
      if (role == FileRole.MC || technical.find(TechKind.OBJECT, Subject.ALTO).isPresent()) {
        draft.replacing(onPointersTo(role, context.document().ids()));
      } else {
        draft.atMost(Severity.WARNING);
      }
    }
  }

  private static Prior onEmptyGroups(XmlElement fileSec) {
    return Prior.in(
            fileSec.children("fileGrp").stream()
                .filter(group -> group.children().isEmpty())
                .map(XmlElement::nameSpan)
                .toList())
        .of(ElementMissingText.rule());
  }

  /** The map may still point to the missing file, by an ID that begins with its kind. */
  private static Prior onPointersTo(FileRole role, IdIndex ids) {
    return Prior.in(
        ids.references().stream()
            .filter(
                reference ->
                    reference.attribute().name().equals("FILEID")
                        && ids.element(reference.id()) == null)
            .filter(reference -> reference.id().toUpperCase(Locale.ROOT).startsWith(role.name()))
            .map(reference -> Span.at(reference.span().start()))
            .toList());
  }

  /** A file in the wrong folder is taken for another kind, but its name still tells. */
  private static boolean isMisplaced(Mets mets, FileRole role) {
    for (MetsFile file : mets.files()) {
      XmlAttribute href = file.href();
      if (href != null && href.value().replaceFirst(".*/", "").startsWith(role.prefix())) {
        return true;
      }
    }
    return false;
  }
}
