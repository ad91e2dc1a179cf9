package org.dmftools.rule.file;

import java.util.Set;
import java.util.stream.Stream;
import org.dmftools.catalog.FileNoOcrText;
import org.dmftools.catalog.PremisFileMissingText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Input;
import org.dmftools.check.Names;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.FileRole;
import org.dmftools.document.Mets;
import org.dmftools.document.PageFiles;
import org.dmftools.document.Subject;
import org.dmftools.document.TechKind;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.rule.support.PageMetsCheck;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.xml.XmlElement;

/** A book has OCR, unless its owner has ruled that it is too old for that (DMF 7.8). */
public final class FileNoOcr implements MainMetsCheck {
  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS).reading(Input.FILES, Input.MAPS);
  }

  @Override
  public void run(CheckContext context, Mets mets) {
    Set<FileRole> absent = PageFiles.absentOcr(mets);
    XmlElement fileSec = mets.root().first("fileSec");
    if (absent.isEmpty() || fileSec == null) {
      return;
    }
    Draft draft =
        context.report(
            fileSec.nameSpan(), FileNoOcrText.book(absent.stream().map(FileRole::label).toList()));
    for (FileRole role : absent) {
      context
          .standard()
          .table("mets/main")
          .find("fileSec/fileGrp[@ID=" + role.groupId() + "]")
          .ifPresent(row -> draft.replacing(Prior.at(fileSec.nameSpan()).naming(Names.of(row))));
      for (XmlElement group : fileSec.children("fileGrp")) {
        if (group.get("ID").equals(role.groupId())) {
          draft.replacing(Prior.at(group.nameSpan()));
        }
      }
    }
  }

  /** A page's METS that is checked without its main METS has to speak for itself. */
  public static final class OfPage implements PageMetsCheck {
    @Override
    public Scope scope() {
      return Scope.of(DocumentKind.PAGE_METS)
          .reading(Input.ADMINISTRATIVE, Input.FILES, Input.PACKAGE);
    }

    @Override
    public void run(CheckContext context, TechnicalMetadata technical) {
      XmlElement fileSec = technical.mets().root().first("fileSec");
      if (fileSec != null
          && context.analysis().mainMets().isEmpty()
          && Stream.of(FileRole.ALTO, FileRole.TXT).allMatch(role -> technical.file(role).isEmpty())
          && technical.file(FileRole.MC).isPresent()
          && technical.find(TechKind.OBJECT, Subject.ALTO).isEmpty()) {
        Prior each = Prior.at(fileSec.nameSpan()).of(PremisFileMissingText.rule());
        context
            .report(fileSec.nameSpan(), FileNoOcrText.page())
            .atMost(Severity.WARNING)
            .onlyWith(each)
            .replacing(each);
      }
    }
  }
}
