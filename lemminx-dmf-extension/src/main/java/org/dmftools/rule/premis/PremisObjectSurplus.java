package org.dmftools.rule.premis;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dmftools.catalog.PremisObjectSurplusText;
import org.dmftools.check.CheckContext;
import org.dmftools.document.FileRole;
import org.dmftools.document.MetsFile;
import org.dmftools.document.Subject;
import org.dmftools.document.TechKind;
import org.dmftools.document.TechRecord;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.rule.support.PageMetsCheck;

/** The user copy and the OCR text have no PREMIS object. */
public final class PremisObjectSurplus implements PageMetsCheck {
  @Override
  public void run(CheckContext context, TechnicalMetadata technical) {
    for (TechRecord object : technical.all(TechKind.OBJECT)) {
      roleOf(technical, object)
          .ifPresent(
              role ->
                  context.report(
                      object.element().nameSpan(),
                      role == FileRole.UC
                          ? PremisObjectSurplusText.copy()
                          : PremisObjectSurplusText.text()));
    }
  }

  /** Which of the two a further object describes, if all that tells of its file agrees. */
  static Optional<FileRole> roleOf(TechnicalMetadata technical, TechRecord object) {
    if (object.subject() != Subject.OTHER) {
      return Optional.empty();
    }
    Set<FileRole> roles = EnumSet.noneOf(FileRole.class);
    FileRole.ofPath(object.element().valueAt("originalName")).ifPresent(roles::add);
    for (MetsFile file : technical.mets().files()) {
      FileRole role = file.role();
      if (role != null && TechnicalMetadata.admids(file.element()).contains(object.sectionId())) {
        roles.add(role);
      }
    }
    return Stream.of(FileRole.UC, FileRole.TXT)
        .filter(role -> roles.equals(Set.of(role)))
        .findFirst();
  }
}
