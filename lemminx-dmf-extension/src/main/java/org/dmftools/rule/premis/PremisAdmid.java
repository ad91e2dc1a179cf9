package org.dmftools.rule.premis;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.catalog.PremisAdmidText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.Advice;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fixes;
import org.dmftools.check.Hints;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.FileRole;
import org.dmftools.document.MetsFile;
import org.dmftools.document.Subject;
import org.dmftools.document.TechKind;
import org.dmftools.document.TechRecord;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.rule.support.PageMetsCheck;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/**
 * The ADMID of the master copy and of ALTO names the records that describe the file, and no other.
 */
public final class PremisAdmid implements PageMetsCheck {
  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.PAGE_METS).reading(Input.ADMINISTRATIVE, Input.FILES, Input.IDS);
  }

  @Override
  public void run(CheckContext context, TechnicalMetadata technical) {
    if (technical.isComplete()) {
      for (FileRole role : ListedFiles.DESCRIBED) {
        technical.file(role).ifPresent(file -> check(context, technical, file, role));
      }
    }
  }

  private static void check(
      CheckContext context, TechnicalMetadata technical, MetsFile file, FileRole role) {
    XmlElement element = file.element();
    XmlAttribute admid = element.attribute("ADMID");
    Set<String> foreign = sectionsOfOthers(technical, Subject.of(role));
    if (admid != null) {
      forbidGuesses(context, admid, foreign);
    }
    List<String> named = TechnicalMetadata.admids(element);
    List<String> own = sectionsOf(technical, file);
    if (named.stream().anyMatch(id -> context.document().ids().element(id) == null)
        || own.contains("")) {
      return;
    }
    String right =
        Stream.concat(own.stream(), named.stream().filter(id -> !foreign.contains(id)))
            .distinct()
            .collect(Collectors.joining(" "));
    if (new HashSet<>(named).containsAll(own)) {
      List<String> surplus =
          named.stream().filter(id -> foreign.contains(id) && !own.contains(id)).toList();
      // Where the file has no record, the one that it names may have been taken for another's.
      if (admid != null && !own.isEmpty() && !surplus.isEmpty()) {
        context
            .report(
                admid.mark(),
                PremisAdmidText.foreign(Subject.of(role).label(), String.join(" ", surplus)))
            .atMost(Severity.WARNING)
            .unless(Prior.in(admid.span()))
            .fix(Fixes.setAttribute(element, "ADMID", right, false));
      }
      return;
    }
    if (admid != null && named.isEmpty()) {
      Hints.value(context, element, "ADMID", right, true);
    }
    Draft draft =
        context
            .report(
                admid == null ? element.nameSpan() : admid.mark(),
                PremisAdmidText.incomplete(Subject.of(role).label(), String.join(" ", own)))
            .fix(
                Fixes.setAttribute(
                    element, "ADMID", right, named.stream().noneMatch(foreign::contains)));
    if (admid != null) {
      draft.unless(Prior.in(admid.span()));
    }
  }

  /** A broken reference is guessed by spelling alone, which may lead to another file's record. */
  private static void forbidGuesses(CheckContext context, XmlAttribute admid, Set<String> foreign) {
    for (Span span : admid.itemSpans()) {
      context.advise(
          Advice.forbid(
              Prior.at(span), fix -> fix.title().arguments().stream().anyMatch(foreign::contains)));
    }
  }

  private static List<String> sectionsOf(TechnicalMetadata technical, MetsFile file) {
    return (file.role() == FileRole.MC
            ? Stream.of(TechKind.OBJECT, TechKind.MIX)
            : Stream.of(TechKind.OBJECT))
        .flatMap(kind -> technical.describing(file, kind).stream())
        .map(TechRecord::sectionId)
        .distinct()
        .toList();
  }

  private static Set<String> sectionsOfOthers(TechnicalMetadata technical, Subject subject) {
    return technical.all().stream()
        .filter(record -> record.subject() != Subject.OTHER && record.subject() != subject)
        .map(TechRecord::sectionId)
        .collect(Collectors.toSet());
  }
}
