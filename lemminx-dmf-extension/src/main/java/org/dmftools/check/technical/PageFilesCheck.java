package org.dmftools.check.technical;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.catalog.PremisAdmidText;
import org.dmftools.catalog.PremisFileMissingText;
import org.dmftools.catalog.PremisFileTypeText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fixes;
import org.dmftools.check.Hints;
import org.dmftools.document.FileRole;
import org.dmftools.document.IdIndex;
import org.dmftools.document.Mets;
import org.dmftools.document.MetsFile;
import org.dmftools.document.Subject;
import org.dmftools.document.TechKind;
import org.dmftools.document.TechRecord;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** The fileSec and the map of a page's METS agree with its records (DMF 7.5.2, 7.6.2). */
public final class PageFilesCheck implements Check {
  private static final List<FileRole> LISTED = List.of(FileRole.MC, FileRole.ALTO, FileRole.TXT);

  @Override
  public void run(CheckContext context) {
    TechnicalMetadata technical = context.analysis().bindings().technical();
    XmlElement fileSec = technical == null ? null : technical.mets().root().first("fileSec");
    if (technical == null || fileSec == null) {
      return;
    }
    boolean allKnown =
        !context.isReported(fileSec.nameSpan())
            && !technical.mets().files().isEmpty()
            && technical.mets().files().stream().allMatch(file -> file.role() != null);
    PagePointers.check(
        context,
        technical.mets(),
        LISTED.stream().flatMap(role -> technical.file(role).stream()).toList());
    for (FileRole role : LISTED) {
      MetsFile file = technical.file(role).orElse(null);
      if (file != null) {

        checkMimeType(context, file, role);
        if (role != FileRole.TXT && technical.isComplete()) {
          checkAdmid(context, technical, file, role);
        }
      } else if (allKnown && !isMisplaced(technical.mets(), role)) {
        // DMF 7.8 lets an old book go without OCR, but a described ALTO must be listed.
        boolean certain =
            role == FileRole.MC || technical.find(TechKind.OBJECT, Subject.ALTO).isPresent();
        context
            .report(fileSec.nameSpan(), PremisFileMissingText.role(role.label()))
            .atMost(certain ? Severity.ERROR : Severity.WARNING);
        if (certain) {
          withdrawPointerTo(context, role);
        }
      }
    }
  }

  /** The map may still point to the missing file, by an ID that begins with its kind. */
  private static void withdrawPointerTo(CheckContext context, FileRole role) {
    IdIndex ids = context.document().ids();
    ids.references().stream()
        .filter(
            reference ->
                reference.attribute().name().equals("FILEID")
                    && ids.element(reference.id()) == null)
        .filter(reference -> reference.id().toUpperCase(Locale.ROOT).startsWith(role.name()))
        .forEach(reference -> context.reportedAt(reference.span()).forEach(Draft::withdraw));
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

  private static void checkMimeType(CheckContext context, MetsFile file, FileRole role) {
    XmlAttribute type = file.element().attribute("MIMETYPE");
    XmlAttribute href = file.href();
    String right =
        role == FileRole.MC ? "image/jp2" : role == FileRole.ALTO ? "text/xml" : "text/plain";
    if (href == null || !href.value().toLowerCase(Locale.ROOT).endsWith(role.extension())) {
      return;
    }
    if (type != null && !type.value().equals(right) && !context.isReported(type.span())) {
      context
          .report(type.mark(), PremisFileTypeText.other(type.value(), role.label(), right))
          .asCause();
    }
    Hints.value(context, file.element(), "MIMETYPE", right, true);
  }

  private static void checkAdmid(
      CheckContext context, TechnicalMetadata technical, MetsFile file, FileRole role) {
    XmlElement element = file.element();
    XmlAttribute admid = element.attribute("ADMID");
    List<String> named = TechnicalMetadata.admids(element);
    Set<String> foreign =
        technical.all().stream()
            .filter(
                record -> record.subject() != Subject.OTHER && record.subject() != Subject.of(role))
            .map(TechRecord::sectionId)
            .collect(Collectors.toSet());
    if (admid != null) {
      // A broken reference is guessed by spelling alone, which may lead to another file's record.
      for (Span span : admid.itemSpans()) {
        for (Draft draft : context.reportedAt(span)) {
          draft.dropFixes(fix -> fix.title().arguments().stream().anyMatch(foreign::contains));
        }
      }
    }
    if ((admid != null && !named.isEmpty() && context.isReported(admid.span()))
        || named.stream().anyMatch(id -> context.document().ids().element(id) == null)) {
      return;
    }
    List<String> own =
        (role == FileRole.MC
                ? Stream.of(TechKind.OBJECT, TechKind.MIX)
                : Stream.of(TechKind.OBJECT))
            .flatMap(kind -> technical.describing(file, kind).stream())
            .map(TechRecord::sectionId)
            .distinct()
            .toList();
    if (own.contains("") || new HashSet<>(named).containsAll(own)) {
      return;
    }

    String right =
        Stream.concat(own.stream(), named.stream().filter(id -> !foreign.contains(id)))
            .distinct()
            .collect(Collectors.joining(" "));
    if (admid != null && named.isEmpty() && context.isReported(admid.span())) {
      Hints.value(context, element, "ADMID", right, true);
      return;
    }
    context
        .report(
            admid == null ? element.nameSpan() : admid.mark(),
            PremisAdmidText.incomplete(Subject.of(role).label(), String.join(" ", own)))
        .fix(
            Fixes.setAttribute(
                element, "ADMID", right, named.stream().noneMatch(foreign::contains)));
  }
}
